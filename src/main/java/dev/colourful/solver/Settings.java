package dev.colourful.solver;

import dev.colourful.solver.search.SearchMode;
import org.jspecify.annotations.Nullable;

/** A solver's options. Changed only between being copied and being handed to a new {@link Solver}. */
final class Settings {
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

    Settings() {}

    Settings(Settings other) {
        algorithm = other.algorithm;
        backend = other.backend;
        target = other.target;
        start = other.start;
        sweepStart = other.sweepStart;
        iterationLimit = other.iterationLimit;
        timeLimitNanos = other.timeLimitNanos;
        seed = other.seed;
        searchMode = other.searchMode;
        nodeLimit = other.nodeLimit;
        threads = other.threads;
        listener = other.listener;
    }
}
