package dev.colourful.solver.search;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.colourful.problem.Check;
import dev.colourful.problem.Configuration;
import dev.colourful.problem.Rounding;
import dev.colourful.problem.Solution;
import dev.colourful.problem.Termination;
import dev.colourful.solver.exact.Combination;
import dev.colourful.solver.exact.HullProof;
import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.function.LongConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The one check that every solution meets, whether a pivot or the search found it. The candidate has already passed
 * the floating-point tolerance, and this decides whether that is enough.
 *
 * <p>On data that holds no rounding it never is: there must be a proof. On decimal data two kinds of candidate get a short
 * search for a better one. A <em>near miss</em> has at most d points and a residual above rounding, and stands if no
 * proved solution is found. The other kind excuses an axis, and {@link FallbackSearch} decides whether it may stand.
 */
final class AnswerCheck {
    /** A flat simplex with a larger residual than this has not merely been rounded. */
    private static final double ROUNDED_RESIDUAL = 1e-15;

    /** A target on a boundary looks like a near miss too, and should not cost much more for it. */
    private static final long NEAR_MISS_OPERATIONS = Budget.DEFAULT_OPERATIONS / 10;

    /** Beyond this dimension those operations would not pay for one proof in integers. */
    private static final int MOST_DOUBTED_DIMENSION = 16;

    private final Configuration configuration;
    private final SearchMode mode;
    private final Budget budget;
    private boolean wantsProof;
    private boolean metUnprovable;
    private @Nullable Termination secondBest;

    AnswerCheck(Configuration configuration, SearchMode mode, Budget budget) {
        this.configuration = configuration;
        this.mode = mode;
        this.budget = budget;
        wantsProof = mode == SearchMode.EXACT;
    }

    /** The answer, or null if the search should go on. {@code spend} is told what a proof in integers costs. */
    @Nullable
    Termination accept(Termination candidate, LongConsumer spend) {
        Solution solution = requireNonNull(candidate.solution());
        boolean exactData = holdsNoRounding(candidate, spend);
        boolean nearMiss = !candidate.excusesAnAxis() && isNearMiss(solution);
        if (!exactData && !wantsProof && !nearMiss && !candidate.excusesAnAxis()) {
            return candidate;
        }
        if (!exactData && mode != SearchMode.EXACT && secondBest == null) {
            // To better a solution that rounding can explain is worth a short search only.
            secondBest = candidate;
            wantsProof = nearMiss;
            budget.limitTo(nearMiss ? NEAR_MISS_OPERATIONS : Budget.DEFAULT_OPERATIONS);
        }
        return exactData || wantsProof ? proved(candidate, exactData ? spend : budget::spend) : null;
    }

    private boolean holdsNoRounding(Termination candidate, LongConsumer spend) {
        return Rounding.isAbsent(
                Stream.concat(Stream.of(configuration.target()), weightedPoints(candidate)),
                configuration.source(),
                () -> spend.accept(0));
    }

    /** In the caller's coordinates. Their offsets may have been rounded, unless the target is the origin. */
    private Stream<double[]> weightedPoints(Termination candidate) {
        Solution solution = requireNonNull(candidate.solution());
        double[] weights = solution.weights();
        int[] chosen = solution.points();
        IntFunction<double[]> point =
                configuration.isShifted() ? c -> configuration.source().point(c, chosen[c]) : candidate::offset;
        return IntStream.range(0, weights.length).filter(c -> weights[c] > 0).mapToObj(point);
    }

    /** Whether a flat simplex passes just beside the target, as on very thin data, where another may hold it. */
    private boolean isNearMiss(Solution solution) {
        return configuration.dimension() <= MOST_DOUBTED_DIMENSION
                && solution.residual() > ROUNDED_RESIDUAL
                && Arrays.stream(solution.weights())
                                .filter(weight -> weight > 0)
                                .count()
                        <= configuration.dimension();
    }

    private @Nullable Termination proved(Termination candidate, LongConsumer spend) {
        Solution solution = requireNonNull(candidate.solution());
        double[] weights = solution.weights();
        int[] chosen = solution.points();
        int[] order = HullProof.heaviestFirst(weights);
        double[][] weighted = Arrays.stream(order)
                .filter(c -> weights[c] > 0)
                .mapToObj(candidate::offset)
                .toArray(double[][]::new);
        double[] target = configuration.target();
        IntFunction<double[]> points = k -> configuration.source().point(order[k], chosen[order[k]]);
        HullProof proof = HullProof.of(
                weighted, Math.min(order.length, Math.max(weighted.length, target.length + 1)), points, target, spend);
        if (!proof.holds()) {
            metUnprovable |= !proof.misses();
            return proof.misses() || wantsProof ? null : unproved(candidate, "; its proof does not fit the heap");
        }
        if (!proof.isInIntegers() && !candidate.excusesAnAxis()) {
            return candidate.proved();
        }
        double[] found = proof.proportions();
        double[] proportions = new double[chosen.length];
        double[][] offsets = new double[chosen.length][];
        for (int k = 0; k < found.length; k++) {
            proportions[order[k]] = found[k];
            offsets[order[k]] = k < weighted.length
                    ? weighted[k]
                    : Check.offset(points.apply(k), target, new double[target.length]);
        }
        return requireNonNullElse(Termination.solved(target, chosen, offsets, proportions), candidate)
                .proved();
    }

    /** A candidate whose proof could not be finished stands only where no complete search was asked for; else null. */
    @Nullable
    Termination unproved(Termination candidate, String remark) {
        boolean stands = mode == SearchMode.BUDGETED && !candidate.excusesAnAxis() && !isSoonRefuted(candidate);
        return stands ? candidate.remarking(remark) : null;
    }

    /** Whether a short proof shows the points with weight to miss. No limit ends it, or a limit could make a no a yes. */
    private boolean isSoonRefuted(Termination candidate) {
        double[][] weighted = weightedPoints(candidate).toArray(double[][]::new);
        double[] target = configuration.target();
        Budget brief = new Budget(Budget.DEFAULT_OPERATIONS, node -> true);
        try {
            return Combination.fitsTheHeap(weighted, target)
                    && Combination.find(weighted, target, brief::spend).isEmpty();
        } catch (Budget.Spent e) {
            return false;
        }
    }

    /** Whether only a proved solution will do from now on. */
    boolean wantsProof() {
        return wantsProof;
    }

    /** Whether a candidate was turned down that no proof could decide. */
    boolean metUnprovable() {
        return metUnprovable;
    }

    /** The first solution whose miss rounding may explain, and which stands if none better is found. */
    @Nullable
    Termination secondBest() {
        return secondBest;
    }
}
