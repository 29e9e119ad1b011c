package dev.colourful.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.colourful.generator.Generator;
import dev.colourful.problem.Conditioning;
import dev.colourful.problem.Points;
import java.io.IOException;
import java.util.stream.IntStream;
import org.hipparchus.stat.StatUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** TubesTest has ρ on the tubes. */
class ConditioningTest {
    private static final double[][] TRIANGLE = {{1, 0}, {0, 5}, {-3, -3}};

    private static double rho(double[][][] points) {
        return Conditioning.rho(Points.of(points, points[0][0].length));
    }

    @ParameterizedTest
    @CsvSource({"a2-flip-flop-d3.csv, 9.77e-5, 5e-8", "a6-cycle-d4.csv, 3.00e-4, 5e-7", "a6-cycle-d3.csv, 4.76e-3, 5e-6"
    })
    void theExamples(String file, double rho, double rounding) throws IOException {
        assertThat(rho(Instance.example(file).points)).isCloseTo(rho, within(rounding));
    }

    @ParameterizedTest
    @ValueSource(ints = {3, 6, 24})
    void onG5ItIsJustUnderThatOfARegularSimplex(int d) {
        assertThat(rho(Instance.generated(Generator.G5, d, 1).points)).isStrictlyBetween(0.98 / d, 1.0 / d);
    }

    @Test
    void g4HasAFarSmallerRhoThanG1() {
        assertThat(median(Generator.G4)).isPositive().isLessThan(median(Generator.G1) / 10);
    }

    private static double median(Generator generator) {
        return StatUtils.percentile(
                IntStream.range(0, 51)
                        .mapToDouble(seed -> rho(Instance.generated(generator, 6, seed).points))
                        .toArray(),
                50);
    }

    @Test
    void thePointsAreScaledToTheSphere() {
        // The longest chords span 135 degrees.
        assertThat(rho(new double[][][] {TRIANGLE, TRIANGLE, TRIANGLE}))
                .isCloseTo(Math.cos(Math.toRadians(67.5)), within(1e-14));
    }

    @Test
    void thereIsNoneUnlessEveryColourIsASimplexAroundTheOrigin() {
        double[][][] others = {
            {{1, 0}, {0, 1}, {1, 1}},
            {{1, 0}, {-1, 0}, {2, 0}},
            {{1, 0}, {0, 1}, {0, 0}},
            {{1, 0}, {0, 1}, {-1, 0}, {0, -1}}
        };
        for (double[][] other : others) {
            assertThat(rho(new double[][][] {TRIANGLE, other, TRIANGLE})).isNaN();
        }
    }

    @Test
    void theCostIsLimited() {
        assertThat(Conditioning.isAffordable(176, 1)).isTrue();
        assertThat(Conditioning.isAffordable(177, 1)).isFalse();
    }
}
