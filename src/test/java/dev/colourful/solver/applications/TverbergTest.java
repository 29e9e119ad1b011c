package dev.colourful.solver.applications;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import dev.colourful.problem.Status;
import dev.colourful.solver.applications.Tverberg.Partition;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class TverbergTest {
    private static final int ROUNDS = Integer.getInteger("partitions", 100);

    enum Kind {
        GENERAL,
        FAR_FROM_THE_ORIGIN,
        MIXED_UNITS,
        LATTICE,
        DUPLICATES,
        ALL_EQUAL,
        ON_A_LINE,
        OUTLIER,
        TWO_CLUSTERS;

        double coordinate(Random random, int point, int axis) {
            return switch (this) {
                case GENERAL -> random.nextGaussian();
                case FAR_FROM_THE_ORIGIN -> 1e12 + random.nextGaussian();
                case MIXED_UNITS -> random.nextGaussian() * Math.pow(10, 100 * (axis % 3 - 1));
                case LATTICE -> random.nextInt(3);
                case DUPLICATES -> Math.sin(point % 4 * (axis + 1.0));
                case ALL_EQUAL -> 0.1;
                case ON_A_LINE -> 0.1 * axis + Math.sin(point) * (axis + 1);
                case OUTLIER -> random.nextGaussian() * (point == 1 ? 1e12 : 1);
                case TWO_CLUSTERS -> point % 2 * 1e9 + random.nextGaussian();
            };
        }
    }

    @ParameterizedTest
    @EnumSource
    void everyPartHoldsTheCommonPoint(Kind kind) {
        Random random = new Random(kind.name().hashCode());
        for (int round = 0; round < ROUNDS; round++) {
            int d = 1 + random.nextInt(5);
            int r = 2 + random.nextInt(6);
            double[][] points = new double[(r - 1) * (d + 1) + 1 + round % 3][d];
            for (int i = 0; i < points.length; i++) {
                for (int k = 0; k < d; k++) {
                    points[i][k] = kind.coordinate(random, i, k);
                }
            }
            Partition partition = Tverberg.partition(points, r, Deadline.none());
            assertThat(partition.status())
                    .as("round %d, d %d, r %d: %s", round, d, r, partition.message())
                    .isEqualTo(Status.SOLVED);
            assertThat(partition.parts()).hasSize(r);
            assertThat(partition.parts().stream()
                            .flatMapToInt(Arrays::stream)
                            .sorted()
                            .toArray())
                    .isEqualTo(IntStream.range(0, points.length).toArray());
            for (int p = 0; p < r; p++) {
                assertHolds(
                        points, partition.parts().get(p), partition.weights().get(p), partition.point());
            }
        }
    }

    private static void assertHolds(double[][] points, int[] part, double[] weights, double[] common) {
        assertThat(Arrays.stream(weights).min().orElseThrow()).isNotNegative();
        assertThat(Arrays.stream(weights).sum()).isCloseTo(1, within(1e-12));
        for (int k = 0; k < common.length; k++) {
            int axis = k;
            double error = IntStream.range(0, part.length)
                    .mapToDouble(i -> weights[i] * (points[part[i]][axis] - common[axis]))
                    .sum();
            // The second farthest, so that an outlier does not widen the tolerance.
            double extent = Arrays.stream(points)
                    .mapToDouble(point -> Math.abs(point[axis] - common[axis]))
                    .sorted()
                    .toArray()[points.length - 2];
            assertThat(Math.abs(error))
                    .isLessThanOrEqualTo(1e-9 * Math.max(extent, floor(points, axis)) + 2 * Math.ulp(common[k]));
        }
    }

    /** The least gap between two values, for an axis on which nearly all agree. */
    private static double floor(double[][] points, int axis) {
        double[] values = Arrays.stream(points)
                .mapToDouble(point -> point[axis])
                .distinct()
                .sorted()
                .toArray();
        return IntStream.range(1, values.length)
                .mapToDouble(i -> values[i] - values[i - 1])
                .min()
                .orElse(0);
    }

    @Test
    void theDiagonalsOfASquareAreItsRadonPartition() {
        Partition partition = Tverberg.partition(new double[][] {{0, 0}, {2, 0}, {2, 2}, {0, 2}}, 2, Deadline.none());
        assertThat(partition.parts()).containsExactly(new int[] {0, 2}, new int[] {1, 3});
        assertThat(partition.point()).containsExactly(new double[] {1, 1}, within(1e-14));
    }

    @Test
    void tooFewPointsAndTooLargeALiftingAreRefused() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Tverberg.partition(new double[6][2], 3, Deadline.none()))
                .withMessageContaining("= 7 points, and there are 6");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Tverberg.partition(new double[3000][2], 1000, Deadline.none()))
                .withMessageContaining("the limit is 2000");
    }
}
