package dev.colourful.solver;

import dev.colourful.input.BadInputException;
import dev.colourful.linalg.Backends;
import dev.colourful.problem.Outcome;
import dev.colourful.problem.Points;
import dev.colourful.solver.search.SearchMode;
import java.time.Duration;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.IntFunction;

/**
 * Picks one point of each colour so that their convex hull holds a target.
 *
 * <pre>{@code
 * double[][][] points = {{{-1}, {2}}, {{-3}, {1}}}; // [colour][point][coordinate]
 * Outcome outcome = Solver.create().solve(points);
 * }</pre>
 *
 * <p>A solver is immutable and may be shared between threads; each {@code with} method returns a new one. A wrong
 * argument gives an {@link IllegalArgumentException} that says what would be right.
 */
public final class Solver {
    final Settings settings;

    private Solver(Settings settings) {
        this.settings = settings;
    }

    /** {@return a solver that runs {@code auto} toward the origin, on all cores, for at most ten million iterations} */
    public static Solver create() {
        return new Solver(new Settings());
    }

    /**
     * Solves an instance. An interrupt ends the solve as {@link #withTimeLimit} does, and stays set on the thread.
     *
     * @param points indexed by colour, point and coordinate; colours may differ in size. They are read where they
     *     lie and never modified, and must not change during the solve.
     * @return the outcome; with {@code auto}, a solution whenever every colour's hull holds the target and there are
     *     more colours than the points have dimensions. Otherwise a short search follows, which may find a solution or
     *     show that there is none; {@link #withCompleteSearch} takes it to its end.
     */
    public Outcome solve(double[][][] points) {
        int dimension = settings.target != null ? settings.target.length : dimensionOf(points);
        return new Engine(Points.of(points, dimension), this).solve();
    }

    /**
     * Solves an instance too large to store, asking for each colour when it is needed. Only a few are held at a time,
     * and one that is never needed is not checked.
     *
     * @param colours how many there are
     * @param colour gives the points of the colour with this index, from 0. It may be asked for a colour again, and
     *     must then give the same points; it may be called on several threads at once, unless {@link #withThreads} is
     *     1. The arrays that it has returned must not change during the solve.
     * @return the outcome, as for stored points
     */
    public Outcome solve(int colours, IntFunction<double[][]> colour) {
        return new Engine(Points.onDemand(colours, colour, settings.threads), this).solve();
    }

    private static int dimensionOf(double[][][] points) {
        boolean any = points.length > 0 && points[0] != null && points[0].length > 0 && points[0][0] != null;
        return any ? points[0][0].length : 0;
    }

    /**
     * {@return a solver toward this target}
     *
     * @param target one coordinate for each dimension
     */
    public Solver withTarget(double... target) {
        return with(next -> next.target = target.clone());
    }

    /**
     * {@return a solver that runs this algorithm}
     *
     * @param name {@code auto}, {@code A1} to {@code A7}, {@code A1-fast} to {@code A6-fast}, {@code A2-quartic},
     *     {@code A1-cold}, {@code A3-cold}, {@code A5-cold}, or the name of a {@link dev.colourful.solver.rule.RuleProvider}
     *     on the class path, in any case. A1, A3 and A5 need JOptimizer on the class path.
     */
    public Solver withAlgorithm(String name) {
        return with(next -> next.algorithm = Algorithm.named(name));
    }

    /**
     * {@return a solver that uses this backend, and fails rather than use another}
     *
     * @param name {@code ejml}, {@code ojalgo}, {@code java}, {@code vector}, {@code openblas}, {@code netlib},
     *     or the name of a {@link dev.colourful.spi.BackendProvider} on the class path
     */
    public Solver withBackend(String name) {
        return with(next -> next.backend = Backends.canonical(name));
    }

    /**
     * {@return a solver that stops after this many iterations}
     *
     * @param iterations 0 or more. An iteration of A4 can be endless, so pivots are limited too: to 100 for each colour
     *     and iteration, and to ten million unless this limit is higher. Each node of the search counts as an
     *     iteration toward a limit that is set here.
     */
    public Solver withIterationLimit(long iterations) {
        require(iterations >= 0, "the iteration limit must be 0 or more, not " + iterations);
        return with(next -> {
            next.iterationLimit = iterations;
            next.nodeLimit = iterations;
        });
    }

    /**
     * {@return a solver that stops after this time} The status is then {@code LIMIT}. Without a complete search, a
     * solution or a separation that was found before is kept, and the message says what did not finish.
     *
     * @param time positive; it can also cut short the check of the points, and the message then says so
     */
    public Solver withTimeLimit(Duration time) {
        require(!time.isNegative() && !time.isZero(), "the time limit must be positive");
        boolean endless = time.compareTo(Duration.ofNanos(Long.MAX_VALUE)) >= 0;
        return with(next -> next.timeLimitNanos = endless ? Long.MAX_VALUE : time.toNanos());
    }

    /**
     * {@return a solver that, where its algorithm gives up, searches until it has a solution or has shown that there is
     * none} The question is NP-complete, so set a time limit on a large instance. The search copies the points.
     */
    public Solver withCompleteSearch() {
        return with(
                next -> next.searchMode = next.searchMode == SearchMode.EXACT ? SearchMode.EXACT : SearchMode.COMPLETE);
    }

    /**
     * {@return a solver that searches completely, and accepts only points that are proved to hold the
     * target} Every case is decided whose proof fits the heap; any other ends as a numerical failure.
     */
    public Solver withExactCheck() {
        return with(next -> next.searchMode = SearchMode.EXACT);
    }

    /**
     * {@return a solver that starts from this simplex, not from the first point of each colour}
     *
     * @param points the index of a point of each colour, from 0
     */
    public Solver withStart(int... points) {
        return with(next -> next.start = points.clone());
    }

    /** {@return a solver that starts from the simplex that A4's first iteration reaches, which is not counted} */
    public Solver withSweepStart() {
        return with(next -> next.sweepStart = true);
    }

    /**
     * {@return a solver whose random draws follow this seed}
     *
     * @param seed 0 by default; of the built-in algorithms only A7 draws
     */
    public Solver withSeed(long seed) {
        return with(next -> next.seed = seed);
    }

    /**
     * {@return a solver that uses at most this many threads}
     *
     * @param threads 1 or more; the answer is the same for any number
     */
    public Solver withThreads(int threads) {
        require(threads >= 1, "the number of threads must be 1 or more, not " + threads);
        return with(next -> next.threads = threads);
    }

    /**
     * {@return a solver that reports its path}
     *
     * @param listener must be thread-safe if the solver is shared
     */
    public Solver withListener(Listener listener) {
        return with(next -> next.listener = Objects.requireNonNull(listener));
    }

    private Solver with(Consumer<Settings> change) {
        Settings next = settings.copy();
        change.accept(next);
        return new Solver(next);
    }

    private static void require(boolean holds, String message) {
        if (!holds) {
            throw new BadInputException(message);
        }
    }
}
