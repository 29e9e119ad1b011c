package dev.colourful.cli;

import static dev.colourful.cli.AnalysisCommandsTest.run;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import dev.colourful.analysis.JmhSample;
import dev.colourful.cli.AnalysisCommandsTest.Ran;
import dev.colourful.support.Json;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The gates of {@code fit} and {@code compare}, and the values that they judge. */
class GatesTest {
    private static final String HEADER =
            "Benchmark,Mode,Threads,Samples,Score,Score Error (99.9%),Unit,Param: dimension\n";

    @TempDir
    Path folder;

    private Path csv(String name, String rows) throws IOException {
        return Files.writeString(folder.resolve(name + ".csv"), HEADER + rows);
    }

    private Path timed(String name, double score, double error) throws IOException {
        return csv(name, "a.B.run,avgt,1,5," + score + "," + error + ",ns/op,10\n");
    }

    /** One fork and one iteration, so with no error. The lines are numbered from 20. */
    private Path counted(String name, int... lines) throws IOException {
        StringBuilder rows = new StringBuilder("a.B.run,avgt,1,1,5,NaN,ns/op,10\n");
        int total = 0;
        for (int i = 0; i < lines.length; i++) {
            rows.append("a.B.run:work.line:a.B.run:" + (20 + i) + ",avgt,1,1," + lines[i] + ",NaN,bytecodes/op,10\n");
            total += lines[i];
        }
        return csv(name, rows + "a.B.run:work.bytecodes,avgt,1,1," + total + ",NaN,bytecodes/op,10\n");
    }

    @ParameterizedTest
    @CsvSource({"100, 2, 0, 0, unchanged", "125, 2, 1, 1, slower", "125, 200, 2, 0, undecided", "50, 2, 0, 0, faster"})
    void atMostPassesOnlyWhatIsShown(double score, double error, int atMost, int failAbove, String called)
            throws IOException {
        Path a = timed("a", 100, 2);
        Path b = timed("b", score, error);
        assertThat(run("compare", a, b, "--at-most", 1.1).code()).isEqualTo(atMost);
        Ran lenient = run("compare", a, b, "--fail-above", 1.1, "--json");
        assertThat(lenient.code()).isEqualTo(failAbove);
        assertThat(lenient.json().at("/summary/" + called).asInt()).isOne();
        assertThat(lenient.err().contains("may be above 1.1")).isEqualTo(atMost == 2);
        assertThat(run("compare", a, b).out().contains("unchanged in 1")).isEqualTo(called.equals("unchanged"));
    }

    @Test
    void aBenchmarkThatVanishedDoesNotPassButANewOneDoes() throws IOException {
        Path one = timed("one", 100, 1);
        Path two = csv("two", "a.B.run,avgt,1,5,100,1,ns/op,10\na.B.other,avgt,1,5,100,1,ns/op,10\n");
        assertThat(run("compare", one, two, "--at-most", 1.1).code()).isZero();
        Ran ran = run("compare", two, one, "--at-most", 1.1);
        assertThat(ran.code()).isEqualTo(2);
        assertThat(ran.err()).contains("B lacks it: a.B.other");
    }

    @Test
    void aParameterThatMakesNoSeriesCanStillBeChosenBy() throws IOException {
        String row = "dev.colourful.benchmark.SolveRatioBenchmark.solve,avgt,1,5,%d,1,ns/op,%d,%d,%s\n";
        Path file = Files.writeString(
                folder.resolve("solves.csv"),
                HEADER.strip() + ",Param: instances,Param: algorithm\n"
                        + row.formatted(100, 16, 8, "A2")
                        + row.formatted(500, 16, 8, "A4")
                        + row.formatted(800, 32, 2, "A2")
                        + row.formatted(800, 32, 2, "A4"));
        Object[] all = {"compare", file, "--a", "algorithm=A2", "--b", "algorithm=A4", "--at-most", 1.1};
        assertThat(run(all).code()).isEqualTo(1);
        Object[] some = Stream.concat(Stream.of(all), Stream.of("--a", "instances=2", "--b", "instances=2"))
                .toArray();
        assertThat(run(some).code()).isZero();
        assertThat(run("fit", file, "--param", "instances").code()).isZero();
    }

    @Test
    void aScoreWithGroupedDigitsIsRefused() throws IOException {
        Ran ran = run("fit", csv("a", "a.B.run,avgt,1,5,250,2.5,ns/op,10\na.B.run,avgt,1,5,\"2,100\",21,ns/op,100\n"));
        assertThat(ran.code()).isEqualTo(2);
        assertThat(ran.err()).contains("line 3", "thousands separators");
    }

    /** A count for each fork, and as many uncounted calls in each, at the sizes 100, 400 and so on. */
    private static List<Map<String, Object>> forks(String method, double[] calls, double... counts) {
        List<Map<String, Object>> cells = new ArrayList<>();
        for (int i = 0; i < calls.length; i++) {
            double scale = Math.pow(4, i);
            double ofSize = calls[i];
            Map<String, Object> secondary = new HashMap<>();
            secondary.put(
                    "work.bytecodes",
                    metric("bytecodes/op", DoubleStream.of(counts).map(n -> n * scale)));
            secondary.put("work.line:a.B.run:21", secondary.get("work.bytecodes"));
            if (ofSize > 0) {
                secondary.put(
                        "work.uncounted:a.Zip.deflate",
                        metric("calls/op", DoubleStream.of(counts).map(n -> ofSize)));
            }
            cells.add(Map.of(
                    "benchmark",
                    "a.B." + method,
                    "params",
                    Map.of("size", (int) (100 * scale)),
                    "primaryMetric",
                    metric("ns/op", DoubleStream.of(counts)),
                    "secondaryMetrics",
                    secondary));
        }
        return cells;
    }

    private static List<Map<String, Object>> forks(String method, double... counts) {
        return forks(method, new double[1], counts);
    }

    /** Each fork has two equal iterations. */
    private static Map<String, Object> metric(String unit, DoubleStream forks) {
        List<List<Double>> raw = forks.mapToObj(value -> List.of(value, value)).toList();
        double score = raw.stream().mapToDouble(fork -> fork.get(0)).average().orElseThrow();
        return Map.of("score", score, "scoreUnit", unit, "rawData", raw);
    }

    private Path json(String name, List<Map<String, Object>> cells) throws IOException {
        return Files.writeString(folder.resolve(name + ".json"), Json.text(cells));
    }

    private static double[] numbers(String text) {
        return Stream.of(text.split(" ")).mapToDouble(Double::parseDouble).toArray();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        1000 1000 1000      | 1000 1000 1000      | 0 | Every ratio is at most 1.02
        1000 1000 1000      | 1010 1010 1010      | 0 | Every ratio is at most 1.02
        1000 1000 1000      | 1050 1050 1050      | 1 | the work grew at B.run:21 (+50.0)
        1000 1001 1002 999  | 1050 1051 1049 1052 | 1 | above 1.02
        100 120 110 130 100 | 150 130 166 140 135 | 2 | its count varies
        100                 | 166                 | 2 | 1.66~; the work grew at B.run:21 (+66.0); it has no interval
        100                 | 60                  | 2 | measure several forks
        100                 | 100                 | 0 | Every ratio is at most 1.02
        """)
    void aCountFailsOnlyBeyondWhatItsForksVaryBy(String a, String b, int code, String told) throws IOException {
        Ran ran = run(
                "compare", json("a", forks("run", numbers(a))), json("b", forks("run", numbers(b))), "--at-most", 1.02);
        assertThat(ran.err()).contains(told);
        assertThat(ran.code()).isEqualTo(code);
    }

    @Test
    void oneForkGivesACountNoInterval() throws IOException {
        JsonNode compared = run("compare", json("a", forks("run", 100)), json("b", forks("run", 166)), "--json")
                .json();
        assertThat(compared.at("/comparisons/0/cells/0/ratio").asDouble()).isCloseTo(1.66, within(1e-9));
        assertThat(compared.at("/comparisons/0/cells/0").has("interval")).isFalse();
    }

    @ParameterizedTest
    @CsvSource({
        "1.02, 2",
        "1.02 noisy=2, 0",
        "1.02 noisy=2 steady=1, 1",
        "steady=1.02, 0",
        "2 misspelt=2, 2",
        "2 3, 2",
        "2 noisy=x, 2",
        "2 noisy=0, 2"
    })
    void eachBenchmarkIsHeldToItsOwnRatio(String bounds, int code) throws IOException {
        List<Map<String, Object>> a = new ArrayList<>(forks("noisy", 100, 130, 110));
        List<Map<String, Object>> b = new ArrayList<>(forks("noisy", 120, 100, 140));
        a.addAll(forks("steady", 100, 100, 100));
        b.addAll(forks("steady", 101, 101, 101));
        String line = "compare\n" + json("a", a) + "\n" + json("b", b) + (" " + bounds).replace(" ", "\n--at-most\n");
        assertThat(run((Object[]) line.split("\n", -1)).code()).isEqualTo(code);
    }

    @ParameterizedTest
    @CsvSource({"0, 1, 2", "1, 20, 2", "20, 1, 2", "1, 1, 0", "500, 501, 0"})
    void uncountedCallsThatDifferBetweenBuildsStopAPass(double before, double after, int code) throws IOException {
        Path a = json("a", forks("run", new double[] {before}, 100, 100));
        Path b = json("b", forks("run", new double[] {after}, 100, 100));
        for (String gate : List.of("--at-most", "--fail-above")) {
            Ran ran = run("compare", a, b, gate, 1.02);
            assertThat(ran.err()).contains("a.Zip.deflate");
            assertThat(ran.code()).isEqualTo(code);
        }
    }

    @ParameterizedTest
    @CsvSource({"100 400 1600, nlogn, 2", "0 0 5, nlogn, 2", "2 2 2, nlogn, 0", "100 400 1600, logn, 1"})
    void uncountedCallsThatGrowWithTheSizeStopAPass(String calls, String bound, int code) throws IOException {
        Ran ran = run("fit", json("a", forks("run", numbers(calls), 1000)), "--at-most", bound);
        assertThat(ran.code()).isEqualTo(code);
        assertThat(ran.err()).contains(code == 1 ? "grows faster" : "a.Zip.deflate");
    }

    @Test
    void anExponentialFailsAndItsCureIsAChangeOfGrowth() throws IOException {
        int[] sizes = {16, 20, 24, 64};
        Path slow = new JmhSample()
                .series("a.B.run", Map.of(), n -> 1e-9 * Math.pow(1.6, n), sizes)
                .write(folder.resolve("slow.json"));
        Path cured = new JmhSample()
                .series("a.B.run", Map.of(), n -> 1e-9 * n, sizes)
                .write(folder.resolve("cured.json"));
        Ran ran = run("fit", slow, "--at-most", "n^4");
        assertThat(ran.code()).isOne();
        assertThat(ran.out()).contains("exponential").doesNotContain("add size");
        assertThat(run("fit", slow, "--json").json().at("/fits/0/growth").asText())
                .isEqualTo("exponential");
        assertThat(run("compare", slow, cured).out()).containsPattern("B.run +exponential +n");
        assertThat(run("report", slow).code()).isZero();
    }

    @Test
    void aSecondSizeIsSaidNotToBeJudged() throws IOException {
        JmhSample sample = new JmhSample();
        for (int m : new int[] {10, 100, 1000}) {
            sample.series("a.B.run", Map.of("m", "" + m), n -> 1e-9 * n * m * m, 10, 100, 1000);
        }
        Ran ran = run("fit", sample.write(folder.resolve("two.json")), "--at-most", "n");
        assertThat(ran.code()).isZero();
        assertThat(ran.err()).contains("size or m; took size, and the growth in any other is not judged");
    }

    @Test
    void linesThatOnlyMovedAreNotSaidToHaveGrown() throws IOException {
        JsonNode lines = run("compare", counted("a", 3000, 7000), counted("b", 500, 3000, 7000), "--json")
                .json()
                .at("/comparisons/0/cells/0/grownLines");
        assertThat(lines).hasSize(1);
        assertThat(lines.at("/0/line").asText()).isEqualTo("a.B.run:20");
        assertThat(lines.at("/0/added").asDouble()).isEqualTo(500);
    }

    @ParameterizedTest
    @CsvSource({
        "n pairs=n^2 sort=nlogn, 0",
        "n pairs=n^2, 1",
        "scan=n, 0",
        "B=n^2 sort=n, 1",
        "n^2 misspelt=n, 2",
        "n^2 n, 2",
        "n^2 size=100=n, 2"
    })
    void eachBenchmarkIsHeldToItsOwnClass(String bounds, int code) throws IOException {
        int[] sizes = {100, 1000, 10_000, 100_000};
        Path file = new JmhSample()
                .series("a.B.scan", Map.of(), n -> n, sizes)
                .series("a.B.sort", Map.of(), n -> n * Math.log(n), sizes)
                .series("a.B.pairs", Map.of(), n -> n * n, sizes)
                .write(folder.resolve("r.json"));
        Object[] line = ("fit\n" + file + (" " + bounds).replace(" ", "\n--at-most\n")).split("\n", -1);
        assertThat(run(line).code()).isEqualTo(code);
    }

    @Test
    void aSecondaryResultIsComparedAndReportedInItsUnit() throws IOException {
        String rows = "a.B.run,avgt,1,5,9,1,ns/op,10\na.B.run:gc.alloc.rate.norm,avgt,1,5,BYTES,0.001,B/op,10\n";
        Path a = csv("a", rows.replace("BYTES", "240"));
        Path b = csv("b", rows.replace("BYTES", "480"));
        Ran ran = run("compare", a, b, "--metric", "gc.alloc.rate.norm", "--at-most", 1.5);
        assertThat(ran.code()).isOne();
        assertThat(ran.out()).contains("240 B", "480 B").doesNotContain(" ns");
        run("report", b, "--metric", "gc.alloc.rate.norm");
        assertThat(folder.resolve("b-report/report.md")).content().contains("480 B");
    }

    @Test
    void ourOwnBenchmarkIsJudgedByItsOwnTime() throws IOException {
        Path file = csv("api", """
                ApiBenchmark.solve,avgt,1,1,81,NaN,ms/op,10
                ApiBenchmark.solve:solveNanos,avgt,1,1,470000000,NaN,#,10
                ApiBenchmark.solve:solves,avgt,1,1,10,NaN,#,10
                """);
        Ran ran = run("compare", file, file, "--json");
        assertThat(ran.json().at("/comparisons/0/cells/0/secondsA").asDouble()).isCloseTo(0.047, within(1e-12));
        assertThat(ran.err()).contains("own time");
    }

    @Test
    void aTotalIsDividedWhereItsBenchmarkSaysByWhatAndElseRefused() throws IOException {
        String rows = """
                NAME,avgt,1,1,1,NaN,ms/op,10
                NAME:flops,avgt,1,1,800000,NaN,#,10
                NAME:steps,avgt,1,1,800,NaN,#,10
                NAME,avgt,1,1,8,NaN,ms/op,20
                NAME:flops,avgt,1,1,800000,NaN,#,20
                NAME:steps,avgt,1,1,100,NaN,#,20
                """;
        JsonNode fit = run(
                        "fit", csv("own", rows.replace("NAME", "IterationBenchmark.step")), "--metric=flops", "--json")
                .json()
                .at("/fits/0");
        assertThat(fit.get("slope").asDouble()).isCloseTo(3, within(1e-9));
        assertThat(fit.get("unit").asText()).isEqualTo("flops/op");
        Ran refused = run("fit", csv("other", rows.replace("NAME", "a.B.run")), "--metric=flops");
        assertThat(refused.code()).isEqualTo(2);
        assertThat(refused.err()).contains("is a total");
    }

    @ParameterizedTest
    @ValueSource(strings = {"@octocat", "#12", "$x^2$", "GH-7", ":tada:", "https://example.org/a_b"})
    void whatGitHubWouldActOnStaysText(String value) throws IOException {
        Map<String, String> params = Map.of("who", value);
        Path a = new JmhSample()
                .cell("a.B.c", params, 1, Map.of())
                .cell("a.B.c", Map.of("who", "x"), 1, Map.of())
                .write(folder.resolve("a.json"));
        Path b = new JmhSample()
                .cell("a.B.c", params, 2, Map.of())
                .cell("a.B.c", Map.of("who", "x"), 1, Map.of())
                .write(folder.resolve("b.json"));
        assertThat(run("compare", a, b, "--markdown").out()).contains("| `who=" + value + "` |");
    }

    @Test
    void aReportOfPlainStepsHasEachSlopeBesideItsClaim() throws IOException {
        JmhSample sample = new JmhSample();
        for (int d : new int[] {24, 48, 96}) {
            Map<String, String> params =
                    Map.of("algorithm", "A2", "generator", "G1", "backend", "ejml", "dimension", "" + d);
            sample.cell("dev.colourful.benchmark.IterationBenchmark.step", params, Math.pow(d, 2.5), Map.of());
        }
        run("report", sample.write(folder.resolve("steps.json")));
        assertThat(folder.resolve("steps-report/report.md")).content().containsPattern("A2 \\| 3 \\| 2.50 ");
    }
}
