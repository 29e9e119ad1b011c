package dev.colourful.run;

import static org.assertj.core.api.Assertions.assertThat;

import dev.colourful.run.claims.ClaimFindings;
import dev.colourful.run.store.Entry;
import dev.colourful.run.store.RunFolder;
import dev.colourful.run.store.RunRecord;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FurtherForksTest {
    @TempDir
    Path temp;

    /** The steps of the {@code noisy} algorithms scatter from fork to fork, and the others cost one yardstick. */
    private List<String> granted(RunRecord run, double forkValues, Set<String> noisy) throws IOException {
        Path path = temp.resolve("run");
        RunFolder folder = PairedFolder.fill(
                path,
                run,
                forkValues,
                (cell, fork) -> (noisy.contains(cell.algorithm()) ? 0.3 : 0.001) * (fork - 2)
                        + (cell.algorithm().equals("A6") ? 1 : 0));
        FurtherForks.grant(folder, ClaimFindings.read(path));
        return folder.record().cells(Entry.Status.PENDING).stream()
                .map(entry -> entry.cell().benchmark() + " " + entry.cell().algorithm() + " " + entry.forks())
                .toList();
    }

    private static RunRecord quickSteps() {
        RunRecord run = Runs.record(Runs.request(Preset.QUICK, "clock,paired", "", "", ""), 1);
        return new RunRecord(
                run.formatVersion(),
                run.build(),
                Runs.record(Runs.whole(Preset.QUICK), 1).plan(),
                run.shards(),
                run.machine(),
                run.jvms(),
                run.backends(),
                run.environment(),
                List.of(),
                run.cells().stream()
                        .filter(entry -> entry.cell().toString().matches("(clock A[24]|paired A6|lu) .*"))
                        .toList());
    }

    @Test
    void everyCellOfAnOpenSeriesGoesOnToTheNextLookAndNoOther() throws IOException {
        assertThat(granted(quickSteps(), 0.1, Set.of("A4"))).hasSize(4).containsOnly("clock A4 10");
    }

    @Test
    void anOpenPairedSeriesTakesItsYardstickAlong() throws IOException {
        assertThat(granted(quickSteps(), 0.1, Set.of("A6"))).hasSize(7).containsOnly("paired A6 10", "lu  10");
    }

    /** 75 forks have taken five sixths of the time, and five more for a series would take over a fifth of it. */
    @Test
    void nothingIsGrantedPastThePresetsTime() throws IOException {
        double forkValues = Preset.QUICK.limits.untilSeconds(1) * 5 / 6 / 75;
        assertThat(granted(quickSteps(), forkValues, Set.of("A4"))).isEmpty();
    }

    @Test
    void nothingIsGrantedWhereNoNumberOfForksCouldDecide() throws IOException {
        RunRecord twoSizes = Runs.record(Runs.request(Preset.QUICK, "paired", "A4", "8,64", "ejml"), 1);
        assertThat(granted(twoSizes, 0.1, Set.of("A4"))).isEmpty();
    }
}
