package dev.colourful.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.colourful.generator.Generator;
import dev.colourful.linalg.Parallel;
import dev.colourful.problem.Outcome;
import dev.colourful.problem.Points;
import dev.colourful.problem.Status;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.FutureTask;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A solve beside other work: it waits for none, and stops reading when told to. The timeout only ends a hang. */
@Timeout(value = 30, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class SharedJvmTest {
    private static final Solver SOLVER = Solver.create().withThreads(2);

    @Test
    void aSolveNeitherWaitsForTheCommonPoolNorRunsItsWork() throws Exception {
        Instance instance = Instance.generated(Generator.G1, 70, 1);
        Outcome alone = instance.solve(SOLVER);
        ForkJoinPool pool = ForkJoinPool.commonPool();
        CountDownLatch blocked = new CountDownLatch(pool.getParallelism());
        CountDownLatch release = new CountDownLatch(1);
        Runnable otherWork = () -> {
            blocked.countDown();
            try {
                release.await();
            } catch (InterruptedException e) {
                throw new AssertionError(e);
            }
        };
        try {
            for (int i = 0; i < pool.getParallelism(); i++) {
                pool.execute(otherWork);
            }
            blocked.await();
            // Reading the points queues more work on top of the solve's own requests for help.
            AtomicInteger queued = new AtomicInteger();
            Points points = new Watched(Points.of(instance.points, 70), () -> {
                if (queued.getAndIncrement() % 1000 == 0) {
                    pool.execute(otherWork);
                }
            });
            List<FutureTask<Outcome>> solves = new ArrayList<>();
            for (int i = 0; i < 16; i++) {
                solves.add(new FutureTask<>(() -> {
                    // A join hangs only when callers collide in the pool's queues, so they are made to collide often.
                    for (int round = 0; round < 50_000; round++) {
                        Parallel.forEach(2, 2, piece -> {});
                    }
                    return new Engine(points, SOLVER).solve();
                }));
                new Thread(solves.get(i)).start();
            }
            for (FutureTask<Outcome> solve : solves) {
                assertThat(solve.get().solution()).isPresent().isEqualTo(alone.solution());
            }
        } finally {
            release.countDown();
        }
    }

    @ParameterizedTest
    @CsvSource({"A2, 65", "auto, 65", "A2, 1000", "auto, 1000"})
    void anInterruptEndsTheCheckAndTheScans(String algorithm, int colours) {
        AtomicLong reads = new AtomicLong();
        Thread solving = Thread.currentThread();
        Points points = new Watched(new Endless(colours), () -> {
            if (reads.incrementAndGet() == 1000) {
                solving.interrupt();
            }
        });
        Outcome outcome = new Engine(points, SOLVER.withAlgorithm(algorithm).withThreads(1)).solve();
        assertThat(Thread.interrupted()).isTrue();
        assertThat(outcome.status()).isEqualTo(Status.LIMIT);
        assertThat(outcome.message()).contains("interrupted", "before every point was checked");
        assertThat(reads.get() * Endless.D).isLessThan(1 << 23);
    }

    @Test
    void theTimeLimitEndsACheckOnSeveralThreads() {
        Outcome outcome =
                new Engine(new Endless(1000), SOLVER.withAlgorithm("A2").withTimeLimit(Duration.ofMillis(5))).solve();
        assertThat(outcome.status()).isEqualTo(Status.LIMIT);
        assertThat(outcome.message()).contains("time limit", "before every point was checked");
    }

    @Test
    void aSolutionIsKeptWhenOnlyTheCheckIsCutShort() {
        double[][][] points = Instance.generated(Generator.G1, 120, 1).points;
        AtomicLong reads = new AtomicLong();
        Solver solver = SOLVER.withThreads(1);
        double[][][] padded = Arrays.copyOf(points, 400);
        Arrays.fill(padded, points.length, padded.length, points[0]);
        Outcome whole = new Engine(new Watched(Points.of(padded, 120), reads::incrementAndGet), solver).solve();

        // The last 200 colours' worth of reading is all the check's.
        reads.addAndGet(-200 * 121);
        Points interrupting = new Watched(Points.of(padded, 120), () -> {
            if (reads.decrementAndGet() == 0) {
                Thread.currentThread().interrupt();
            }
        });
        Outcome cut = new Engine(interrupting, solver).solve();
        assertThat(Thread.interrupted()).isTrue();
        assertThat(cut.solution()).isPresent().isEqualTo(whole.solution());
        assertThat(cut.message()).contains("before every point was checked");
        assertThat(whole.message()).doesNotContain("checked");
    }

    @Test
    void aLargeColourIsCheckedToItsLastPoint() {
        double[][] colour = new double[40_000][];
        Arrays.fill(colour, new Endless(1).point(0, 0));
        colour[39_999] = new double[Endless.D + 1];
        assertThatIllegalArgumentException()
                .isThrownBy(() -> SOLVER.withIterationLimit(0).solve(new double[][][] {colour}))
                .withMessageStartingWith("point 40000 of colour 1");
    }

    /** Copies of one point, far more than a test could read. */
    private record Endless(int colours) implements Points {
        static final int D = 64;

        @Override
        public int dimension() {
            return D;
        }

        @Override
        public int size(int colour) {
            return Integer.MAX_VALUE / colours;
        }

        @Override
        public double[] point(int colour, int index, double[] scratch) {
            Arrays.fill(scratch, 1);
            return scratch;
        }
    }

    private record Watched(Points points, Runnable onRead) implements Points {
        @Override
        public int colours() {
            return points.colours();
        }

        @Override
        public int dimension() {
            return points.dimension();
        }

        @Override
        public int size(int colour) {
            return points.size(colour);
        }

        @Override
        public double[] point(int colour, int index, double[] scratch) {
            onRead.run();
            return points.point(colour, index, scratch);
        }
    }
}
