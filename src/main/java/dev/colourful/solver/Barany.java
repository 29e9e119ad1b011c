package dev.colourful.solver;

import dev.colourful.solver.simplex.Barycentric;
import dev.colourful.solver.simplex.NearestPoint;

/** A1 and A3: find the nearest point, then pivot the first free colour (A1) or every one (A3). */
final class Barany extends Rule {
    private final NearestPoint nearest;
    private final boolean everyFreeColour;

    private Barany(PivotState pivoting, Barycentric coordinates, NearestPoint nearest, boolean everyFreeColour) {
        super(pivoting, coordinates);
        this.nearest = nearest;
        this.everyFreeColour = everyFreeColour;
    }

    static Rule single(PivotState pivoting, NearestPoint nearest, Barycentric coordinates) {
        return new Barany(pivoting, coordinates, nearest, false);
    }

    static Rule multiple(PivotState pivoting, NearestPoint nearest, Barycentric coordinates) {
        return new Barany(pivoting, coordinates, nearest, true);
    }

    @Override
    void iterate() {
        beforeGeneralStep.run();
        pivoting.nearest(nearest);
        if (everyFreeColour) {
            pivoting.pivotEveryFreeColour();
        } else if (!run.ended()) {
            pivoting.pivot(pivoting.nextFree(0));
        }
    }

    @Override
    void forget() {
        nearest.forget();
    }
}
