package dev.colourful.generator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import dev.colourful.linalg.Kernels;
import java.util.Arrays;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class GeneratorTest {
    @ParameterizedTest
    @CsvSource({"2, 9, 6, 5", "3, 82, 24, 10", "4, 1025, 120, 17", "5, 15626, 720, 26"})
    void solutionCountsByBruteForce(int d, int many, int factorial, int few) {
        for (long seed = 1; seed <= 3; seed++) {
            assertThat(solutions(Generator.G4, d, seed, Shape.DEFAULT)).isEqualTo(many);
            assertThat(solutions(Generator.G5, d, seed, Shape.DEFAULT)).isEqualTo(factorial);
            assertThat(solutions(Generator.G4, d, seed, Shape.DEFAULT.withJitter(1.0)))
                    .isEqualTo(many);
            assertThat(solutions(Generator.G5, d, seed, Shape.DEFAULT.withJitter(1.0)))
                    .isEqualTo(factorial);
            assertThat(solutions(Generator.G6, d, seed, Shape.DEFAULT)).isEqualTo(few);
            assertThat(solutions(Generator.G6, d, seed, Shape.of(null, 0.1))).isEqualTo(few);
        }
    }

    @ParameterizedTest
    @EnumSource(Generator.class)
    void everyColourLiesOnTheSphereAndHoldsTheOrigin(Generator generator) {
        for (int d : new int[] {2, 3, 12, 48}) {
            for (int colour = 0; colour <= d; colour++) {
                double[][] points = generator.colour(d, 7, Shape.DEFAULT, colour);
                assertThat(points).hasDimensions(d + 1, d);
                assertThat(holdsOrigin(points)).isTrue();
                for (double[] point : points) {
                    assertThat(Kernels.norm(point)).isCloseTo(1, within(1e-14));
                }
            }
        }
    }

    /** Stored studies name their instances by seed, so a seed must give the same bits in every release and JVM. */
    @ParameterizedTest
    @CsvSource({"G1, 198216891", "G2, -1074332608", "G3, 481288216", "G4, -1654280477", "G5, 161686625", "G6, 574628765"
    })
    void theSeedAloneDecides(Generator generator, int hash) {
        assertThat(Arrays.deepHashCode(generator.colour(5, 1, Shape.DEFAULT, 2)))
                .isEqualTo(hash);
        assertThat(Arrays.deepHashCode(generator.colour(5, 2, Shape.DEFAULT, 2)))
                .isNotEqualTo(hash);
    }

    @Test
    void aTubeKeepsToItsAngle() {
        double[] heights = Arrays.stream(Generator.G3.colour(50, 1, Shape.of(0.1, null), 0))
                .mapToDouble(point -> point[49])
                .sorted()
                .toArray();
        assertThat(heights[0]).isLessThan(-Math.cos(0.1));
        assertThat(heights[1]).isBetween(Math.cos(0.1), Math.cos(0.08));
    }

    @Test
    void namesAreIdsOrWordsInAnyCase() {
        assertThat(Generator.named("TUBE")).isEqualTo(Generator.named("g2"));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Generator.named("G7"))
                .withMessageContainingAll("G1", "G6");
    }

    private static int solutions(Generator generator, int d, long seed, Shape shape) {
        double[][][] colours = new double[d + 1][][];
        Arrays.setAll(colours, colour -> generator.colour(d, seed, shape, colour));
        return solutions(colours, new double[d + 1][], 0);
    }

    private static int solutions(double[][][] colours, double[][] chosen, int next) {
        if (next == colours.length) {
            return holdsOrigin(chosen) ? 1 : 0;
        }
        int count = 0;
        for (double[] point : colours[next]) {
            chosen[next] = point;
            count += solutions(colours, chosen, next + 1);
        }
        return count;
    }

    private static boolean holdsOrigin(double[][] vertices) {
        int n = vertices.length;
        DMatrixRMaj matrix = new DMatrixRMaj(n, n);
        for (int j = 0; j < n; j++) {
            for (int i = 0; i < n; i++) {
                matrix.set(i, j, i < n - 1 ? vertices[j][i] : 1);
            }
        }
        DMatrixRMaj unit = new DMatrixRMaj(n, 1);
        unit.set(n - 1, 0, 1);
        DMatrixRMaj weights = new DMatrixRMaj(n, 1);
        return CommonOps_DDRM.solve(matrix, unit, weights) && CommonOps_DDRM.elementMin(weights) >= 0;
    }
}
