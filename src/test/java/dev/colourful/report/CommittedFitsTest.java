package dev.colourful.report;

import static org.assertj.core.api.Assertions.assertThat;

import dev.colourful.analysis.Fits;
import dev.colourful.analysis.Results;
import dev.colourful.document.TextTable;
import dev.colourful.findings.ClaimFindings;
import dev.colourful.findings.RunFindings;
import dev.colourful.report.runs.ClaimsJson;
import dev.colourful.report.runs.ClaimsTable;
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
    private static final String SLOPE = "raw timed slope";

    @Test
    void theFitsMatchTheResults() throws IOException {
        String fits = Reports.fitsCsv(Fits.required(Results.read(List.of(REFERENCE)), null));
        assertThat(Files.readAllLines(Path.of("analysis", "fits.csv")))
                .as(ADVICE)
                .containsExactlyElementsOf(fits.lines().toList());
    }

    @Test
    void claimsJsonMatchesTheResults() throws IOException {
        assertThat(Path.of("analysis", "claims.json"))
                .as(ADVICE)
                .hasContent(ClaimsJson.text(List.of(RunFindings.read(REFERENCE))));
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
                .filter(row -> row.get("JVM").equals("JDK 17"))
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
                        ejml.get("counted slope").replaceFirst("^$", "-"),
                        ejml.get(SLOPE),
                        ejml.get("verdict"),
                        openBlas.get(SLOPE),
                        openBlas.get("verdict"));
    }

    private static Map<String, String> onOpenBlas(List<Map<String, String>> claims, String algorithm) {
        return claims.stream()
                .filter(row -> row.get("backend").equals("openblas"))
                .filter(row -> row.get("algorithm").equals(algorithm))
                .findFirst()
                .orElseThrow();
    }

    private static TextTable claimsTable() throws IOException {
        return new ClaimsTable(ClaimFindings.read(REFERENCE)).full();
    }

    private static List<Map<String, String>> rows(TextTable table) {
        return table.rows().stream()
                .map(cells -> IntStream.range(0, cells.size())
                        .boxed()
                        .collect(Collectors.toMap(table.header()::get, cells::get)))
                .toList();
    }
}
