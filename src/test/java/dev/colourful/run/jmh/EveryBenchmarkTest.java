package dev.colourful.run.jmh;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.colourful.generator.Generator;
import dev.colourful.generator.Shape;
import dev.colourful.run.store.Entry.Status;
import dev.colourful.run.store.Workload;
import dev.colourful.solver.Engine;
import dev.colourful.solver.Solver;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.openjdk.jmh.runner.BenchmarkList;
import org.openjdk.jmh.runner.BenchmarkListEntry;
import org.openjdk.jmh.runner.format.OutputFormatFactory;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Runs each benchmark of the jar once, briefly, and checks its counters against each other. No time is judged. */
class EveryBenchmarkTest {
    private static final Map<String, String> SMALL = Map.of(
            "dimension",
            "8",
            "generator",
            "G3",
            "algorithm",
            "A2",
            "parts",
            "2",
            "points",
            "3",
            "colours",
            "9",
            "smallSolves",
            "10",
            "instances",
            "1",
            "instance",
            "examples/plane-d2.csv");

    @BeforeAll
    static void shareTheMachine() {
        System.setProperty("jmh.ignoreLock", "true");
    }

    static Stream<BenchmarkListEntry> benchmarks() {
        return BenchmarkList.defaultList()
                .getAll(OutputFormatFactory.createFormatInstance(System.out, VerboseMode.SILENT), List.of())
                .stream()
                .filter(benchmark -> !benchmark.getUsername().contains("SlowFixture"));
    }

    private static JsonNode measure(String benchmark, Map<String, String> changes) throws IOException {
        Map<String, String> params = new TreeMap<>(SMALL);
        params.putAll(changes);
        Job.Reply reply = ForkMain.measure(new Job(
                benchmark, params, 0, new Job.Iterations(0, 1), new Job.Iterations(1, 2), 0, false, 0, List.of()));
        assertThat(reply.status()).as(reply.reason()).isEqualTo(Status.DONE);
        return reply.result();
    }

    private static double total(JsonNode result, String name) {
        return result.path("secondaryMetrics").path(name).path("score").asDouble(Double.NaN);
    }

    @ParameterizedTest
    @MethodSource("benchmarks")
    void itRunsAndReportsWhatItDeclares(BenchmarkListEntry benchmark) throws IOException {
        // Its colours must hold the target, which three points would not.
        boolean manyPoints = benchmark.getUsername().contains(".SizeBenchmark");
        JsonNode result = measure(benchmark.getUsername(), manyPoints ? Map.of("points", "500") : Map.of());
        assertThat(result.at("/primaryMetric/score").asDouble()).isPositive();
        result.path("params").forEachEntry((name, value) -> Parameters.check(name, value.asText()));
        Arrays.stream(Workload.values())
                .filter(workload -> workload.jmhName().equals(benchmark.getUsername()))
                .flatMap(workload -> workload.declared().ownTime().stream())
                .forEach(own -> assertThat(total(result, own.total()) / total(result, own.per()))
                        .isPositive()
                        .isFinite());
    }

    @Test
    void everyDeclaredBenchmarkExists() {
        assertThat(benchmarks().map(BenchmarkListEntry::getUsername))
                .containsAll(
                        Arrays.stream(Workload.values()).map(Workload::jmhName).toList());
    }

    @Test
    void pairedSolvesCountEachInstanceOnceWhateverTheirSpeed() throws IOException {
        JsonNode a2 = measure(Workload.SOLVERATIO.jmhName(), Map.of());
        JsonNode a4 = measure(Workload.SOLVERATIO.jmhName(), Map.of("algorithm", "A4"));
        long iterations = LongStream.range(0, (long) total(a2, "solves"))
                .mapToObj(i -> Generator.G3.generate(8, Generator.instanceSeed(1, i), Shape.DEFAULT, 1))
                .mapToLong(instance -> new Engine(instance, Solver.create().withAlgorithm("A2"))
                        .solve()
                        .iterations())
                .sum();
        assertThat(total(a2, "solves")).isEqualTo(6).isEqualTo(total(a4, "solves"));
        assertThat(total(a2, "iterations")).isEqualTo((double) iterations).isEqualTo(total(a2, "steps"));
        assertThat(total(a4, "iterations")).isLessThan(total(a4, "steps"));
        assertThat(total(a2, "baselineNanos")).isPositive();
    }

    @Test
    void everyPublicSolveHasItsPass() throws IOException {
        JsonNode result = measure(Workload.API.jmhName(), Map.of());
        assertThat(total(result, "solves")).isPositive().isEqualTo(total(result, "passes"));
        assertThat(total(result, "passNanos")).isPositive();
    }

    @Test
    void solvesAloneCountAPivotForEachIterationOfA2() throws IOException {
        JsonNode result = measure(Workload.SOLVE.jmhName(), Map.of());
        assertThat(total(result, "iterations"))
                .isEqualTo(total(result, "steps"))
                .isGreaterThan(total(result, "solves"));
    }
}
