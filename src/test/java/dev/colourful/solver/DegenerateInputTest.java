package dev.colourful.solver;

import static org.assertj.core.api.Assertions.assertThat;

import dev.colourful.generator.Generator;
import dev.colourful.generator.Shape;
import dev.colourful.problem.Configuration;
import dev.colourful.problem.Outcome;
import dev.colourful.problem.Status;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class DegenerateInputTest {
    /** Over all kinds; raise it for a longer run. */
    private static final int INSTANCES = Integer.getInteger("colourful.instances", 4200);

    @ParameterizedTest
    @EnumSource(Degeneracy.class)
    void autoSolvesThem(Degeneracy kind) {
        List<String> failures = new ArrayList<>();
        for (int seed = 0; seed * Degeneracy.values().length < INSTANCES; seed++) {
            int d = seed % 200 == 199 ? 84 : seed % 20 == 19 ? 24 : 2 + seed % 11;
            Instance instance = kind.draw(d, seed);
            Outcome outcome = instance.solve(Solver.create());
            instance.assertHonest(outcome);
            if (outcome.status() != Status.SOLVED) {
                failures.add("d " + d + ", seed " + seed + ": " + outcome);
            }
        }
        assertThat(failures).isEmpty();
    }

    @ParameterizedTest
    @EnumSource(Degeneracy.class)
    void theOthersEndHonestly(Degeneracy kind) {
        Set<Algorithm> solvedOne = new TreeSet<>();
        for (int seed = 0; seed < 12; seed++) {
            Instance instance = kind.draw(2 + seed % 5, seed);
            for (Algorithm algorithm : Algorithm.values()) {
                Outcome outcome = instance.solve(Solver.create()
                        .withAlgorithm(algorithm.id())
                        .withIterationLimit(50)
                        .withListener((iteration, points, distance) ->
                                assertThat(distance).isBetween(0.0, 1 + 1e-9)));
                instance.assertHonest(outcome);
                outcome.solution().ifPresent(solution -> solvedOne.add(algorithm));
            }
        }
        // A6 and A7 need a simplex with volume, which these two kinds lack at the start.
        if (kind == Degeneracy.FLAT || kind == Degeneracy.IDENTICAL_COLOURS) {
            solvedOne.addAll(List.of(Algorithm.A6, Algorithm.A6_FAST, Algorithm.A7));
        }
        assertThat(solvedOne).containsExactly(Algorithm.values());
    }

    @ParameterizedTest
    @MethodSource("dev.colourful.solver.Algorithm#builtIn")
    void aColourBeyondTheTargetIsProvedSoWhereNoSolutionExists(Algorithm algorithm) {
        Random random = new Random(1);
        for (int d = 1; d <= 8; d++) {
            double[][][] points = new double[d + 1][5][];
            for (double[][] colour : points) {
                int dimension = d;
                Arrays.setAll(colour, i -> random.doubles(dimension, -1, 1).toArray());
                Arrays.stream(colour).forEach(point -> point[0] = 0.01 + Math.abs(point[0]));
            }
            Instance instance = new Instance(points);
            Outcome outcome =
                    instance.solve(Solver.create().withAlgorithm(algorithm.id()).withIterationLimit(10_000));

            instance.assertHonest(outcome);
            if (algorithm == Algorithm.AUTO) {
                assertThat(outcome.status()).isEqualTo(Status.OUTSIDE_CORE);
                assertThat(outcome.infeasible()).isTrue();
                assertThat(outcome.message()).startsWith("no solution exists");
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"auto", "A3-fast"})
    void thinTubesAreSolved(String algorithm) {
        for (Generator tube : List.of(Generator.G2, Generator.G3)) {
            for (double angle : new double[] {1e-2, 1e-3, 1e-4}) {
                Configuration instance = tube.generate(96, 1, Shape.of(angle, null), 1);
                assertThat(new Engine(instance, Solver.create().withAlgorithm(algorithm))
                                .solve()
                                .status())
                        .isEqualTo(Status.SOLVED);
            }
        }
    }
}
