package dev.colourful.solver;

import dev.colourful.problem.Termination;
import dev.colourful.solver.search.SearchMode;
import org.jspecify.annotations.Nullable;

/** The counters and limits of one solve, and how it ended. */
final class SolveCounters {
    /** Within an iteration, since reading the clock would show in the shortest steps. */
    private static final int POLLS_PER_CLOCK = 16;

    /** What an iteration may take on average, so that a low limit on iterations also bounds A4's endless ones. */
    private static final int STEPS_PER_COLOUR = 100;

    private final long iterationLimit;
    private final long nodeLimit;
    private final long stepLimit;
    private final long timeLimit;
    private final long started;

    /** A complete search stops only at the caller's own limits. A7, which never gives up, hands over at the default one. */
    private final boolean handsOverAtLimit;

    private @Nullable Termination ending;
    private int polls;
    long iterations;
    long steps;
    long nodes;

    /** The colours that A6 has weighed, which its cost follows. */
    long candidates;

    SolveCounters(Settings settings, int colours) {
        iterationLimit = settings.iterationLimit;
        nodeLimit = settings.nodeLimit;
        double proportionate = (iterationLimit + 1.0) * STEPS_PER_COLOUR * colours;
        stepLimit = Math.max(iterationLimit, (long) Math.min(proportionate, Settings.DEFAULT_ITERATION_LIMIT));
        timeLimit = settings.timeLimitNanos;
        handsOverAtLimit = settings.searchMode != SearchMode.BUDGETED && nodeLimit == Long.MAX_VALUE;
        started = timeLimit == Long.MAX_VALUE ? 0 : System.nanoTime();
    }

    @Nullable
    Termination ending() {
        return ending;
    }

    boolean ended() {
        return ending != null;
    }

    /** The first ending stands. Returns whether there is one, so a failed check may pass its null. */
    boolean end(@Nullable Termination proposed) {
        if (ending == null) {
            ending = proposed;
        }
        return ended();
    }

    void fail(String reason) {
        end(Termination.numericalFailure(reason));
    }

    /** Withdraws the ending, for a better one. */
    void reopen() {
        ending = null;
    }

    /** Puts a replayed run back in mid-course. */
    void resume() {
        ending = null;
        iterations = 1;
        steps = 0;
        candidates = 0;
    }

    boolean mayIterate() {
        if (iterations >= iterationLimit && !ended()) {
            endAtLimit(iterationLimit + " iterations");
        }
        polls = 0;
        return mayStep();
    }

    /** Whether the search may work on the node with this number, from 1. */
    boolean mayVisit(long node) {
        if (node > nodeLimit - iterations) {
            end(Termination.limit("stopped at the limit of " + nodeLimit + " iterations and nodes"));
        }
        if (mayGoOn()) {
            nodes = node;
        }
        return !ended();
    }

    /** Asked inside an iteration too, since a single one of A4's can flip-flop for as long as all of A2. */
    boolean mayStep() {
        if (mayGoOn() && steps >= stepLimit) {
            endAtLimit(stepLimit + " pivots");
        }
        return !ended();
    }

    private void endAtLimit(String limit) {
        String message = "stopped at the limit of " + limit;
        end(handsOverAtLimit ? Termination.givenUp(message) : Termination.limit(message));
    }

    private boolean mayGoOn() {
        if (ended()) {
            return false;
        }
        if (Thread.currentThread().isInterrupted()) {
            end(Termination.limit("interrupted"));
        } else if (timeLimit != Long.MAX_VALUE
                && polls++ % POLLS_PER_CLOCK == 0
                && System.nanoTime() - started >= timeLimit) {
            end(Termination.limit("stopped at the time limit of " + timeLimit / 1e9 + " s"));
        }
        return !ended();
    }
}
