package dev.colourful.solver.applications;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import dev.colourful.problem.Points;
import dev.colourful.problem.ProofNode;
import dev.colourful.problem.Status;
import dev.colourful.solver.WholeNumbers;
import dev.colourful.solver.applications.Tverberg.Partition;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** An interrupt ends depth, verify and tverberg, and stays set. */
class DeadlineTest {
    @AfterEach
    void clearTheInterrupt() {
        Thread.interrupted();
    }

    private static void assertInterrupted(Consumer<Deadline> work) {
        assertThatExceptionOfType(Deadline.Reached.class)
                .isThrownBy(() -> work.accept(Deadline.none()))
                .withMessage("interrupted");
        assertThat(Thread.currentThread().isInterrupted()).isTrue();
    }

    @Test
    void depthEndsWhetherItEnumeratesPrunesOrSolves() {
        Thread.currentThread().interrupt();
        assertInterrupted(deadline -> Depth.count(WholeNumbers.symmetric(2, false, 1), new double[2], deadline));
        assertInterrupted(deadline -> Depth.count(WholeNumbers.symmetric(9, false, 1), new double[9], deadline));
        assertInterrupted(deadline -> Depth.count(WholeNumbers.chain(20), new double[20], deadline));
    }

    @Test
    void aListEndsAtTheNextSolution() {
        int[] listed = {0};
        assertInterrupted(deadline -> Depth.list(new double[3][5][2], new double[2], deadline, chosen -> {
            listed[0]++;
            Thread.currentThread().interrupt();
        }));
        assertThat(listed[0]).isOne();
    }

    @Test
    void eachKindOfVerificationEnds() {
        Thread.currentThread().interrupt();
        double[][][] miss = WholeNumbers.narrowMiss(3);
        List<Consumer<Verification>> checks = List.of(
                check -> check.solution(new double[][] {miss[0][0], miss[1][0]}, new double[] {0.5, 0.5}),
                check -> check.separation(0, miss[0][0]),
                check -> check.infeasibility(List.of(ProofNode.leaf())));
        for (Consumer<Verification> check : checks) {
            assertInterrupted(
                    deadline -> check.accept(new Verification(Points.of(miss, 3), new double[3], true, deadline)));
        }
    }

    @Test
    void tverbergHasTheStatusLimit() {
        Random random = new Random(1);
        double[][] points = new double[40][];
        Arrays.setAll(points, i -> random.doubles(3).toArray());
        Thread.currentThread().interrupt();
        Partition partition = Tverberg.partition(points, 10, Deadline.none());
        assertThat(partition.status()).isEqualTo(Status.LIMIT);
        assertThat(partition.message()).isEqualTo("interrupted");
    }
}
