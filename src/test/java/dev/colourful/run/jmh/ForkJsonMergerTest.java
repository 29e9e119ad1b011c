package dev.colourful.run.jmh;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.colourful.run.store.Cell;
import dev.colourful.run.store.ForkJsonMerger;
import dev.colourful.run.store.Workload;
import dev.colourful.support.Json;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.openjdk.jmh.results.BenchmarkResult;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

class ForkJsonMergerTest {
    private static RunResult measure(Workload workload) throws Exception {
        System.setProperty("jmh.ignoreLock", "true");
        var options = new OptionsBuilder()
                .include(workload.jmhName())
                .forks(0)
                .warmupIterations(0)
                .measurementIterations(2)
                .measurementTime(TimeValue.milliseconds(5))
                .verbosity(VerboseMode.SILENT);
        new Cell(workload, "A4", "G1", 3, "ejml", 1).params().forEach(options::param);
        return new Runner(options.build()).runSingle();
    }

    @ParameterizedTest
    @EnumSource(names = {"SOLVE", "DISTRIBUTION"})
    void pooledForksAreWhatJmhItselfWouldWrite(Workload workload) throws Exception {
        RunResult first = measure(workload);
        RunResult second = measure(workload);
        List<BenchmarkResult> both = new ArrayList<>(first.getBenchmarkResults());
        both.addAll(second.getBenchmarkResults());
        JsonNode expected = ForkMain.json(List.of(new RunResult(first.getParams(), both)));

        JsonNode pooled = Json.MAPPER.readTree(
                Json.text(ForkJsonMerger.join(ForkMain.json(List.of(first)), ForkMain.json(List.of(second)))));

        assertThat(expected.path("secondaryMetrics")).isNotEmpty();
        assertThat(pooled.equals(ForkJsonMergerTest::compare, expected))
                .as("%s%nagainst%n%s", pooled, expected)
                .isTrue();
    }

    /** Sums in another order differ in their last bits. */
    private static int compare(JsonNode a, JsonNode b) {
        boolean close =
                a.isNumber() && b.isNumber() && Math.abs(a.asDouble() - b.asDouble()) <= 1e-9 * Math.abs(b.asDouble());
        return close || a.equals(b) ? 0 : 1;
    }
}
