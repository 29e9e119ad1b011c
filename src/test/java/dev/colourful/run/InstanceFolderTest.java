package dev.colourful.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.colourful.run.store.Entry;
import dev.colourful.run.store.Plan;
import dev.colourful.support.Shard;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.assertj.core.api.Condition;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class InstanceFolderTest {
    private final List<String> notes = new ArrayList<>();

    @TempDir
    Path folder;

    private InstanceFolder examples(String... names) throws IOException {
        for (String name : names) {
            Files.copy(Path.of("examples", name), folder.resolve(name));
        }
        return InstanceFolder.read(folder, notes::add);
    }

    private static Request request(InstanceFolder files) {
        return new Request(
                Preset.QUICK,
                List.of(),
                List.of("A2", "A4-fast"),
                List.of(),
                List.of(),
                List.of(),
                1,
                null,
                null,
                new Inputs(List.of(), files, null, null));
    }

    @Test
    void eachFileHasACellForEachAlgorithmInOneShard() throws IOException {
        List<Entry> grid = request(examples("a6-cycle-d4.npy", "plane-d2.csv", "README.md"))
                .cells(1, Runs.NETLIB);
        assertThat(notes).singleElement().asString().contains("README.md");
        assertThat(grid).hasSize(4);
        assertThat(Planner.share(grid, new Shard(2, 2)))
                .extracting(entry -> entry.cell().toString())
                .containsExactly("instance A2 a6-cycle-d4.npy d=4 java", "instance A4-fast a6-cycle-d4.npy d=4 java");
    }

    @Test
    void thePlanKeepsRhoOfTheFilesThatHaveOne() throws IOException {
        Plan plan = request(examples("a6-cycle-d4.npy", "plane-d2.csv")).plan(List.of());
        assertThat(plan.rho())
                .containsOnlyKeys("a6-cycle-d4.npy")
                .hasValueSatisfying(new Condition<>(rho -> Math.abs(rho - 3.00e-4) < 5e-7, "3.00e-4"));
    }

    @Test
    void everyFileThatCannotBeReadIsNamed() throws IOException {
        Files.writeString(folder.resolve("ragged.csv"), "a,1,2\na,1\nb,1,2\n");
        Files.writeString(folder.resolve("empty.npy"), "");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> examples("plane-d2.csv"))
                .withMessageContaining("2 of the 3 files");
        assertThat(notes).hasSize(2);
        assertThat(String.join("\n", notes)).contains("empty.npy", "ragged.csv");
    }

    @Test
    @Timeout(value = 30, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
    @DisabledOnOs(OS.WINDOWS)
    void aPipeAndADanglingLinkAreNamedWithTheCause() throws Exception {
        assertThat(new ProcessBuilder("mkfifo", folder + "/pipe.csv").start().waitFor())
                .isZero();
        Files.createSymbolicLink(folder.resolve("link.npy"), folder.resolve("gone"));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> examples("plane-d2.csv"))
                .withMessageContaining("2 of the 3 files");
        assertThat(String.join("\n", notes))
                .contains("pipe.csv: is a pipe", "link.npy: is a link that leads to no file");
    }

    @Test
    void aRunResumesOnlyOnTheSameFiles() throws IOException {
        InstanceFolder files = examples("plane-d2.csv");
        Plan plan = request(files).plan(List.of());
        InstanceFolder.requireSame(plan, files);
        assertThatIllegalArgumentException()
                .isThrownBy(() -> InstanceFolder.requireSame(plan, null))
                .withMessageContaining("--instances");
        Files.writeString(folder.resolve("plane-d2.csv"), "a,1\na,-1\nb,2\nb,-2\n");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> InstanceFolder.requireSame(plan, examples()))
                .withMessageContaining("plane-d2.csv");
    }
}
