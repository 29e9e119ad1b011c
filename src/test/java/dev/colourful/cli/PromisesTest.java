package dev.colourful.cli;

import static dev.colourful.cli.AnalysisCommandsTest.run;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.colourful.analysis.JmhSample;
import dev.colourful.benchmark.Pool;
import dev.colourful.benchmark.SolveBenchmark;
import dev.colourful.cli.AnalysisCommandsTest.Ran;
import dev.colourful.linalg.system.BackendThreads;
import dev.colourful.linalg.system.BlasFinder;
import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.DoubleUnaryOperator;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.openjdk.jmh.annotations.AuxCounters;
import org.openjdk.jmh.runner.BenchmarkList;
import org.openjdk.jmh.runner.BenchmarkListEntry;

/**
 * The names that docs/architecture.md promises, each checked against what the program offers or writes. More may be
 * added, so a list here need not be complete, but no name may leave it. PublicApiTest has the library's classes, and
 * WorkProfilerIT runs the profiler under its names.
 */
class PromisesTest {
    private static final String SAMPLES = "src/test/resources/";
    private static final ObjectMapper JSON = new ObjectMapper();

    @TempDir
    static Path folder;

    @BeforeAll
    static void writeAnswers() throws IOException {
        save("solved", "solve examples/plane-d2.csv");
        save("infeasible", "solve ~cases/points/odd-sum.csv --complete");
        write("near.csv", "a,0.1,0.3\nb,-0.3,-0.9\n");
        save("exact", "solve @near.csv --exact");
        write("constant.csv", "colour,x,y\na,1,0.1\na,-2,0.1\nb,3,0.1\nb,-1,0.1\n");
        save("excused", "solve @constant.csv --complete --target 0," + Math.nextUp(0.1));
        save("rounded", "solve @near.csv --target 0,1e23");
        save("tverberg", "tverberg examples/tverberg-d2.csv --parts 3");
    }

    @BeforeAll
    static void writeRunsAndAStudy() throws IOException {
        copyRun("~run-of-format-3", "busy", text -> text.replace("\"jitBusyForks\" : 0", "\"jitBusyForks\" : 1"));
        succeed("report ~run-of-format-2 @busy --out @paired");
        succeed("report ~run-of-format-4 --out @instances");
        // With these names swapped, the run has counted a step that has no claim.
        copyRun(
                "jmh-results/reference",
                "published",
                text -> Pattern.compile("A[56]-fast")
                        .matcher(text)
                        .replaceAll(name -> name.group().equals("A5-fast") ? "A6-fast" : "A5-fast"));
        succeed("report @published");
        succeed("merge jmh-results/reference --out @merged");
        // Reading and writing a record again drops any field that the program no longer knows.
        copyRun(
                "~run-of-format-4",
                "shaped",
                text -> text.replace(
                                "\"grid\"",
                                "\"angle\": 0.2, \"spread\": 0.1, \"classes\": \"0\", \"rho\": {\"a.csv\": 0.1}, \"grid\"")
                        .replace("\"shards\"", "\"claims\": [\"A2=3\"], \"shards\""));
        succeed("merge @shaped --out @rewritten");
        succeed("reproduce --generators G2 --algorithms A2 --dimensions 3 --samples 5 --tube-angles 0.1 --out @study");
    }

    @BeforeAll
    static void writeFitsAndComparisons() throws IOException {
        Files.createDirectory(folder.resolve("times"));
        writeTimes("times/square.json", n -> n * n, 10, 20, 40, 80, 160, 320);
        writeTimes("times/linear.json", n -> 30 * n, 10, 20, 40, 80, 160, 640);
        writeTimes("times/steep.json", n -> Math.pow(n, 6), 10, 20, 40, 80, 160);
        save("fits", "fit examples/growth/results.json --expect n");
        save("sources", "fit @times");
        save("compared", "compare @times/square.json @times/linear.json");

        String counts = """
                Benchmark,Mode,Score,Unit,Param: n
                a.B.run,ss,1,s/op,10
                a.B.run:work.bytecodes,ss,100,bytecodes/op,10
                a.B.run:work.line:a.B.run:3,ss,100,bytecodes/op,10
                a.B.run,ss,1,s/op,20
                a.B.run:work.bytecodes,ss,400,bytecodes/op,20
                a.B.run:work.line:a.B.run:3,ss,200,bytecodes/op,20
                a.B.run:work.line:a.B.<init>:9,ss,200,bytecodes/op,20
                a.B.run:work.uncounted:java.util.zip.CRC32.update,ss,20,calls/op,20
                a.B.timed,avgt,1,s/op,10
                """;
        write("counts.csv", counts);
        write("more.csv", counts.replace(",100,", ",300,"));
        save("gaps", "fit @counts.csv --expect 2");
        save("grown", "compare @counts.csv @more.csv --metric work.bytecodes");
        save("mixed", "compare @counts.csv @more.csv");
        save("lines", "fit jmh-results/reference --metric work.bytecodes");
        save("options", "fit ~run-of-format-4 ~run-of-format-3");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            run       | --preset --benchmarks --algorithms --generators --dimensions --backends --backend-threads
            run       | --instances --angle --spread --jvm --jvm-args --blas --claim --check --seed --forks --budget
            run       | --out --resume --shard --dry-run
            report    | --out --param --metric
            merge     | --out
            reproduce | --preset --generators --algorithms --dimensions --samples --seed --angle --tube-angles --spread
            reproduce | --jitter --init --paper-variants --backend --max-iterations --budget --out --resume --shard
            reproduce | --threads
            fit       | --param --metric --expect --at-most --json
            compare   | --a --b --param --metric --at-most --fail-above --json --markdown
            generate  | --dimension --seed --angle --spread --jitter -o --out --force --threads
            solve     | --target --colour-column --uncoloured --columns --header --no-header --skip-missing
            solve     | --complete --exact --algorithm --backend --start --init --max-iterations --time-limit --threads
            solve     | --dimension --seed --angle --spread --jitter --json --trace --plot --force
            verify    | --target --colour-column --uncoloured --columns --header --no-header --skip-missing
            verify    | --time-limit --exact --dimension --seed --angle --spread --jitter
            depth     | --target --colour-column --uncoloured --columns --header --no-header --skip-missing --list
            depth     | --time-limit
            tverberg  | --time-limit --parts --json --columns --header --no-header --skip-missing
            """)
    void commandsAndOptions(String command, String options) {
        // Only the left column of the help counts, since a description may mention an option that is gone.
        List<String> declared = Pattern.compile("(?m)^(?:  (-\\w), | {6})(--[\\w-]+)")
                .matcher(succeed(command + " --help").out())
                .results()
                .flatMap(option -> Stream.of(option.group(1), option.group(2)))
                .toList();
        assertThat(declared).contains("-h", "--help").contains(words(options));
    }

    @Test
    void theMainClassAndItsOwnOptions() {
        assertThat(Main.class.getName()).isEqualTo("dev.colourful.cli.Main");
        assertThat(succeed("--version").out()).startsWith("Colourful ");
        assertThat(execute("solve no-such.csv --stack-trace").err()).contains("\tat dev.colourful.");
        assertThat(List.of(ExitCode.DONE, ExitCode.NO, ExitCode.BAD_INPUT, ExitCode.FAULT))
                .containsExactly(0, 1, 2, 3);
    }

    /** The error for an unknown name lists the table that the option is looked up in. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            run --dry-run --algorithms | A1 A2 A3 A4 A5 A6 A7 A2-quartic A1-cold A3-cold A5-cold auto
            run --dry-run --algorithms | A1-fast A2-fast A3-fast A4-fast A5-fast A6-fast
            run --dry-run --generators | G1 G2 G3 G4 G5 G6 random tube one-sided-tube many-solutions simplex few-solutions
            run --dry-run --backends   | ejml openblas netlib java vector ojalgo
            run --dry-run --preset     | quick standard reference full
            run --dry-run --benchmarks | count clock paired lu cholesky update scan ratio solveratio iteration solve
            run --dry-run --benchmarks | distribution api floor generate configure
            reproduce --preset         | quick paper
            reproduce --init           | first sweep
            """)
    void names(String option, String names) {
        Ran refused = execute(option + " unheard-of");
        assertThat(refused.code()).isEqualTo(ExitCode.BAD_INPUT);
        assertThat(refused.err().split("[^\\w-]+")).contains(words(names));
    }

    @Test
    void namesOfSystemLibraries() {
        assertThatThrownBy(() -> BlasFinder.onThisMachine().find("unheard-of"))
                .hasMessageContainingAll("openblas", "mkl", "flexiblas", "blis", "accelerate", "reference");
    }

    @ParameterizedTest
    @CsvSource({
        "barany, A1",
        "barany-onn, A2",
        "multi-barany, A3",
        "multi-barany-onn, A4",
        "hybrid, A5",
        "max-volume, A6",
        "random, A7"
    })
    void longNamesOfAlgorithms(String name, String id) throws IOException {
        assertThat(JSON.readTree(execute("solve examples/plane-d2.csv --json --algorithm " + name)
                                .out())
                        .get("algorithm")
                        .asText())
                .isEqualTo(id);
    }

    @Test
    void propertiesAndVariables() throws IOException {
        assertThat(SolveBenchmark.LIMIT_PROPERTY).isEqualTo("colourful.limitSeconds");
        assertThat(BackendThreads.PROPERTY).isEqualTo("colourful.backendThreads");
        assertThat(Pool.ANGLE_PROPERTY).isEqualTo("colourful.angle");
        assertThat(Pool.SPREAD_PROPERTY).isEqualTo("colourful.spread");
        assertThat(Files.readString(Path.of("analysis/shards.sbatch"))).contains("${JAVA_HOME:", "${JAR:", "${SHARDS:");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            CountBenchmark.step         | dimension seed algorithm generator backend
            ClockBenchmark.step         | dimension seed algorithm generator backend
            PairedBenchmark.step        | dimension seed algorithm generator backend
            YardstickBenchmark.lu       | dimension seed backend
            YardstickBenchmark.cholesky | dimension seed backend
            YardstickBenchmark.update   | dimension seed backend
            YardstickBenchmark.scan     | dimension seed backend
            RatioBenchmark.step         | dimension seed algorithm generator backend baseline kernel
            SolveRatioBenchmark.solve   | dimension seed algorithm generator backend instances
            IterationBenchmark.step     | dimension seed algorithm generator backend
            SolveBenchmark.solve        | dimension seed algorithm generator backend threads
            SolveBenchmark.distribution | dimension seed algorithm generator backend threads
            InstanceBenchmark.solve     | seed algorithm backend instance
            ApiBenchmark.solve          | dimension seed generator threads
            FloorBenchmark.pass         | dimension seed
            GenerateBenchmark.generate  | dimension seed generator threads
            GenerateBenchmark.configure | dimension seed generator threads
            MixedSizesBenchmark.solve   | dimension seed algorithm smallSolves
            SizeBenchmark.solve         | dimension seed colours points
            LiftingBenchmark.solveAll   | dimension seed algorithm parts
            SearchBenchmark.decide      | dimension seed points
            """)
    void benchmarksAndParameters(String benchmark, String parameters) throws IOException {
        assertThat(listed(benchmark).getParams().get()).containsKeys(words(parameters));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ClockBenchmark.step         | steps meanSteps stepNanos yardsticks yardstickNanos references referenceNanos
            ClockBenchmark.step         | flops candidates newtonSteps newtonNanos
            PairedBenchmark.step        | steps meanSteps stepNanos yardsticks yardstickNanos references referenceNanos
            PairedBenchmark.step        | flops candidates newtonSteps newtonNanos
            YardstickBenchmark.lu       | yardsticks yardstickNanos references referenceNanos
            YardstickBenchmark.cholesky | yardsticks yardstickNanos references referenceNanos
            YardstickBenchmark.update   | yardsticks yardstickNanos references referenceNanos
            YardstickBenchmark.scan     | yardsticks yardstickNanos references referenceNanos
            RatioBenchmark.step         | steps plainSteps stepNanos collectorNanos baselineSteps baselineNanos
            RatioBenchmark.step         | flops baselineFlops kernels kernelNanos
            SolveRatioBenchmark.solve   | solves solveNanos baselineNanos iterations steps
            IterationBenchmark.step     | steps flops candidates newtonSteps
            SolveBenchmark.solve        | solves iterations steps
            InstanceBenchmark.solve     | solves iterations steps
            ApiBenchmark.solve          | solves solveNanos passes passNanos
            """)
    void secondaryResults(String benchmark, String results) throws IOException, ClassNotFoundException {
        Method method = Stream.of(
                        Class.forName(listed(benchmark).getUserClassQName()).getMethods())
                .filter(candidate -> benchmark.endsWith("." + candidate.getName()))
                .findFirst()
                .orElseThrow();
        assertThat(Stream.of(method.getParameterTypes())
                        .filter(state -> state.isAnnotationPresent(AuxCounters.class))
                        .flatMap(state ->
                                Stream.<Member>concat(Stream.of(state.getFields()), Stream.of(state.getMethods())))
                        .map(Member::getName))
                .contains(words(results));
    }

    /** A row has a file, the path of an object in it, and that object's fields. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            solved.json           | /                        | formatVersion status message dimension algorithm backend target
            solved.json           | /                        | iterations steps proved residual
            solved.json           | /selection/              | colour point weight
            excused.json          | /                        | excusedAxes
            rounded.json          | /                        | rounded
            infeasible.json       | /                        | infeasible nodes
            infeasible.json       | /separation/             | colour direction
            infeasible.json       | /proof/                  | colour points direction
            exact.json            | /proof/                  | exact
            tverberg.json         | /                        | formatVersion status message point parts weights residual

            merged/run.json       | /                        | formatVersion shards backends environment
            merged/run.json       | /build/                  | version commit
            merged/run.json       | /machine/                | cpu cores memoryGiB os
            merged/run.json       | /plan/                   | preset seed budgetSeconds grid
            merged/run.json       | /plan/timing/            | warmups measurements iterationMillis qpWarmupMillis
            merged/run.json       | /plan/further/           | looks untilSeconds
            merged/run.json       | /jvms/                   | jdkVersion vmName vmVersion backends
            merged/run.json       | /cells/                  | forks stretch instances status jitBusyForks seconds
            merged/run.json       | /cells/cell/             | benchmark algorithm generator dimension backend jvm
            rewritten/run.json    | /                        | claims
            rewritten/run.json    | /plan/                   | angle spread instances rho classes
            rewritten/run.json    | /jvms/                   | options
            rewritten/run.json    | /cells/                  | reason cell/instance
            rewritten/run.json    | /cells/unsolved/         | status iterations steps seconds

            published/claims.json | /                        | formatVersion
            published/claims.json | /claims/                 | algorithm backend generator jvm claim atLeast claimedBy verdict
            published/claims.json | /claims/                 | exponent interval basis line lineShare bytecodes flops flopsFormula
            published/claims.json | /claims/                 | totalSlope totalInterval
            published/claims.json | /claims/                 | rawSlope rawInterval countedSlope tailFrom tailTo forks
            published/claims.json | /claims/                 | seconds timedAt newtonSteps
            published/claims.json | /unclaimed/              | algorithm backend generator jvm exponent interval basis line
            paired/claims.json    | /claims/                 | source reason jitBusy wholeStepExponent cost yardstick newtonShare
            paired/claims.json    | /claims/                 | yardstickExponent yardstickInterval costExponent costInterval

            fits.json             | /fits/                   | benchmark params mode threads jvm sizeParam points
            fits.json             | /fits/                   | growth formula candidates sizeToAdd power verdict
            fits.json             | /fits/                   | slope interval tailFrom tailSlope tailInterval intervalFrom
            fits.json             | /fits/localSlopes/       | from to slope interval
            sources.json          | /fits/                   | source fitsNoClass
            options.json          | /fits/                   | jvmArgs
            lines.json            | /fits/                   | metric unit
            lines.json            | /fits/fastestLine/       | line share from slope interval
            gaps.json             | /fits/                   | reason uncounted
            gaps.json             | /fits/startingLine/      | line share from

            compared.json         | /                        | onlyInA onlyInB unmatchedA/differsIn unmatchedB/differsIn
            compared.json         | /summary/                | faster slower unchanged undecided unjudged geometricMean
            compared.json         | /summary/growthChanges/  | growthA growthB
            compared.json         | /comparisons/            | a/benchmark a/params b/benchmark b/params sizeParam
            compared.json         | /comparisons/cells/      | size secondsA secondsB ratio interval intervalFrom faster
            compared.json         | /comparisons/crossovers/ | from to size faster
            grown.json            | /summary/                | metric unit
            grown.json            | /comparisons/cells/      | valueA valueB grownLines/line grownLines/added
            mixed.json            | /otherSummaries/         | metric unit geometricMean
            """)
    void jsonFields(String file, String object, String fields) throws IOException {
        Set<String> paths = new TreeSet<>();
        addPaths(JSON.readTree(folder.resolve(file).toFile()), "/", paths);
        assertThat(paths)
                .containsAll(
                        Stream.of(words(fields)).map(field -> object + field).toList());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            published/fits.csv      | benchmark params mode threads jvm jvmArgs source metric unit sizeParam points growth
            published/fits.csv      | slope low high tailFrom tailTo tailSlope tailLow tailHigh localSlopes intervalFrom
            published/fits.csv      | verdict reason line lineSlope lineShare startingLine uncounted
            study/iterations.csv    | generator algorithm d variant backend samples planned mean stderr max median p99
            study/iterations.csv    | steps cycles limits failures worst_seed
            study/iterations.csv    | paper_status paper_mean paper_max ratio tolerance verdict
            study/tubes.csv         | generator algorithm d variant backend samples planned mean stderr max median p99
            study/tubes.csv         | steps cycles limits failures worst_seed angle rho
            instances/instances.csv | instance dimension algorithm backend jvm status iterations steps
            instances/instances.csv | seconds low high source rho
            """)
    void csvColumns(String file, String columns) throws IOException {
        assertThat(Files.readAllLines(folder.resolve(file)).get(0).split(",")).contains(words(columns));
    }

    @Test
    void theLinesOfDepth() {
        assertThat(succeed("depth examples/two-colours-d2.csv --list").out().lines())
                .containsExactly("2,2");
    }

    private static BenchmarkListEntry listed(String benchmark) throws IOException {
        List<BenchmarkListEntry> entries = new ArrayList<>();
        for (URL list : Collections.list(Main.class.getClassLoader().getResources("META-INF/BenchmarkList"))) {
            try (InputStream lines = list.openStream()) {
                entries.addAll(BenchmarkList.readBenchmarkList(lines));
            }
        }
        return entries.stream()
                .filter(entry -> entry.getUsername().equals("dev.colourful.benchmark." + benchmark))
                .findFirst()
                .orElseThrow(() -> new AssertionError("JMH does not list " + benchmark));
    }

    /** The elements of a list share the list's path. */
    private static void addPaths(JsonNode node, String path, Set<String> paths) {
        if (node.isArray()) {
            node.forEach(element -> addPaths(element, path, paths));
        }
        node.forEachEntry((name, value) -> {
            paths.add(path + name);
            addPaths(value, path + name + "/", paths);
        });
    }

    private static void save(String name, String line) throws IOException {
        Ran ran = execute(line + " --json");
        assertThat(ran.out()).as("%s: %s", line, ran.err()).isNotEmpty();
        write(name + ".json", ran.out());
    }

    private static void write(String file, String text) throws IOException {
        Files.writeString(folder.resolve(file), text);
    }

    private static void writeTimes(String file, DoubleUnaryOperator seconds, int... sizes) throws IOException {
        new JmhSample().series("a.B.c", Map.of(), seconds, sizes).write(folder.resolve(file));
    }

    private static void copyRun(String from, String to, UnaryOperator<String> change) throws IOException {
        Files.createDirectory(folder.resolve(to));
        for (String file : List.of("run.json", "results.json")) {
            write(to + "/" + file, change.apply(Files.readString(Path.of(expand(from), file))));
        }
    }

    private static Ran succeed(String line) {
        Ran ran = execute(line);
        assertThat(ran.code()).as("%s: %s", line, ran.err()).isZero();
        return ran;
    }

    private static Ran execute(String line) {
        return run(Stream.of(words(line)).map(PromisesTest::expand).toArray());
    }

    /** A word that starts with @ is in the temporary folder, and one with ~ among the samples. */
    private static String expand(String word) {
        return switch (word.charAt(0)) {
            case '@' -> folder.resolve(word.substring(1)).toString();
            case '~' -> SAMPLES + word.substring(1);
            default -> word;
        };
    }

    private static String[] words(String text) {
        return text.split(" +", -1);
    }
}
