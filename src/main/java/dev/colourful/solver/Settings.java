package dev.colourful.solver;

import dev.colourful.solver.search.SearchMode;
import org.jspecify.annotations.Nullable;

/** A solver's options. Changed only between being copied and being handed to a new {@link Solver}. */
final class Settings implements Cloneable {
    static final long DEFAULT_ITERATION_LIMIT = 10_000_000;

    Algorithm algorithm = Algorithm.AUTO;

    @Nullable
    String backend;

    double @Nullable [] target;
    int @Nullable [] start;
    boolean sweepStart;
    long iterationLimit = DEFAULT_ITERATION_LIMIT;
    long timeLimitNanos = Long.MAX_VALUE;
    long seed;
    SearchMode searchMode = SearchMode.BUDGETED;

    /** For iterations and the search's nodes together; none unless the caller sets one. */
    long nodeLimit = Long.MAX_VALUE;

    int threads = Runtime.getRuntime().availableProcessors();

    @Nullable
    Listener listener;

    /** The arrays are shared, since they are replaced and never changed. */
    Settings copy() {
        try {
            return (Settings) clone();
        } catch (CloneNotSupportedException e) {
            throw new AssertionError(e);
        }
    }
}
