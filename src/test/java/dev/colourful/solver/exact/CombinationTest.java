package dev.colourful.solver.exact;

import static org.assertj.core.api.Assertions.assertThat;

import dev.colourful.problem.Check;
import dev.colourful.solver.WholeNumbers;
import dev.colourful.solver.applications.Deadline;
import dev.colourful.solver.applications.Depth;
import java.util.Arrays;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.api.Test;

/** The oracle is depth, which eliminates without fractions and shares no arithmetic with the lifting. */
class CombinationTest {
    private static void assertAgreesWithDepth(ToDoubleFunction<Random> coordinate, int rounds) {
        Random random = new Random(1);
        int held = 0;
        for (int round = 0; round < rounds; round++) {
            double[] target = new double[1 + random.nextInt(5)];
            double[][] points = new double[1 + random.nextInt(3 * target.length + 1)][target.length];
            for (double[] point : points) {
                Arrays.setAll(point, k -> coordinate.applyAsDouble(random));
            }
            Optional<double[]> found = Combination.find(points, target, operations -> {});
            double[][][] colours =
                    Arrays.stream(points).map(point -> new double[][] {point}).toArray(double[][][]::new);
            assertThat(found.isPresent())
                    .as(() -> Arrays.deepToString(points))
                    .isEqualTo(Depth.count(colours, target, Deadline.none()) == 1);
            if (found.isPresent()) {
                held++;
                double sum = Arrays.stream(found.get()).sum();
                double[] weights = Arrays.stream(found.get()).map(w -> w / sum).toArray();
                assertThat(Check.fault(points, target, weights)).isEmpty();
            }
        }
        assertThat(held).isBetween(rounds / 5, 4 * rounds / 5);
    }

    @Test
    void decidesDegenerateSets() {
        assertAgreesWithDepth(random -> random.nextInt(-1, 2), 800);
    }

    @Test
    void decidesSetsWhoseDeterminantsThePrimeDivides() {
        assertAgreesWithDepth(
                random -> (double) ModularLu.FIRST_PRIME * random.nextInt(-2, 3) + (random.nextInt(5) == 4 ? 1 : 0),
                800);
    }

    @Test
    void decidesNumbersOfVeryDifferentSizes() {
        assertAgreesWithDepth(random -> Math.scalb(random.nextGaussian(), random.nextInt(-150, 150)), 100);
    }

    @Test
    void theWorkOnAFlatSimplexGrowsAboutAsTheCube() {
        assertThat(Math.log((double) work(160) / work(40)) / Math.log(4)).isLessThan(3.3);
    }

    /** d points on a hyperplane through the target, whose weights need all their digits. */
    private static long work(int d) {
        double[][] points = Arrays.stream(WholeNumbers.symmetric(d, true, 1))
                .limit(d)
                .map(colour -> colour[0])
                .toArray(double[][]::new);
        AtomicLong work = new AtomicLong();
        Combination.find(points, new double[d], work::addAndGet);
        return work.get();
    }
}
