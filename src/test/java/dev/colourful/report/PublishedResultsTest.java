package dev.colourful.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.colourful.analysis.Fit;
import dev.colourful.analysis.Fits;
import dev.colourful.analysis.Measurement;
import dev.colourful.analysis.Results;
import dev.colourful.analysis.document.Formats;
import dev.colourful.analysis.document.Page;
import dev.colourful.analysis.statistics.Estimate;
import dev.colourful.analysis.statistics.LogVariance;
import dev.colourful.analysis.statistics.Statistic;
import dev.colourful.report.SpeedFindings.Relative;
import dev.colourful.run.claims.StepCounts;
import dev.colourful.run.store.OwnResults;
import dev.colourful.run.store.Workload;
import dev.colourful.solver.Algorithm;
import dev.colourful.study.StudyFolder;
import dev.colourful.support.SafeCsv;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The published report, and the figures of the README and the manual, must be what today's code makes of the results. */
class PublishedResultsTest {
    private static final Path RESULTS = Path.of("jmh-results");
    private static final Path REFERENCE = RESULTS.resolve("reference");
    private static final String ADVICE = "out of date: run analysis/rebuild";

    private static RunFindings reference;
    private static String readme;
    private static String manual;

    @BeforeAll
    static void read() throws IOException {
        reference = RunFindings.read(REFERENCE);
        readme = Files.readString(Path.of("README.md")).replaceAll("\\s+", " ");
        manual = Files.readString(Path.of("docs", "results.md")).replaceAll("\\s+", " ");
    }

    @Test
    void theManualHasTheExponentsOfRho() throws IOException {
        String page = Files.readString(Path.of("docs", "paper.md"));
        assertThat(TubeGrowth.of(StudyFolder.read(Path.of("analysis", "paper"))))
                .hasSize(10)
                .allSatisfy(tube -> assertThat(page)
                        .containsPattern("\\| " + tube.column().algorithm().id() + " .*"
                                + Pattern.quote(Formats.slope(tube.rhoExponent()))));
    }

    @Test
    void theFitsAndClaimsMatchTheResults() throws IOException {
        assertThat(Path.of("analysis", "fits.csv"))
                .as(ADVICE)
                .hasContent(SafeCsv.text(Reports.fitReport(
                                Fits.required(OwnResults.measuring(reference.results(), null), null),
                                List.of(reference))
                        .csvRows()));
        assertThat(Path.of("analysis", "claims.json")).as(ADVICE).hasContent(ClaimsJson.text(List.of(reference)));
    }

    @Test
    void theReportHasTheRunsTables() throws IOException {
        assertThat(Files.readAllLines(Path.of("analysis", "report.md")))
                .as(ADVICE)
                .containsAll(ReportPages.questions(reference).stream()
                        .flatMap(question -> Page.markdown(question).lines())
                        .filter(line -> line.startsWith("|"))
                        .toList());
    }

    @Test
    void theReadmeHasEachClaim() {
        assertThat(reference.claims().all()).hasSize(10).allSatisfy(one -> {
            StepCounts.Formula flops = one.counts().orElseThrow().flops().orElseThrow();
            String cells = String.join(
                    " | ",
                    Names.term(flops.leading(), flops.power()),
                    Formats.decimal(one.exponent().value().value(), 2),
                    Formats.decimal(one.timeSlope().value(), 2));
            assertThat(readme)
                    .containsPattern("\\| " + one.step().algorithm().id() + "( \\(ours\\))? \\|[^|]*\\| "
                            + Pattern.quote(cells));
        });
    }

    @Test
    void theReadmeHasThePairAndTheGrowthOfSolves() {
        Matcher pair = Pattern.compile("At d = (\\d+) the quartic step takes (\\d+) times")
                .matcher(new PairView(reference).summary().text(1000));
        assertThat(pair.find()).isTrue();
        assertThat(readme).contains("at d = " + pair.group(1) + " the quartic step is " + pair.group(2) + " times");
        for (Algorithm algorithm : List.of(Algorithm.A2_QUARTIC, Algorithm.A2, Algorithm.AUTO)) {
            assertThat(readme)
                    .containsPattern(algorithm.id() + "\\)? "
                            + Pattern.quote("| " + growth(algorithm, "G1") + " | " + growth(algorithm, "G3") + " |"));
        }
    }

    private static String growth(Algorithm algorithm, String generator) {
        Fit fit = reference.solves().longestOn(generator).get(algorithm);
        return Formats.time(fit.series().at(96).value()).replace("us", "µs") + ", d^"
                + Formats.decimal(fit.tail().value(), 1);
    }

    @Test
    void theReadmeHasTheBackendsAtTheLargestSize() {
        List<SpeedFindings.Ranking> rankings = reference.speeds().headline();
        Map<String, String> names = Map.of("openblas", "OpenBLAS takes ", "ejml", "EJML ");
        assertThat(rankings)
                .extracting(one ->
                        one.fastest().task().dimension() + " " + one.fastest().backend())
                .as("the README names these leaders")
                .containsExactly("24 java", "96 java", "384 vector", "1536 vector");
        assertThat(rankings.get(3).places())
                .filteredOn(place -> names.containsKey(place.timed().backend()))
                .hasSize(2)
                .allSatisfy(place -> assertThat(readme)
                        .contains(names.get(place.timed().backend())
                                + Formats.rounded(place.ratio().value())));
    }

    @Test
    void theReadmeHasTheSolvesAndThePapersTables() throws IOException {
        List<CallerSpeed> speeds = reference.solves().callerSpeeds();
        assertThat(speeds).hasSize(6);
        assertThat(readme)
                .contains(span(speeds.stream().mapToDouble(speed -> 1e3 * speed.seconds()), 0) + " ms")
                .contains(span(
                                reference.solves().decisive().stream()
                                        .filter(one -> one.fastest().algorithm() == Algorithm.AUTO
                                                && one.lead().excludes(1))
                                        .mapToDouble(one -> one.lead().value()),
                                1)
                        + " times");
        Pattern.compile("\\d{2,}")
                .matcher(new CountsView(StudyFolder.read(Path.of("analysis", "paper"))).answer())
                .results()
                .forEach(count ->
                        assertThat(Path.of("docs", "paper.md")).content(UTF_8).contains(count.group()));
    }

    @Test
    void everyAlgorithmOfThePaperHasASlopeOfItsSolvesOnEveryGenerator() {
        assertThat(Fits.of(Workload.SOLVERATIO.in(reference.results()), null).all())
                .filteredOn(fit -> fit.series().key().param("algorithm").matches("A[1-6]"))
                .hasSize(36)
                .allMatch(fit -> fit.hasFullTail() && fit.tail().hasInterval());
    }

    @Test
    void theManualHasTheControlOfTheForks() throws IOException {
        List<Measurement> ours = Workload.ITERATION.in(reference.results()).measurements();

        assertThat(Results.read(List.of(RESULTS.resolve("plain-jmh"))).measurements())
                .hasSize(6)
                .allSatisfy(plain -> {
                    Measurement own = ours.stream()
                            .filter(cell -> cell.key()
                                    .params()
                                    .entrySet()
                                    .containsAll(plain.key().params().entrySet()))
                            .findFirst()
                            .orElseThrow();
                    assertThat(manual)
                            .contains(String.join(
                                    " | ",
                                    plain.key().param("algorithm"),
                                    plain.key().param("dimension"),
                                    millis(own),
                                    millis(plain)));
                });
    }

    private static String millis(Measurement cell) {
        Estimate time = cell.time();
        return Formats.ratio(new Estimate(1e3 * time.value(), 1e3 * time.low(), 1e3 * time.high()));
    }

    /** A difference is planted by scaling one side's times, which moves the interval and nothing else. */
    @Test
    void theManualHasTheControlOfComparisons() throws IOException {
        List<Relative> controls =
                RunFindings.read(RESULTS.resolve("identical")).speeds().controls();
        long found = controls.stream()
                .map(one -> new Relative(
                        one.timed(), one.base(), one.log().unpaired().plus(Statistic.logOf(1.05, LogVariance.NONE))))
                .filter(one -> !one.isTie())
                .count();
        assertThat(manual)
                .contains(
                        controls.stream().filter(one -> !one.isTie()).count() + " of " + controls.size(),
                        found + " of " + controls.size());
    }

    @Test
    void everyTableOfTimesMarksABusyJit(@TempDir Path copy) throws IOException {
        Files.copy(REFERENCE.resolve("results.json"), copy.resolve("results.json"));
        Files.writeString(
                copy.resolve("run.json"),
                Files.readString(REFERENCE.resolve("run.json"))
                        .replace("\"jitBusyForks\" : 0", "\"jitBusyForks\" : 1"));
        assertThat(ReportPages.questions(RunFindings.read(copy)))
                .hasSize(6)
                .allSatisfy(question -> assertThat(question.text(1000))
                        .containsPattern("[\\d\\]s]!")
                        .contains(Names.JIT_KEY));
    }

    private static String span(DoubleStream values, int places) {
        return Formats.span(values, value -> Formats.decimal(value, places));
    }
}
