package dev.colourful.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.colourful.report.Reports;
import dev.colourful.solver.UserRules;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** examples/rule, compiled and put on the class path of a JVM of its own. */
class ExampleRuleTest {
    private static String java(String option, String... arguments) throws IOException, InterruptedException {
        String classPath = String.join(
                File.pathSeparator,
                System.getProperty("java.class.path"),
                UserRules.exampleClasses().toString(),
                UserRules.EXAMPLE.toString());
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        List<String> command = new ArrayList<>(List.of(java, option, "-cp", classPath, Main.class.getName()));
        command.addAll(List.of(arguments));
        Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
        String output = new String(process.getInputStream().readAllBytes(), UTF_8);
        assertThat(process.waitFor()).as(output).isZero();
        return output;
    }

    @Test
    void itGetsItsRowsAndCurvesAndKeepsThemWithoutItsProvider(@TempDir Path folder) throws Exception {
        Path study = folder.resolve("study");
        java(
                "-XX:TieredStopAtLevel=1",
                "reproduce",
                "--generators=G1",
                "--dimensions=3,5",
                "--samples=20",
                "--out=" + study);
        assertThat(Files.readAllLines(study.resolve("iterations.csv")))
                .anyMatch(row -> row.startsWith("G1,A7,5,20,"))
                .anyMatch(row -> row.startsWith("G1,simplex,5,20,"));

        // This JVM lacks the provider.
        Path report = folder.resolve("report");
        Reports.write(List.of(study), null, report);
        assertThat(report.resolve("figures/paper-iterations-g1.svg"))
                .content(UTF_8)
                .contains("simplex");
        assertThat(report.resolve("report.html")).hasSameTextualContentAs(study.resolve("report.html"), UTF_8);
        assertThat(Files.readAllLines(UserRules.EXAMPLE.resolve("SimplexRule.java")))
                .hasSizeLessThan(40);
    }

    @Test
    void aDefaultSolveDoesNotSearchTheClassPath() throws Exception {
        assertThat(java("-verbose:class", "solve", "examples/plane-d2.csv"))
                .contains("dev.colourful.solver.Algorithm ")
                .doesNotContain("ClassPathRules$Found", "SimplexRule");
    }
}
