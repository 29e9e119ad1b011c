package dev.colourful.solver.exact;

import static org.assertj.core.api.Assertions.assertThat;

import dev.colourful.generator.Generator;
import dev.colourful.generator.Shape;
import dev.colourful.problem.Check;
import dev.colourful.problem.Outcome;
import dev.colourful.solver.Solver;
import dev.colourful.solver.WholeNumbers;
import dev.colourful.solver.applications.Deadline;
import dev.colourful.solver.applications.Depth;
import java.util.Arrays;
import java.util.Random;
import java.util.function.DoubleSupplier;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A yes is as sure as a no. */
class ProofTest {
    private static final Solver COMPLETE = Solver.create().withCompleteSearch();

    /** By depth, which shares no arithmetic with the proofs. */
    private static boolean holds(double[][] points, double[] target) {
        return Depth.count(
                        Arrays.stream(points)
                                .map(point -> new double[][] {point})
                                .toArray(double[][][]::new),
                        target,
                        Deadline.none())
                == 1;
    }

    /** Near multiples of one magnitude, which makes near misses common; every third instance has a no-data value. */
    private static double[][][] wholeNumbers(Random random, int d, double magnitude, boolean filled) {
        double[][][] points = new double[Math.max(2, d + random.nextInt(3) - 1)][1 + random.nextInt(3)][d];
        for (double[][] colour : points) {
            for (double[] point : colour) {
                Arrays.setAll(
                        point,
                        k -> (k % 2 == 0 ? magnitude : 1) * (random.nextInt(5) - 2)
                                + (k % 2 == 0 ? random.nextInt(3) - 1 : 0));
            }
        }
        if (filled) {
            points[0][0][random.nextInt(d)] = random.nextBoolean() ? -3.4028235e38 : -9999;
        }
        return points;
    }

    /** Nearly equal items, and a goal at or beside the sum of some. */
    private static double[][][] subsetSum(Random random, int items, double magnitude) {
        double[][][] points = new double[items + 1][][];
        double[] goal = new double[items + 1];
        Arrays.fill(goal, -1);
        goal[items] = random.nextInt(3) - 1;
        for (int i = 0; i < items; i++) {
            points[i] = new double[2][items + 1];
            points[i][0][i] = 1;
            points[i][1][i] = 1;
            points[i][1][items] = magnitude + 2 * random.nextInt(4);
            goal[items] -= random.nextBoolean() ? points[i][1][items] : 0;
        }
        points[items] = new double[][] {goal};
        return points;
    }

    /** A multiple of the magnitude from −2 to 2, and sometimes the next whole double on either side. */
    private static double nearMultiple(Random random, double magnitude) {
        double multiple = magnitude * random.nextInt(-2, 3);
        int offset = random.nextInt(-2, 3) / 2;
        return multiple + offset * Math.max(1, Math.ulp(multiple));
    }

    private static double[][][] drawn(Random random, int d, DoubleSupplier coordinate) {
        double[][][] points = new double[d + random.nextInt(3)][random.nextInt(1, 4)][d];
        Arrays.stream(points).flatMap(Arrays::stream).forEach(x -> Arrays.setAll(x, k -> coordinate.getAsDouble()));
        return points;
    }

    /** Returns the true answer. The last solver must decide, and none may give a wrong or unproved answer. */
    private static boolean assertAsEnumerated(double[][][] points, double[] target, Solver... solvers) {
        boolean truth = Depth.count(points, target, Deadline.none()) > 0;
        Supplier<String> instance = () -> Arrays.deepToString(points) + " toward " + Arrays.toString(target);
        boolean decided = false;
        for (Solver solver : solvers) {
            Outcome outcome = solver.withTarget(target).solve(points);
            decided = outcome.solution().isPresent() || outcome.infeasible();
            assertThat(outcome.infeasible() && truth).as(instance).isFalse();
            outcome.solution().ifPresent(solution -> {
                double[][] chosen = new double[points.length][];
                Arrays.setAll(chosen, c -> points[c][solution.points()[c]]);
                assertThat(holds(chosen, target) && solution.proved())
                        .as(instance)
                        .isTrue();
                assertThat(Check.fault(chosen, target, solution.weights()))
                        .as(instance)
                        .isEmpty();
            });
        }
        assertThat(decided).as(instance).isTrue();
        return truth;
    }

    private static void assertEachAnswerIsCommon(int trials, IntPredicate answer) {
        assertThat(IntStream.range(0, trials).filter(answer).count()).isStrictlyBetween(trials / 6L, 5L * trials / 6);
    }

    @ParameterizedTest
    @ValueSource(doubles = {1, 1e3, 1e6, 1e9, 1e12, 1e15, 1e16, 1e20, 1e30})
    void onWholeNumbersTheAnswerIsThatOfEnumeration(double magnitude) {
        Random random = new Random((long) magnitude);
        assertEachAnswerIsCommon(300, trial -> {
            double[][][] points = trial % 4 == 0
                    ? subsetSum(random, 2 + random.nextInt(3), magnitude)
                    : wholeNumbers(random, 1 + random.nextInt(3), magnitude, trial % 3 == 0);
            return assertAsEnumerated(points, new double[points[0][0].length], Solver.create(), COMPLETE);
        });
    }

    /** Taking such a target from a point rounds, or leaves a long fraction, though both are exact. */
    @ParameterizedTest
    @ValueSource(doubles = {1e10, 1e16, 1e20, 1e30})
    void soItIsAtAnyDistanceFromTheTarget(double magnitude) {
        Random random = new Random(3);
        assertEachAnswerIsCommon(300, trial -> {
            int d = 1 + trial % 3;
            double[] target = new double[d];
            Arrays.setAll(
                    target, k -> trial % 2 == 0 ? random.nextInt(-4, 5) / 4.0 : nearMultiple(random, magnitude / 2));
            return assertAsEnumerated(
                    drawn(random, d, () -> nearMultiple(random, magnitude)), target, Solver.create(), COMPLETE);
        });
    }

    @ParameterizedTest
    @ValueSource(doubles = {Double.MIN_VALUE, 1e-310, Double.MIN_NORMAL})
    void soIsAnExactSolveAmongSubnormals(double tiny) {
        Random random = new Random(4);
        assertEachAnswerIsCommon(150, trial -> {
            int d = 2 + trial % 2;
            double[][][] points = drawn(random, d, () -> random.nextInt(-2, 3) * (random.nextBoolean() ? tiny : 1));
            // A point's distance from the target has a lower limit.
            Arrays.stream(points)
                    .flatMap(Arrays::stream)
                    .forEach(x -> x[random.nextInt(d)] = random.nextBoolean() ? 1 : -1);
            double[] target = new double[d];
            target[0] = random.nextInt(-1, 2) * tiny;
            return assertAsEnumerated(points, target, Solver.create().withExactCheck());
        });
    }

    @ParameterizedTest
    @ValueSource(doubles = {1, 1e-4, 1e-8, 1e-12, 1e-15, 0})
    void theBoundNeverContradictsIntegers(double thickness) {
        Random random = new Random(7);
        int decided = 0;
        for (int trial = 0; trial < 400; trial++) {
            int d = 1 + random.nextInt(5);
            double[][] points = new double[d + 1][d];
            for (double[] point : points) {
                Arrays.setAll(point, k -> random.nextGaussian());
                point[d - 1] = thickness * point[d - 1] + (d > 1 ? point[0] / 3 : 0);
            }
            // Mostly on the facet opposite the first point, and then a few ulps off it.
            double[] weights = random.doubles(d + 1).toArray();
            weights[0] *= trial % 4 == 0 ? 1 : trial % 4 == 1 ? 1e-13 * random.nextGaussian() : 0;
            double sum = Arrays.stream(weights).sum();
            double[] target = new double[d];
            Arrays.setAll(
                    target,
                    k -> IntStream.rangeClosed(0, d)
                            .mapToDouble(j -> weights[j] / sum * points[j][k])
                            .sum());
            Arrays.setAll(target, k -> target[k] + (random.nextInt(9) - 4) * Math.ulp(target[k]));
            HullProof proof = VerifiedSolve.of(
                    Arrays.stream(points)
                            .map(point -> Check.offset(point, target, new double[d]))
                            .toArray(double[][]::new),
                    () -> {});
            if (proof.holds() || proof.misses()) {
                decided++;
                assertThat(proof.holds())
                        .as("%s %s", Arrays.deepToString(points), Arrays.toString(target))
                        .isEqualTo(holds(points, target));
            }
        }
        assertThat(decided).isGreaterThanOrEqualTo(thickness >= 1e-8 ? 90 : 1);
    }

    @Test
    void decimalsOnASegmentAreStillSolvedButNotProved() {
        Outcome outcome = Solver.create()
                .withCompleteSearch()
                .withTarget(0.2, 0.6)
                .solve(new double[][][] {{{0.1, 0.3}}, {{0.3, 0.9}}});
        assertThat(outcome.solution().orElseThrow().proved()).isFalse();
    }

    @Test
    void aHugeValueExcusesNoMissAmongDecimals() {
        double[][][] points = {
            {{-3.4028235e38, -3.1}, {4.1, -2.1}}, {{-9.1, -4.1}, {-6.1, -1.1}}, {{-4.1, -4.1}, {8.1, 0}}
        };
        assertThat(Solver.create().withCompleteSearch().solve(points).infeasible())
                .isTrue();
    }

    @Test
    void aLargeSimplexOfDecimalsIsProvedOnRequest() {
        double[][][] points = new double[101][][];
        Arrays.setAll(points, colour -> Generator.G1.colour(100, 1, Shape.DEFAULT, colour));
        assertThat(Solver.create().solve(points).solution().orElseThrow().proved())
                .isFalse();
        assertThat(Solver.create()
                        .withExactCheck()
                        .solve(points)
                        .solution()
                        .orElseThrow()
                        .proved())
                .isTrue();
    }

    @Test
    void aSegmentIsProvedInAnyDimension() {
        double[][][] segment = new double[2][1][10_000];
        Arrays.fill(segment[0][0], 1);
        Arrays.fill(segment[1][0], -2);
        assertThat(Solver.create().solve(segment).solution().orElseThrow().proved())
                .isTrue();
        assertThat(Solver.create().solve(WholeNumbers.narrowMiss(10_000)).infeasible())
                .isTrue();
    }

    @Test
    void flatWholeNumbersAreProvedInDimension400() {
        Outcome outcome = Solver.create().solve(WholeNumbers.symmetric(400, true, 1));
        assertThat(outcome.solution().orElseThrow().proved()).isTrue();
    }
}
