package dev.colourful.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.colourful.run.store.Cell;
import dev.colourful.run.store.Entry;
import dev.colourful.run.store.Entry.Status;
import dev.colourful.run.store.Merger;
import dev.colourful.run.store.Privacy;
import dev.colourful.run.store.RunFolder;
import dev.colourful.run.store.RunRecord;
import dev.colourful.run.store.Workload;
import dev.colourful.support.Shard;
import dev.colourful.support.StoredJson;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RunFolderTest {
    private final Request quick = Runs.whole(Preset.QUICK);

    @TempDir
    Path temp;

    private static void replace(Path file, String from, String to) throws IOException {
        String text = Files.readString(file);
        assertThat(text).contains(from);
        Files.writeString(file, text.replace(from, to));
    }

    private Path shard(Request request, int index, String cpu) throws IOException {
        Path folder = Files.createTempDirectory(temp, "shard");
        RunFolder.create(folder, Runs.record(request, new Shard(index, 2), cpu));
        return folder;
    }

    @Test
    void aFolderOfTheFirstFormatOpens() throws Exception {
        RunFolder folder = RunFolder.open(Runs.sample(temp));
        Entry entry = folder.entries().get(0);
        assertThat(entry.cell()).isEqualTo(new Cell(Workload.SOLVE, "A7", "G1", 4, "ejml", 1));
        assertThat(folder.forksDone(entry.cell())).isEqualTo(2);
        assertThat(folder.entries())
                .extracting(Entry::status)
                .containsExactly(Status.DONE, Status.STOPPED, Status.DROPPED);
    }

    @Test
    void theResultsDecideWhatIsDone() throws Exception {
        replace(Runs.sample(temp).resolve("run.json"), "\"done\"", "\"pending\"");
        assertThat(RunFolder.open(temp).entries().get(0).status()).isEqualTo(Status.DONE);
        Files.delete(temp.resolve("results.json"));
        assertThat(RunFolder.open(temp).entries().get(0).status()).isEqualTo(Status.PENDING);
    }

    @Test
    void aCellThatStopsKeepsItsEarlierForksApartFromTheTimes() throws Exception {
        RunFolder folder = RunFolder.open(Runs.sample(temp));
        Entry entry = folder.entries().get(0);
        folder.set(entry.as(Status.STOPPED, "cycled"));
        folder.save();
        assertThat(StoredJson.tree(temp.resolve("results.json"))).isEmpty();
        assertThat(RunFolder.open(temp).forksDone(entry.cell())).isEqualTo(2);
    }

    @Test
    void aForkThatIsKilledLeavesTheEarlierOnes() throws Exception {
        RunFolder folder = RunFolder.open(Runs.sample(temp));
        folder.set(folder.entries().get(0).as(Status.FAILED, "forked VM failed with exit code 137"));
        folder.save();
        assertThat(StoredJson.tree(temp.resolve("results.json"))
                        .path(0)
                        .path("forks")
                        .asInt())
                .isEqualTo(2);
    }

    @Test
    void aResultSurvivesAKillBeforeTheNextSave() throws Exception {
        RunFolder folder = RunFolder.open(Runs.sample(temp));
        Entry entry = folder.entries().get(0);
        ObjectNode twoForks =
                (ObjectNode) StoredJson.tree(temp.resolve("results.json")).path(0);
        folder.addFork(entry.withForks(4), twoForks);
        Path journal = temp.resolve("unsaved.jsonl");
        String lines = Files.readString(journal);
        Files.writeString(journal, lines + "{\"entry\":{\"ce");
        RunFolder reopened = RunFolder.open(temp);
        assertThat(reopened.forksDone(entry.cell())).isEqualTo(4);

        reopened.save();
        Files.writeString(journal, lines);
        assertThat(RunFolder.open(temp).forksDone(entry.cell()))
                .as("a saved line counts once")
                .isEqualTo(4);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            run.json     | "formatVersion" : 1 | "formatVersion" : 6 | needs a newer build
            run.json     | "machine"           | "engine"            | a field is missing
            run.json     | "A7"                | "A 9"               | unknown algorithm 'A 9'
            run.json     | "jvm" : 1           | "jvm" : 2           | names a JVM that is not listed
            run.json     | "cells" : [         | "cells" : [[{       | breaks off at line
            results.json | "A7"                | "A6"                | result 1 is not that of a cell
            results.json | "forks" : 2         | "forks" : 3         | result 1 is not that of a cell
            """)
    void damageIsNamed(String file, String from, String to, String message) throws Exception {
        replace(Runs.sample(temp).resolve(file), from, to);
        assertThatIOException().isThrownBy(() -> RunFolder.open(temp)).withMessageContainingAll(file, message);
    }

    @Test
    void aRunNeverStartsAmongOtherFiles() throws IOException {
        Files.writeString(temp.resolve("report.md"), "mine");
        assertThatIOException()
                .isThrownBy(() -> RunFolder.create(temp, Runs.record(quick, Shard.ALL, "X")))
                .withMessageContaining("is not empty");
        assertThat(temp.resolve("run.json")).doesNotExist();
    }

    @Test
    void mergedShardsAreTheUnshardedRun() throws IOException {
        Path out = temp.resolve("all");
        Merger.merge(List.of(shard(quick, 2, "X"), shard(quick, 1, "X")), out);
        assertThat(RunRecord.read(out).cells()).isEqualTo(quick.cells(1, Runs.NETLIB));
        assertThat(RunRecord.read(out).shards()).containsExactly("1/2", "2/2");
    }

    @Test
    void differentMachinesStayInFoldersOfTheirOwn() throws IOException {
        Path out = temp.resolve("all");
        Map<Path, RunRecord> merged = Merger.merge(List.of(shard(quick, 1, "X"), shard(quick, 2, "Y")), out);
        assertThat(merged).containsOnlyKeys(out.resolve("machine-1"), out.resolve("machine-2"));
        assertThat(RunRecord.read(out.resolve("machine-2")).machine().cpu()).isEqualTo("Y");
        assertThat(RunRecord.holdsRun(out)).isFalse();
    }

    @Test
    void repeatedAndForeignShardsAreRefusedBeforeAnythingIsWritten() throws IOException {
        Path out = temp.resolve("all");
        Path first = shard(quick, 1, "X");
        Path foreign = shard(Runs.request(Preset.QUICK, "", "", "8", ""), 2, "X");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Merger.merge(List.of(first, first), out))
                .withMessageContaining("repeats shard 1/2");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Merger.merge(List.of(first, foreign), out))
                .withMessageContaining("not shards of one run");
        assertThat(out).doesNotExist();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            cannot open /home/a b/lib.so: no such file | cannot open [path]
            no C:\\Users\\a\\blas.dll                  | no [path]
            cannot run "/opt/jdk/bin/java"             | cannot run "[path]
            ended after 3/4 of (d+1)/2 steps           | ended after 3/4 of (d+1)/2 steps
            """)
    void reasonsHoldNoPaths(String reason, String stored) {
        assertThat(Privacy.withoutPaths(reason)).isEqualTo(stored);
    }
}
