package dev.colourful.run.jmh;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import dev.colourful.benchmark.SlowFixtureBenchmark;
import dev.colourful.benchmark.steps.CountingBackend;
import dev.colourful.benchmark.steps.Recording;
import dev.colourful.benchmark.steps.RepeatingColours;
import dev.colourful.benchmark.steps.Replay;
import dev.colourful.generator.Generator;
import dev.colourful.generator.Shape;
import dev.colourful.linalg.Backends;
import dev.colourful.problem.Configuration;
import dev.colourful.run.store.Entry.Status;
import dev.colourful.run.store.Workload;
import dev.colourful.solver.Algorithm;
import java.io.IOException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The step benchmarks, run by JMH as a fork runs them. Only counts are asserted, never times. */
class StepBenchmarksTest {
    private static final int D = 12;
    private static final double N = D + 1;
    private static final double A2_FLOPS = 2 * N * D + 2 * N * N * N / 3 + 2 * N * N;

    @BeforeAll
    static void shareTheMachine() {
        System.setProperty("jmh.ignoreLock", "true");
    }

    private static Job.Reply reply(Workload benchmark, String algorithm, String generator, int d, int fork)
            throws IOException {
        Map<String, String> params =
                Map.of("algorithm", algorithm, "generator", generator, "dimension", "" + d, "backend", "ejml");
        return ForkMain.measure(new Job(
                benchmark.jmhName(),
                params,
                fork,
                new Job.Iterations(1, 5),
                new Job.Iterations(3, 5),
                0,
                false,
                0,
                List.of("-Dstated")));
    }

    private static Map<String, Double> counters(Workload benchmark, String algorithm, int fork) throws IOException {
        Job.Reply reply = reply(benchmark, algorithm, "G3", D, fork);
        assertThat(reply.status()).as(reply.reason()).isEqualTo(Status.DONE);
        assertThat(reply.result().path("jvmArgs")).extracting(JsonNode::asText).containsExactly("-Dstated");
        Map<String, Double> totals = new HashMap<>();
        reply.result().path("secondaryMetrics").forEachEntry((name, metric) -> {
            assertThat(metric.at("/rawData/0")).hasSize(3);
            totals.put(name, metric.path("score").asDouble());
        });
        return totals;
    }

    @ParameterizedTest
    @EnumSource(names = {"ITERATION", "PAIRED"})
    void aStepOfA2CountsOneScanOneFactorisationAndOneSolve(Workload benchmark) throws IOException {
        Map<String, Double> totals = counters(benchmark, "A2", 0);
        assertThat(totals.get("flops") / totals.get("steps")).isCloseTo(A2_FLOPS, within(1e-3));
        assertThat(totals).containsEntry("candidates", 0.0).containsEntry("newtonSteps", 0.0);
    }

    @ParameterizedTest
    @EnumSource(names = {"ITERATION", "PAIRED"})
    void aStepOfA1AlsoCountsItsGramMatrixAndNewtonSteps(Workload benchmark) throws IOException {
        Map<String, Double> totals = counters(benchmark, "A1", 0);
        double newtonSteps = totals.get("newtonSteps") / totals.get("steps");
        assertThat(newtonSteps).isBetween(10.0, 40.0);
        assertThat(totals.get("flops") / totals.get("steps"))
                .isCloseTo(A2_FLOPS + 2 * N * N * D + newtonSteps * (N * N * N / 3 + 4 * N * N), within(1e-3));
    }

    @ParameterizedTest
    @ValueSource(strings = {"A1", "A2", "A2-fast", "A6-fast"})
    void everyYardstickIsCalledAndTimed(String algorithm) throws IOException {
        Map<String, Double> totals = counters(Workload.PAIRED, algorithm, 0);
        assertThat(totals.get("yardsticks")).isGreaterThanOrEqualTo(6);
        assertThat(totals.get("yardstickNanos")).isPositive();
        assertThat(totals.get("stepNanos")).isGreaterThan(totals.get("newtonNanos"));
        assertThat(totals.get("newtonNanos") > 0).isEqualTo(algorithm.equals("A1"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"A6", "A6-fast"})
    void theTimedStepsOfA6WeighAsManyCandidatesAsThoseOfWholeRuns(String name) {
        Algorithm algorithm = Algorithm.named(name);
        List<Configuration> pool = IntStream.range(0, 8)
                .mapToObj(seed -> Generator.G1.generate(48, seed, Shape.DEFAULT, 1))
                .toList();
        try (Replay replay = Replay.typical(
                algorithm, Recording.of(algorithm, pool, Backends.load("java")), Backends.load("java"))) {
            assertThat(IntStream.range(0, 5)
                            .mapToLong(step -> replay.step())
                            .average()
                            .orElseThrow())
                    .isCloseTo(replay.meanCandidates(), withinPercentage(10));
        }
    }

    /** Two colours that took the same point would make the simplex flat, and each step a factorisation. */
    @Test
    void stepsOnRepeatingColoursOnlyUpdateTheInverse() {
        int d = 100;
        double[][][] colours = new double[8][][];
        Arrays.setAll(colours, c -> Generator.G1.colour(d, 1, Shape.DEFAULT, c));
        CountingBackend counter = new CountingBackend(Backends.load("java"));
        try (Replay replay = Replay.typical(
                Algorithm.A2_FAST,
                Recording.ofOpenings(Algorithm.A2_FAST, RepeatingColours.of(colours, 1), colours.length, counter),
                counter)) {
            counter.reset();
            IntStream.range(0, 200).forEach(step -> replay.step());
            assertThat(counter.flops() / 200).isBetween(4.0 * d * d, 10.0 * d * d);
        }
    }

    @Test
    void aRatioTimesBothBackendsAndNoKernelUnlessAsked() throws IOException {
        Map<String, Double> totals = counters(Workload.RATIO, "A2", 0);
        assertThat(totals.get("steps")).isGreaterThanOrEqualTo(3);
        assertThat(totals.get("baselineSteps")).isGreaterThanOrEqualTo(6);
        assertThat(totals).containsEntry("kernels", 0.0);
    }

    /** JMH makes one operation in an iteration whose time is up. */
    @Test
    void aFixtureTakesNoneOfItsIterationsTime() throws IOException {
        Job.Iterations measured = new Job.Iterations(3, 50);
        Job.Reply reply = ForkMain.measure(new Job(
                SlowFixtureBenchmark.class.getName() + ".count",
                Map.of(),
                0,
                new Job.Iterations(0, 50),
                measured,
                0,
                false,
                0,
                List.of()));
        assertThat(reply.result().at("/secondaryMetrics/operations/score").asLong())
                .isGreaterThan(measured.count());
    }

    @Test
    void aStopIsToldFromAFailureByItsType() throws IOException {
        Job.Reply stopped = reply(Workload.PAIRED, "A2-fast", "G4", D, 0);
        assertThat(stopped.status()).isEqualTo(Status.STOPPED);
        assertThat(stopped.reason()).isEqualTo("A2-fast solves G4 with too few general steps to time");
        Job.Reply failed = reply(Workload.PAIRED, "A6", "G1", 4000, 0);
        assertThat(failed.status()).isEqualTo(Status.FAILED);
        assertThat(failed.reason()).contains("it needs -Xmx");
    }
}
