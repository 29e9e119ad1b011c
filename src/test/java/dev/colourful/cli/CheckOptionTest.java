package dev.colourful.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.colourful.analysis.statistics.Estimate;
import dev.colourful.analysis.statistics.Verdict;
import dev.colourful.cli.AnalysisCommandsTest.Ran;
import dev.colourful.run.Inputs;
import dev.colourful.run.PairedFolder;
import dev.colourful.run.Planner;
import dev.colourful.run.Preset;
import dev.colourful.run.Request;
import dev.colourful.run.Setups;
import dev.colourful.run.claims.CheckedClaims;
import dev.colourful.run.claims.ClaimFinding;
import dev.colourful.run.claims.ClaimFindings;
import dev.colourful.run.claims.Exponent;
import dev.colourful.run.claims.Step;
import dev.colourful.run.store.Entry;
import dev.colourful.run.store.RunRecord;
import dev.colourful.solver.Algorithm;
import dev.colourful.support.Shard;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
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
    static void planOneAlgorithm() throws Exception {
        run = plan("A2");
    }

    private static RunRecord plan(String... algorithms) throws Exception {
        Request request = new Request(
                Preset.QUICK,
                List.of("paired"),
                List.of(algorithms),
                List.of(),
                List.of(),
                List.of("ejml"),
                1,
                3,
                null,
                new Inputs(List.of(), null, null, null));
        return new Planner(new Setups(List.of(), List.of(), List.of()), note -> {}).plan(request, Shard.ALL);
    }

    @Test
    void aNamedClaimThatWasNotDecidedIsNamed(@TempDir Path temp) throws Exception {
        RunRecord both = plan("A2", "A7");
        PairedFolder.fill(
                temp.resolve("run"), both, 1, (cell, fork) -> (cell.algorithm().equals("A2") ? 1 : 0.01) * (fork - 1));
        Ran ran = AnalysisCommandsTest.run(
                "run", "--resume", "--check", "--claim=A2=3,A7>=1", "--out=" + temp.resolve("run"));

        assertThat(ran.code()).isEqualTo(2);
        assertThat(ran.err()).contains("the claim on A2, which the run did not decide");
    }

    @Test
    void aBackendThatCannotBeCountedDoesNotPassOnAnothersCounts() throws Exception {
        Request request = new Request(
                Preset.QUICK,
                List.of("count"),
                List.of("A2"),
                List.of(),
                List.of(),
                List.of("ejml", "vector"),
                1,
                3,
                null,
                new Inputs(List.of(), null, null, null));
        RunRecord both = new Planner(new Setups(List.of(), List.of(), List.of()), note -> {}).plan(request, Shard.ALL);
        assertThat(both.cells(Entry.Status.DROPPED))
                .hasSize(2)
                .allMatch(entry -> entry.cell().backend().equals("vector"));

        ClaimFinding onEjml = new ClaimFinding(
                new Step(Algorithm.A2, "G1", "ejml", ""),
                Algorithm.A2.claim(),
                new Exponent(Exponent.Basis.COUNTED, new Estimate(3, 3, 3), Estimate.NONE, Estimate.NONE),
                new Verdict(Verdict.Kind.CONSISTENT, ""),
                Optional.empty(),
                Optional.empty());
        ClaimFindings findings = new ClaimFindings(List.of(), List.of(onEjml), List.of());
        assertThat(new CheckedClaims(both).gap(findings))
                .hasValueSatisfying(gap -> assertThat(gap).contains("on vector"));
        assertThat(new CheckedClaims(run).gap(findings)).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"1d", "1f", "0x1p3"})
    void aNumberWithAJavaSuffixIsRefused(String budget) {
        Ran ran = AnalysisCommandsTest.run("run", "--dry-run", "--budget", budget);

        assertThat(ran.code()).isEqualTo(2);
        assertThat(ran.err()).contains("'" + budget + "' is not a plain number");
    }

    @ParameterizedTest
    @CsvSource({"A2=3, 0.01, 0, consistent", "A2=4, 0.01, 1, below", "A2=3, 1, 2, checked nothing"})
    void theExitCodeFollowsTheVerdicts(String claim, double scatter, int code, String said, @TempDir Path temp)
            throws Exception {
        Path folder = temp.resolve("run");
        PairedFolder.fill(folder, run, 1, (cell, fork) -> scatter * (fork - 1));

        Ran ran = AnalysisCommandsTest.run("run", "--resume", "--check", "--claim=" + claim, "--out=" + folder);

        assertThat(ran.code()).as("%s", ran).isEqualTo(code);
        assertThat(ran.out() + ran.err()).contains(said);
    }
}
