package dev.colourful.solver.state;

import dev.colourful.problem.Termination;
import org.jspecify.annotations.Nullable;

/** Counts a solve's work against its limits, and holds its termination once it has ended. */
public final class SolveControl {
    /** Between short pivots the clock is read this seldom, since reading it would show beside them. */
    private static final int POLLS_PER_CLOCK = 16;

    /** Where two readings are further apart than this, the next poll reads the clock again. */
    private static final long SHORT_NANOS = 1_000_000;

    public long iterations;

    /** The API and the files call these steps. */
    public long pivots;

    /** The nodes of the search that follows an algorithm which gives up. */
    public long nodes;

    private final Limits limits;
    private final long pivotLimit;
    private final long timeLimit;
    private final long started;
    private @Nullable Termination termination;
    private long lastReading;
    private int pollsToSkip;

    SolveControl(Limits limits, int colours) {
        this.limits = limits;
        pivotLimit = limits.pivots(colours);
        timeLimit = limits.nanos();
        started = timeLimit == Long.MAX_VALUE ? 0 : limits.clock().getAsLong();
        lastReading = started;
    }

    public @Nullable Termination termination() {
        return termination;
    }

    public boolean ended() {
        return termination != null;
    }

    /** The first termination stands. Returns whether there is one, so a failed check may pass its null. */
    public boolean end(@Nullable Termination proposed) {
        if (termination == null) {
            termination = proposed;
        }
        return ended();
    }

    public void fail(String reason) {
        end(Termination.numericalFailure(reason));
    }

    /** Withdraws the termination, so that the solve can go on. */
    public void reopen() {
        termination = null;
    }

    public boolean mayIterate() {
        if (iterations >= limits.iterations() && !ended()) {
            endAtLimit(limits.iterations() + " iterations");
        }
        pollsToSkip = 0;
        return mayPivot();
    }

    /** Whether the search may work on the node with this number, from 1. */
    public boolean mayVisit(long node) {
        if (node > limits.nodes() - iterations) {
            end(Termination.limit("stopped at the limit of " + limits.nodes() + " iterations and nodes"));
        }
        if (!ended() && !isCutShort()) {
            nodes = node;
        }
        return !ended();
    }

    /** Asked inside an iteration too, since a single one of A4's can flip-flop for as long as all of A2. */
    public boolean mayPivot() {
        if (!ended() && !isCutShort(false) && pivots >= pivotLimit) {
            endAtLimit(pivotLimit + " pivots");
        }
        return termination == null;
    }

    private void endAtLimit(String limit) {
        String message = "stopped at the limit of " + limit;
        end(limits.handsOver() ? Termination.givenUp(message) : Termination.limit(message));
    }

    /** Whether the time is up or the thread is interrupted, which ends the solve. For long work within a pivot. */
    public boolean isCutShort() {
        return isCutShort(true);
    }

    private boolean isCutShort(boolean readsClock) {
        boolean late = timeLimit != Long.MAX_VALUE && (readsClock || pollsToSkip-- <= 0) && isLate();
        if (Thread.currentThread().isInterrupted()) {
            return end(Termination.limit("interrupted"));
        }
        return late && end(Termination.limit("stopped at the time limit of " + timeLimit / 1e9 + " s"));
    }

    private boolean isLate() {
        long now = limits.clock().getAsLong();
        pollsToSkip = now - lastReading < SHORT_NANOS ? POLLS_PER_CLOCK - 1 : 0;
        lastReading = now;
        return now - started >= timeLimit;
    }
}
