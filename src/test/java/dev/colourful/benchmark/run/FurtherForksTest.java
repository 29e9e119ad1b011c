package dev.colourful.benchmark.run;

import static org.assertj.core.api.Assertions.assertThat;

import dev.colourful.analysis.Results;
import dev.colourful.benchmark.store.Entry;
import dev.colourful.benchmark.store.RunFolder;
import dev.colourful.benchmark.store.RunRecord;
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
    private List<String> granted(RunRecord run, double forkSeconds, Set<String> noisy) throws IOException {
        Path path = temp.resolve("run");
        RunFolder folder = PairedFolder.fill(
                path, run, forkSeconds, (cell, fork) -> (noisy.contains(cell.algorithm()) ? 0.3 : 0.001) * (fork - 1));
        FurtherForks.grant(folder, Results.read(List.of(path)));
        return folder.record().cells(Entry.Status.PENDING).stream()
                .map(entry -> entry.cell().algorithm() + " " + entry.cell().backend() + " " + entry.forks())
                .toList();
    }

    private static RunRecord quickSteps() {
        RunRecord run = Runs.record(Runs.whole(Preset.QUICK), 1);
        return new RunRecord(
                run.formatVersion(),
                run.build(),
                run.plan(),
                run.shards(),
                run.machine(),
                run.jvms(),
                run.backends(),
                run.environment(),
                List.of(),
                run.cells().stream()
                        .filter(entry -> entry.cell().toString().matches("paired A[24] .*"))
                        .toList());
    }

    @Test
    void everyCellOfAnOpenSeriesGoesOnToTheNextLookAndNoOther() throws IOException {
        assertThat(granted(quickSteps(), 0.1, Set.of("A4"))).hasSize(8).containsOnly("A4 ejml 6", "A4 openblas 6");
    }

    /** 48 forks have taken five sixths of the time, and three more for a series would take over a fifth of it. */
    @Test
    void nothingIsGrantedPastThePresetsTime() throws IOException {
        double forkSeconds = Preset.QUICK.untilSeconds(1) * 5 / 6 / 48;
        assertThat(granted(quickSteps(), forkSeconds, Set.of("A4"))).isEmpty();
    }

    @Test
    void nothingIsGrantedWhereNoNumberOfForksCouldDecide() throws IOException {
        RunRecord twoSizes = Runs.record(Runs.request(Preset.QUICK, "paired", "A4", "8,64", "ejml"), 1);
        assertThat(granted(twoSizes, 0.1, Set.of("A4"))).isEmpty();
    }
}
