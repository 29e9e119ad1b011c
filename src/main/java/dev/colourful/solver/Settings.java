package dev.colourful.solver;

import dev.colourful.solver.search.SearchMode;
import dev.colourful.solver.state.Limits;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;

/** A solver's options. Changed only between being copied and being handed to a new {@link Solver}. */
final class Settings implements Cloneable {
    Algorithm algorithm = Algorithm.AUTO;

    @Nullable
    String backend;

    double @Nullable [] target;
    int @Nullable [] start;
    boolean sweepStart;
    long iterationLimit = Limits.DEFAULT.iterations();
    long timeLimitNanos = Long.MAX_VALUE;

    /** In nanoseconds. A test replaces it, to end a solve at a chosen check. */
    LongSupplier clock = Limits.DEFAULT.clock();

    long seed;
    SearchMode searchMode = SearchMode.BUDGETED;

    /** For iterations and the search's nodes together; none unless the caller sets one. */
    long nodeLimit = Long.MAX_VALUE;

    int threads = Runtime.getRuntime().availableProcessors();

    @Nullable
    Listener listener;

    double[] targetOrOrigin(int dimension) {
        return target != null ? target : new double[dimension];
    }

    /** A complete search stops only at the caller's own limits. A7, which never gives up, hands over at the default one. */
    Limits limits() {
        boolean handsOver = searchMode != SearchMode.BUDGETED && nodeLimit == Long.MAX_VALUE;
        return new Limits(iterationLimit, nodeLimit, timeLimitNanos, handsOver, clock);
    }

    /** The arrays are shared, since they are replaced and never changed. */
    Settings copy() {
        try {
            return (Settings) clone();
        } catch (CloneNotSupportedException e) {
            throw new AssertionError(e);
        }
    }
}
