package dev.colourful.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import dev.colourful.generator.Generator;
import dev.colourful.generator.Shape;
import dev.colourful.problem.Outcome;
import dev.colourful.problem.Solution;
import dev.colourful.problem.Status;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;

class SolverTest {
    private static final Solver SOLVER = Solver.create();
    private static final double[][][] LINE = {{{-1}, {2}}, {{-3}, {1}}};

    @Test
    void weightsAreInTheCallersCoordinates() {
        Solution solution = SOLVER.withTarget(10)
                .solve(new double[][][] {{{9}}, {{13}}})
                .solution()
                .orElseThrow();
        assertThat(solution.weights()).containsExactly(new double[] {0.75, 0.25}, within(1e-15));
    }

    @Test
    void smallAxesAreSolvedAsExactlyAsLargeOnes() {
        for (int seed = 0; seed < 2000; seed++) {
            Instance instance = Degeneracy.WILD_UNITS.draw(2 + seed % 9, seed);
            Solution solution = instance.solve(SOLVER).solution().orElseThrow();
            for (int k = 0; k < instance.target.length; k++) {
                double sum = 0;
                double size = 0;
                for (int c = 0; c < instance.points.length; c++) {
                    double term = solution.weights()[c] * instance.points[c][solution.points()[c]][k];
                    sum += term;
                    size += Math.abs(term);
                }
                assertThat(Math.abs(sum)).as("seed %d, axis %d", seed, k).isLessThanOrEqualTo(1e-9 * size);
            }
        }
    }

    @Test
    void neverChangesOrKeepsTheCallersArrays() {
        Instance instance = Degeneracy.ANY_TARGET.draw(6, 1);
        double[] target = instance.target.clone();
        int[] start = new int[7];
        Solver solver = SOLVER.withTarget(target).withStart(start);
        target[0] = Double.NaN;
        start[0] = -1;

        Outcome outcome = solver.solve(instance.points);
        outcome.solution().orElseThrow().weights()[0] = -1;

        instance.assertSolved(outcome);
        assertThat(instance.points).isEqualTo(Degeneracy.ANY_TARGET.draw(6, 1).points);
    }

    @Test
    void oneSolverServesManyThreads() {
        Solver shared = SOLVER.withBackend("openblas");
        IntFunction<Solution> solve = seed -> Instance.generated(Generator.G3, 16, seed)
                .solve(shared)
                .solution()
                .orElseThrow();
        assertThat(IntStream.range(0, 200).parallel().mapToObj(solve).toList())
                .isEqualTo(IntStream.range(0, 200).mapToObj(solve).toList());
    }

    @Test
    void stopsWhenInterruptedAndLeavesTheFlagSet() {
        Outcome outcome = hopeless(SOLVER.withListener((iteration, points, distance) -> {
            if (iteration == 5) {
                Thread.currentThread().interrupt();
            }
        }));
        assertThat(Thread.interrupted()).isTrue();
        assertThat(outcome.status()).isEqualTo(Status.LIMIT);
        assertThat(outcome.iterations()).isEqualTo(5);
    }

    @Test
    void stopsAtItsLimits() {
        assertThat(hopeless(SOLVER.withIterationLimit(7)).iterations()).isEqualTo(7);
        assertThat(hopeless(SOLVER.withTimeLimit(Duration.ofMillis(1))).message())
                .contains("time limit");
    }

    @Test
    void theIterationLimitAlsoBoundsOneLongIteration() throws IOException {
        Outcome outcome = Instance.example("a2-flip-flop-d3.csv")
                .solve(SOLVER.withAlgorithm("A4").withIterationLimit(9));
        assertThat(outcome.status()).isEqualTo(Status.LIMIT);
        assertThat(outcome.steps()).isEqualTo(10 * 4 * 100);
        assertThat(outcome.iterations()).isLessThan(9);
    }

    private static Outcome hopeless(Solver solver) {
        return Instance.generated(Generator.G6, 20, 1).solve(solver.withAlgorithm("random"));
    }

    @Test
    void aStartThatHoldsTheTargetCostsNothing() throws IOException {
        Instance instance = Instance.example("a2-flip-flop-d3.csv");
        for (Algorithm algorithm : Algorithm.values()) {
            Outcome outcome =
                    instance.solve(SOLVER.withAlgorithm(algorithm.id()).withStart(3, 2, 1, 1));
            assertThat(outcome.solution().orElseThrow().points()).containsExactly(3, 2, 1, 1);
            assertThat(outcome.iterations()).isZero();
        }
    }

    @Test
    void theSweepStartIsWhereTheFirstIterationOfA4Ends() {
        var instance = Generator.G3.generate(12, 1, Shape.DEFAULT, 1);
        List<String> swept =
                Trail.of(instance, SOLVER.withAlgorithm("A6").withSweepStart()).simplices();
        assertThat(swept.get(0))
                .isEqualTo(Trail.of(instance, SOLVER.withAlgorithm("A4"))
                        .simplices()
                        .get(1));
    }

    @Test
    void tooFewColoursGetTheirOwnExplanation() {
        double[][][] points = {{{1, 0}, {-1, 0}}, {{0, 1}, {0, -1}}};
        for (String algorithm : List.of("auto", "A2")) {
            Outcome outcome = SOLVER.withAlgorithm(algorithm).solve(points);
            assertThat(outcome.status()).isEqualTo(Status.LIMIT);
            assertThat(outcome.message()).contains("too few colours", "needs 3");
        }
    }

    @Test
    void badArgumentsNameTheirCauseAndPlace() {
        refused(() -> SOLVER.solve(new double[0][][]), "no colours");
        refused(() -> SOLVER.solve(new double[][][] {{{1}}, {}}), "colour 2");
        refused(() -> SOLVER.solve(new double[][][] {{{1}}, {{1}, {1, 2}}}), "point 2 of colour 2");
        refused(() -> SOLVER.solve(new double[][][] {{{1}}, {{Double.NaN}}}), "not finite");
        refused(() -> SOLVER.solve(new double[][][] {{{1e200}}, {{-1}}}), "1e140");
        refused(() -> SOLVER.solve(new double[1][1][10_001]), "from 1 to 10000");
        refused(() -> SOLVER.withTarget(0, 0).solve(LINE), "the target has 2");
        refused(() -> SOLVER.withStart(0, 2).solve(LINE), "point 3 of colour 2");
        refused(() -> SOLVER.withAlgorithm("A8"), "A2-quartic");
        refused(() -> SOLVER.withBackend("mkl"), "ejml, openblas, netlib");
        refused(() -> SOLVER.withThreads(0), "1 or more");
    }

    @Test
    void aSizeBeyondTheHeapIsRefusedWithWhatItNeeds() {
        refused(() -> Generator.G1.generate(4000, 1, Shape.DEFAULT, 1), "-Xmx");
    }

    private static void refused(ThrowingCallable call, String words) {
        assertThatIllegalArgumentException().isThrownBy(call).withMessageContaining(words);
    }
}
