package dev.colourful.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import com.sun.management.ThreadMXBean;
import dev.colourful.generator.Generator;
import dev.colourful.generator.Shape;
import dev.colourful.problem.Configuration;
import dev.colourful.problem.Outcome;
import dev.colourful.problem.Points;
import dev.colourful.problem.Status;
import java.lang.management.ManagementFactory;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Instances large enough to be read where they lie. */
class InPlaceTest {
    private static final int D = 82;

    @ParameterizedTest
    @EnumSource(names = {"G1", "G3", "G6"})
    void thePapersAlgorithmsPivotAsOnABuiltConfiguration(Generator generator) {
        Instance instance = Instance.generated(generator, D, 1);
        for (String algorithm : List.of("A2-fast", "A3-fast", "A4-fast", "A6-fast")) {
            Solver solver = Solver.create().withAlgorithm(algorithm);
            Configuration inPlace = Configuration.over(Points.of(instance.points, D), instance.target);
            assertThat(Trail.of(inPlace, solver).simplices())
                    .as(algorithm)
                    .isEqualTo(Trail.of(instance.configuration(), solver).simplices());
        }
    }

    @ParameterizedTest
    @CsvSource({"NaN, not finite", "-Infinity, not finite", "1e141, 1e140", "1e-141, 1e-140"})
    void theFirstBadPointIsRefusedThoughTheSolveNeverNeedsIt(double value, String cause) {
        double[][][] points = Instance.generated(Generator.G4, D, 1).points;
        for (int colour : new int[] {40, 80}) {
            points[colour][77] = new double[D];
            points[colour][77][D - 1] = value;
        }
        for (int threads = 1; threads <= 2; threads++) {
            Solver solver = Solver.create().withThreads(threads).withIterationLimit(0);
            assertThatIllegalArgumentException()
                    .isThrownBy(() -> solver.solve(points))
                    .withMessageStartingWith("point 78 of colour 41")
                    .withMessageContaining(cause);
        }
        points[3][5] = new double[D + 1];
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Solver.create().solve(points))
                .withMessageContaining("point 6 of colour 4 (counting from 1) has dimension 83");
    }

    @Test
    void aPointAtTheTargetIsTheAnswerWheneverItIsMet() {
        Instance instance = Instance.generated(Generator.G1, D, 1);
        instance.points[9][70] = new double[D];
        instance.points[50][0] = new double[D];
        for (String algorithm : List.of("auto", "A7")) {
            Outcome outcome = instance.solve(Solver.create().withAlgorithm(algorithm));
            assertThat(outcome.solution().orElseThrow().weights()[9]).isEqualTo(1);
            assertThat(outcome.iterations()).isZero();
        }
    }

    @Test
    void aFarTargetChangesNothing() {
        double[][][] near = Instance.generated(Generator.G1, D, 2).points;
        double[][][] far = Instance.generated(Generator.G1, D, 2).points;
        double[] target = new double[D];
        Arrays.fill(target, 1e9);
        Arrays.stream(far).flatMap(Arrays::stream).forEach(x -> Arrays.setAll(x, k -> x[k] + target[k]));
        Arrays.stream(near).flatMap(Arrays::stream).forEach(x -> Arrays.setAll(x, k -> x[k] + target[k] - target[k]));
        assertThat(Solver.create().withTarget(target).solve(far).solution())
                .isPresent()
                .isEqualTo(Solver.create().solve(near).solution());
    }

    @Test
    void aSolveAllocatesFarLessThanItsInput() {
        int d = 200;
        Instance instance = Instance.generated(Generator.G3, d, 1);
        Solver solver = Solver.create().withThreads(1).withBackend("java");
        ThreadMXBean memory = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        long before = memory.getCurrentThreadAllocatedBytes();
        Outcome outcome = instance.solve(solver);
        assertThat(memory.getCurrentThreadAllocatedBytes() - before).isLessThan(8L * d * d * d / 10);
        assertThat(outcome.solution())
                .isPresent()
                .isEqualTo(instance.solve(solver.withThreads(2)).solution());
    }

    @ParameterizedTest
    @EnumSource(Generator.class)
    void coloursMadeOnDemandAreSolved(Generator generator) {
        Outcome outcome = Solver.create().solve(41, c -> generator.colour(40, 3, Shape.DEFAULT, c));
        Instance.generated(generator, 40, 3).assertSolved(outcome);
    }

    @Test
    void aColourThatIsNotNeededIsNotMade() {
        AtomicInteger made = new AtomicInteger();
        Outcome outcome = Solver.create().solve(1000, c -> {
            made.incrementAndGet();
            return Generator.G1.colour(5, 1, Shape.DEFAULT, c);
        });
        assertThat(outcome.status()).isEqualTo(Status.SOLVED);
        assertThat(made).hasValue(6);
    }

    @Test
    void aBadColourFromAFunctionIsRefused() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Solver.create().solve(2, c -> new double[][] {{1}, {-1}, {c == 0 ? 2 : Double.NaN}}))
                .withMessageContaining("point 3 of colour 2");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Solver.create().solve(2, c -> c == 0 ? new double[][] {{1}} : new double[0][]))
                .withMessageContaining("colour 2 (counting from 1) has no points");
    }
}
