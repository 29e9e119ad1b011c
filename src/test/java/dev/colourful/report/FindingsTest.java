package dev.colourful.report;

import static dev.colourful.solver.Algorithm.A2;
import static dev.colourful.solver.Algorithm.A2_FAST;
import static dev.colourful.solver.Algorithm.A3_FAST;
import static dev.colourful.solver.Algorithm.A4;
import static dev.colourful.solver.Algorithm.A6;
import static dev.colourful.solver.Algorithm.AUTO;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import dev.colourful.analysis.Results;
import dev.colourful.analysis.document.Charts;
import dev.colourful.analysis.document.Figure;
import dev.colourful.analysis.document.Formats;
import dev.colourful.analysis.document.Section;
import dev.colourful.analysis.statistics.Verdict;
import dev.colourful.linalg.Backends;
import dev.colourful.run.claims.ClaimFinding;
import dev.colourful.run.claims.ClaimFindings;
import dev.colourful.run.claims.Exponent;
import dev.colourful.run.claims.Step;
import dev.colourful.run.store.RunRecord;
import dev.colourful.run.store.StatedClaims;
import dev.colourful.run.store.Workload;
import dev.colourful.solver.Algorithm;
import dev.colourful.support.Json;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a report says must follow from the data, and change with them. */
class FindingsTest {
    @TempDir
    Path folder;

    private RunFindings findings(PairedRun run) throws IOException {
        return RunFindings.read(run.write(folder));
    }

    /** Each size's fastest, with those that tie with it. */
    private static List<String> leaders(List<SpeedFindings.Ranking> rankings, Function<TimedStep, String> name) {
        return rankings.stream()
                .map(one -> one.front().stream().map(name).sorted().collect(Collectors.joining(" and ")))
                .toList();
    }

    private ClaimFinding only(PairedRun run) throws IOException {
        List<ClaimFinding> all = findings(run).claims().all();
        assertThat(all).hasSize(1);
        return all.get(0);
    }

    @ParameterizedTest
    @CsvSource({
        "3, 3, 3, CONSISTENT",
        "4, 3, 4, ABOVE",
        "3, 4, 4, ABOVE",
        "2.72, 2.75, 2.47, CONSISTENT",
        "2.5, 3, 2.5, BELOW"
    })
    void aPairedExponentIsTheSumOfTwoMeasuredLinks(double yardstick, double step, double sum, Verdict.Kind verdict)
            throws IOException {
        ClaimFinding found = only(new PairedRun()
                .step(A2, "ejml", step)
                .yardstick(Workload.LU, "ejml", yardstick)
                .yardstick(Workload.LU, "java", 9));
        assertThat(found.exponent().basis()).isEqualTo(Exponent.Basis.PAIRED);
        assertThat(found.exponent().value().value()).isCloseTo(sum, within(1e-6));
        assertThat(found.verdict().kind()).isEqualTo(verdict);
    }

    @Test
    void workThatTheClockMissesIsNamedWhereTheVerdictIsOpenAnyway() throws IOException {
        assertThat(only(new PairedRun().clockThatMisses(A2, 2.65, 2.65, 0.02))
                        .verdict()
                        .reason())
                .contains("edge of the margin");
        assertThat(only(new PairedRun().clockThatMisses(A2, 2.65, 4, 0.02))
                        .verdict()
                        .reason())
                .contains("other threads", "3.98");
    }

    @Test
    void theClockIsFreedOfTheMachinesChangesOfSpeed() throws IOException {
        ClaimFinding found = only(new PairedRun().clock(A2, 3, 3).step(A2, "ejml", 4));
        assertThat(found.exponent().basis()).isEqualTo(Exponent.Basis.CLOCK);
        assertThat(found.exponent().value().value()).isCloseTo(3, within(1e-6));
        assertThat(found.timeSlope().value()).isGreaterThan(3.4);
    }

    /** A wait for another thread, or a rare step, shows in JMH's mean and not in the median of the thread's clock. */
    @ParameterizedTest
    @CsvSource({
        "2.8, 4, INCONCLUSIVE",
        "2.25, 4, INCONCLUSIVE",
        "2.25, 3, INCONCLUSIVE",
        "2.8, 3.1, CONSISTENT",
        "2.25, 2.25, BELOW",
        "3.8, 4.5, ABOVE"
    })
    void workThatTheClockMissesRulesOutConsistentAndBelow(double seen, double onTheWall, Verdict.Kind verdict)
            throws IOException {
        assertThat(only(new PairedRun().clockThatMisses(A2, seen, onTheWall))
                        .verdict()
                        .kind())
                .isEqualTo(verdict);
    }

    @Test
    void aClaimBetweenWholePowersMeetsTheIntervalUnrounded() throws IOException {
        Path run = new PairedRun()
                .step(A2, "ejml", 2.76)
                .yardstick(Workload.LU, "ejml", 2.83)
                .write(folder);
        ClaimFinding found = ClaimFindings.of(
                        Results.read(List.of(run)), RunRecord.read(run).judging(new StatedClaims(List.of("A2=2.6"))))
                .all()
                .get(0);
        assertThat(found.exponent().value().value()).isCloseTo(2.59, within(1e-6));
        assertThat(found.verdict().kind()).isEqualTo(Verdict.Kind.CONSISTENT);
    }

    @Test
    void aCountedSlopeThatDisagreesRulesOutConsistent() throws IOException {
        assertThat(only(new PairedRun().clock(A2, 3, 3.84)).verdict())
                .isEqualTo(new Verdict(
                        Verdict.Kind.INCONCLUSIVE, "the counted slope, 3.84, disagrees with the timed one"));
    }

    @Test
    void anOldRunSaysThatItsYardstickIsAssumedAndARefutedClaimIsNamed() throws IOException {
        ClaimFindings claims = findings(
                        new PairedRun().step(A2, "ejml", 3).step(A2, "java", 4).step(A6, "ejml", 4))
                .claims();

        assertThat(claims.all()).extracting(one -> one.exponent().basis()).containsOnly(Exponent.Basis.ASSUMED);
        assertThat(claims.refuted()).extracting(ClaimFinding::step).containsExactly(new Step(A2, "G1", "java", ""));
        Reports.write(List.of(folder), null, folder);
        assertThat(Files.readString(folder.resolve("report.html")))
                .contains("assumed", "A2 java.", "class=\"bad\">above", "class=\"good\">consistent");
    }

    @Test
    void theFigureHasTheMeasuredTimesAndTheirFits() throws IOException {
        Figure figure = ReportPages.questions(
                        findings(new PairedRun().clock(A2, 3, 3).clock(A2_FAST, 2, 2)))
                .get(0)
                .figures()
                .get(0);
        assertThat(figure.traces.get(0).points().get(0).y()).isCloseTo(1e-9 * Math.pow(25, 3), within(1e-12));
        assertThat(figure.traces).extracting(Figure.Trace::name).containsExactly("A2 d^3.47", "", "A2-fast d^2.48", "");
    }

    @ParameterizedTest
    @CsvSource({"java, netlib:mkl", "netlib:mkl, java"})
    void theChoiceFollowsTheBackendsTimes(String early, String late) throws IOException {
        PairedRun run = new PairedRun();
        List.of(24, 96, 384)
                .forEach(d -> run.ratio("ejml", d, 1).ratio(early, d, 0.5).ratio(late, d, 24.0 / d));
        assertThat(leaders(findings(run).speeds().headline(), TimedStep::backend))
                .containsExactly(early, late, late);
        assertThat(RunSummary.conclusion(folder)).containsSubsequence(early, "d = 24", late, "d = 96 to 384", "8.00");
    }

    @ParameterizedTest
    @CsvSource({"1.02, java and vector", "1.05, java"})
    void aDifferenceTooSmallForTheMethodIsATie(double ratio, String choice) throws IOException {
        PairedRun run = new PairedRun().ratio("java", 96, 1).ratio("vector", 96, ratio);

        assertThat(leaders(findings(run).speeds().headline(), TimedStep::backend))
                .containsExactly(choice);
    }

    @Test
    void threadsAreComparedWithOneThreadAndNotRanked() throws IOException {
        SpeedFindings speeds = findings(new PairedRun()
                        .ratio("java", 384, 3)
                        .ratio("openblas", 384, 2)
                        .ratio("openblas@2", 384, 1))
                .speeds();
        assertThat(speeds.rankings().get(0).fastest().backend()).isEqualTo("openblas");
        assertThat(speeds.threadRatios())
                .singleElement()
                .satisfies(one -> assertThat(one.ratio().value()).isCloseTo(0.5, within(1e-9)));
    }

    @Test
    void theJvmsAreComparedEachOnItsFastestBackend() throws IOException {
        PairedRun run = new PairedRun()
                .ratio("java", 96, 2)
                .ratio("vector", 96, 3)
                .onJvm("25.0.1")
                .ratio("java", 96, 4)
                .ratio("vector", 96, 1);
        SpeedFindings.Ranking ranking = findings(run).speeds().jvmRankings().get(0);
        assertThat(ranking.places())
                .extracting(place -> place.timed().jvm() + " " + place.timed().backend() + " "
                        + Formats.rounded(place.ratio().value()))
                .containsExactly("JDK 25 vector 1.00", "JDK 17 java 2.00");
        assertThat(new BackendsView(findings(run)).jvms().figures().get(0).traces)
                .map(trace -> trace.name() + " "
                        + Formats.rounded(trace.points().get(0).y()))
                .containsExactly("java 2.00", "vector 0.333");
    }

    @Test
    void aLoneBackendIsRankedAgainstItsBaseline() throws IOException {
        SpeedFindings.Ranking ranking = findings(new PairedRun().ratio("netlib", 96, 4))
                .speeds()
                .rankings()
                .get(0);
        assertThat(ranking.places())
                .extracting(place -> place.timed().backend() + " "
                        + Formats.time(place.timed().seconds()))
                .containsExactly("ejml 1.00 ms", "netlib 4.00 ms");
    }

    @ParameterizedTest
    @CsvSource({"0.5, 0, JDK 25", "2, 0, JDK 17", "1.001, 0, JDK 17 and JDK 25", "0.8, 0.8, JDK 17"})
    void aJvmIsCalledFasterOnlyIfItIsWithItsCollector(double millis, double collector, String standing)
            throws IOException {
        PairedRun run = new PairedRun().ratio("ejml", 96, 1).onJvm("25.0.1").ratio("ejml", 96, millis, collector);

        assertThat(leaders(findings(run).speeds().jvmRankings(), TimedStep::jvm))
                .containsExactly(standing);
    }

    @Test
    void eachGeneratorHasItsOwnWinner() throws IOException {
        PairedRun run = new PairedRun();
        run.solves(A2, "G1", 50)
                .solves(A3_FAST, "G1", 4)
                .solves(AUTO, "G1", 1)
                .solves(A3_FAST, "G2", 4)
                .solves(AUTO, "G2", 8)
                .solves(A2, "G5", 40)
                .solves(AUTO, "G5", 20);
        assertThat(findings(run).solves().decisive())
                .extracting(one -> one.instances().generator() + " "
                        + one.fastest().algorithm().id() + " "
                        + Formats.rounded(one.lead().value()))
                .containsExactly("G1 auto 4.00", "G2 A3-fast 2.00", "G5 auto 2.00");
        assertThat(RunSummary.conclusion(folder))
                .containsSubsequence("A3-fast", "G2", "auto", "2.0 to 4.0", "G1 and G5");
    }

    @Test
    void anAlgorithmThatLeftWhileWinningIsNotForgotten() throws IOException {
        PairedRun run = new PairedRun();
        Map.of("G1", 90.0, "G4", 10.0)
                .forEach((generator, millis) -> run.solves(A2, generator, 50)
                        .solves(A4, generator, 40)
                        .solves(A6, generator, millis, List.of(24, 48)));
        assertThat(findings(run).solves().decisive())
                .extracting(
                        one -> one.fastest().algorithm() + " " + one.instances().dimension())
                .containsExactly("A4 192", "A6 48");
    }

    @Test
    void anAlgorithmThatStopsEarlyCostsOnlyItsOwnCurve() throws IOException {
        PairedRun run =
                new PairedRun().solves(A2, "G1", 50).solves(A4, "G1", 51).solves(A6, "G1", 900, List.of(24));

        Section section = new SolvesView(findings(run)).summary();

        assertThat(section.text(200)).containsPattern("G1 A2 +48 to 192 .* 3.00 \\S+ \\S+ +1.00");
        Figure figure = section.figures().get(0);
        assertThat(figure.traces).map(Figure.Trace::name).contains("A2 d^3.00", "A4 d^3.00", "A6");
        assertThat(Charts.svg(figure))
                .as("a curve that another hides")
                .contains("A4 d^3.00, under A2")
                .doesNotContain("A6, under");
    }

    @Test
    void theNineMainAlgorithmsHaveNineColours() {
        assertThat(Stream.of(Algorithm.values())
                        .filter(one -> !Names.sharesItsColour(one))
                        .map(Names::colour))
                .containsExactlyInAnyOrder(0, 1, 2, 3, 4, 5, 6, 7, 8);
    }

    @Test
    void aRunWithAnotherAngleSaysSoAndIsNoTestOfThePaper() throws IOException {
        PairedRun run = new PairedRun();
        List.of("G1", "G3").forEach(generator -> run.solves(A2, generator, 20).solves(Algorithm.A3, generator, 90));
        Path record = run.write(folder).resolve("run.json");
        Files.writeString(record, Files.readString(record).replace("\"preset\"", "\"angle\": 0.03, \"preset\""));

        assertThat(RunSummary.conclusion(folder).lines().findFirst().orElseThrow())
                .contains("angle 0.03");
        assertThat(PaperStatements.test(List.of(RunFindings.read(folder)), List.of()))
                .flatMap(Statement::measured)
                .map(Statement.Measured::generator)
                .containsOnly("G1");
    }

    @Test
    void pairingCancelsTheInstancesAndTheMachine() throws IOException {
        SolveRanking ranking = findings(new PairedRun().pairedSolves(A2, 10, 1).pairedSolves(A4, 8, 3))
                .solves()
                .rankings()
                .get(0);
        assertThat(ranking.fastest().algorithm()).isEqualTo(A4);
        assertThat(Formats.ratio(ranking.lead())).isEqualTo("1.25 [1.22, 1.28]");
    }

    @Test
    void anAlgorithmThatHadOnlyTheCheapForksDoesNotWinByThem() throws IOException {
        SolveRanking ranking = findings(new PairedRun().pairedSolves(A2, 8, 1).pairedSolves(A4, 10, 1, 2))
                .solves()
                .rankings()
                .get(0);
        assertThat(ranking.fastest().algorithm()).isEqualTo(A2);
        assertThat(ranking.lead().value()).isGreaterThan(1.2);
    }

    @Test
    void aStatementHoldsFailsOrStaysOpenWithTheTimes() throws IOException {
        PairedRun run = new PairedRun();
        Map.of("G1", 30.0, "G3", 50.0)
                .forEach((generator, millis) -> run.solves(A2, generator, 20).solves(Algorithm.A3, generator, millis));
        assertThat(standings(run)).containsExactly(Statement.Standing.HOLDS, Statement.Standing.FAILS);
        assertThat(standings(new PairedRun().pairedSolves(A2, 10, 1).pairedSolves(Algorithm.A3, 20, 1)))
                .containsExactly(Statement.Standing.OPEN);
    }

    private List<Statement.Standing> standings(PairedRun run) throws IOException {
        return PaperStatements.test(List.of(findings(run)), List.of()).stream()
                .filter(one -> one.text().startsWith("A3 is competitive"))
                .flatMap(one -> one.measured().stream().map(one::standing))
                .toList();
    }

    @Test
    void theCallersSolveIsTimedApartFromItsPass() throws IOException {
        CallerSpeed speed = findings(new PairedRun().callersSolve(384, 3))
                .solves()
                .callerSpeeds()
                .get(0);

        assertThat(speed.seconds()).isCloseTo(3e-3, within(1e-5));
        assertThat(speed.passes().value()).isCloseTo(3, within(0.01));
    }

    @Test
    void theWidestRunFitsATerminal() throws Exception {
        PairedRun run = new PairedRun().callersSolve(96, 2).solves(A2, "G1", 9).solves(AUTO, "G1", 1);
        for (int jvm = 1; jvm <= 2; jvm++) {
            for (String backend : Backends.ids()) {
                run.ratio(backend, 96, backend.length());
                for (Algorithm algorithm : Algorithm.values()) {
                    algorithm
                            .claim()
                            .ifPresent(claim -> run.step(
                                    algorithm,
                                    backend,
                                    claim.exponent() + (algorithm == A6 && backend.equals("java") ? 1 : 0)));
                }
            }
            if (jvm == 1) {
                run.onJvm("25.0.1");
            }
        }
        assertThat(RunSummary.conclusion(run.write(folder))).containsPattern("A6 java JDK 17 .* above");
        assertThat(RunSummary.conclusion(folder).lines())
                .allMatch(line -> line.length() <= 100 && line.matches("\\p{ASCII}*"));
    }

    @Test
    void claimsJsonHoldsEachVerdictWithItsLinks() throws IOException {
        Reports.write(
                List.of(new PairedRun()
                        .step(A2, "ejml", 3)
                        .step(A6, "java", 3)
                        .yardstick(Workload.LU, "java", 3)
                        .write(folder)),
                null,
                folder);
        JsonNode json = Json.MAPPER.readTree(folder.resolve("claims.json").toFile());
        assertThat(json.get("formatVersion").asInt()).isEqualTo(1);
        assertThat(json.get("claims").findValuesAsText("basis")).containsExactly("assumed", "paired");
        JsonNode refuted = json.get("claims").get(1);
        assertThat(Stream.of(
                                "algorithm",
                                "backend",
                                "claim",
                                "verdict",
                                "exponent",
                                "interval",
                                "yardstickExponent",
                                "yardstickInterval",
                                "rawSlope",
                                "countedSlope",
                                "cost",
                                "yardstick")
                        .map(field -> refuted.get(field).toString().replace("\"", "")))
                .containsExactly("A6", "java", "4", "below", "3", "[3,3]", "3", "[3,3]", "2", "3", "39.999", "LU");
    }
}
