package dev.colourful.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assumptions.assumeThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.colourful.cli.AnalysisCommandsTest.Ran;
import dev.colourful.files.PointFiles;
import dev.colourful.generator.Generator;
import dev.colourful.generator.Shape;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SolvingCommandsTest {
    private static final String FLIP_FLOP = "examples/a2-flip-flop-d3.csv";
    private static final String PLANE = "examples/plane-d2.csv";
    private static final Path STORED_ANSWER = Path.of("src/test/resources/dev/colourful/files/answer-version-1.json");

    @TempDir
    Path folder;

    /** A file name with no folder is in the test's own. */
    private Ran run(String line) {
        return AnalysisCommandsTest.run(Arrays.stream(line.split(" +"))
                .map(arg -> arg.matches("[\\w-]+\\.[a-z]+") ? folder.resolve(arg) : arg)
                .toArray());
    }

    private Ran pipe(String input, String line) {
        InputStream before = System.in;
        System.setIn(new ByteArrayInputStream(input.getBytes(StandardCharsets.UTF_8)));
        try {
            return run(line);
        } finally {
            System.setIn(before);
        }
    }

    @Test
    void verifyNamesTheLikelySlip() throws IOException {
        Files.writeString(
                folder.resolve("answer.json"),
                run("solve G3 --dimension 5 --seed 7 --json").out());
        assertThat(run("verify G3 answer.json --dimension 5 --seed 7").err()).isEmpty();
        assertThat(run("verify G3 answer.json --dimension 5").err()).contains("that of --seed 0");
        assertThat(run("verify answer.json " + PLANE).err()).contains("answer.json: is JSON", "the instance first");
    }

    @Test
    void aColourIsGivenByItsPlaceAndItsName() {
        assertThat(pipe("colour,x\n2,1\n2,3\n1,-1\n1,2\n", "solve - --target 5").out())
                .contains("the hull of colour 1 ", "colour 1 is the one named '2'");
    }

    @Test
    void oneNumberSpeltInTwoWaysGetsAWarning() {
        assertThat(pipe("colour,x\n1,1\n1.0,-3\n", "solve -").err()).contains("'1' and '1.0' are read as two colours");
    }

    @Test
    void jsonHasTheColoursOwnNamesAndCountsFromOne() throws IOException {
        JsonNode answer = run("solve " + FLIP_FLOP + " --algorithm a2 --json").json();
        assertThat(answer.get("status").asText()).isEqualTo("solved");
        assertThat(answer.get("backend").asText()).isEqualTo("ejml");
        assertThat(answer.get("iterations").asLong()).isEqualTo(40_847);
        assertThat(answer.findValuesAsText("colour")).containsExactly("red", "green", "blue", "tan");
        assertThat(answer.findValuesAsText("point")).containsExactly("4", "3", "2", "2");
    }

    @Test
    void theTraceShowsTheCycleAndLeavesJsonAlone() throws IOException {
        Ran result = run("solve examples/a6-cycle-d4.npy --algorithm A6 --trace --json");
        assertThat(result.code()).isEqualTo(1);
        assertThat(result.json().get("status").asText()).isEqualTo("cycled");
        assertThat(result.err()).containsSubsequence("(1,1,1,1,1)", "(1,1,4,1,1)", "(3,1,4,3,1)", "(1,1,1,3,1)");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "--start 4,3,2,2 --algorithm A6; 0; iterations 0",
                "--init sweep --algorithm A6 --trace; 0; (1,3,2,3)",
                "--algorithm A2 --max-iterations 5; 1; limit of 5 iterations",
                "--algorithm A2 --time-limit 1e-9; 1; time limit",
                "--algorithm random --seed 3 --threads 1 --backend ejml; 0; algorithm A7, backend ejml"
            })
    void optionsReachTheSolver(String options, int exit, String expected) {
        Ran result = run("solve " + FLIP_FLOP + " " + options);
        assertThat(result.out()).contains(expected);
        assertThat(result.code()).isEqualTo(exit);
    }

    @ParameterizedTest
    @CsvSource({"'0.5,-0.25', solved, holds the target", "'-9,1', outside-core, separates the target"})
    void verifyProvesWhatSolveWrote(String target, String status, String proof) throws IOException {
        Ran solved = run("solve " + PLANE + " --json --target " + target);
        assertThat(solved.json().get("status").asText()).isEqualTo(status);
        Ran verified = pipe(solved.out(), "verify " + PLANE + " - --exact");
        assertThat(verified.out()).contains("passed in exact arithmetic", proof);
        assertThat(verified.code()).isZero();
        assertThat(pipe(solved.out(), "verify " + PLANE + " - --target 9,0").code())
                .isEqualTo(1);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "\"ejml\"; \"netlib\"; 0; passed",
                "\"weight\" : 0; \"weight\" : -0; 1; not 0 or more",
                "\"weight\" : 0; \"weight\" : 1; 1; not 1",
                "\"solved\"; \"limit\"; 1; no answer to check",
                "\"point\" : ; \"point\" : 9; 2; not one of 1 to 3",
                "\"east\"; \"north\"; 2; repeats the colour 'north'",
                "\"east\"; \"south\"; 2; selection[1].colour is 'south'",
                "Version\" : 1; Version\" : 2; 2; format version '2'",
                "\"steps\"; steps; 2; line 8"
            })
    void aStoredAnswerIsCheckedAndDamageToItIsFound(String from, String to, int exit, String message)
            throws IOException {
        String answer = Files.readString(STORED_ANSWER).replace("\"point\" : ", "\"point\" :");
        Ran result = pipe(answer.replace(from, to), "verify " + PLANE + " -");
        assertThat(result.out() + result.err()).contains(message);
        assertThat(result.code()).isEqualTo(exit);
    }

    @ParameterizedTest
    @CsvSource({"a2-flip-flop-d3.csv, 26", "a6-cycle-d3.csv, 28", "a6-cycle-d4.csv, 170", "a6-cycle-d4.npy, 170"})
    void depthCountsTheAppendixSolutions(String name, String count) {
        assertThat(run("depth examples/" + name).out().strip()).isEqualTo(count);
    }

    @ParameterizedTest
    @CsvSource({"G4, 1025", "G5, 120", "G6, 17"})
    void generateFeedsDepthThroughAPipe(String generator, String count) {
        String instance = run("generate " + generator + " --dimension 4").out();
        assertThat(pipe(instance, "depth -").out().strip()).isEqualTo(count);
    }

    @ParameterizedTest
    @ValueSource(strings = {"tube.csv --threads 1", "tube.csv --threads 4", "tube.npy"})
    void generateWritesTheGeneratorsOwnPoints(String options) throws IOException {
        assertThat(run("generate tube --dimension 40 --seed 7 --angle 0.1 -o " + options)
                        .code())
                .isZero();
        double[][][] expected = new double[41][][];
        Arrays.setAll(expected, c -> Generator.G2.colour(40, 7, Shape.of(0.1, null), c));
        assertThat(PointFiles.readInstance(folder.resolve(options.substring(0, 8)))
                        .points())
                .isEqualTo(expected);
    }

    @ParameterizedTest
    @ValueSource(strings = {"generate G1 --dimension 2 -o", "solve " + PLANE + " --plot"})
    void nothingIsOverwrittenWithoutForce(String command) throws IOException {
        Path file = Files.writeString(folder.resolve("kept.svg"), "mine");
        assertThat(run(command + " kept.svg").err()).contains("--force");
        assertThat(file).hasContent("mine");
        assumeFonts(run(command + " kept.svg --force"));
        assertThat(file).content().doesNotContain("mine");
    }

    @Test
    void notEvenForceLetsAPlotReplaceItsInstance() throws IOException {
        Path file = Files.copy(Path.of(PLANE), folder.resolve("points.svg"));
        assertThat(run("solve points.svg --plot points.svg --force").err()).contains("is the instance");
        assertThat(file).hasSameTextualContentAs(Path.of(PLANE));
    }

    @ParameterizedTest
    @ValueSource(strings = {"--algorithm A5", "--start 4,3,2,2"})
    void convergenceIsDrawnEvenWithoutAnIteration(String options) {
        assumeFonts(run("solve " + FLIP_FLOP + " --plot path.svg " + options));
        assertThat(folder.resolve("path.svg")).content(StandardCharsets.UTF_8).contains("<svg");
    }

    private static void assumeFonts(Ran result) {
        assumeThat(result.err()).doesNotContain("figures need fonts");
    }

    @Test
    void aGeneratorStandsInForItsFile() {
        String instance = "tube --dimension 9 --seed 4 --angle 0.2";
        String answer = run("solve " + instance + " --json").out();
        run("generate " + instance + " -o tube.npy");
        assertThat(pipe(answer, "verify tube.npy -").code()).isZero();
        assertThat(pipe(answer, "verify tube - --dimension 9 --seed 4 --angle 0.2")
                        .code())
                .isZero();
        assertThat(pipe(answer, "verify tube - --dimension 9 --seed 5 --angle 0.2")
                        .code())
                .isEqualTo(1);
    }

    @Test
    void tverbergNumbersPointsFromOne() throws IOException {
        JsonNode answer = pipe("5\n1\n9\n", "tverberg - --parts 2 --json").json();
        assertThat(answer.get("parts").toString()).isEqualTo("[[1],[2,3]]");
        assertThat(answer.get("point").toString()).isEqualTo("[5.0]");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "solve absent.csv; no such file",
                "solve examples; is a folder",
                "solve " + PLANE + " --algorithm A9; choose from A1",
                "solve " + PLANE + " --target 1; the target has dimension 1, but the points have 2",
                "solve " + PLANE + " --start 0,1,1; point 0 of colour 1",
                "solve " + PLANE + " --plot plot.pdf; .svg or .png",
                "depth " + PLANE + " --target NaN,0; NaN",
                "verify - -; cannot both be",
                "generate G1 --dimension 1; from 2 to 4000",
                "generate G1 --dimension 3 --spread 0.1; --spread is for G6",
                "generate G1 --dimension 3 -o absent/g.csv; folder does not exist",
                "tverberg " + PLANE + " --parts 2; coordinates alone",
                "solve G1; needs --dimension",
                "solve examples/plane-d2.csv --dimension 2; is a file, and --dimension is only for a generator",
                "--preset quick; a command goes before its options",
                "tverberg examples/tverberg-d2.csv --parts 1; 2 or more"
            })
    void badInputGetsOneLineAndExitTwo(String line, String message) {
        Ran result = run(line);
        assertThat(result.err()).startsWith("error: ").contains(message).hasLineCount(1);
        assertThat(result.out()).isEmpty();
        assertThat(result.code()).isEqualTo(2);
    }

    @ParameterizedTest
    @ValueSource(strings = {"docs/solving.md", "docs/formats.md"})
    void theManualsCommandsRun(String page) throws IOException {
        List<String> lines = Files.readAllLines(Path.of(page)).stream()
                .filter(line -> line.startsWith("./bench "))
                .toList();
        assertThat(lines).isNotEmpty();
        for (String line : lines) {
            String[] redirected = line.replaceAll("\\./bench | +#.*", "").split(" > ", -1);
            Ran result = new Ran(0, "", "");
            for (String command : redirected[0].split(" \\| ", -1)) {
                result = pipe(result.out(), command);
            }
            assumeFonts(result);
            assertThat(result.code()).as(line + "\n" + result.err()).isEqualTo(line.contains("# exit 1") ? 1 : 0);
            if (redirected.length > 1) {
                Files.writeString(folder.resolve(redirected[1]), result.out());
            }
        }
    }
}
