package dev.colourful.cli;

import static dev.colourful.cli.AnalysisCommandsTest.run;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import dev.colourful.analysis.JmhSample;
import dev.colourful.cli.AnalysisCommandsTest.Ran;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * The samples are the work profiler's output on JDK 17, less the lines with under 1% of the work: examples/growth, a
 * loop of ArrayList.remove(0), and a string built with +=.
 */
class CountedResultsTest {
    private static final String SAMPLES = "src/test/resources/counted/";
    private static final String REMOVE = "growth.Traps.removeFirst";
    private static final String A_TIME = "\\d (s|ms|us|µs|ns)\\b";

    @TempDir
    Path folder;

    @Test
    void everyTextbookClassIsNamed() throws IOException {
        JsonNode fits = run("fit", SAMPLES + "textbook.csv", "--json").json().get("fits");
        assertThat(fits.valueStream()
                        .map(fit -> fit.get("benchmark").asText() + " "
                                + fit.path("growth").asText()))
                .containsExactly(
                        "growth.Textbook.binarySearch log n",
                        "growth.Textbook.hashLookup 1",
                        "growth.Textbook.insertionSort n^2",
                        "growth.Textbook.sort n log n",
                        "growth.Textbook.sum n",
                        "growth.Traps.concatenate n^2",
                        "growth.Traps.removeFirst n^2");
    }

    @ParameterizedTest
    @ValueSource(strings = {"remove.json", "remove.txt", "textbook.csv"})
    void everyFormatIsReadAsCountsWithItsLines(String file) throws IOException {
        Ran ran = run("fit", SAMPLES + file, "--json");
        JsonNode fit = ran.json().get("fits").get(ran.json().get("fits").size() - 1);
        assertThat(ran.err()).containsOnlyOnce("read as their work.bytecodes");
        assertThat(fit.get("unit").asText()).isEqualTo("bytecodes/op");
        assertThat(fit.at("/fastestLine/line").asText()).isEqualTo("java.util.ArrayList.fastRemove:641");
        assertThat(fit.at("/fastestLine/slope").asDouble()).isCloseTo(2, within(0.01));
        assertThat(fit.at("/fastestLine/share").asDouble()).isBetween(0.99, 1.0);
        assertThat(run("fit", SAMPLES + file).out())
                .contains("ArrayList.fastRemove:641")
                .doesNotContainPattern(A_TIME);
        assertThat(run("fit", SAMPLES + file, "--metric", "work.bytecodes").err())
                .isEmpty();
    }

    @Test
    void sortedRowsAreStillCounts() throws IOException {
        List<String> rows = new ArrayList<>(Files.readAllLines(Path.of(SAMPLES, "textbook.csv")));
        rows.subList(1, rows.size()).sort(Comparator.reverseOrder());
        Ran ran = run("fit", Files.write(folder.resolve("sorted.csv"), rows).toString());
        assertThat(ran.out()).contains("ArrayList.fastRemove:641").doesNotContainPattern(A_TIME);
    }

    @Test
    void aBatchDoesNotDivideCountsAgain() throws IOException {
        // Five calls in a batch, each of 100 turns of a loop of 10 bytecodes.
        JsonNode cell = run("compare", SAMPLES + "batch.json", SAMPLES + "batch.json", "--json")
                .json()
                .at("/comparisons/0/cells/0");
        assertThat(cell.get("valueA").asDouble()).isEqualTo(1010);
        assertThat(cell.has("secondsA")).isFalse();
    }

    @Test
    void aCountFromOneForkIsMarkedAndHasNoInterval() {
        assertThat(run("compare", SAMPLES + "remove.json", SAMPLES + "remove.json")
                        .out())
                .contains("1.00~")
                .doesNotContain("[1.00");
    }

    @Test
    void aLineOfJmhIsNotTheNameOfTheNextTable() throws IOException {
        String table = Files.readString(Path.of(SAMPLES, "remove.txt"));
        Path log = Files.writeString(
                folder.resolve("job.log"), table + "\nBenchmark result is saved to base.json\n" + table);
        assertThat(run("compare", log.toString()).out()).contains("table 2").doesNotContain("base.json");
    }

    @Test
    void aCountedRunIsNotComparedWithATimedOne() throws IOException {
        Ran ran = run("compare", SAMPLES + "remove.json", timed(folder, 1).toString());
        assertThat(ran.code()).isEqualTo(2);
        assertThat(ran.err()).contains("A is counted and B is timed");
    }

    @Test
    void countsAndTimesOfOneBenchmarkStayApart() throws IOException {
        String before = mixed("before", 1);
        JsonNode fits = run("fit", before, "--json").json().get("fits");
        assertThat(fits.valueStream()
                        .map(fit -> fit.path("metric").asText() + " "
                                + fit.get("growth").asText()))
                .containsExactly("work.bytecodes n^2", " n");
        assertThat(run("fit", before, "--metric", "work.bytecodes", "--at-most", "n^2")
                        .code())
                .isZero();

        JsonNode compared = run("compare", before, mixed("after", 4), "--json").json();
        assertThat(compared.at("/summary/geometricMean").asDouble()).isCloseTo(4, within(1e-9));
        assertThat(compared.at("/otherSummaries/0/geometricMean").asDouble()).isEqualTo(1);

        assertThat(run("report", before).code()).isZero();
        assertThat(Files.readString(Path.of(before, "report.md")))
                .contains(
                        "Traps.removeFirst timed takes 64.0 ms", "Traps.removeFirst counted takes 2060000000 bytecodes")
                .contains("The line that grows fastest is ArrayList.fastRemove:641");
    }

    @Test
    void whatMayHideGrowthIsNamed() throws IOException {
        assertThat(run("fit", withGaps()).out().replaceAll("\\s+", " "))
                .contains("B.<init>:9 has 50% of the work but does not run at every size from 10 to 20")
                .contains("java.util.zip.CRC32.update (20.0 calls/op) could not be counted");
    }

    @ParameterizedTest
    @ValueSource(strings = {"gc.time", "gc.alloc.rate"})
    void noOtherTimeOfACountedRunIsFitted(String metric) throws IOException {
        Ran ran = run("fit", withGaps(), "--metric", metric);
        assertThat(ran.code()).isEqualTo(2);
        assertThat(ran.err()).contains("the times of a counted run");
    }

    @Test
    void theCallsDownToALineAreShown() throws IOException {
        String shown = "B.run:3 > ... > P.<init>:7 > String.equals:9";
        Path before = withPaths("before", 1);
        Path after = withPaths("after", 2);
        assertThat(run("fit", after).out().replaceAll("\\s+", " ")).contains(shown);
        assertThat(run("compare", before, after).out().replaceAll("\\s+", " ")).contains(shown);
        List<String> frames = List.of("a.B.run:3", "...", "a.P.<init>:7", "java.lang.String.equals:9");
        JsonNode fitted = run("fit", after, "--json").json().at("/fits/0/fastestLine/path");
        assertThat(fitted.valueStream().map(JsonNode::asText)).isEqualTo(frames);
        JsonNode compared = run("compare", before, after, "--json").json();
        assertThat(compared.at("/comparisons/0/cells/0/grownLines/0/path")).isEqualTo(fitted);
        assertThat(run("fit", after, "--metric", "missing").err())
                .contains("work.bytecodes")
                .doesNotContain("work.path");
    }

    /** The line has two paths, and another line's name ends as its does. */
    private Path withPaths(String name, int factor) throws IOException {
        String cell = """
                a.B.run,ss,1,s/op,%1$d
                a.B.run:work.bytecodes,ss,%2$d,bytecodes/op,%1$d
                a.B.run:work.line:java.lang.String.equals:9,ss,%2$d,bytecodes/op,%1$d
                a.B.run:work.path:a.B.run:3>...>a.P.<init>:7>java.lang.String.equals:9,ss,%2$d,bytecodes/op,%1$d
                a.B.run:work.path:a.B.run:4>java.lang.String.equals:9,ss,1,bytecodes/op,%1$d
                a.B.run:work.path:a.B.run:5>my.java.lang.String.equals:9,ss,9999,bytecodes/op,%1$d
                """;
        return Files.writeString(
                folder.resolve(name + ".csv"),
                "Benchmark,Mode,Score,Unit,Param: n\n" + cell.formatted(10, 100 * factor)
                        + cell.formatted(20, 400 * factor));
    }

    private String withGaps() throws IOException {
        return Files.writeString(folder.resolve("gaps.csv"), """
                        Benchmark,Mode,Score,Unit,Param: n
                        a.B.run,ss,1,s/op,10
                        a.B.run:work.bytecodes,ss,100,bytecodes/op,10
                        a.B.run:work.line:a.B.run:3,ss,100,bytecodes/op,10
                        a.B.run,ss,1,s/op,20
                        a.B.run:gc.time,ss,3,ms,20
                        a.B.run:gc.alloc.rate,ss,3,MB/sec,20
                        a.B.run:work.bytecodes,ss,400,bytecodes/op,20
                        a.B.run:work.line:a.B.run:3,ss,200,bytecodes/op,20
                        a.B.run:work.line:a.B.<init>:9,ss,200,bytecodes/op,20
                        a.B.run:work.uncounted:java.util.zip.CRC32.update,ss,20,calls/op,20
                        """).toString();
    }

    private String mixed(String name, double microsPerElement) throws IOException {
        Path run = Files.createDirectory(folder.resolve(name));
        Files.copy(Path.of(SAMPLES, "remove.json"), run.resolve("counted.json"));
        timed(run, microsPerElement);
        return run.toString();
    }

    private static Path timed(Path folder, double microsPerElement) throws IOException {
        return new JmhSample()
                .onJvm("17.0.15")
                .series(REMOVE, Map.of(), n -> 1e-6 * microsPerElement * n, 1000, 4000, 16_000, 64_000)
                .write(folder.resolve("timed.json"));
    }
}
