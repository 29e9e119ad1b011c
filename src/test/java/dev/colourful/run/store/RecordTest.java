package dev.colourful.run.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.colourful.solver.Algorithm;
import dev.colourful.solver.Claim;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RecordTest {
    @TempDir
    Path root;

    private void write(String file, String text) throws IOException {
        Files.createDirectories(root.resolve(file).getParent());
        Files.writeString(root.resolve(file), text + "\n");
    }

    @Test
    void aLimitOnAParentGroupCounts() throws IOException {
        assertThat(Cgroups.memoryLimit(root)).isEqualTo(Long.MAX_VALUE);
        write("proc/self/cgroup", "0::/slurm/job_7/step_0");
        write("sys/fs/cgroup/slurm/job_7/step_0/memory.max", "max");
        write("sys/fs/cgroup/slurm/job_7/memory.max", "4096");
        write("sys/fs/cgroup/slurm/memory.max", "8192");
        assertThat(Cgroups.memoryLimit(root)).isEqualTo(4096);
    }

    @Test
    void soDoesOneInTheFirstVersionOfCgroups() throws IOException {
        write("proc/self/cgroup", "3:cpu,cpuacct:/other\n2:memory:/slurm/job_7");
        write("sys/fs/cgroup/memory/slurm/job_7/memory.limit_in_bytes", "9223372036854771712");
        write("sys/fs/cgroup/memory/slurm/memory.limit_in_bytes", "2048");
        assertThat(Cgroups.memoryLimit(root)).isEqualTo(2048);
    }

    @Test
    void optionsKeepNoPathOrSecretButAChangedPathStillShows() {
        List<String> kept = Privacy.options(List.of(
                "-XX:UseAVX=2", "-Dhttps.proxyPassword=abc", "-javaagent:/home/a/x.jar", "-javaagent:/home/a/y.jar"));
        assertThat(kept)
                .startsWith("-XX:UseAVX=2", "-Dhttps.proxyPassword=[hidden]")
                .doesNotHaveDuplicates();
        assertThat(kept.get(2)).matches("-javaagent:\\[path:\\p{XDigit}{8}]");
    }

    @Test
    void aStatedClaimReplacesOnlyItsOwnAlgorithms() {
        StatedClaims claims = new StatedClaims(List.of("barany-onn=2.5", "A1>=4"));
        assertThat(claims.on(Algorithm.A2)).contains(new Claim(2.5, false, Algorithm.Author.USER));
        assertThat(claims.on(Algorithm.A1)).contains(new Claim(4, true, Algorithm.Author.USER));
        assertThat(claims.on(Algorithm.A6)).contains(new Claim(4, false, Algorithm.Author.PAPER));
    }

    @ParameterizedTest
    @CsvSource({"A2, such as A2=4", "A2=NaN, such as A2=4", "A9=3, unknown algorithm", "A2=3 a2=4, twice"})
    void aWrongClaimIsRefused(String claims, String message) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> StatedClaims.ofUser(List.of(claims.split(" "))))
                .withMessageContaining(message);
    }
}
