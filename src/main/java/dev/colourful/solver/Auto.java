package dev.colourful.solver;

import dev.colourful.linalg.Kernels;
import dev.colourful.solver.simplex.Facets;
import dev.colourful.solver.simplex.UpdatedInverse;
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
final class Auto extends Rule {
    /** Below this dimension a start is a solution often enough to be worth a factorisation. */
    private static final int TEST_START_BELOW = 12;

    /** The hardest generator needs five pivots a colour from a cold start, so many more are a crawl. */
    private static final int MOST_PIVOTS_PER_COLOUR = 20;

    /** A pivot that gains a smaller share of the distance has gained only rounding. */
    private static final double LEAST_GAIN = 1e-12;

    /** How far p is moved off a degenerate line, as a share of its distance: far above the least gain. */
    private static final double NUDGE = 1e-3;

    private final Facets facets;
    private final double[] facet;
    private final Visited visited = new Visited();
    private boolean nudged;
    private @Nullable Sweep sweep;
    private @Nullable Descent descent;

    Auto(PivotState pivoting) {
        this(
                pivoting,
                new UpdatedInverse(pivoting.simplex, pivoting.backend, productFormUpdates(pivoting.simplex.order())));
    }

    private Auto(PivotState pivoting, Facets facets) {
        super(pivoting, facets);
        this.facets = facets;
        facet = new double[pivoting.n];
        pivoting.strict = true;
    }

    /** About where the solves of the product form have cost as much as inverting. */
    static int productFormUpdates(int n) {
        return n / 4;
    }

    @Override
    void test() {
        if (run.iterations == 0) {
            begin();
        }
        if (sweep == null && descent == null && !advance()) {
            descent = new Descent(pivoting);
        }
        if (descent != null) {
            descent.test();
        }
    }

    /** Slides p through the simplex. Returns false if the pivots should be given up. */
    private boolean advance() {
        if (!pivoting.tryEnter(facets)) {
            return false;
        }
        // A replayed step starts where the slide ended.
        if (run.ended() || pivoting.replaying || pivoting.gain() > LEAST_GAIN) {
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
        if (candidate.standAtCentroidIfNear()) {
            return;
        }
        sweep = candidate;
        if (pivoting.point.length < TEST_START_BELOW || pivoting.settings.start != null) {
            pivoting.test(facets);
        }
    }

    @Override
    void iterate() {
        if (sweep != null) {
            sweep.run();
            sweep = null;
        } else if (descent != null) {
            descent.iterate();
        } else if (run.iterations > (long) MOST_PIVOTS_PER_COLOUR * pivoting.n || !crossFacet()) {
            descent = new Descent(pivoting);
            descent.test();
            if (!run.ended()) {
                descent.iterate();
            }
        }
    }

    private boolean crossFacet() {
        beforeGeneralStep.run();
        int colour = pivoting.exit();
        facets.facet(colour, facet);
        int choice = pivoting.pricing.nearlyBest(colour, facet);
        if (!(pivoting.pricing.price() + facet[pivoting.n - 1] < 0) || choice == pivoting.simplex.chosen(colour)) {
            return false;
        }
        if (!pivoting.replaying && !visited.addByPivot(colour, pivoting.simplex.chosen(colour), choice)) {
            return false;
        }
        pivoting.simplex.choose(colour, choice);
        run.steps++;
        return true;
    }
}
