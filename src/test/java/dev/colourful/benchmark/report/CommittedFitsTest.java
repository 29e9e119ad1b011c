package dev.colourful.benchmark.report;

import static org.assertj.core.api.Assertions.assertThat;

import dev.colourful.analysis.Fits;
import dev.colourful.analysis.Results;
import dev.colourful.analysis.document.TextTable;
import dev.colourful.benchmark.claims.ClaimFindings;
import dev.colourful.benchmark.findings.RunFindings;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The published fits and claims must be what today's code makes of the published results. */
class CommittedFitsTest {
    private static final Path REFERENCE = Path.of("jmh-results", "reference");
    private static final String ADVICE = "out of date: run analysis/rebuild";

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

    private static TextTable claimsTable() throws IOException {
        return new ClaimsTable(ClaimFindings.read(REFERENCE)).full();
    }
}
