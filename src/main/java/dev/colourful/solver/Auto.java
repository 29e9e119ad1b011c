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

    Auto(PivotState walk) {
        this(walk, new UpdatedInverse(walk.simplex, walk.backend, productFormUpdates(walk.simplex.order())));
    }

    private Auto(PivotState walk, Facets facets) {
        super(walk, facets);
        this.facets = facets;
        facet = new double[walk.n];
        walk.strict = true;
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
            descent = new Descent(walk);
        }
        if (descent != null) {
            descent.test();
        }
    }

    /** Slides p through the simplex. Returns false if the pivots should be given up. */
    private boolean advance() {
        if (!walk.tryEnter(facets)) {
            return false;
        }
        // A replayed step starts where the slide ended.
        if (run.ended() || walk.replaying || walk.gain() > LEAST_GAIN) {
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
        double[] extra = new Random(0).doubles(walk.n, 1, 2).toArray();
        double share = NUDGE * walk.distance();
        Kernels.scale(1 - share, walk.weights);
        Kernels.add(share / Arrays.stream(extra).sum(), extra, walk.weights);
        Kernels.combine(walk.simplex.vertices(walk.n), walk.n, walk.weights, walk.point);
    }

    private void begin() {
        if (walk.n < walk.simplex.order()) {
            descent = new Descent(walk);
            return;
        }
        Sweep candidate = new Sweep(walk);
        if (candidate.standAtCentroidIfNear()) {
            return;
        }
        sweep = candidate;
        if (walk.point.length < TEST_START_BELOW || walk.settings.start != null) {
            walk.test(facets);
        }
    }

    @Override
    void iterate() {
        if (sweep != null) {
            sweep.run();
            sweep = null;
        } else if (descent != null) {
            descent.iterate();
        } else if (run.iterations > (long) MOST_PIVOTS_PER_COLOUR * walk.n || !crossFacet()) {
            descent = new Descent(walk);
            descent.test();
            if (!run.ended()) {
                descent.iterate();
            }
        }
    }

    private boolean crossFacet() {
        beforeGeneralStep.run();
        int colour = walk.exit();
        facets.facet(colour, facet);
        int choice = walk.pricing.nearlyBest(colour, facet);
        if (!(walk.pricing.price() + facet[walk.n - 1] < 0) || choice == walk.simplex.chosen(colour)) {
            return false;
        }
        if (!walk.replaying && !visited.addByPivot(colour, walk.simplex.chosen(colour), choice)) {
            return false;
        }
        walk.simplex.choose(colour, choice);
        run.steps++;
        return true;
    }
}
