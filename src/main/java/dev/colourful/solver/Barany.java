package dev.colourful.solver;

import dev.colourful.solver.simplex.Barycentric;
import dev.colourful.solver.simplex.NearestPoint;

/** A1 and A3: find the nearest point, then pivot the first free colour (A1) or every one (A3). */
final class Barany extends Rule {
    private final NearestPoint nearest;
    private final boolean everyFreeColour;

    private Barany(PivotState walk, Barycentric coordinates, NearestPoint nearest, boolean everyFreeColour) {
        super(walk, coordinates);
        this.nearest = nearest;
        this.everyFreeColour = everyFreeColour;
    }

    static Rule single(PivotState walk, NearestPoint nearest, Barycentric coordinates) {
        return new Barany(walk, coordinates, nearest, false);
    }

    static Rule multiple(PivotState walk, NearestPoint nearest, Barycentric coordinates) {
        return new Barany(walk, coordinates, nearest, true);
    }

    @Override
    void iterate() {
        beforeGeneralStep.run();
        walk.nearest(nearest);
        if (everyFreeColour) {
            walk.pivotEveryFreeColour();
        } else if (!run.ended()) {
            walk.pivot(walk.nextFree(0));
        }
    }

    @Override
    void forget() {
        nearest.forget();
    }
}
