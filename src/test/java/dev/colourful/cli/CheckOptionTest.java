package dev.colourful.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.colourful.benchmark.run.PairedFolder;
import dev.colourful.benchmark.run.Planner;
import dev.colourful.benchmark.run.Preset;
import dev.colourful.benchmark.run.Request;
import dev.colourful.benchmark.run.Setups;
import dev.colourful.benchmark.store.RunRecord;
import dev.colourful.support.Shard;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** {@code run --check} on a finished run whose step costs one LU at every size. */
class CheckOptionTest {
    private static RunRecord run;

    @BeforeAll
    static void plan() throws Exception {
        Request request = new Request(
                Preset.QUICK, List.of("paired"), List.of("A2"), List.of(), List.of(), List.of("ejml"), 1, 3, null);
        run = new Planner(new Setups(List.of(), List.of(), List.of()), note -> {}).plan(request, Shard.ALL);
    }

    @Test
    void aNamedClaimThatWasNotDecidedIsNamed(@TempDir Path temp) throws Exception {
        Request request = new Request(
                Preset.QUICK,
                List.of("paired"),
                List.of("A2", "A7"),
                List.of(),
                List.of(),
                List.of("ejml"),
                1,
                3,
                null);
        RunRecord both = new Planner(new Setups(List.of(), List.of(), List.of()), note -> {}).plan(request, Shard.ALL);
        PairedFolder.fill(
                temp.resolve("run"), both, 1, (cell, fork) -> (cell.algorithm().equals("A2") ? 1 : 0.01) * (fork - 1));
        StringWriter text = new StringWriter();
        PrintWriter out = new PrintWriter(text, true);
        assertThat(Main.execute(
                        out, out, "run", "--resume", "--check", "--claim=A2=3,A7>=1", "--out=" + temp.resolve("run")))
                .isEqualTo(2);
        assertThat(text.toString()).contains("the claim on A2, which the run did not decide");
    }

    @ParameterizedTest
    @ValueSource(strings = {"1d", "1f", "0x1p3"})
    void aNumberWithAJavaSuffixIsRefused(String budget) {
        StringWriter text = new StringWriter();
        PrintWriter out = new PrintWriter(text, true);
        assertThat(Main.execute(out, out, "run", "--dry-run", "--budget", budget))
                .isEqualTo(2);
        assertThat(text.toString()).contains("'" + budget + "' is not a plain number");
    }

    @ParameterizedTest
    @CsvSource({"A2=3, 0.01, 0, consistent", "A2=4, 0.01, 1, below", "A2=3, 1, 2, checked nothing"})
    void theExitCodeFollowsTheVerdicts(String claim, double scatter, int code, String said, @TempDir Path temp)
            throws Exception {
        Path folder = temp.resolve("run");
        PairedFolder.fill(folder, run, 1, (cell, fork) -> scatter * (fork - 1));
        StringWriter text = new StringWriter();
        PrintWriter both = new PrintWriter(text, true);
        assertThat(Main.execute(both, both, "run", "--resume", "--check", "--claim=" + claim, "--out=" + folder))
                .as("%s", text)
                .isEqualTo(code);
        assertThat(text.toString()).contains(said);
    }
}
