package dev.colourful.report;

import static dev.colourful.solver.Algorithm.A1;
import static dev.colourful.solver.Algorithm.A1_COLD;
import static dev.colourful.solver.Algorithm.A2;
import static dev.colourful.solver.Algorithm.A3;
import static dev.colourful.solver.Algorithm.A3_COLD;
import static dev.colourful.solver.Algorithm.A4;
import static dev.colourful.solver.Algorithm.A6;
import static org.assertj.core.api.Assertions.assertThat;

import dev.colourful.analysis.document.Formats;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Whether the paper is judged on its own terms, on made-up times. */
class PaperViewTest {
    @TempDir
    Path folder;

    /** The value and the standing of one statement, on each generator. */
    private List<String> found(PairedRun run, String start) throws IOException {
        return PaperStatements.test(List.of(RunFindings.read(run.write(folder))), List.of()).stream()
                .filter(statement -> statement.text().startsWith(start))
                .flatMap(statement -> statement.measured().stream()
                        .map(one -> one.generator() + " "
                                + Formats.rounded(one.value().value()) + " " + statement.standing(one)))
                .toList();
    }

    @Test
    void theColdVariantIsJudgedWhereTheRunHasIt() throws IOException {
        PairedRun run =
                new PairedRun().solves(A2, "G1", 10).solves(A3, "G1", 300).solves(A3_COLD, "G1", 12);

        assertThat(found(run.solves(A2, "G3", 10).solves(A3_COLD, "G3", 80), "A3 is competitive"))
                .containsExactly("G1 1.20 HOLDS", "G3 8.00 FAILS");
        Reports.write(List.of(folder), null, folder);
        assertThat(Files.readAllLines(folder.resolve("paper-tables.md")))
                .filteredOn(row -> row.contains("A3 is competitive"))
                .singleElement()
                .asString()
                .contains("1.20 to 8.00", "fails on G3", "holds on G1");
    }

    @Test
    void aRunWithoutThemIsJudgedOnJOptimizerAndSaysSo() throws IOException {
        assertThat(found(new PairedRun().solves(A2, "G1", 10).solves(A3, "G1", 300), "A3 is competitive"))
                .containsExactly("G1 30.0 FAILS");
        Reports.write(List.of(folder), null, folder);
        assertThat(Files.readString(folder.resolve("paper-tables.md"))).contains("JOptimizer");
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

        assertThat(found(run, "No other of")).containsExactly("G1 2.00 FAILS");
    }

    /** Our A4 makes A2's pivots and factorisations, so their times are no test of the paper. */
    @Test
    void whatOurCodeDecidesIsNotJudged() throws IOException {
        assertThat(found(new PairedRun().solves(A2, "G3", 10).solves(A4, "G3", 10), ""))
                .isEmpty();
    }
}
