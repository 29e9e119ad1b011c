package dev.colourful.solver;

import dev.colourful.solver.simplex.Barycentric;

/** A4: a sweep of all colours, then passes over the colours that make A2 steps on each for as long as it is free. */
class MultiUpdate extends BaranyOnn {
    MultiUpdate(PivotState walk, Barycentric coordinates) {
        super(walk, coordinates);
    }

    @Override
    final void iterate() {
        if (run.iterations == 0) {
            walk.pivotEveryFreeColour();
            walk.enter(coordinates);
        } else {
            pass();
        }
    }

    void pass() {
        for (int colour = 0; colour < walk.n; colour++) {
            for (long inARow = 0; walk.isFree(colour) && run.mayStep(); inARow++) {
                stepAfter(inARow, colour);
            }
        }
    }

    void stepAfter(long inARow, int colour) {
        step(colour);
    }
}
