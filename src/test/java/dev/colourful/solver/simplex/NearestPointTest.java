package dev.colourful.solver.simplex;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.colourful.generator.Generator;
import dev.colourful.generator.Shape;
import dev.colourful.linalg.Kernels;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class NearestPointTest {
    /** Against JOptimizer alone, without the active-set finish that would make the two agree by construction. */
    @Property(tries = 60, seed = "1")
    void warmStartedWolfeFindsTheOptimum(
            @ForAll Generator generator, @ForAll @IntRange(min = 2, max = 16) int d, @ForAll long seed) {
        Simplex simplex = new Simplex(generator.generate(d, seed, Shape.DEFAULT, 1), () -> false);
        Wolfe wolfe = new Wolfe(simplex);
        Random random = new Random(seed);
        double[] weights = new double[d + 1];
        double[] point = new double[d];
        double[] reference = new double[d];
        for (int change = 0; change < 4; change++) {
            assertThat(new InteriorPoint(simplex, null).find(weights, reference))
                    .isTrue();
            assertThat(wolfe.find(weights, point)).isTrue();
            assertThat(point).containsExactly(reference, within(1e-5));

            Kernels.combine(simplex.vertices(d + 1), d + 1, weights, reference);
            assertThat(point).containsExactly(reference, within(1e-13));
            for (int c = 0; c <= d; c++) {
                double slack = Kernels.dot(point, simplex.vertex(c)) - Kernels.dot(point, point);
                assertThat(slack).isBetween(-1e-13, weights[c] > 0 ? 1e-13 : 2);
            }
            simplex.choose(random.nextInt(d + 1), random.nextInt(d + 1));
        }
    }
}
