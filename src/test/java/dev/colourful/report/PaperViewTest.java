package dev.colourful.report;

import static dev.colourful.solver.Algorithm.A1;
import static dev.colourful.solver.Algorithm.A1_COLD;
import static dev.colourful.solver.Algorithm.A2;
import static dev.colourful.solver.Algorithm.A3;
import static dev.colourful.solver.Algorithm.A3_COLD;
import static dev.colourful.solver.Algorithm.A4;
import static dev.colourful.solver.Algorithm.A6;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Whether the paper is judged on its own terms, on made-up times. */
class PaperViewTest {
    private static final String COMPETITIVE = "| A3 is competitive with A2 ";

    @TempDir
    Path folder;

    private List<String> report(PairedRun run) throws IOException {
        Reports.write(List.of(run.write(folder)), null, folder);
        return Files.readAllLines(folder.resolve("paper-tables.md"));
    }

    private static List<String> rows(List<String> report, String start) {
        return report.stream().filter(line -> line.startsWith(start)).toList();
    }

    @Test
    void theColdVariantIsJudgedWhereTheRunHasIt() throws IOException {
        PairedRun run =
                new PairedRun().solves(A2, "G1", 10).solves(A3, "G1", 300).solves(A3_COLD, "G1", 12);
        assertThat(rows(report(run.solves(A2, "G3", 10).solves(A3, "G3", 80)), COMPETITIVE))
                .satisfiesExactly(
                        g1 -> assertThat(g1).containsSubsequence("| 1.20 ", "| 30.00 ", "| holds |"),
                        g3 -> assertThat(g3).containsSubsequence("| 8.00 ", "| as ours ", "| fails |"));
    }

    @Test
    void anOlderRunIsJudgedOnJOptimizerAndSaysSo() throws IOException {
        List<String> report = report(new PairedRun().solves(A2, "G1", 10).solves(A3, "G1", 300));
        assertThat(rows(report, COMPETITIVE)).singleElement().asString().endsWith("| fails |");
        assertThat(report).anyMatch(line -> line.contains("is a fairer test"));
    }

    @Test
    void aColdRivalCanBeatTheBest() throws IOException {
        PairedRun run = new PairedRun()
                .solves(A1, "G1", 900)
                .solves(A2, "G1", 10)
                .solves(A3, "G1", 300)
                .solves(A4, "G1", 10)
                .solves(A6, "G1", 50)
                .solves(A1_COLD, "G1", 4)
                .solves(A3_COLD, "G1", 8);
        assertThat(rows(report(run), "| No other of"))
                .singleElement()
                .asString()
                .containsSubsequence("| 2.00 ", "| 1.00 ", "| fails |");
    }

    @Test
    void whatOurCodeDecidesNeitherFailsNorCounts() throws IOException {
        List<String> report = report(new PairedRun().solves(A2, "G3", 10).solves(A4, "G3", 10));
        assertThat(rows(report, "| A4 saves")).singleElement().asString().endsWith("| by construction |");
        assertThat(report).anyMatch(line -> line.contains("same pivots")).noneMatch(line -> line.contains("fail in"));
    }
}
