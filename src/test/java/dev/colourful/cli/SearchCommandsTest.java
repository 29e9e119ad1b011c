package dev.colourful.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.colourful.cli.AnalysisCommandsTest.Ran;
import dev.colourful.support.Json;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SearchCommandsTest {
    private static final String CASES = "src/test/resources/dev/colourful/solver/search/";
    private static final String UNITS = CASES + "units-false-solved.csv";
    private static final String TWO_COLOURS = "examples/two-colours-d2.csv";

    @TempDir
    Path folder;

    private int exit;

    private String run(String... args) {
        Ran ran = AnalysisCommandsTest.run((Object[]) args);
        exit = ran.code();
        return exit == ExitCode.BAD_INPUT ? ran.err() : ran.out();
    }

    private JsonNode solve(String line) throws IOException {
        return Json.MAPPER.readTree(run(("solve --json " + line).split(" +")));
    }

    private String verify(String instance, Object answer, String... options) throws IOException {
        Path file = Files.writeString(folder.resolve("answer.json"), answer.toString());
        List<String> args = new ArrayList<>(List.of("verify", instance, file.toString()));
        args.addAll(List.of(options));
        return run(args.toArray(String[]::new));
    }

    @ParameterizedTest
    @ValueSource(strings = {"50", "0.0501"})
    void aGrowthRateIsNotLostBesideAGdp(String growth) throws IOException {
        JsonNode answer = solve(UNITS + " --target 2000000000000," + growth);
        assertThat(exit).isEqualTo(ExitCode.NO);
        assertThat(answer.get("status").asText()).isEqualTo("outside-core");
        assertThat(answer.get("infeasible").asBoolean()).isTrue();
        assertThat(verify(UNITS, answer, "--exact")).contains("passed in exact arithmetic: no solution exists");
        assertThat(exit).isZero();
    }

    /** A7 draws from the first two colours alone, and never gives up by itself. */
    @ParameterizedTest
    @CsvSource({"-3, solved, false", "3, outside-core, true"})
    void aCompleteSearchGoesOnPastTheDefaultLimit(int third, String status, boolean infeasible) throws IOException {
        Path file = Files.writeString(folder.resolve("line.csv"), "colour,x\na,1\nb,2\nc," + third + "\n");
        JsonNode answer = solve(file + " --algorithm A7 --complete");
        assertThat(answer.get("status").asText()).isEqualTo(status);
        assertThat(answer.path("infeasible").asBoolean()).isEqualTo(infeasible);
        assertThat(verify(file.toString(), answer, "--exact")).contains("passed in exact arithmetic");

        JsonNode limited = solve(file + " --algorithm A7 --complete --max-iterations 100");
        assertThat(limited.get("message").asText()).isEqualTo("stopped at the limit of 100 iterations");
    }

    @Test
    void aShortSearchNamesTheLimitThatEndedIt() throws IOException {
        assertThat(solve(TWO_COLOURS + " --target 0.1,0.2 --max-iterations 3")
                        .get("message")
                        .asText())
                .endsWith("the search did not finish: stopped at the limit of 3 iterations and nodes");
    }

    @Test
    void verifyRefusesAMissAlongASmallAxis() throws IOException {
        String answer = """
                {"status": "solved", "target": [2000000000000, 50], "selection": [
                  {"colour": "a", "point": 1, "weight": 0.2}, {"colour": "b", "point": 1, "weight": 0},
                  {"colour": "c", "point": 3, "weight": 0.8}]}""";
        assertThat(verify(UNITS, answer)).contains("failed", "by 49.96", "along axis 2");
        assertThat(exit).isEqualTo(ExitCode.NO);
    }

    @ParameterizedTest
    @CsvSource({"thin-flat.csv, '', 30", "thin-flat.csv, --exact, 30", "missed-solution.csv, '', 2"})
    void theAnswerIsOneOfTheTrueSolutions(String name, String option, int count) throws IOException {
        JsonNode answer = solve(CASES + name + " " + option);
        assertThat(run("depth", CASES + name, "--list").lines())
                .hasSize(count)
                .doesNotHaveDuplicates()
                .contains(String.join(",", answer.findValuesAsText("point")));
        assertThat(verify(CASES + name, answer, "--exact")).doesNotContain("failed");
        assertThat(exit).isZero();
    }

    @Test
    void twoColoursSufficeInThePlane() throws IOException {
        JsonNode answer = solve(TWO_COLOURS);
        assertThat(answer.findValuesAsText("point")).containsExactly("2", "2");
        assertThat(answer.findValue("weight").asDouble()).isCloseTo(5 / 7.0, within(1e-15));
        assertThat(answer.has("infeasible")).isFalse();
    }

    @Test
    void aMissTooNarrowForADirectionIsProvedExactly() throws IOException {
        String instance = Files.writeString(folder.resolve("near.csv"), "a,0.1,0.3\nb,-0.3,-0.9\n")
                .toString();
        String answer = run("solve", instance, "--exact", "--json");
        assertThat(answer).contains("\"exact\" : true");
        assertThat(verify(instance, answer)).contains("no solution exists");
        assertThat(exit).isZero();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            proof      | []                                 | 1 | ends before
            proof      | [{"direction": [1, 0]}]            | 1 | proof[0] does not separate
            proof      | [{"exact": true}]                  | 1 | proof[0] does not separate
            proof      | [{"colour": "a", "points": [1,1]}] | 1 | proof[0] does not split
            proof      | [{"colour": "a", "points": [4]}]   | 2 | proof[0].points[0] is 4, not one of 1 to 3
            proof      | [{"colour": "z", "points": [1]}]   | 2 | proof[0].colour is 'z'
            proof      | [{"direction": [1]}]               | 2 | proof[0].direction must list 2
            proof      | [7]                                | 2 | proof[0] must have
            proof      | {}                                 | 2 | must list the nodes
            infeasible | "yes"                              | 2 | true or false
            status     | "solved"                           | 2 | says both
            target     | [0, 0]                             | 1 | does not separate
            """)
    void damageToAProofIsFound(String field, String value, int expected, String message) throws IOException {
        ObjectNode answer = (ObjectNode) solve(TWO_COLOURS + " --complete --target 0.1,0.2");
        assertThat(verify(TWO_COLOURS, answer)).contains("no solution exists");
        answer.set(field, Json.MAPPER.readTree(value));
        assertThat(verify(TWO_COLOURS, answer)).contains(message);
        assertThat(exit).isEqualTo(expected);
    }
}
