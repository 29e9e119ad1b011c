package dev.colourful.solver;

import dev.colourful.simplex.Facets;
import dev.colourful.simplex.UpdatedInverse;
import org.jspecify.annotations.Nullable;

/**
 * The default solver. A {@link Sweep} finds a simplex with a point p near 0. Then p follows the straight line to 0:
 * where it leaves the simplex, the colour opposite takes its point farthest beyond that facet, and p goes on in the
 * new simplex. These are simplex-method pivots (Meunier and Sarrabezolles, arXiv 1409.3436): O(d²) each, and as p
 * never turns back there is no flip-flopping. Whatever they cannot finish goes to {@link Descent}.
 */
final class Auto extends Rule {
    /** Below this dimension a start is a solution often enough to be worth a factorisation. */
    private static final int TEST_START_BELOW = 12;

    /** The hardest generator needs five pivots a colour from a cold start; many more mean cycling on ties. */
    private static final int MOST_PIVOTS_PER_COLOUR = 20;

    private final Facets facets;
    private final double[] facet;
    private @Nullable Sweep sweep;
    private @Nullable Descent descent;

    Auto(Walk walk) {
        this(walk, new UpdatedInverse(walk.simplex, walk.backend, productFormUpdates(walk.simplex.order())));
    }

    private Auto(Walk walk, Facets facets) {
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
        if (sweep == null && descent == null && !walk.tryEnter(facets)) {
            descent = new Descent(walk);
        }
        if (descent != null) {
            descent.test();
        }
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
        walk.simplex.choose(colour, choice);
        run.steps++;
        return true;
    }
}
