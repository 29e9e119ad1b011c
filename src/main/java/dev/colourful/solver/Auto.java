package dev.colourful.solver;

import dev.colourful.simplex.Facets;
import dev.colourful.simplex.UpdatedInverse;
import org.jspecify.annotations.Nullable;

/** The default solver. */
final class Auto extends Rule {
    private final Facets facets;
    private final double[] facet;
    private @Nullable Descent descent;
    private boolean walking;

    Auto(Walk walk) {
        this(walk, new UpdatedInverse(walk.simplex, walk.backend, productFormUpdates(walk.n)));
    }

    private Auto(Walk walk, Facets facets) {
        super(walk, facets);
        this.facets = facets;
        facet = new double[walk.n];
    }

    static int productFormUpdates(int n) {
        return n / 8;
    }

    @Override
    void test() {
        if (run.iterations == 0) {
            if (walk.n < walk.simplex.order()) {
                descent = new Descent(walk);
            } else {
                walk.test(facets);
            }
        }
        if (descent != null && !run.ended()) {
            descent.test();
        }
    }

    @Override
    void iterate() {
        if (descent != null) {
            descent.iterate();
        } else if (!(walking ? cross() : sweep()) || run.iterations > 50L * walk.n) {
            descent = new Descent(walk);
        }
    }

    private boolean sweep() {
        walking = true;
        for (int c = 1; c < walk.n && run.mayStep(); c++) {
            walk.take(c, walk.pricing.nearlyBest(c, walk.point));
        }
        return walk.tryEnter(facets);
    }

    private boolean cross() {
        beforeGeneralStep.run();
        int colour = walk.nextFree(0);
        facets.facet(colour, facet);
        int choice = walk.pricing.nearlyBest(colour, facet);
        if (!(walk.pricing.price() + facet[walk.n - 1] < 0)) {
            return false;
        }
        walk.simplex.choose(colour, choice);
        run.steps++;
        return walk.tryEnter(facets);
    }
}
