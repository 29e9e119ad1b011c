package dev.colourful.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.colourful.cli.Stranger.Ended;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;

/** A provider cannot fool or hang a run. A probe that stalls would take 120 s. */
@Tag("long")
@Timeout(110)
@Execution(ExecutionMode.CONCURRENT)
class StrangersIT {
    private static final String TINY =
            "run --benchmarks solve --algorithms A4 --generators G1 --dimensions 3 --forks 1 --out @out";

    @TempDir
    Path folder;

    private static void expect(Ended ended, int code, String text) {
        assertThat(ended.code()).as(ended.output()).isEqualTo(code);
        assertThat(ended.output()).containsOnlyOnce(text);
    }

    @Test
    void aBackendMayStartAThreadButMayNotChangeBeforeAResume() throws Exception {
        Stranger stranger = new Stranger(folder)
                .withBackend(
                        "new java.util.Timer(false).schedule(new java.util.TimerTask() { public void run() {} }, 999_999);");
        expect(stranger.run(TINY + " --backends mine"), ExitCode.DONE, "The report is");
        assertThat(stranger.run("run --out @out --resume --dry-run").code()).isZero();
        expect(stranger.withBackend("").run("run --out @out --resume"), ExitCode.BAD_INPUT, "two versions");
    }

    @Test
    void aBackendThatExitsIsNamedAndStopsNoRunOfOthers() throws Exception {
        Stranger stranger = new Stranger(folder).withBackend("System.exit(0);");
        expect(stranger.run("run --check --dry-run"), ExitCode.BAD_INPUT, "Mine.<init>(Mine.java:2) ended the JVM");
        expect(stranger.run(TINY + " --backends java"), ExitCode.DONE, "The report is");
    }

    @Test
    void aBackendThatHangsIsLeftOutWithOneWarning() throws Exception {
        Stranger stranger = new Stranger(folder).withBackend("Thread.sleep(999_999);");
        expect(stranger.run(TINY + " --dry-run"), ExitCode.DONE, "Mine is left out: it was not made and named within");
    }

    @Test
    void aRuleThatExitsIsNoSuccessAndOneThatThrowsIsReportedOnce() throws Exception {
        Stranger stranger = new Stranger(folder).withRule("Runtime.getRuntime().exit(0);");
        expect(stranger.run(TINY + " --dry-run"), ExitCode.BAD_INPUT, "ended the JVM");
        expect(
                stranger.withRule("throw new Exception(\"no licence\");").run(TINY + " --dry-run"),
                ExitCode.DONE,
                "no licence");
    }

    @Test
    void aStudyNeverMixesTwoVersionsOfARule() throws Exception {
        String study = "reproduce --generators G1 --algorithms mine --dimensions 3 --samples 4 --out ";
        Stranger stranger = new Stranger(folder).withRule("");
        assertThat(stranger.run(study + "@first --shard 1/2").code()).isZero();
        assertThat(stranger.run("merge @first --out @half").code()).isZero();

        assertThat(stranger.withRule("int changed = 1;")
                        .run(study + "@second --shard 2/2")
                        .code())
                .isZero();
        expect(stranger.run("reproduce --resume --out @half"), ExitCode.BAD_INPUT, "two versions");
        expect(stranger.run("merge @first @second --out @both"), ExitCode.BAD_INPUT, "classes of a rule");

        Path record = folder.resolve("half/study.json");
        String saved = Files.readString(record);
        Files.writeString(record, saved.replace("\"classes\"", "\"unknown\""));
        expect(stranger.run("reproduce --resume --out @half"), ExitCode.BAD_INPUT, "did not record");
        Files.writeString(record, saved);
        expect(stranger.withRule("").run("reproduce --resume --out @half"), ExitCode.DONE, "The report is");
    }
}
