package dev.colourful.solver;

import dev.colourful.solver.simplex.Barycentric;
import dev.colourful.solver.simplex.NearestPoint;

/** A5: A4, with an A3 step in place of a pass from a repeated simplex, or after d+1 steps in a row on one colour. */
final class Hybrid extends MultiUpdate {
    private final NearestPoint nearest;
    private final Visited passStarts = new Visited();

    Hybrid(PivotState pivoting, NearestPoint nearest, Barycentric coordinates) {
        super(pivoting, coordinates);
        this.nearest = nearest;
    }

    @Override
    void pass() {
        // On easy instances A5 never needs its A3 step, so that step is timed from where any pass starts.
        beforeGeneralStep.run();
        if (passStarts.add(pivoting.simplex.chosen())) {
            super.pass();
        } else {
            generalStep();
        }
    }

    @Override
    void stepAfter(long inARow, int colour) {
        if (inARow % (pivoting.n + 1) == pivoting.n) {
            generalStep();
        } else {
            step(colour);
        }
    }

    @Override
    void announceStep() {}

    @Override
    void generalStep() {
        pivoting.nearest(nearest);
        pivoting.pivotEveryFreeColour();
        pivoting.enter(coordinates);
    }

    @Override
    void forget() {
        nearest.forget();
    }
}
