package dev.colourful.solver.applications;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.colourful.generator.Generator;
import dev.colourful.generator.Shape;
import dev.colourful.problem.Points;
import dev.colourful.problem.Solution;
import dev.colourful.solver.Solver;
import dev.colourful.solver.applications.Verification.Verdict;
import dev.colourful.solver.exact.Integers;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class ExactTest {
    /** Points of {-1, 0, 1}^3 that miss 0 have their nearest point along an integer direction within this bound. */
    private static final int BOUND = 12;

    /** The oracle, which shares nothing with the pivoting: it tries every direction. */
    private static boolean holdsZero(List<double[]> points) {
        int d = points.get(0).length;
        int side = 2 * BOUND + 1;
        for (int code = 0; code < Math.pow(side, d); code++) {
            boolean separates = true;
            for (int i = 0; separates && i < points.size(); i++) {
                double product = 0;
                for (int k = 0, rest = code; k < d; k++, rest /= side) {
                    product += (rest % side - BOUND) * points.get(i)[k];
                }
                separates = product > 0;
            }
            if (separates) {
                return false;
            }
        }
        return true;
    }

    private static Verification exact(double[][][] points) {
        int d = points[0][0].length;
        return new Verification(Points.of(points, d), new double[d], true);
    }

    private static double[][] firstOfEach(double[][][] points) {
        return Arrays.stream(points).map(colour -> colour[0]).toArray(double[][]::new);
    }

    private static double[][] lattice(Random random, int count, int d) {
        double[][] points = new double[count][];
        Arrays.setAll(points, i -> random.ints(d, -1, 2).asDoubleStream().toArray());
        return points;
    }

    private static long bruteForce(double[][][] colours, List<double[]> chosen) {
        if (chosen.size() == colours.length) {
            return holdsZero(chosen) ? 1 : 0;
        }
        long count = 0;
        for (double[] point : colours[chosen.size()]) {
            List<double[]> more = new ArrayList<>(chosen);
            more.add(point);
            count += bruteForce(colours, more);
        }
        return count;
    }

    @Test
    void theHullAgreesWithAnExhaustiveSearchOnDegenerateSetsAtAnyScale() {
        Random random = new Random(1);
        int held = 0;
        for (int round = 0; round < 1500; round++) {
            int d = 1 + random.nextInt(3);
            double[][] points = lattice(random, 1 + random.nextInt(8), d);
            boolean expected = holdsZero(List.of(points));
            int[] axes = random.ints(d, -530, 500).toArray();
            for (double[] point : points) {
                int exponent = random.nextInt(-530, 500);
                int multiple = 1 + random.nextInt(1000);
                Arrays.setAll(point, k -> Math.scalb(multiple * point[k], exponent + axes[k]));
            }
            ExactHull hull = new ExactHull(d, Deadline.none());
            for (BigInteger[] column : Integers.columns(points, new double[d], operations -> {})) {
                hull = hull.with(column);
            }
            assertThat(hull.holdsTarget()).as(Arrays.deepToString(points)).isEqualTo(expected);
            held += expected ? 1 : 0;
        }
        assertThat(held).isBetween(400, 1100);
    }

    @Test
    void depthAgreesWithAnExhaustiveSearchOnLatticesAroundAnyTarget() {
        Random random = new Random(2);
        for (int round = 0; round < 200; round++) {
            int d = 1 + random.nextInt(3);
            double[][][] colours = new double[1 + random.nextInt(d + 2)][][];
            Arrays.setAll(colours, c -> lattice(random, 1 + random.nextInt(3), d));
            long expected = bruteForce(colours, List.of());
            double[] target = random.ints(d, -99, 99).mapToDouble(n -> n / 8.0).toArray();
            Arrays.stream(colours).flatMap(Arrays::stream).forEach(x -> Arrays.setAll(x, k -> x[k] + target[k]));
            assertThat(Depth.count(colours, target, Deadline.none()))
                    .as(Arrays.deepToString(colours))
                    .isEqualTo(expected);
        }
    }

    /** Above dimension 8 a few choices are solved one by one, unless their points are too near for the solver. */
    @Test
    void depthOfFewChoicesAgreesWithEnumeration() {
        Random random = new Random(3);
        long total = 0;
        for (int round = 0; round < 30; round++) {
            double[][][] colours = new double[18][][];
            Arrays.setAll(colours, c -> lattice(random, c < 2 ? 3 : 1, 9));
            double scale = round % 3 == 0 ? 0x1p-600 : 1;
            Arrays.stream(colours).flatMap(Arrays::stream).forEach(x -> Arrays.setAll(x, k -> x[k] * scale));
            int[][] all = new int[colours.length][];
            Arrays.setAll(all, c -> c < 2 ? new int[] {0, 1, 2} : new int[] {0});
            List<int[]> expected = new ArrayList<>();
            total += new Enumeration(colours, all, new double[9], Deadline.none()).list(expected::add);
            List<int[]> listed = new ArrayList<>();
            Depth.list(colours, new double[9], Deadline.none(), listed::add);
            assertThat(listed).containsExactlyInAnyOrderElementsOf(expected);
            assertThat(Depth.count(colours, new double[9], Deadline.none())).isEqualTo(expected.size());
        }
        assertThat(total).isBetween(30L, 240L);
    }

    @Test
    void depthRefusesTooManySimplices() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Depth.count(new double[8][8][7], new double[7], Deadline.none()))
                .withMessageContaining("16777216 colourful simplices");
    }

    @Test
    void aSolutionInDimensionFiftyIsProved() {
        double[][][] points = new double[51][][];
        Arrays.setAll(points, c -> Generator.G1.colour(50, 0, Shape.DEFAULT, c));
        Solution solution = Solver.create().solve(points).solution().orElseThrow();
        double[][] chosen = new double[51][];
        Arrays.setAll(chosen, c -> points[c][solution.points()[c]]);
        Verdict verdict = exact(points).solution(chosen, solution.weights());
        assertThat(verdict.lines()).hasSize(2).allMatch(line -> line.startsWith("passed"));
    }

    @Test
    void aNearMissPassesInFloatingPointOnly() {
        double[][][] points = {{{-1, 1e-300}}, {{1, 0}}, {{0, 1}}};
        Verdict verdict = exact(points).solution(firstOfEach(points), new double[] {.5, .5, 0});
        assertThat(verdict.passed()).isFalse();
        assertThat(verdict.lines().get(0)).startsWith("passed in floating point");
        assertThat(verdict.lines().get(1)).startsWith("failed in exact arithmetic");
    }

    @Test
    void theProofMayUseAPointOfWeightZero() {
        double[][][] points = {{{-1, 1e-300}}, {{1, 0}}, {{0, 1}}, {{0, -1}}};
        assertThat(exact(points)
                        .solution(firstOfEach(points), new double[] {.5, .5, 0, 0})
                        .passed())
                .isTrue();
    }

    @Test
    void aDirectionMustSeparateStrictly() {
        Verification verification = exact(new double[][][] {{{1, 0}, {0, 1}}});
        assertThat(verification.separation(0, new double[] {1, 1}).passed()).isTrue();
        assertThat(verification.separation(0, new double[] {1, 0}).lines())
                .hasSize(2)
                .allMatch(line -> line.startsWith("failed"));
    }

    @Test
    void aSegmentInManyDimensionsIsProved() {
        double[][] segment = new double[2][300];
        Arrays.fill(segment[0], 0.1);
        Arrays.fill(segment[1], -0.1);
        Verification verification = exact(new double[1][1][300]);
        assertThat(verification.solution(segment, new double[] {0.5, 0.5}).passed())
                .isTrue();
        segment[1][299] = Math.nextUp(-0.1);
        assertThat(verification.solution(segment, new double[] {0.5, 0.5}).passed())
                .isFalse();
    }
}
