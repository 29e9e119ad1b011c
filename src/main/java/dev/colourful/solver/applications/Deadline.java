package dev.colourful.solver.applications;

import dev.colourful.input.BadInputException;
import dev.colourful.solver.Solver;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/** Ends work at a time limit, or when the thread that made this is interrupted. Any thread may check it. */
public final class Deadline {
    /** Unwinds the work from wherever it stands. The message names the limit. */
    public static final class Reached extends RuntimeException {
        private static final long serialVersionUID = 1;

        private Reached(String message) {
            super(message, null, false, false);
        }
    }

    private final Thread owner = Thread.currentThread();
    private final long started = System.nanoTime();
    private final long nanos;

    /** Remembered, since a thread that waits for its helpers hides its interrupt from them. */
    private volatile boolean interrupted;

    /** Starts the clock. Without a limit, only an interrupt ends the work. */
    public Deadline(@Nullable Duration limit) {
        nanos = limit == null ? Long.MAX_VALUE : limit.toNanos();
        if (nanos <= 0) {
            throw new BadInputException("the time limit must be positive");
        }
    }

    public static Deadline none() {
        return new Deadline(null);
    }

    public void check() {
        if (interrupted || owner.isInterrupted()) {
            interrupted = true;
            throw new Reached("interrupted");
        }
        if (nanos != Long.MAX_VALUE && nanosLeft() <= 0) {
            throw new Reached("stopped at the time limit of " + nanos / 1e9 + " s");
        }
    }

    /** The solver, with the time that is left. It heeds an interrupt by itself. */
    Solver limit(Solver solver) {
        return nanos == Long.MAX_VALUE ? solver : solver.withTimeLimit(Duration.ofNanos(Math.max(1, nanosLeft())));
    }

    private long nanosLeft() {
        return nanos - (System.nanoTime() - started);
    }
}
