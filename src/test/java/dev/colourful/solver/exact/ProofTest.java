package dev.colourful.solver.exact;

import static org.assertj.core.api.Assertions.assertThat;

import dev.colourful.problem.Check;
import dev.colourful.problem.Outcome;
import dev.colourful.problem.Status;
import dev.colourful.problem.generator.Generator;
import dev.colourful.problem.generator.Shape;
import dev.colourful.solver.Solver;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A yes is as sure as a no. */
class ProofTest {
    private static boolean holds(double[][] points, double[] target) {
        return Combination.find(points, target, operations -> {}).isPresent();
    }

    private static boolean anyChoiceHolds(double[][][] points, double[] target, double[][] chosen, int colour) {
        if (colour == points.length) {
            return holds(chosen, target);
        }
        return Arrays.stream(points[colour]).anyMatch(point -> {
            chosen[colour] = point;
            return anyChoiceHolds(points, target, chosen, colour + 1);
        });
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

    @ParameterizedTest
    @ValueSource(doubles = {1, 1e3, 1e6, 1e9, 1e12, 1e15})
    void onWholeNumbersTheAnswerIsThatOfEnumeration(double magnitude) {
        Random random = new Random((long) magnitude);
        int[] answers = new int[2];
        for (int trial = 0; trial < 300; trial++) {
            double[][][] points = trial % 4 == 0
                    ? subsetSum(random, 2 + random.nextInt(3), magnitude)
                    : wholeNumbers(random, 1 + random.nextInt(3), magnitude, trial % 3 == 0);
            double[] target = new double[points[0][0].length];
            boolean truth = anyChoiceHolds(points, target, new double[points.length][], 0);
            answers[truth ? 1 : 0]++;
            Outcome complete = Solver.create().withCompleteSearch().solve(points);
            assertThat(complete.solution().isPresent() || complete.infeasible())
                    .as("%s: %s", Arrays.deepToString(points), complete)
                    .isTrue();
            for (Outcome outcome : List.of(complete, Solver.create().solve(points))) {
                assertThat(outcome.infeasible() && truth)
                        .as("%s", Arrays.deepToString(points))
                        .isFalse();
                outcome.solution().ifPresent(solution -> {
                    assertThat(holds(
                                    IntStream.range(0, points.length)
                                            .mapToObj(c -> points[c][solution.points()[c]])
                                            .toArray(double[][]::new),
                                    target))
                            .as("%s", Arrays.deepToString(points))
                            .isTrue();
                    assertThat(solution.proved()).isTrue();
                });
            }
        }
        assertThat(Math.min(answers[0], answers[1]))
                .as("each answer is met often")
                .isGreaterThan(50);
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
            HullProof proof = VerifiedSolve.of(Arrays.stream(points)
                    .map(point -> Check.offset(point, target, new double[d]))
                    .toArray(double[][]::new));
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
    void aLargeSimplexIsProvedByTheBoundOrSaidNotToBe() {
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

        double[][][] segment = new double[2][1][300];
        Arrays.fill(segment[0][0], 1);
        Arrays.fill(segment[1][0], -2);
        assertThat(Solver.create()
                        .withCompleteSearch()
                        .solve(segment)
                        .solution()
                        .orElseThrow()
                        .proved())
                .isFalse();
        assertThat(Solver.create().withExactCheck().solve(segment).status()).isEqualTo(Status.NUMERICAL_FAILURE);
    }
}
