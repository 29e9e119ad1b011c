package dev.colourful.solver;

import dev.colourful.solver.simplex.Barycentric;
import dev.colourful.solver.simplex.Wolfe;

/** A rule that moves from simplex to simplex without carrying a point. */
abstract class VertexRule extends Rule {
    VertexRule(PivotState walk, Barycentric coordinates) {
        super(walk, coordinates);
    }

    @Override
    final double distance() {
        new Wolfe(walk.simplex).find(walk.weights, walk.point);
        return walk.distance();
    }
}
