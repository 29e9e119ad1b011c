package dev.colourful.profiler.runtime;

import org.jspecify.annotations.Nullable;

/** The stack of the first benchmark thread as it left a counted method. This class is internal. */
public final class Sample {
    /** It was made two calls below that method. Few traces are ever read, and reading one is the costly part. */
    public final Throwable trace;

    /** A copy of the method's page. */
    public final long[] counts;

    /** The index of the method's first slot. */
    public final int first;

    /** Bit {@code i % 32} is set if this call of the method added to counter {@code i}, or that lies in a loop. */
    public final int ran;

    public final @Nullable Sample previous;

    Sample(Throwable trace, long[] counts, int first, int ran, @Nullable Sample previous) {
        this.trace = trace;
        this.counts = counts;
        this.first = first;
        this.ran = ran;
        this.previous = previous;
    }
}
