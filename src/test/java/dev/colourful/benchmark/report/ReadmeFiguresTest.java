package dev.colourful.benchmark.report;

import static org.assertj.core.api.Assertions.assertThat;

import dev.colourful.analysis.Verdict;
import dev.colourful.analysis.document.Formats;
import dev.colourful.benchmark.claims.ClaimFinding;
import dev.colourful.benchmark.findings.CallerSpeed;
import dev.colourful.benchmark.findings.RunFindings;
import dev.colourful.benchmark.findings.SpeedFindings;
import dev.colourful.benchmark.study.Agreement;
import dev.colourful.benchmark.study.StudyFolder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** The README's headline figures are those of the committed results, over all backends and JVMs. */
class ReadmeFiguresTest {
    private static final int HEADLINE_DIMENSION = 384;

    private static List<String> lines;
    private static String prose;
    private static RunFindings reference;

    @BeforeAll
    static void read() throws IOException {
        lines = Files.readAllLines(Path.of("README.md"));
        prose = String.join(" ", lines).replaceAll("\\s+", " ");
        reference = RunFindings.read(Path.of("jmh-results", "reference"));
    }

    private static String span(DoubleStream values, int places) {
        return Formats.span(values, value -> Formats.decimal(value, places));
    }

    private static long consistent(List<ClaimFinding> findings) {
        return findings.stream()
                .filter(finding -> finding.verdict().word() == Verdict.Kind.CONSISTENT)
                .count();
    }

    @Test
    void theVerdicts() {
        List<ClaimFinding> all = reference.claims().all();
        assertThat(prose).contains("%d of %d verdicts are `consistent`".formatted(consistent(all), all.size()));
    }

    @Test
    void eachRowOfTheTable() {
        Map<String, List<ClaimFinding>> byAlgorithm = reference.claims().all().stream()
                .collect(Collectors.groupingBy(
                        finding -> finding.step().algorithm().id()));
        assertThat(byAlgorithm).hasSize(10);
        byAlgorithm.forEach((id, findings) -> assertThat(lines)
                .filteredOn(line -> line.startsWith("| " + id + " |"))
                .singleElement()
                .asString()
                .endsWith("| %s%s | %s | %d of %d |"
                        .formatted(
                                findings.get(0).claim().atLeast() ? "≥ " : "",
                                Formats.exact(findings.get(0).claim().exponent()),
                                span(
                                        findings.stream()
                                                .mapToDouble(
                                                        one -> one.exponent().value()),
                                        2),
                                consistent(findings),
                                findings.size())));
    }

    @Test
    void theBackends() {
        Map<String, List<SpeedFindings.Place>> byBackend = reference.speeds().rankings().stream()
                .filter(ranking -> ranking.task().dimension() == HEADLINE_DIMENSION)
                .flatMap(ranking -> ranking.places().stream())
                .collect(Collectors.groupingBy(SpeedFindings.Place::backend));
        assertThat(byBackend).hasSize(5);
        byBackend.forEach((backend, places) -> assertThat(prose)
                .contains("%s on `%s`"
                        .formatted(
                                span(
                                        places.stream()
                                                .mapToDouble(
                                                        place -> place.ratio().value()),
                                        1),
                                backend)));
    }

    @Test
    void thePublicSolve() {
        List<CallerSpeed> speeds = reference.solves().callerSpeeds().stream()
                .filter(speed -> speed.dimension() == HEADLINE_DIMENSION)
                .toList();
        assertThat(speeds).hasSize(6);
        assertThat(prose)
                .contains(
                        span(speeds.stream().mapToDouble(speed -> 1e3 * speed.seconds()), 0) + " ms",
                        span(speeds.stream().mapToDouble(speed -> speed.passes().value()), 1) + " times as long as");
    }

    @Test
    void thePapersTables() throws IOException {
        Reproduction paper = Reproduction.of(StudyFolder.read(Path.of("analysis", "paper")));
        assertThat(prose)
                .contains("%d of its %d mean iteration counts within sampling error, and %d more within 5%%"
                        .formatted(paper.count(Agreement.AGREES), paper.compared(), paper.count(Agreement.CLOSE)));
    }
}
