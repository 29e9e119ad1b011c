package dev.colourful.solver.auto;

import dev.colourful.linalg.Kernels;
import dev.colourful.linalg.NotInlined;
import dev.colourful.solver.rule.Moves;
import dev.colourful.solver.rule.PivotRule;
import dev.colourful.solver.simplex.Entering;
import dev.colourful.solver.state.PivotState;
import java.util.Arrays;
import java.util.Random;
import org.jspecify.annotations.Nullable;

/**
 * The default solver. A {@link Sweep} finds a simplex with a point p near 0. Then p follows the straight line to 0:
 * where it leaves the simplex, the colour opposite takes its point farthest beyond that facet, and p goes on in the
 * new simplex. These are simplex-method pivots (Meunier and Sarrabezolles, arXiv 1409.3436): O(d²) each, and as p
 * never turns back there is no flip-flopping.
 *
 * <p>On degenerate input the line may run through an edge, where pivots gain nothing and can cycle. The first such
 * pivot moves p a little, onto a line in general position. A second one, a simplex met again, and whatever else the
 * pivots cannot finish go to {@link Descent}.
 */
public final class Auto implements PivotRule {
    /** Below this dimension a start is a solution often enough to be worth a factorisation. */
    private static final int TEST_START_BELOW = 12;

    /** The hardest generator needs five pivots a colour from a cold start, so many more mean slow progress. */
    private static final int MOST_PIVOTS_PER_COLOUR = 20;

    /** A pivot that gains a smaller share of the distance has gained only rounding. */
    private static final double LEAST_GAIN = 1e-12;

    /** How far p is moved off a degenerate line, as a share of its distance: far above the least gain. */
    private static final double NUDGE = 1e-3;

    /** The same solve as the moves that are passed in. This rule needs more of it than they offer. */
    private final PivotState pivoting;

    /** The colour opposite the facet that p last reached. */
    private int exit;

    private boolean nudged;
    private @Nullable Sweep sweep;
    private @Nullable Descent descent;

    public Auto(PivotState pivoting) {
        this.pivoting = pivoting;
        pivoting.strict = true;
    }

    /** About where the solves of the product form have cost as much as inverting. */
    public static int productFormUpdates(int n) {
        return n / 4;
    }

    @Override
    public void test(Moves moves) {
        if (pivoting.control.iterations == 0) {
            NotInlined.run(this::begin);
        }
        if (sweep == null && descent == null && !advance()) {
            descent = new Descent(pivoting);
        }
        if (descent != null) {
            descent.test();
        }
    }

    /** Enters as A2 does, but returns false where the pivots should be given up for {@link Descent}. */
    private boolean advance() {
        pivoting.stopIfSolved();
        if (pivoting.control.ended() || pivoting.isFlat()) {
            return pivoting.control.ended();
        }
        double[] origin = pivoting.originCoordinates();
        exit = Entering.ratioTest(pivoting.weights, origin);
        if (exit < 0) {
            return false;
        }
        double gain = Entering.moveToFacet(exit, pivoting.point, pivoting.weights, origin);
        if (gain > LEAST_GAIN) {
            return true;
        }
        if (nudged) {
            return false;
        }
        nudge();
        return advance();
    }

    /** Gives every vertex a little more weight, by amounts that are unrelated but the same in every solve. */
    private void nudge() {
        nudged = true;
        double[] extra = new Random(0).doubles(pivoting.n, 1, 2).toArray();
        double share = NUDGE * pivoting.distance();
        Kernels.scale(1 - share, pivoting.weights);
        Kernels.add(share / Arrays.stream(extra).sum(), extra, pivoting.weights);
        Kernels.combine(pivoting.simplex.vertices(pivoting.n), pivoting.n, pivoting.weights, pivoting.point);
    }

    private void begin() {
        if (pivoting.n < pivoting.simplex.order()) {
            descent = new Descent(pivoting);
            return;
        }
        Sweep candidate = new Sweep(pivoting);
        if (candidate.moveToCentroidIfNear()) {
            return;
        }
        sweep = candidate;
        if (pivoting.point.length < TEST_START_BELOW || pivoting.startWasGiven) {
            pivoting.stopIfSolved();
        }
    }

    @Override
    public void iterate(Moves moves) {
        if (sweep != null) {
            NotInlined.run(sweep::run);
            sweep = null;
        } else if (descent != null) {
            descent.iterate();
        } else if (pivoting.control.iterations > (long) MOST_PIVOTS_PER_COLOUR * pivoting.n
                || !NotInlined.call(this::crossFacet)) {
            descent = new Descent(pivoting);
            descent.test();
            if (!pivoting.control.ended()) {
                descent.iterate();
            }
        }
    }

    private boolean crossFacet() {
        double[] facet = pivoting.facet(exit);
        int choice = pivoting.pricing.nearlyBest(exit, facet);
        if (!(pivoting.pricing.price() + facet[pivoting.n - 1] < 0) || choice == pivoting.simplex.chosen(exit)) {
            return false;
        }
        if (pivoting.revisitsBy(exit, choice)) {
            return false;
        }
        pivoting.replace(exit, choice);
        return true;
    }
}
