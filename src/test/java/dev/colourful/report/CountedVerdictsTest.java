package dev.colourful.report;

import static dev.colourful.solver.Algorithm.A2;
import static dev.colourful.solver.Algorithm.A2_QUARTIC;
import static dev.colourful.solver.Algorithm.A7;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import dev.colourful.analysis.document.Figure;
import dev.colourful.analysis.document.Section;
import dev.colourful.analysis.statistics.Verdict;
import dev.colourful.run.claims.ClaimFinding;
import dev.colourful.run.claims.ClaimFindings;
import dev.colourful.run.store.StatedClaims;
import dev.colourful.solver.Algorithm;
import dev.colourful.solver.Claim;
import dev.colourful.support.Json;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The rule for counted verdicts, on made-up counts. src/test/controls/run tries it on real ones. */
class CountedVerdictsTest {
    private static final String LU = "work.line:a.Lu.factor:10";
    private static final String OTHER = "work.line:a.Other.run:20";

    @TempDir
    Path folder;

    private ClaimFinding finding(Map<String, DoubleBinaryOperator> results) throws IOException {
        return ClaimFindings.read(new PairedRun().counted(A2, results).write(folder))
                .all()
                .get(0);
    }

    @ParameterizedTest
    @CsvSource({
        "4, 0.02, ABOVE, Other.run:20, 4",
        "3.5, 0.02, ABOVE, Other.run:20, 3.5",
        "4, 0.005, CONSISTENT, Lu.factor:10, 3.003609321",
        "2, 9, CONSISTENT, Lu.factor:10, 3"
    })
    void theFastestLineWithOnePercentDecidesUnlessTheTotalIsSteeper(
            double power, double overLu, Verdict.Kind verdict, String line, double exponent) throws IOException {
        ClaimFinding found = finding(Map.of(
                LU,
                CountedVerdictsTest::cubic,
                OTHER,
                (n, fork) -> overLu * Math.pow(161, 3) * Math.pow(n / 161, power)));
        assertThat(found.verdict().kind()).isEqualTo(verdict);
        assertThat(found.line().orElseThrow().shortPlace()).isEqualTo(line);
        assertThat(found.exponent().value().value()).isCloseTo(exponent, within(1e-9));
    }

    /** The line that is reported is quadratic, and the rest of the work lies on 300 lines. */
    @ParameterizedTest
    @CsvSource({"4, ABOVE", "3, CONSISTENT", "2, BELOW"})
    void workThatIsSpreadOverSmallLinesCounts(double power, Verdict.Kind verdict) throws IOException {
        Map<String, DoubleBinaryOperator> lines = new HashMap<>(Map.of(LU, (n, fork) -> 20 * Math.pow(n / 161, 2)));
        IntStream.range(0, 300).forEach(line -> lines.put(OTHER + line, (n, fork) -> Math.pow(n / 161, power)));

        ClaimFinding found = finding(lines);

        assertThat(found.verdict().kind()).isEqualTo(verdict);
        assertThat(found.line().orElseThrow().share()).isCloseTo(20.0 / 320, within(1e-9));
        assertThat(found.counts().orElseThrow().total().value()).isBetween(power - 0.3, power + 1e-9);
    }

    @Test
    void theAnswerOpensWithThePair() throws IOException {
        new PairedRun()
                .counted(A7, Map.of(LU, CountedVerdictsTest::cubic))
                .counted(A2, Map.of(LU, CountedVerdictsTest::cubic))
                .alone(A2, 3)
                .counted(A2_QUARTIC, Map.of(LU, (n, fork) -> Math.pow(n, 4)))
                .alone(A2_QUARTIC, 4)
                .solves(A2, "G1", 2)
                .solves(A2_QUARTIC, "G1", 100)
                .write(folder);

        Section first = ReportPages.questions(RunFindings.read(folder)).get(0);

        assertThat(first.text(200))
                .containsPattern("A2 .* 3.00 .* 3.00 ")
                .containsPattern("A2-quartic .* 4.00 .* 4.00 ")
                .containsPattern("step +48 .* 0.250 ")
                .containsPattern("solve +192 .* 50.0 ")
                .doesNotContain("A7");
        assertThat(first.figures())
                .hasSize(2)
                .allSatisfy(figure -> assertThat(figure.traces)
                        .map(Figure.Trace::hoverName)
                        .containsExactly("A2", "", "A2-quartic", ""));
        assertThat(RunSummary.conclusion(folder).lines().filter(line -> line.endsWith("consistent")))
                .hasSize(3);
    }

    @ParameterizedTest
    @CsvSource({"2.2, more slowly", "3.5, faster"})
    void aClockThatMissesTheClaimIsSaidAndNoFileGivesAnotherVerdict(double timed, String how) throws IOException {
        Reports.write(
                List.of(new PairedRun()
                        .counted(A2, Map.of(LU, CountedVerdictsTest::cubic))
                        .alone(A2, timed)
                        .write(folder)),
                null,
                folder);

        assertThat(Files.readString(folder.resolve("report.md"))).containsSubsequence("clock", "A2", how);
        assertThat(Files.readString(folder.resolve("fits.csv")))
                .contains("IterationBenchmark")
                .doesNotContain("below", "above");
    }

    /** No provider of this rule is on the class path. */
    @Test
    void aRuleWithNoClaimGetsItsRowButNoVerdict() throws IOException {
        new PairedRun()
                .counted(A2, Map.of(LU, CountedVerdictsTest::cubic))
                .counted(Algorithm.stored("mine"), Map.of(OTHER, (n, fork) -> n * n))
                .write(folder);
        Reports.write(List.of(folder), null, folder);

        assertThat(ClaimFindings.read(folder).all()).hasSize(1);
        assertThat(RunSummary.conclusion(folder)).containsPattern("(?m)^mine +none .* 2.00$");
        JsonNode json = Json.MAPPER.readTree(folder.resolve("claims.json").toFile());
        assertThat(json.get("claims")).hasSize(1);
        assertThat(json.at("/unclaimed/0/exponent").asDouble()).isEqualTo(2);
        assertThat(json.at("/unclaimed/0").has("verdict")).isFalse();
    }

    @Test
    void aProvidersClaimIsJudgedFromTheRecordAlone() {
        StatedClaims stored = new StatedClaims(List.of("mine=2.500, by its provider"));
        assertThat(stored.on(Algorithm.stored("mine"))).map(Claim::exponent).contains(2.5);
        assertThat(stored.algorithms()).as("those that the user named").isEmpty();
    }

    @Test
    void aSmallNoisyLineNeitherWinsNorHidesAnExactOne() throws IOException {
        DoubleBinaryOperator noisy = (n, fork) -> Math.pow(n, 4.2) * (0.1 + fork) / 10_000;
        assertThat(finding(Map.of(LU, CountedVerdictsTest::cubic, OTHER, noisy))
                        .line()
                        .orElseThrow()
                        .shortPlace())
                .isEqualTo("Lu.factor:10");
        assertThat(finding(Map.of(
                                LU,
                                CountedVerdictsTest::cubic,
                                OTHER,
                                noisy,
                                "work.line:a.Quartic.run:30",
                                (n, fork) -> Math.pow(n, 4) / 1000))
                        .line()
                        .orElseThrow()
                        .shortPlace())
                .isEqualTo("Quartic.run:30");
    }

    @Test
    void aLineThatStartsToRunLeavesTheVerdictOpen() throws IOException {
        ClaimFinding found =
                finding(Map.of(LU, CountedVerdictsTest::cubic, OTHER, (n, fork) -> n > 100 ? n * n * n : 0));
        assertThat(found.verdict().isDecided()).isFalse();
        assertThat(found.verdict().reason()).contains("Other.run:20");
        assertThat(found.gainsFromForks()).isFalse();
    }

    @Test
    void codeThatCannotBeCountedLeavesTheVerdictOpen() throws IOException {
        Verdict verdict = finding(
                        Map.of(LU, CountedVerdictsTest::cubic, "work.uncounted:a.Blas.dgetrf", (n, fork) -> 1))
                .verdict();
        assertThat(verdict.isDecided()).isFalse();
        assertThat(verdict.reason()).contains("a.Blas.dgetrf");
    }

    @Test
    void theTimesStandBesideTheCountAndDecideNothing() throws IOException {
        Reports.write(
                List.of(new PairedRun()
                        .counted(A2, Map.of(LU, CountedVerdictsTest::cubic))
                        .alone(A2, 4.2)
                        .write(folder)),
                null,
                folder);
        JsonNode claims =
                Json.MAPPER.readTree(folder.resolve("claims.json").toFile()).get("claims");
        assertThat(claims).hasSize(1);
        assertThat(Stream.of("basis", "verdict", "exponent", "line", "flopsFormula", "rawSlope", "seconds", "timedAt")
                        .map(field -> claims.get(0).get(field).asText()))
                .containsExactly(
                        "counted", "consistent", "3", "a.Lu.factor:10", "0.67 d^3 + 5 d^2", "4.2", "0.001", "192");
        assertThat(RunSummary.conclusion(folder)).containsPattern("A2 .* 3.00 +4.20 .* consistent");
    }

    /** The run was made on a JDK that the profiler's ASM could not read. */
    @Test
    void aRunWhoseCountsFailedStillGivesItsTimes() throws IOException {
        assertThat(RunSummary.conclusion(Path.of("src/test/resources/run-with-failed-counts")))
                .containsPattern("A2-quartic +4 +\\d\\.\\d\\d .* raw +64 to 256");
    }

    @Test
    void aCountedRunHasNoTime() throws IOException {
        Reports.write(
                List.of(new PairedRun()
                        .counted(A2, Map.of(LU, CountedVerdictsTest::cubic))
                        .write(folder)),
                null,
                folder);
        assertThat(Files.readString(folder.resolve("claims.json"))).doesNotContain("seconds", "rawSlope");
    }

    private static double cubic(double n, double fork) {
        return n * n * n;
    }
}
