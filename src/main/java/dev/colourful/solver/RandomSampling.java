package dev.colourful.solver;

import dev.colourful.solver.simplex.Barycentric;
import java.util.Random;

/** A7: draw a uniformly random simplex. */
final class RandomSampling extends VertexRule {
    /** The one generator whose sequence the Java specification fixes. */
    private final Random random;

    RandomSampling(PivotState pivoting, Barycentric coordinates) {
        super(pivoting, coordinates);
        // Spread out, since Random's first draws from neighbouring seeds are alike.
        random = new Random((pivoting.settings.seed * 0x9E3779B97F4A7C15L) >>> 16);
    }

    @Override
    void iterate() {
        beforeGeneralStep.run();
        for (int colour = 0; colour < pivoting.n; colour++) {
            pivoting.simplex.choose(colour, random.nextInt(pivoting.configuration.size(colour)));
        }
        run.steps++;
    }
}
