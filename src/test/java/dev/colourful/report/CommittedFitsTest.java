package dev.colourful.report;

import static org.assertj.core.api.Assertions.assertThat;

import dev.colourful.analysis.Fits;
import dev.colourful.analysis.Results;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The published fits and claims must be what today's code makes of the published results. */
class CommittedFitsTest {
    private static final String ADVICE = "out of date: run analysis/rebuild";

    @ParameterizedTest
    @CsvSource({"jmh-results/reference, analysis/fits.csv", "jmh-results/solvers, analysis/solvers/fits.csv"})
    void theFitsMatchTheResults(Path run, Path committed) throws IOException {
        String fits = Reports.fitsCsv(Fits.required(Results.read(List.of(run)), null));
        assertThat(Files.readAllLines(committed))
                .as(ADVICE)
                .containsExactlyElementsOf(fits.lines().toList());
    }

    @Test
    void theClaimsTableMatchesTheResults() throws IOException {
        Path reference = Path.of("jmh-results", "reference");
        OwnRun run = new OwnRun(
                Results.read(List.of(reference)), RunFacts.read(reference).gaps());
        String claims = new ClaimsTable(run).table().markdown();
        assertThat(Files.readAllLines(Path.of("analysis", "report.md")))
                .as(ADVICE)
                .containsSequence(claims.lines().toList());
    }
}
