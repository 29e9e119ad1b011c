package dev.colourful.benchmark.report;

import static dev.colourful.solver.Algorithm.A2;
import static dev.colourful.solver.Algorithm.A2_FAST;
import static dev.colourful.solver.Algorithm.A3_FAST;
import static dev.colourful.solver.Algorithm.A4;
import static dev.colourful.solver.Algorithm.A6;
import static dev.colourful.solver.Algorithm.AUTO;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import dev.colourful.analysis.document.Figure;
import dev.colourful.analysis.document.Figure.Point;
import dev.colourful.analysis.document.Page;
import dev.colourful.analysis.document.Section;
import dev.colourful.analysis.report.ForeignReport;
import dev.colourful.benchmark.findings.RunFindings;
import dev.colourful.benchmark.study.Studies;
import dev.colourful.benchmark.study.Study;
import dev.colourful.linalg.Backends;
import dev.colourful.solver.Algorithm;
import dev.colourful.support.Json;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a report says must follow from the data, and change with them. */
class FindingsTest {
    @TempDir
    Path folder;

    @Test
    void claimsAreJudgedOnThePairsAndNotOnTheRawTimes() throws IOException {
        PairedRun run =
                new PairedRun().step(A2_FAST, "ejml", 2).step(A2, "ejml", 3).step(A6, "ejml", 4);
        assertThat(sentences(run))
                .containsExactly(
                        "The claimed cost is borne out in 3 of 3 verdicts: a step costs d² in A2-fast; d³ in A2; d⁴ in A6.");
    }

    @Test
    void aRefutedClaimIsNamedAndNoLongerSaidToHold() throws IOException {
        PairedRun run = new PairedRun().step(A2, "ejml", 3).step(A2, "java", 4).step(A6, "ejml", 4);
        assertThat(sentences(run))
                .startsWith(
                        "The claimed cost is borne out in 2 of 3 verdicts: a step costs d⁴ in A6.",
                        "Refuted: d³ for A2 (exponent 4.0 on java).");
        assertThat(terminal()).contains("A2 Barany-Onn 3 paper's 40 LU 192 3.00 !4.00 above in 1 of 2");
        Reports.write(List.of(folder), null, folder);
        assertThat(Files.readString(folder.resolve("report.html")))
                .contains("class=\"bad\">above in 1 of 2", "class=\"good\">consistent");
    }

    @Test
    void theFigureOfPowersFansOutAsTheExponentsDo() throws IOException {
        new PairedRun()
                .step(A2, "ejml", 3)
                .step(A6, "ejml", 4)
                .step(A2_FAST, "ejml", 2)
                .write(folder);
        Figure figure =
                new RunSections(RunFindings.read(folder)).overview().figures().get(0);
        Map<String, Double> slopes = new TreeMap<>();
        figure.traces.forEach(trace -> {
            Point last = trace.points().get(trace.points().size() - 1);
            slopes.put(trace.name(), Math.log(last.y()) / Math.log(last.x()));
        });
        Map.of("A2-fast", 2.0, "A2", 3.0, "A6", 4.0)
                .forEach((name, power) -> assertThat(slopes.get(name)).isCloseTo(power, within(0.02)));
    }

    @ParameterizedTest
    @CsvSource({"java, openblas", "openblas, java"})
    void theRankingAndTheChoiceFollowTheBackendsTimes(String early, String late) throws IOException {
        PairedRun run = new PairedRun();
        List.of(24, 96, 384)
                .forEach(d -> run.ratio("ejml", d, 1).ratio(early, d, 0.5).ratio(late, d, 24.0 / d));
        assertThat(sentences(run))
                .containsExactly("On a step of A2 at d = 384 the backends rank " + late + " (62.5 us), " + early
                        + " (8.00 times as long) and ejml (16.0); choose " + early + " at d = 24, and " + late
                        + " at d = 96 to 384.");
    }

    @Test
    void aLoneBackendIsRankedAgainstItsBaseline() throws IOException {
        assertThat(sentences(new PairedRun().ratio("netlib", 96, 4)))
                .containsExactly("On a step of A2 at d = 96 the backends rank ejml (1.00 ms) and netlib"
                        + " (4.00 times as long); choose ejml at d = 96.");
    }

    @ParameterizedTest
    @CsvSource({
        "0.5, faster on ejml (0.500 times as long)",
        "2, slower on ejml (2.00 times as long)",
        "1.001, not shown to differ on ejml"
    })
    void aJvmIsCalledFasterOnlyIfItIs(double millis, String standing) throws IOException {
        PairedRun run = new PairedRun().ratio("ejml", 96, 1).onJvm("25.0.1").ratio("ejml", 96, millis);
        assertThat(sentences(run))
                .containsExactly("Against JDK 17 on a step of A2 at d = 96, JDK 25 is " + standing + ".");
    }

    @Test
    void eachGeneratorHasItsOwnWinnerAndAutoMeetsTheFastVariants() throws IOException {
        PairedRun run = new PairedRun();
        run.solves(A2, "G1", 50).solves(A4, "G1", 40).solves(A3_FAST, "G1", 4).solves(AUTO, "G1", 1);
        run.solves(A2, "G2", 30).solves(A4, "G2", 40).solves(A3_FAST, "G2", 4).solves(AUTO, "G2", 8);
        run.solves(A2, "G5", 40).solves(A4, "G5", 40.1);
        assertThat(sentences(run))
                .containsExactly(
                        "Of the paper's algorithms, the fastest to a solution is A4 on G1; A2 on G2; A2 or A4 on G5 (d = 192).",
                        "Against the fastest of all the other algorithms, the default solver, auto, is ahead on G1, at 4.00 times"
                                + " the speed; behind on G2, at 0.500 times the speed (d = 192).");
    }

    @Test
    void anAlgorithmThatLeftWhileWinningIsNotForgotten() throws IOException {
        PairedRun run = new PairedRun();
        Map.of("G1", 90.0, "G4", 10.0)
                .forEach((generator, millis) -> run.solves(A2, generator, 50)
                        .solves(A4, generator, 40)
                        .solves(A6, generator, millis, List.of(24, 48)));
        assertThat(report(run))
                .contains(
                        "the fastest to a solution is A4 on G1; A6 on G4 (d = 48 to 192).",
                        "algorithms\" holds on G1; fails on G4.");
    }

    @Test
    void thePapersConclusionsHoldFailOrStayOpenWithTheTimes() throws IOException {
        PairedRun run = new PairedRun().step(A2, "ejml", 3);
        Map.of("G1", 20.0, "G3", 60.0, "G4", 60.0, "G5", 40.1)
                .forEach((generator, millis) -> run.solves(A2, generator, 40).solves(A4, generator, millis));
        assertThat(report(run))
                .contains(
                        "\"A4 is the fastest of the paper's algorithms\" holds on G1; fails on G4; fails as the paper allows on G3; is open on G5.",
                        "\"A4 takes less time than A2\" holds on G1; fails on G3, G4 and G5.",
                        "| G1 | A2 | ejml | 48..192 | 3.00 [2.98, 3.02] | 1.00 | 3.00 [3.00, 3.00] | 2.00 | G1, ejml |");
    }

    @Test
    void theCallersSolveIsTimedApartFromItsPass() throws IOException {
        assertThat(report(new PairedRun().callersSolve(96, 9).callersSolve(384, 3)))
                .contains(
                        "- The library's Solver.solve takes 3.00 ms at d = 384 on G1, which is 3.00 times as long as one read",
                        "| G1 | 96 | 1 | 9.00 ms | 9.00 [");
    }

    @Test
    void theWidestRunFitsATerminalAndEightSentences() throws Exception {
        PairedRun run = new PairedRun()
                .callersSolve(96, 2)
                .solves(A2, "G1", 9)
                .solves(A4, "G1", 3)
                .solves(AUTO, "G1", 1);
        for (int jvm = 1; jvm <= 2; jvm++) {
            for (String backend : Backends.ids()) {
                run.ratio(backend, 96, backend.length());
                for (Algorithm algorithm : Algorithm.values()) {
                    double excess = algorithm == A6 && backend.equals("java") ? 1 : 0;
                    algorithm.claim().ifPresent(claim -> run.step(algorithm, backend, claim.exponent() + excess));
                }
            }
            if (jvm == 1) {
                run.onJvm("25.0.1");
            }
        }
        run.write(folder);
        assertThat(RunConclusion.text(folder).lines())
                .allMatch(line -> line.length() <= 100 && line.matches("\\p{ASCII}*"));
        assertThat(terminal()).contains("A6 4 paper's 40 LU 192 4.00 4.00 4.00 !5.00 4.00 above in 2 of 10");

        Study study =
                Studies.run(Studies.request(List.of("G5"), List.of("A2"), List.of(12), 10), folder.resolve("study"));
        List<Section> sections = Outline.of(
                List.of(RunFindings.read(folder)),
                List.of(study),
                new ForeignReport(List.of(), List.of()),
                new Section(""));
        assertThat(new Page(sections.subList(0, 1)).markdown().lines().filter(line -> line.startsWith("- ")))
                .hasSize(8)
                .anyMatch(sentence -> sentence.contains("within sampling error in 1 of 1"));
    }

    @Test
    void claimsJsonHoldsEachVerdictWithItsThreeSlopes() throws IOException {
        report(new PairedRun().step(A2, "ejml", 3).step(A6, "java", 3));
        JsonNode json = Json.MAPPER.readTree(folder.resolve("claims.json").toFile());
        assertThat(json.get("formatVersion").asInt()).isEqualTo(1);
        assertThat(json.get("claims").findValuesAsText("verdict")).containsExactly("consistent", "below");
        JsonNode refuted = json.get("claims").get(1);
        assertThat(Stream.of(
                                "algorithm",
                                "backend",
                                "claim",
                                "exponent",
                                "interval",
                                "rawSlope",
                                "countedSlope",
                                "cost",
                                "yardstick")
                        .map(field -> refuted.get(field).toString().replace("\"", "")))
                .containsExactly("A6", "java", "4", "3", "[3,3]", "2", "3", "39.999", "LU");
    }

    private List<String> sentences(PairedRun run) throws IOException {
        return new RunSections(RunFindings.read(run.write(folder))).sentences();
    }

    private String report(PairedRun run) throws IOException {
        Reports.write(List.of(run.write(folder)), null, folder);
        return Files.readString(folder.resolve("report.md"));
    }

    private List<String> terminal() throws IOException {
        return RunConclusion.text(folder).replaceAll(" +", " ").lines().toList();
    }
}
