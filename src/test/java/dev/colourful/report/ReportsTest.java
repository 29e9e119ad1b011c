package dev.colourful.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.colourful.analysis.JmhSample;
import dev.colourful.analysis.document.Formats;
import dev.colourful.cli.Main;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ReportsTest {
    @TempDir
    static Path run;

    @TempDir
    Path folder;

    @BeforeAll
    static void writeReport() throws IOException {
        Reports.write(List.of(SampleRun.write(run)), null, run);
    }

    @Test
    void theClaimsTableJudgesEachAlgorithmAndBackend() throws IOException {
        assertThat(RunFindings.read(run).claims().all())
                .extracting(one -> String.join(
                        " ",
                        one.step().algorithm().id(),
                        one.step().backend(),
                        Formats.slope(one.exponent().value()),
                        Names.verdict(one)))
                .containsSequence(
                        "A1 ejml 2.00 [1.98, 2.02] below",
                        "A2 ejml 3.00 [2.98, 3.02] consistent",
                        "A2 openblas 2.00 [1.98, 2.02] below",
                        "A6 ejml 4.00 [3.98, 4.02] consistent");
    }

    /** Each line has the values that one row must hold, in order. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "G1 A2; 96; 35.4 ms; 20.0 [20.0, 20.0]; 4.00",
                "openblas; 2.67 [2.61, 2.73]",
                "solve A7 G1 d=24 ejml; stopped",
                "100; 1.55 ms; 1.00 ms; 5.00 ms; 20.0 ms",
                "Sample CPU, 2 cores, 8 GiB, Linux"
            })
    void theTablesHoldTheKnownValues(String values) throws IOException {
        assertThat(Files.readAllLines(run.resolve("report.md")))
                .anySatisfy(row -> assertThat(row).containsSubsequence(values.split("; ")));
    }

    @Test
    void namesStayText() throws IOException {
        assertThat(Files.readString(run.resolve("report.html")))
                .doesNotContain("<script")
                .contains("&lt;script&gt;");
        assertThat(Files.readString(run.resolve("fits.md")))
                .contains("\\<script>")
                .doesNotContain(SampleRun.SCRIPT);
        assertThat(Files.readString(run.resolve("fits.csv"))).contains("\n'=1+1,");
    }

    @Test
    void aSecondReportReplacesOnlyItsOwnFiles() throws IOException {
        report("a.First.run");
        Path first = folder.resolve("figures/fit-first-run.svg");
        assumeTrue(Files.exists(first), "no fonts, and so no figures");
        Path kept = Files.copy(first, folder.resolve("figures/kept.svg"));
        report("a.Second.run");
        assertThat(first).doesNotExist();
        assertThat(kept).exists();
        assertThat(Files.readString(folder.resolve("fits.csv")))
                .contains("Second")
                .doesNotContain("First");
    }

    @ParameterizedTest
    @ValueSource(strings = {"report.html", "report.md", "fits.csv", "fits.md"})
    void aUsersFileInTheWayStopsEverything(String name) throws IOException {
        Path mine = Files.writeString(folder.resolve(name), "mine");
        assertThatIOException().isThrownBy(() -> report("a.B.c")).withMessageContaining(name);
        assertThat(mine).hasContent("mine");
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder(name, "results.json");
    }

    @Test
    void aServerWithNoFontsStillGetsItsTables() throws Exception {
        assumeTrue(System.getProperty("os.name").equals("Linux"), "only fontconfig's fonts can be hidden");
        Path noFonts = Files.writeString(folder.resolve("fonts.conf"), "<fontconfig></fontconfig>");
        ProcessBuilder java = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-XX:TieredStopAtLevel=1",
                        "-Duser.home=" + folder,
                        "-cp",
                        System.getProperty("java.class.path"),
                        Main.class.getName(),
                        "report",
                        run.toString(),
                        "--out",
                        folder.toString())
                .redirectErrorStream(true);
        java.environment().put("FONTCONFIG_FILE", noFonts.toString());
        Process process = java.start();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(process.waitFor()).as(output).isZero();
        assertThat(output).contains("note: no figures were drawn").doesNotContain("Exception");
        assertThat(Files.readString(folder.resolve("report.html")))
                .contains("consistent", "no figures were drawn")
                .doesNotContain("<svg");
    }

    private void report(String benchmark) throws IOException {
        new JmhSample().series(benchmark, Map.of(), n -> n, 1, 2).write(folder.resolve("results.json"));
        Reports.write(List.of(folder), null, folder);
    }
}
