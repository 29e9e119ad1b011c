package dev.colourful.solver;

import static org.assertj.core.api.Assertions.assertThat;

import dev.colourful.generator.Generator;
import dev.colourful.generator.Shape;
import dev.colourful.problem.Configuration;
import dev.colourful.problem.Outcome;
import dev.colourful.problem.Status;
import java.util.Arrays;
import java.util.Random;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;

/** On instances in general position. */
class AlgorithmPropertiesTest {
    @Provide
    Arbitrary<Algorithm> algorithms() {
        return Arbitraries.of(Algorithm.builtIn());
    }

    @Property(tries = 900, seed = "1")
    void everyAnswerPassesTheCheck(
            @ForAll("algorithms") Algorithm algorithm,
            @ForAll Generator generator,
            @ForAll @IntRange(min = 2, max = 10) int dimension,
            @ForAll long seed) {
        // Random draws need (d+1)^(d+1) / (d²+1) tries on G6.
        Instance instance =
                Instance.generated(generator, algorithm == Algorithm.A7 ? Math.min(dimension, 5) : dimension, seed);
        Outcome outcome = instance.solve(Solver.create().withAlgorithm(algorithm.id()));
        if (algorithm.fast() != Algorithm.A6_FAST || outcome.status() != Status.CYCLED) {
            instance.assertSolved(outcome);
        }
    }

    @Property(tries = 90, seed = "2")
    void variantsMakeTheSamePivots(
            @ForAll Generator generator, @ForAll @IntRange(min = 2, max = 14) int d, @ForAll long seed) {
        Configuration instance = generator.generate(d, seed, Shape.DEFAULT, 1);
        for (Algorithm algorithm : Algorithm.values()) {
            if (algorithm.fast() != algorithm) {
                assertThat(trail(instance, algorithm.fast(), 1).simplices())
                        .as("%s", algorithm)
                        .isEqualTo(trail(instance, algorithm, 1).simplices());
            }
        }
    }

    /** Large enough for the single-precision screen, and for hundreds of updates of the inverse. */
    @Property(tries = 6, seed = "3")
    void updatesDoNotDriftFromRefactoring(@ForAll Generator generator) {
        Instance instance = Instance.generated(generator, 82, 1);
        Trail fast = trail(instance.configuration(), Algorithm.A2_FAST, 1);

        instance.assertSolved(fast.outcome());
        assertThat(fast.simplices())
                .isEqualTo(trail(instance.configuration(), Algorithm.A2, 1).simplices());
    }

    /** Large enough for the sample of each colour. */
    @Property(tries = 6, seed = "4")
    void threadsChangeNeitherInstanceNorAnswer(@ForAll Generator generator) {
        Trail one = trail(generator.generate(200, 1, Shape.DEFAULT, 1), Algorithm.AUTO, 1);
        Trail many = trail(generator.generate(200, 1, Shape.DEFAULT, 4), Algorithm.AUTO, 4);

        assertThat(one.outcome().solution())
                .isPresent()
                .isEqualTo(many.outcome().solution());
        assertThat(one.outcome().iterations()).isLessThan(400);
    }

    /** A scan is shared from 2¹⁹ coordinates a colour. */
    @Example
    void threadsChangeNoPivotWhereScansAreShared() {
        Random random = new Random(5);
        double[][][] kinds = new double[3][6700][80];
        Arrays.stream(kinds).flatMap(Arrays::stream).forEach(x -> Arrays.setAll(x, k -> random.nextGaussian()));
        double[][][] points = new double[81][][];
        Arrays.setAll(points, c -> kinds[c % 3]);
        Solver solver = Solver.create().withAlgorithm("A4-fast");

        Outcome one = solver.withThreads(1).solve(points);
        assertThat(one.solution())
                .isPresent()
                .isEqualTo(solver.withThreads(3).solve(points).solution());
    }

    private static Trail trail(Configuration instance, Algorithm algorithm, int threads) {
        return Trail.of(instance, Solver.create().withAlgorithm(algorithm.id()).withThreads(threads));
    }
}
