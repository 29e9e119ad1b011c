package dev.colourful.solver.simplex;

import dev.colourful.linalg.Backend;
import dev.colourful.linalg.CountingBackend;

/**
 * JOptimizer's nearest point, finished as interior-point solvers usually are: by active-set steps from the face that
 * it suggests. Mostly there are none to make, but near 0 its tolerance cannot tell the face, as in the paper's
 * flip-flop example. Nothing is kept between calls.
 */
public final class PolishedQp implements NearestPoint {
    private final NearestPoint interior;
    private final Wolfe activeSet;

    /** JOptimizer works past any backend, but one that counts is told of that work. */
    public PolishedQp(Simplex simplex, Backend backend) {
        interior = new InteriorPoint(simplex, backend instanceof CountingBackend counter ? counter : null);
        activeSet = new Wolfe(simplex);
    }

    @Override
    public boolean find(double[] weights, double[] point) {
        if (!interior.find(weights, point)) {
            return false;
        }
        activeSet.startFrom(weights);
        return activeSet.find(weights, point);
    }
}
