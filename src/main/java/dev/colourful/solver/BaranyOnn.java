package dev.colourful.solver;

import dev.colourful.solver.simplex.Barycentric;

/** A2: pivot the first free colour; then, only if no colour is free, enter. */
class BaranyOnn extends Rule {
    BaranyOnn(PivotState pivoting, Barycentric coordinates) {
        super(pivoting, coordinates);
    }

    /** Only the start is tested; later it is entering that finds the solution. */
    @Override
    final void test() {
        if (run.iterations == 0) {
            super.test();
        }
    }

    @Override
    void iterate() {
        step(pivoting.nextFree(0));
    }

    final void step(int colour) {
        boolean onlyFreeColour = pivoting.nextFree(0) == colour && pivoting.nextFree(colour + 1) < 0;
        if (onlyFreeColour) {
            announceStep();
        }
        pivoting.pivot(colour);
        if (onlyFreeColour) {
            pivoting.enter(coordinates);
        }
    }

    void announceStep() {
        beforeGeneralStep.run();
    }

    @Override
    void generalStep() {
        step(pivoting.nextFree(0));
    }
}
