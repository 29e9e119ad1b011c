package dev.colourful.benchmark.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.colourful.analysis.JmhSample;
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
        String table = RunConclusion.text(run);
        assertThat(table.replaceAll(" +", " ").lines())
                .contains("A2 G1 96 35.4 ms", "A4 G1 96 17.7 ms")
                .containsSequence(
                        "A1 Barany >=3 paper's 9.22 ms 96 !2.00 below",
                        "A2 Barany-Onn 3 paper's 885 us 96 3.00 !2.00 below in 1 of 2",
                        "A6 greatest volume 4 paper's 84.9 ms 96 4.00 consistent");
        assertThat(table.lines()).allMatch(line -> line.length() <= 100);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "| A6 | G1 | ejml | 6.00 | 12.0 | 24.0 | 48.0 |",
                "| A2 | G1 | ejml | A2-fast | 6.00 [5.87, 6.14] |",
                "| A2 | G1 | ejml | 17.3 us (4.00) |",
                "| A7 | G1 | ejml | 500 ms (289000) | stopped | dropped |",
                "| G1 | 96 | ejml | 1.77 ms | A4 on ejml | 17.7 ms | 10.0 [9.78, 10.2] |",
                "| openblas from about 32.0 | 2.67 [2.61, 2.73] |",
                "| 100 | 1.55 ms | 1.00 ms | 5.00 ms | 20.0 ms |",
                "| solve A7 G1 d=24 ejml | stopped | over the budget |",
                "| machine | Sample CPU, 2 cores, 8 GiB, Linux |"
            })
    void theTablesHoldTheKnownValues(String row) {
        assertThat(run.resolve("report.md")).content(StandardCharsets.UTF_8).contains(row);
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
