package dev.colourful.solver.search;

import static org.assertj.core.api.Assertions.assertThat;

import dev.colourful.problem.Outcome;
import dev.colourful.problem.Status;
import dev.colourful.solver.Solver;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The last axis is in small units, and the others are larger by a power of ten. */
class UnitsTest {
    private final SplittableRandom random = new SplittableRandom(2);

    static IntStream exponents() {
        return IntStream.rangeClosed(0, 14);
    }

    private Case stretched(int d, int exponent) {
        Case drawn = new Case(d + 1, 2 * d + 2, d, () -> random.nextDouble(-1, 1));
        for (double[] point : drawn.all()) {
            IntStream.range(0, d - 1).forEach(k -> point[k] *= Math.pow(10, exponent));
        }
        return drawn;
    }

    @ParameterizedTest
    @MethodSource("exponents")
    void aTargetOutsideAlongTheSmallAxisIsNeverSolved(int exponent) {
        for (int round = 0; round < 60; round++) {
            int d = 2 + round % 5;
            Case drawn = stretched(d, exponent);
            drawn.target[d - 1] = 1 + Math.pow(10, 1 - round % 4);
            Outcome outcome = drawn.solve(Solver.create());
            assertThat(outcome.status()).as("%s", drawn).isEqualTo(Status.OUTSIDE_CORE);
            assertThat(drawn.accepts(outcome.proof(), false)).as("%s", drawn).isTrue();
            drawn.target[d - 1] = 2;
            for (String algorithm : new String[] {"A2-fast", "A3-fast"}) {
                assertThat(drawn.solve(Solver.create().withAlgorithm(algorithm).withIterationLimit(100))
                                .solution())
                        .isEmpty();
            }
        }
    }

    @ParameterizedTest
    @MethodSource("exponents")
    void aTargetInsideIsMetOnEveryAxis(int exponent) {
        for (int round = 0; round < 40; round++) {
            Case drawn = stretched(2 + round % 5, exponent).aimedAtACentroid(random);
            Outcome outcome = drawn.solve(Solver.create());
            assertThat(outcome.solution().orElseThrow().excusedAxes()).isEmpty();
            assertThat(drawn.accepts(outcome.solution().orElseThrow(), true)).isTrue();
        }
    }

    @Test
    void anAxisOfNothingButRoundingIsExcusedAndNamed() {
        Case drawn = stretched(3, 0);
        drawn.all().forEach(point -> point[2] = Math.sin(Math.PI) * Math.abs(point[0]));
        Outcome outcome = drawn.solve(Solver.create());
        assertThat(outcome.solution().orElseThrow().excusedAxes()).containsExactly(2);
        assertThat(outcome.message()).contains("except along axis 3");
    }
}
