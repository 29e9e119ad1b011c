package dev.colourful.report;

import static org.assertj.core.api.Assertions.assertThat;

import dev.colourful.analysis.Fits;
import dev.colourful.analysis.Results;
import dev.colourful.document.TextTable;
import dev.colourful.report.runs.ClaimsTable;
import dev.colourful.report.runs.OwnRun;
import dev.colourful.report.runs.RunFacts;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The published fits and claims must be what today's code makes of the published results. */
class CommittedFitsTest {
    private static final Path REFERENCE = Path.of("jmh-results", "reference");
    private static final String ADVICE = "out of date: run analysis/rebuild";
    private static final String SLOPE = "timed slope [95% interval]";

    @Test
    void theFitsMatchTheResults() throws IOException {
        String fits = Reports.fitsCsv(Fits.required(Results.read(List.of(REFERENCE)), null));
        assertThat(Files.readAllLines(Path.of("analysis", "fits.csv")))
                .as(ADVICE)
                .containsExactlyElementsOf(fits.lines().toList());
    }

    @Test
    void theClaimsTableMatchesTheResults() throws IOException {
        assertThat(Files.readAllLines(Path.of("analysis", "report.md")))
                .as(ADVICE)
                .containsSequence(claimsTable().markdown().lines().toList());
    }

    @Test
    void theReadmeQuotesEveryClaimAsMeasuredOnJdk17() throws IOException {
        List<Map<String, String>> claims = rows(claimsTable()).stream()
                .filter(row ->
                        row.get("JDK").startsWith("17") && !row.get("claim").equals("-"))
                .toList();
        List<String> expected = claims.stream()
                .filter(row -> row.get("backend").equals("ejml"))
                .map(ejml -> readmeRow(ejml, onOpenBlas(claims, ejml.get("algorithm"))))
                .toList();
        assertThat(expected).hasSize(10);
        assertThat(Files.readAllLines(Path.of("README.md"))).containsSequence(expected);
    }

    private static String readmeRow(Map<String, String> ejml, Map<String, String> openBlas) {
        return "| %s | %s | %s | %s | %s | %s | %s | %s |"
                .formatted(
                        ejml.get("algorithm"),
                        ejml.get("claim").replace(">=", "≥ "),
                        ejml.get("tail of d").replace("..", "–"),
                        ejml.get("counted slope"),
                        ejml.get(SLOPE),
                        verdict(ejml),
                        openBlas.get(SLOPE),
                        verdict(openBlas));
    }

    private static Map<String, String> onOpenBlas(List<Map<String, String>> claims, String algorithm) {
        return claims.stream()
                .filter(row -> row.get("backend").equals("openblas"))
                .filter(row -> row.get("algorithm").equals(algorithm))
                .findFirst()
                .orElseThrow();
    }

    /** Without the number of its footnote. */
    private static String verdict(Map<String, String> row) {
        return row.get("verdict").replaceAll("\\(\\d\\)", "");
    }

    private static TextTable claimsTable() throws IOException {
        OwnRun run = new OwnRun(
                Results.read(List.of(REFERENCE)), RunFacts.read(REFERENCE).gaps());
        return new ClaimsTable(run).table();
    }

    private static List<Map<String, String>> rows(TextTable table) {
        return table.rows().stream()
                .map(cells -> IntStream.range(0, cells.size())
                        .boxed()
                        .collect(Collectors.toMap(table.header()::get, cells::get)))
                .toList();
    }
}
