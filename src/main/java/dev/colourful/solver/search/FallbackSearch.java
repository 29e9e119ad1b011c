package dev.colourful.solver.search;

import dev.colourful.problem.Check;
import dev.colourful.problem.Configuration;
import dev.colourful.problem.Solution;
import dev.colourful.problem.Status;
import dev.colourful.problem.Termination;
import dev.colourful.solver.exact.Combination;
import java.util.Arrays;
import java.util.Comparator;
import java.util.function.LongPredicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** What follows an algorithm that gave up, or whose solution is in doubt: the search, and the ending that it leads to. */
public final class FallbackSearch {
    /** How far the caller wants to go. */
    public enum SearchMode {
        BUDGETED,
        COMPLETE,
        /** Complete, and a solution must be proved. */
        EXACT
    }

    private static final String PROVED = ", as exact arithmetic proves";

    /** A flat simplex with a larger residual than this has not merely been rounded. */
    private static final double ROUNDED_RESIDUAL = 1e-15;

    /** A target on a boundary looks like a near miss too, and should not cost much more for it. */
    private static final long NEAR_MISS_OPERATIONS = Budget.DEFAULT_OPERATIONS / 10;

    /** Beyond this dimension those operations would not pay for one exact check. */
    private static final int MOST_DOUBTED_DIMENSION = 16;

    private final Configuration configuration;
    private final Termination first;
    private final SearchMode reach;
    private final boolean exact;
    private final Budget budget;

    /** The predicate is as for {@link Budget}. */
    public FallbackSearch(Configuration configuration, Termination first, SearchMode reach, LongPredicate mayGoOn) {
        this.configuration = configuration;
        this.first = first;
        // To better a solution that passed the check is worth a short search only.
        this.reach = reach == SearchMode.COMPLETE && first.solution() != null ? SearchMode.BUDGETED : reach;
        exact = reach == SearchMode.EXACT || (!first.excusesAnAxis() && isNearMiss(first, configuration.dimension()));
        long operations = exact ? NEAR_MISS_OPERATIONS : Budget.DEFAULT_OPERATIONS;
        budget = new Budget(this.reach == SearchMode.BUDGETED ? operations : Long.MAX_VALUE, mayGoOn);
    }

    public static boolean follows(Termination ending, int dimension, SearchMode reach) {
        return ending.isDeadEnd()
                || ending.excusesAnAxis()
                || isNearMiss(ending, dimension)
                || (reach == SearchMode.EXACT && ending.solution() != null);
    }

    /** Whether a flat simplex passes just beside the target, as on very thin data, where another may hold it. */
    private static boolean isNearMiss(Termination ending, int dimension) {
        Solution solution = ending.solution();
        return solution != null
                && dimension <= MOST_DOUBTED_DIMENSION
                && solution.residual() > ROUNDED_RESIDUAL
                && Arrays.stream(solution.weights())
                                .filter(weight -> weight > 0)
                                .count()
                        <= dimension;
    }

    /** The supplier says which of the caller's limits was met, once the predicate has failed. */
    public Termination decide(Supplier<Termination> limit) {
        try {
            Solution claimed = first.solution();
            Termination proved = exact && claimed != null ? prove(claimed) : null;
            return proved != null ? proved.remarking(PROVED) : search();
        } catch (Budget.Spent e) {
            if (reach != SearchMode.BUDGETED) {
                return limit.get().remarking(" during the search; a solution may still exist");
            }
            if (first.solution() != null) {
                return first;
            }
            return first.remarking(
                    budget.isOverdrawn()
                            ? "; a short search did not decide it, and a complete one (--complete) would"
                            : "; the search did not finish: " + limit.get().message());
        }
    }

    private @Nullable Termination prove(Solution claimed) {
        int[] chosen = claimed.points();
        double[] weights = claimed.weights();
        int[] heaviestFirst = IntStream.range(0, chosen.length)
                .boxed()
                .sorted(Comparator.comparingDouble(c -> -weights[c]))
                .mapToInt(c -> c)
                .toArray();
        double[][] points = Arrays.stream(heaviestFirst)
                .mapToObj(c -> configuration.source().point(c, chosen[c]))
                .toArray(double[][]::new);
        double[] target = configuration.target();
        double[] found = Combination.find(points, target, budget::spend).orElse(null);
        if (found == null) {
            return null;
        }
        double[][] offsets = new double[chosen.length][];
        for (int k = 0; k < chosen.length; k++) {
            offsets[heaviestFirst[k]] = Check.offset(points[k], target, new double[target.length]);
            weights[heaviestFirst[k]] = found[k];
        }
        return Termination.solved(target, chosen, offsets, weights);
    }

    private Termination search() {
        Vertices vertices = new Vertices(configuration.source(), configuration.target(), exact, budget);
        Search search = new Search(vertices, budget, exact);
        Termination found = search.run();
        if (found != null) {
            return exact ? found.remarking(PROVED) : found;
        }
        Solution claimed = first.solution();
        // A miss stands if it is within the tolerance, or along axes that hold nothing but rounding.
        if (claimed != null
                && reach != SearchMode.EXACT
                && (search.isUndecided() || Arrays.stream(claimed.excusedAxes()).allMatch(vertices::isNoise))) {
            return first;
        }
        Termination obstacle = obstacle(vertices);
        return search.isUndecided()
                ? obstacle.remarking("; rounding kept the search from deciding")
                : obstacle.refutedBy(search.proof());
    }

    /** Why the theorem does not apply, where the algorithm could not say. */
    private Termination obstacle(Vertices vertices) {
        boolean tooFewColours = configuration.colours() <= configuration.dimension();
        if (first.status() == Status.OUTSIDE_CORE || (first.status() == Status.LIMIT && tooFewColours)) {
            return first;
        }
        Region whole = new Region(vertices.points);
        Hull hull = new Hull(vertices, new Budget(Long.MAX_VALUE, node -> true));
        for (int c = 0; c < configuration.colours(); c++) {
            hull.approach(whole, c, c + 1);
            Termination outside = Termination.outsideCore(configuration, c, hull.direction());
            if (outside != null) {
                return outside;
            }
        }
        return tooFewColours
                ? Termination.tooFewColours(configuration)
                : Termination.numericalFailure("the target is within rounding of every colour's hull");
    }
}
