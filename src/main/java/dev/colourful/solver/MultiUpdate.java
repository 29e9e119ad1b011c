package dev.colourful.solver;

import dev.colourful.solver.simplex.Barycentric;

/** A4: a sweep of all colours, then passes over the colours that make A2 steps on each for as long as it is free. */
class MultiUpdate extends BaranyOnn {
    MultiUpdate(PivotState pivoting, Barycentric coordinates) {
        super(pivoting, coordinates);
    }

    @Override
    final void iterate() {
        if (run.iterations == 0) {
            pivoting.pivotEveryFreeColour();
            pivoting.enter(coordinates);
        } else {
            pass();
        }
    }

    void pass() {
        for (int colour = 0; colour < pivoting.n; colour++) {
            for (long inARow = 0; pivoting.isFree(colour) && run.mayStep(); inARow++) {
                stepAfter(inARow, colour);
            }
        }
    }

    void stepAfter(long inARow, int colour) {
        step(colour);
    }
}
