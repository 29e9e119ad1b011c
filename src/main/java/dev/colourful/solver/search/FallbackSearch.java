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
import org.jspecify.annotations.Nullable;

/** From the way that the pivots ended to the answer: check their solution, and search if there is none that passes. */
public final class FallbackSearch {
    private static final String UNPROVABLE =
            "the chosen points pass the tolerance, but the bound on rounding cannot prove them, and the proof in integers does not fit the heap";

    /** What the pivots' own solution is worth in a proof that nobody asked for. */
    private static final long PROOF_OPERATIONS = 100 * Budget.DEFAULT_OPERATIONS;

    private final Configuration configuration;
    private final SearchMode mode;
    private final Budget budget;
    private final AnswerCheck check;
    private final Supplier<Termination> limit;

    /**
     * For one solve.
     *
     * @param mayGoOn as for {@link Budget}
     * @param limit says which of the caller's limits was met, once the predicate has failed
     */
    public FallbackSearch(
            Configuration configuration, SearchMode mode, LongPredicate mayGoOn, Supplier<Termination> limit) {
        this.configuration = configuration;
        this.mode = mode;
        this.limit = limit;
        budget = new Budget(mode == SearchMode.BUDGETED ? Budget.DEFAULT_OPERATIONS : Long.MAX_VALUE, mayGoOn);
        check = new AnswerCheck(configuration, mode, budget);
    }

    /**
     * The answer to a solve whose pivots ended so.
     *
     * @param searches false for one of the paper's algorithms that is to be shown as it is
     */
    public Termination decide(Termination first, boolean searches) {
        Termination open = first;
        if (first.solution() != null) {
            Termination checked = checked(first);
            if (checked != null) {
                return checked;
            }
            open = Termination.numericalFailure(
                    "the chosen points are within the tolerance of the target, but are not shown to hold it");
        }
        try {
            return searches && open.isDeadEnd() ? search(open) : requireNonNullElse(check.secondBest(), open);
        } catch (Budget.Spent e) {
            return unfinished(open);
        }
    }

    /** What becomes of the pivots' own solution, or null if the search should look for another. */
    private @Nullable Termination checked(Termination first) {
        Budget proof = budget.separate(mode == SearchMode.BUDGETED ? PROOF_OPERATIONS : Long.MAX_VALUE);
        try {
            Termination accepted = check.accept(first, proof::spend);
            boolean hopeless = accepted == null
                    && mode != SearchMode.BUDGETED
                    && check.metUnprovable()
                    && check.secondBest() == null;
            return hopeless ? Termination.numericalFailure(UNPROVABLE) : accepted;
        } catch (Budget.Spent e) {
            if (check.secondBest() != null) {
                return unfinished(first);
            }
            Termination cause =
                    proof.isOverdrawn() ? Termination.limit("it is long, and --complete would finish it") : limit.get();
            return requireNonNullElse(
                    check.unproved(first, "; the proof did not finish: " + cause.message()),
                    Termination.limit("the proof of a solution did not finish: " + cause.message()));
        }
    }

    /** The answer when the budget, or a limit of the caller's, has ended the work. */
    private Termination unfinished(Termination open) {
        Termination secondBest = check.secondBest();
        if (budget.isOverdrawn()) {
            return requireNonNullElse(
                    secondBest,
                    open.remarking("; a short search did not decide it, and a complete one (--complete) would"));
        }
        // An excused axis may be a real miss, which the search had no time to show.
        if (secondBest != null && !secondBest.excusesAnAxis()) {
            return secondBest;
        }
        // A separation, or too few colours, is still true. Rounding is not why this solve ended.
        boolean stands =
                mode == SearchMode.BUDGETED && (open.status() == Status.OUTSIDE_CORE || open.status() == Status.LIMIT);
        return stands
                ? open.remarking("; the search did not finish: " + limit.get().message())
                : limit.get().remarking(" during the search; a solution may still exist");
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
                ? obstacle.remarking("; the search could not decide, since its integers do not fit the heap")
                : obstacle.refutedBy(search.proof(), vertices.points);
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
        Hull hull = new Hull(vertices, budget.separate(Long.MAX_VALUE));
        for (int c = 0; c < configuration.colours(); c++) {
            try {
                hull.approach(whole, c, c + 1);
            } catch (Budget.Spent e) {
                // The search's own answer stands.
                return Termination.givenUp(limit.get().message());
            }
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
