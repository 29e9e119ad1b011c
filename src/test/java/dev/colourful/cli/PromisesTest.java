package dev.colourful.cli;

import static dev.colourful.cli.AnalysisCommandsTest.run;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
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
import java.util.Set;
import java.util.TreeSet;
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
 * added, so a list here need not be complete, but no name may leave it. PublicApiTest has the library's classes.
 */
class PromisesTest {
    private static final String SAMPLES = "src/test/resources/";
    private static final ObjectMapper JSON = new ObjectMapper();

    @TempDir
    static Path folder;

    @BeforeAll
    static void writeFolders() throws IOException {
        succeed("report " + SAMPLES + "run-of-format-2 --out @paired-2");
        succeed("report " + SAMPLES + "run-of-format-3 --out @paired-3");
        succeed("report jmh-results/reference --out @counted");
        succeed("reproduce --generators G2 --algorithms A2 --dimensions 3 --samples 5 --tube-angles 0.1 --out @study");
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
            verify    | --exact --dimension --seed --angle --spread --jitter
            depth     | --target --colour-column --uncoloured --columns --header --no-header --skip-missing --list
            tverberg  | --parts --json --columns --header --no-header --skip-missing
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
        assertThat(json("solve examples/plane-d2.csv --json --algorithm " + name)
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

    /** A row has a command or a file, the path of an object in its JSON, and that object's fields. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            solve examples/plane-d2.csv --json | / | formatVersion status message dimension algorithm backend target
            solve examples/plane-d2.csv --json | / | iterations steps proved residual
            solve examples/plane-d2.csv --json | /selection/ | colour point weight
            solve ~cases/points/odd-sum.csv --complete --json | / | infeasible nodes
            solve ~cases/points/odd-sum.csv --complete --json | /separation/ | colour direction
            solve ~cases/points/odd-sum.csv --complete --json | /proof/ | colour points direction
            tverberg examples/tverberg-d2.csv --parts 3 --json | / | formatVersion status message point parts weights residual

            @counted/claims.json  | / | formatVersion
            @counted/claims.json  | /claims/ | algorithm backend generator jvm claim atLeast claimedBy verdict
            @counted/claims.json  | /claims/ | exponent interval basis line lineShare bytecodes flops flopsFormula
            @counted/claims.json  | /claims/ | rawSlope rawInterval countedSlope tailFrom tailTo forks seconds timedAt newtonSteps
            @paired-2/claims.json | /claims/ | reason wholeStepExponent cost yardstick newtonShare
            @paired-3/claims.json | /claims/ | yardstickExponent yardstickInterval costExponent costInterval

            fit examples/growth/results.json --expect n --json | /fits/ | benchmark params mode threads jvm sizeParam points
            fit examples/growth/results.json --expect n --json | /fits/ | growth formula candidates sizeToAdd power verdict
            fit examples/growth/results.json --expect n --json | /fits/ | slope interval tailFrom tailSlope tailInterval intervalFrom
            fit examples/growth/results.json --expect n --json | /fits/localSlopes/ | from to slope interval
            fit ~counted/remove.json --json | /fits/ | metric unit
            fit ~counted/remove.json --json | /fits/fastestLine/ | line share from slope

            compare ~cases/results/flat-before.csv ~cases/results/flat-after.csv --json | / | onlyInA onlyInB unmatchedA unmatchedB
            compare ~cases/results/flat-before.csv ~cases/results/flat-after.csv --json | /summary/ | faster slower unchanged undecided unjudged geometricMean growthChanges
            compare ~cases/results/flat-before.csv ~cases/results/flat-after.csv --json | /comparisons/ | a b sizeParam crossovers
            compare ~cases/results/flat-before.csv ~cases/results/flat-after.csv --json | /comparisons/cells/ | size secondsA secondsB ratio interval intervalFrom faster
            compare ~counted/remove.json ~counted/remove.json --json | /summary/ | metric unit
            compare ~counted/remove.json ~counted/remove.json --json | /comparisons/cells/ | valueA valueB
            """)
    void jsonFields(String source, String object, String fields) throws IOException {
        Set<String> paths = new TreeSet<>();
        addPaths(json(source), "/", paths);
        assertThat(paths)
                .containsAll(
                        Stream.of(words(fields)).map(field -> object + field).toList());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            @counted/fits.csv     | benchmark params mode threads jvm jvmArgs source metric unit sizeParam points growth
            @counted/fits.csv     | slope low high tailFrom tailTo tailSlope tailLow tailHigh localSlopes intervalFrom
            @counted/fits.csv     | verdict reason line lineSlope lineShare startingLine uncounted
            @study/iterations.csv | generator algorithm d variant backend samples planned mean stderr max median p99
            @study/iterations.csv | steps cycles limits failures worst_seed
            @study/iterations.csv | paper_status paper_mean paper_max ratio tolerance verdict
            @study/tubes.csv      | generator algorithm d variant backend samples planned mean stderr max median p99
            @study/tubes.csv      | steps cycles limits failures worst_seed angle
            """)
    void csvColumns(String file, String columns) throws IOException {
        assertThat(Files.readAllLines(Path.of(expand(file))).get(0).split(",")).contains(words(columns));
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

    private static JsonNode json(String source) throws IOException {
        return source.startsWith("@")
                ? JSON.readTree(Path.of(expand(source)).toFile())
                : JSON.readTree(execute(source).out());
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
