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
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The forms that other people's results take. In a command line, @ stands for the folder of samples. */
class ForeignResultsTest {
    private static final String SAMPLES = "src/test/resources/jmh-forms/";

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(textBlock = """
            @text-folder --expect 2,                   2,    0
            @suffix-all.csv --expect 1,                1,    0
            @suffix-mixed.csv --param size --expect 1, 2,    1
            @suffix-mixed.csv --expect 1,              2,    1
            @shape.csv,                                3,    0
            @covary.csv --param rows --expect 1,       3,    1
            @covary.csv --expect 3,                    3,    0
            @per-size-ide --expect 1,                  2,    1
            @threads.csv --param threads,              0.1,  0
            """)
    void eachFormGivesOneSeriesAndItsSlope(String line, double tail, int code) throws IOException {
        Ran ran = line("fit --json " + line);
        assertThat(ran.code()).isEqualTo(code);
        assertThat(ran.json().get("fits")).hasSize(1);
        assertThat(ran.json().at("/fits/0/tailSlope").asDouble()).isCloseTo(tail, within(0.005));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            fit @wrong-size-param.csv --expect 0           | elements or threadCount; choose with --param
            fit @threads.csv --expect 0                    | --param threads confirms it
            fit @van-b.json --param size --expect 1        | no slope to judge
            fit @shape.csv --metric gc.count               | no secondary results
            compare @van-a.json @mode-b.json               | mode (avgt against thrpt)
            compare @two-methods.csv                       | --a and --b
            compare @two-methods.csv --a merge --b quick   | the benchmarks are demo.Sort.insertion, demo.Sort.merge
            compare @two-methods.csv --a merge --b size=10 | some of the same cells
            compare @van-a.json @van-b.json --fail-above 0 | a positive ratio
            """)
    void aRefusalGivesItsCause(String line, String cause) {
        Ran ran = line(line);
        assertThat(ran.code()).isEqualTo(2);
        assertThat(ran.err()).contains(cause);
    }

    /** Each table is the rows of a.B.c, as a score and then the parameters. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            size           | 1,1 2,2 4,4 8,8 999,huge        | cannot read the size 'huge'
            size           | 0,1 2,2 4,4 8,8 16,16           | not a positive number
            size           | 1,1000 5,1K 2,2000 4,4000       | the same size
            size lib       | 1,1,p 2,2,q 4,4,r 8,8,s         | differ in lib
            size load      | 1,small,1 2,large,2 4,small,4   | cannot read the size 'large', 'small'
            batchSize keys | 1,1,1 2,2,1 1,1,2 2,2,2         | batchSize or keys; choose with --param
            """)
    void aCheckNeverPassesOnWhatItCouldNotRead(String params, String rows, String cause) throws IOException {
        Path file = csv("r.csv", params, rows);
        Ran ran = run("fit", file, "--expect", 1);
        assertThat(ran.code()).isEqualTo(2);
        assertThat(ran.err()).contains(cause);
        assertThat(run("fit", file).code()).isZero();
    }

    @Test
    void aResultThatOneSpellingKeepsFromItsSeriesGetsANote() throws IOException {
        assertThat(run("fit", csv("r.csv", "size lib", "1,1,P 2,2,p 4,4,p")).err())
                .contains("its lib is 'P' and not 'p'");
        assertThat(run("fit", csv("r.csv", "size lib", "1,1,q 2,2,p 4,4,p")).err())
                .isEmpty();
    }

    @Test
    void anErrorThatIsNoNumberIsRefused() throws IOException {
        String text = Files.readString(Path.of(SAMPLES, "two-methods.csv")).replace(",2.000000,", ",2%,");
        Ran ran = run("fit", Files.writeString(folder.resolve("r.csv"), text));
        assertThat(ran.code()).isEqualTo(2);
        assertThat(ran.err()).contains("line 2: the error '2%' is not a number");
    }

    @Test
    void aSizeOfZeroDoesNotStopACheck() throws IOException {
        assertThat(run("fit", csv("r.csv", "size", "1,0 1,1 2,2 4,4 8,8"), "--expect", 1)
                        .out())
                .contains("consistent");
    }

    @Test
    void filesOfOneSizeEachJoinAroundARepeatedBaseline() throws IOException {
        for (String version : new String[] {"old", "new"}) {
            Files.createDirectory(folder.resolve(version));
            for (int size : new int[] {10, 20, 40, 80}) {
                new JmhSample()
                        .cell("a.B.baseline", Map.of(), 1, Map.of())
                        .series("a.B.c", Map.of(), n -> version.equals("old") ? n * n : n, size)
                        .write(folder.resolve(version + "/" + size + ".json"));
            }
        }
        assertThat(run("fit", folder.resolve("old"), "--expect", 2).out()).contains("consistent");
        JsonNode fits = run("fit", folder, "--json").json().get("fits");
        assertThat(fits.findValuesAsText("source")).containsExactly("new", "old");
        assertThat(fits.findValuesAsText("points")).containsExactly("4", "4");
    }

    @Test
    void runsThatRepeatASeriesStayApart() throws IOException {
        csv("before.csv", "size", "1,1 2,2 4,4");
        csv("after.csv", "size", "2,2 4,4 8,8");
        assertThat(run("fit", folder, "--json").json().get("fits")).hasSize(2);
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            -Djava.io.tmpdir=/build/job#,                                 1
            -Dlog=/tmp/junit#/out.log,                                    1
            -javaagent:C:/Temp/a#/agent.jar,                              1
            '-agentlib:jdwp=transport=dt_socket,address=localhost:500#', 1
            -javaagent:/tmp/agent#.jar,                                   2
            -XX:LoopUnrollLimit=#,                                        2
            -Dcolourful.setup=#,                                          2
            """)
    void onlyOptionsThatMayMatterKeepSeriesApart(String option, int series) throws IOException {
        for (int size : new int[] {1, 2}) {
            String json =
                    new JmhSample().series("a.B.c", Map.of(), n -> n, size).json();
            String options = "\"jvmArgs\": [\"" + option.replace("#", "" + size) + "\"], \"mode\"";
            Files.writeString(folder.resolve(size + ".json"), json.replace("\"mode\"", options));
        }
        assertThat(run("fit", folder, "--json").json().get("fits")).hasSize(series);
    }

    @Test
    void aSecondaryResultIsFittedInPlaceOfTheTime() throws IOException {
        JmhSample sample = new JmhSample();
        for (int n : new int[] {10, 20, 40, 80}) {
            sample.cell("a.B.c", Map.of("n", "" + n), n * n, Map.of("·gc.alloc.rate.norm", 8.0 * n));
        }
        Path file = sample.write(folder.resolve("r.json"));
        JsonNode fit = run("fit", file, "--metric", "gc.alloc.rate.norm", "--json")
                .json()
                .at("/fits/0");
        assertThat(fit.get("slope").asDouble()).isCloseTo(1, within(1e-9));
        assertThat(fit.get("metric").asText()).isEqualTo("gc.alloc.rate.norm");
        assertThat(run("fit", file, "--metric", "bytes").err()).contains("are gc.alloc.rate.norm");
    }

    @Test
    void batchesAreComparedByTheCall() throws IOException {
        Ran ran = line("compare @batch-a.json @batch-b.json --json");
        assertThat(ran.json().at("/comparisons/0/cells/0/ratio").asDouble()).isCloseTo(1, within(0.005));
        assertThat(ran.err()).contains("batch of 5000 calls");
    }

    @Test
    void cellsWithNoPartnerAreNamed() throws IOException {
        assertThat(line("compare @van-a.json @van-b.json").out())
                .containsOnlyOnce("want of a partner: 2 cells of A, such as demo.Sort.")
                .startsWith("What changed?")
                .doesNotContain("nearest cell");
        JsonNode json = line("compare @van-a.json @van-b.json --json").json();
        assertThat(json.get("unmatchedA"))
                .hasSize(2)
                .allMatch(cell -> cell.get("differsIn").size() == 1);
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            @two-methods.csv --a insertion --b merge,                            3
            @two-methods.csv --a Sort.merge --b demo.Sort.insertion,             0.3333
            @pkg-nosize.csv --a v1 --b v2,                                       0.05
            @wrong-size-param.csv --a threadCount=1 --b threadCount=2,           1.0353
            @threads.csv --a threads=1 --b threads=2,                            1.0718
            @text-folder @per-size-ide,                                          0.9986
            """)
    void twoPartsOfOneRunAreCompared(String line, double firstRatio) throws IOException {
        JsonNode comparisons = line("compare --json " + line).json().get("comparisons");
        assertThat(comparisons).hasSize(1);
        assertThat(comparisons.at("/0/cells/0/ratio").asDouble()).isCloseTo(firstRatio, within(1e-4));
    }

    /** The largest ratio is 3.00, with an interval from 2.96. */
    @ParameterizedTest
    @CsvSource({"2.9, 1", "2.99, 0", "3.1, 0"})
    void onlyAnIntervalWhollyAboveTheLimitFails(String limit, int code) {
        assertThat(line("compare @two-methods.csv --a insertion --b merge --fail-above " + limit)
                        .code())
                .isEqualTo(code);
    }

    @Test
    void aLimitNeverPassesWithoutAnInterval() throws IOException {
        Ran ran = run("compare", csv("a.csv", "n", "1,1"), csv("b.csv", "n", "9,1"), "--fail-above", 2);
        assertThat(ran.code()).isEqualTo(2);
        assertThat(ran.err()).contains("has no interval");
    }

    private Path csv(String name, String params, String rows) throws IOException {
        String header = "Benchmark,Unit,Score,Param: " + params.replace(" ", ",Param: ");
        return Files.writeString(folder.resolve(name), header + (" " + rows).replace(" ", "\na.B.c,s/op,") + "\n");
    }

    private static Ran line(String line) {
        return run(Stream.of(line.split(" +", -1))
                .map(word -> word.replace("@", SAMPLES))
                .toArray());
    }
}
