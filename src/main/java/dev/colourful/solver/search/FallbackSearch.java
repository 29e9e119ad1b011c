package dev.colourful.solver.search;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.colourful.problem.Configuration;
import dev.colourful.problem.Status;
import dev.colourful.problem.Termination;
import java.util.Arrays;
import java.util.function.LongPredicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** From the way that the pivots ended to the answer: check their solution, and search if there is none that passes. */
public final class FallbackSearch {
    private static final String UNPROVABLE =
            "the chosen points pass the tolerance, but the bound on rounding cannot prove them, and the instance is too large for integers";

    private final Configuration configuration;
    private final SearchMode mode;
    private final Budget budget;
    private final AnswerCheck check;

    /** The predicate is as for {@link Budget}. */
    public FallbackSearch(Configuration configuration, SearchMode mode, LongPredicate mayGoOn) {
        this.configuration = configuration;
        this.mode = mode;
        budget = new Budget(mode == SearchMode.BUDGETED ? Budget.DEFAULT_OPERATIONS : Long.MAX_VALUE, mayGoOn);
        check = new AnswerCheck(configuration, mode, budget);
    }

    /**
     * The answer to a solve whose pivots ended so.
     *
     * @param searches false for one of the paper's algorithms that is to be shown as it is
     * @param limit says which of the caller's limits was met, once the predicate has failed
     */
    public Termination decide(Termination first, boolean searches, Supplier<Termination> limit) {
        Termination open = first.solution() == null
                ? first
                : Termination.numericalFailure(
                        "the chosen points are within the tolerance of the target, but are not shown to hold it");
        try {
            // The pivots' own solution is worth its proof, whatever the budget.
            Termination accepted = first.solution() == null ? null : check.accept(first, operations -> budget.spend(0));
            if (accepted != null) {
                return accepted;
            }
            if (mode == SearchMode.EXACT && check.metUnprovable()) {
                return Termination.numericalFailure(UNPROVABLE);
            }
            return searches && open.isDeadEnd() ? search(open) : requireNonNullElse(check.secondBest(), open);
        } catch (Budget.Spent e) {
            Termination secondBest = check.secondBest();
            if (secondBest != null) {
                return secondBest;
            }
            if (mode != SearchMode.BUDGETED) {
                return limit.get().remarking(" during the search; a solution may still exist");
            }
            return open.remarking(
                    budget.isOverdrawn()
                            ? "; a short search did not decide it, and a complete one (--complete) would"
                            : "; the search did not finish: " + limit.get().message());
        }
    }

    private Termination search(Termination open) {
        Vertices vertices = new Vertices(configuration.source(), configuration.target(), check.wantsProof(), budget);
        Search search = new Search(vertices, budget, check);
        Termination found = search.run();
        if (found != null) {
            return found;
        }
        Termination secondBest = check.secondBest();
        // A miss stands if it is within the tolerance, or along axes where it can be rounding.
        if (secondBest != null
                && (search.isUndecided()
                        || Arrays.stream(requireNonNull(secondBest.solution()).excusedAxes())
                                .allMatch(
                                        axis -> vertices.isNoise(axis) || missesByItsOwnRounding(secondBest, axis)))) {
            return secondBest;
        }
        Termination obstacle = obstacle(open, vertices);
        return search.isUndecided()
                ? obstacle.remarking("; rounding kept the search from deciding")
                : obstacle.refutedBy(search.proof());
    }

    /** Whether the miss along an axis is within the rounding of the coordinates on that very axis. */
    private boolean missesByItsOwnRounding(Termination candidate, int axis) {
        double[] weights = requireNonNull(candidate.solution()).weights();
        double miss = IntStream.range(0, weights.length)
                .filter(c -> weights[c] > 0)
                .mapToDouble(c -> weights[c] * candidate.offset(c)[axis])
                .sum();
        return Math.abs(miss) <= Vertices.NOISE * Math.abs(configuration.target()[axis]);
    }

    /** Why the theorem does not apply, where the algorithm could not say. */
    private Termination obstacle(Termination open, Vertices vertices) {
        boolean tooFewColours = configuration.colours() <= configuration.dimension();
        if (open.status() == Status.OUTSIDE_CORE || (open.status() == Status.LIMIT && tooFewColours)) {
            return open;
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
