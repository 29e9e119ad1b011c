package dev.colourful.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.colourful.run.store.Entry;
import dev.colourful.run.store.Entry.Status;
import dev.colourful.run.store.Jvm;
import dev.colourful.run.store.RunRecord;
import dev.colourful.support.Json;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;

/** The packaged jar, with real forks that are really killed. */
@Timeout(300)
@Execution(ExecutionMode.CONCURRENT)
@DisabledOnOs(value = OS.WINDOWS, disabledReason = "a process's arguments cannot be read there")
class RunIT {
    private static final String JAVA_HOME = System.getProperty("java.home");
    private static final String TINY =
            "run --out out --generators G1 --benchmarks solve --algorithms A4 --backends ejml ";
    private static final String ENDLESS =
            "run --out out --generators G1 --benchmarks solve --algorithms A7 --backends ejml --forks 1 ";
    private static final String ONE_SHORT_FORK = " -f 1 -wi 0 -i 1 -r 10ms";

    private final List<ProcessHandle> started = new ArrayList<>();
    private final Map<String, String> environment = new HashMap<>();

    @TempDir
    Path temp;

    @AfterEach
    void endProcesses() {
        started.forEach(ProcessHandle::destroyForcibly);
    }

    private Process start(String line, String... jvmOptions) throws IOException {
        List<String> command = new ArrayList<>(List.of(JAVA_HOME + "/bin/java", "-XX:TieredStopAtLevel=1"));
        command.addAll(List.of(jvmOptions));
        command.addAll(List.of(
                "-Djmh.ignoreLock=true",
                "-jar",
                Path.of("target/benchmarks.jar").toAbsolutePath().toString()));
        command.addAll(List.of(line.split(" ")));
        ProcessBuilder builder = new ProcessBuilder(command);
        builder.environment().putAll(environment);
        Process process = builder.directory(temp.toFile())
                .redirectErrorStream(true)
                .redirectOutput(temp.resolve("log").toFile())
                .start();
        started.add(process.toHandle());
        return process;
    }

    private String log() throws IOException {
        return Files.readString(temp.resolve("log"));
    }

    private JsonNode json(String file) throws IOException {
        return Json.MAPPER.readTree(temp.resolve(file).toFile());
    }

    private List<Entry> cells() throws IOException {
        return RunRecord.read(temp.resolve("out")).cells();
    }

    private ProcessHandle awaitFork(Process run) throws InterruptedException {
        while (run.isAlive()) {
            Optional<ProcessHandle> fork = run.children()
                    .filter(child -> child.info().commandLine().orElse("").contains("ForkMain"))
                    .findFirst();
            if (fork.isPresent()) {
                started.add(fork.get());
                return fork.get();
            }
            Thread.sleep(10);
        }
        throw new AssertionError("the run ended without a fork");
    }

    /** A dead process that nobody has reaped yet has no command. */
    private static void awaitEnd(ProcessHandle process) throws InterruptedException {
        while (process.info().command().isPresent()) {
            Thread.sleep(20);
        }
    }

    @Test
    @Tag("long")
    void aKilledRunResumesToTheCellsThatWerePlanned() throws Exception {
        Process run = start(TINY + "--dimensions 3,4 --forks 2");
        while (run.isAlive() && !Files.exists(temp.resolve("out/results.json"))) {
            Thread.sleep(10);
        }
        run.destroyForcibly().waitFor();
        JsonNode firstFork = json("out/results.json").at("/0/primaryMetric/rawData/0");
        assertThat(cells()).anyMatch(entry -> entry.status() == Status.PENDING);

        assertThat(start("run --out out --resume --dry-run").waitFor()).isZero();
        assertThat(log()).containsPattern("Forks: [0-3]\\.");
        assertThat(start("run --out out --resume --seed 2").waitFor()).isEqualTo(ExitCode.BAD_INPUT);
        assertThat(start("run --out out --resume").waitFor()).as(log()).isZero();

        assertThat(log()).contains("Cells: 2 done.", "A4").doesNotContain("WARNING");
        JsonNode results = json("out/results.json");
        assertThat(results.findValuesAsText("dimension")).containsExactly("3", "4");
        assertThat(results).allMatch(cell -> cell.at("/primaryMetric/rawData").size() == 2);
        assertThat(results.at("/0/primaryMetric/rawData/0")).isNotEmpty().isEqualTo(firstFork);
        assertThat(temp.resolve("out/report.html")).isNotEmptyFile();
        assertThat(results.toString() + json("out/run.json")).doesNotContain(JAVA_HOME, temp.toString(), ".jar");
    }

    @Test
    @Tag("long")
    void twoSetUpsOfOneJvmAreJudgedAndCompared() throws Exception {
        String setups = " --jvm-args -Dside=left --jvm-args -Dside=right";
        Process run =
                start("run --out out --benchmarks clock,ratio --algorithms A2 --backends ejml --dimensions 4,8,16,32"
                        + " --forks 2 --claim A2=9" + setups);
        assertThat(run.waitFor()).as(log()).isZero();
        assertThat(log())
                .contains("Cells: 16 done.", "do not reach the forks: -XX:TieredStopAtLevel=1")
                .containsPattern("-Dside=right +ejml");
        assertThat(RunRecord.read(temp.resolve("out")).jvms())
                .extracting(Jvm::options)
                .containsExactly(List.of("-Dside=left"), List.of("-Dside=right"));
        assertThat(json("out/results.json"))
                .allMatch(cell -> cell.path("jvmArgs")
                        .toString()
                        .contains(cell.path("jvm").asText().equals("java") ? "left" : "right"));
        assertThat(json("out/claims.json").path("claims"))
                .hasSize(2)
                .allMatch(claim -> claim.path("claim").asInt() == 9
                        && claim.path("basis").asText().equals("clock"));

        environment.put("JAVA_TOOL_OPTIONS", "-Xss3m");
        assertThat(start("run --out out --resume" + setups).waitFor()).isEqualTo(ExitCode.BAD_INPUT);
        assertThat(log()).containsPattern("cannot resume: the run has the JVMs .*, not .*-Xss3m");
    }

    @Test
    void aUsersInstancesGetARowEachWhateverBecomesOfThem() throws Exception {
        Path mine = Files.createDirectory(temp.resolve("mine"));
        Files.copy(Path.of("examples/a6-cycle-d4.npy"), mine.resolve("=cycle.npy"));
        Files.writeString(
                mine.resolve("outside.csv"),
                IntStream.range(0, 10)
                        .mapToObj(i -> "c" + i / 2 + "," + (i + 1.5) + "," + i * i % 7 + "," + i * i % 5 + ","
                                + i * i * i % 11 + "\n")
                        .collect(Collectors.joining()));
        assertThat(start("run --out out --instances mine --algorithms A2,A6 --forks 1")
                        .waitFor())
                .as(log())
                .isZero();
        assertThat(Files.readAllLines(temp.resolve("out/instances.csv")))
                .extracting(line -> String.join(",", List.of(line.split(",")).subList(0, 6)))
                .containsExactly(
                        "instance,dimension,algorithm,backend,jvm,status",
                        "'=cycle.npy,4,A2,java,,solved",
                        "'=cycle.npy,4,A6,java,,cycled",
                        "outside.csv,4,A2,java,,outside-core",
                        "outside.csv,4,A6,java,,outside-core");
        assertThat(Files.readAllLines(temp.resolve("out/instances.csv")))
                .extracting(line -> line.substring(line.lastIndexOf(',') + 1))
                .containsExactly("rho", "0.000300", "0.000300", "", "");
        assertThat(temp.resolve("out/figures/profile-pivots.svg")).isNotEmptyFile();
        assertThat(json("out/results.json").toString() + json("out/run.json")).doesNotContain(temp.toString());
        assertThat(start("run --out out --resume --instances mine").waitFor())
                .as(log())
                .isZero();
    }

    @Test
    void aCrashedForkIsAFailedCell() throws Exception {
        Process run = start(ENDLESS + "--dimensions 40");
        awaitFork(run).destroyForcibly();
        assertThat(run.waitFor()).as(log()).isEqualTo(ExitCode.NO);
        assertThat(log()).contains("failed: solve A7 G1 d=40 ejml: forked VM failed with exit code", "1 failed");
        assertThat(cells()).extracting(Entry::status).containsExactly(Status.FAILED);
    }

    @Test
    void theBudgetStopsACellAndDropsTheLargerOnes() throws Exception {
        assertThat(start(ENDLESS + "--dimensions 40,50 --budget 0.5").waitFor())
                .as(log())
                .isZero();
        assertThat(cells()).extracting(Entry::status).containsExactly(Status.STOPPED, Status.DROPPED);
        assertThat(log()).contains("dropped: solve A7 G1 d=50 ejml: d=40 was over the budget of 0.5 s");
        assertThat(temp.resolve("out/results.json")).doesNotExist();
    }

    @Test
    void noForkOutlivesASignalAndItsCellStaysPending() throws Exception {
        for (boolean outright : List.of(false, true)) {
            Process run = start(ENDLESS + "--dimensions 40 --budget 3000 --resume");
            ProcessHandle fork = awaitFork(run);
            // Until it is solving, the fork would end of itself when it next talks to its parent.
            while (outright && fork.info().totalCpuDuration().orElseThrow().toSeconds() < 2) {
                Thread.sleep(20);
            }
            if (outright) {
                run.destroyForcibly();
            } else {
                run.destroy();
            }
            run.waitFor();
            awaitEnd(fork);
            assertThat(cells()).extracting(Entry::status).containsExactly(Status.PENDING);
        }
    }

    @Test
    void fourPointsInManyDimensionsNeedLittleMemory() throws Exception {
        Files.write(
                temp.resolve("wide.csv"),
                Stream.of("a,0.5", "a,-0.7", "b,-0.3", "b,0.1")
                        .map(row -> row + row.substring(1).repeat(5999))
                        .toList());
        assertThat(start("solve wide.csv", "-Xmx64m").waitFor()).as(log()).isZero();
    }

    @Test
    void anyOtherLineIsJmhs() throws Exception {
        assertThat(start("-l").waitFor()).isZero();
        assertThat(log()).contains("IterationBenchmark.step", "FloorBenchmark.pass");

        assertThat(start("Floor -p dimension=5 -prof gc -rf json -rff r.json" + ONE_SHORT_FORK)
                        .waitFor())
                .isZero();
        assertThat(log()).doesNotContain("Unsafe");
        assertThat(json("r.json").findValuesAsText("dimension")).containsExactly("5");
        assertThat(json("r.json").at("/0/secondaryMetrics").has("gc.alloc.rate"))
                .isTrue();
    }

    @Test
    void plainJmhTellsAStopFromAFailure() throws Exception {
        String solve = "SolveBenchmark.solve -p generator=G1 -p algorithm=A7 -p dimension=";
        assertThat(start(solve + "3,40" + ONE_SHORT_FORK, "-Dcolourful.limitSeconds=1")
                        .waitFor())
                .as(log())
                .isZero();
        assertThat(log())
                .containsPattern("stopped: SolveBenchmark.solve .*dimension=40")
                .doesNotContain("failed:");

        assertThat(start(solve + "3,1000" + ONE_SHORT_FORK, "-Xmx256m").waitFor())
                .isEqualTo(ExitCode.NO);
        assertThat(log()).containsPattern("failed: SolveBenchmark.solve .*dimension=1000.*it needs -Xmx");
    }
}
