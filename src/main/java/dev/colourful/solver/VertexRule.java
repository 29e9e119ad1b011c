package dev.colourful.solver;

import dev.colourful.solver.simplex.Barycentric;
import dev.colourful.solver.simplex.Wolfe;

/** A rule that moves from simplex to simplex without carrying a point. */
abstract class VertexRule extends Rule {
    VertexRule(PivotState pivoting, Barycentric coordinates) {
        super(pivoting, coordinates);
    }

    @Override
    final double distance() {
        new Wolfe(pivoting.simplex).find(pivoting.weights, pivoting.point);
        return pivoting.distance();
    }
}
