package dev.colourful.solver;

import dev.colourful.problem.Termination;
import dev.colourful.solver.simplex.Facets;
import java.util.Arrays;

/** A6: across the facets that separate the simplex from 0, move to the neighbour of greatest volume. */
final class MaxVolume extends VertexRule {
    private final Facets facets;
    private final double[] facet;
    private final Visited visited = new Visited();

    MaxVolume(PivotState pivoting, Facets facets) {
        super(pivoting, facets);
        this.facets = facets;
        facet = new double[pivoting.n];
    }

    @Override
    void test() {
        locate();
        if (!run.ended() && !visited.add(pivoting.simplex.chosen())) {
            run.end(Termination.cycled());
        }
    }

    private void locate() {
        if (!pivoting.test(facets)) {
            run.fail("the simplex is flat and has no volume; auto copes with that");
        }
    }

    @Override
    void iterate() {
        beforeGeneralStep.run();
        int bestColour = -1;
        int bestPoint = -1;
        double greatest = Double.NEGATIVE_INFINITY;
        for (int colour = 0; colour < pivoting.n && run.mayStep(); colour++) {
            if (facets.origin()[colour] < 0) {
                run.candidates++;
                facets.facet(colour, facet);
                int farthest = pivoting.pricing.best(colour, facet);
                double height = pivoting.pricing.price() + facet[pivoting.n - 1];
                double volume = height < 0 ? facets.logVolume(colour, farthest, height) : Double.NEGATIVE_INFINITY;
                if (volume > greatest) {
                    greatest = volume;
                    bestColour = colour;
                    bestPoint = farthest;
                }
            }
        }
        if (bestColour >= 0) {
            pivoting.simplex.choose(bestColour, bestPoint);
            run.steps++;
        } else if (!run.ended()) {
            explainDeadEnd();
        }
    }

    /** A colour with no point on 0's side of its facet is separated from 0 by that facet. */
    private void explainDeadEnd() {
        for (int colour = 0; colour < pivoting.n && !run.ended(); colour++) {
            if (facets.origin()[colour] < 0) {
                facets.facet(colour, facet);
                run.end(Termination.outsideCore(pivoting.configuration, colour, Arrays.copyOf(facet, pivoting.n - 1)));
            }
        }
        run.fail("no neighbouring simplex lies on the target's side");
    }

    /** Leaves out the search for a cycle, which a replayed state would trigger. */
    @Override
    void generalStep() {
        locate();
        iterate();
    }
}
