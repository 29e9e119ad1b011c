package dev.colourful.profiler;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A JMH project in a folder of its own, with nothing but JMH and work-profiler.jar on its class path. */
class WorkProfilerIT {
    private static final Path JAR = Path.of("target/work-profiler.jar").toAbsolutePath();

    @TempDir
    static Path temporary;

    private static Path project;
    private static String classPath;

    @BeforeAll
    static void compile() throws Exception {
        project = Files.createDirectory(temporary.resolve("a project"));
        Files.createDirectory(project.resolve("temporary files"));
        for (String name : List.of("Stranger.java", "Cases.java")) {
            try (InputStream source = WorkProfilerIT.class.getResourceAsStream("/profiler/" + name)) {
                Files.copy(source, project.resolve(name));
            }
        }
        String jmh = String.join(
                File.pathSeparator,
                jarOf("org.openjdk.jmh.Main"),
                jarOf("joptsimple.OptionParser"),
                jarOf("org.apache.commons.math3.util.FastMath"),
                jarOf("org.apache.commons.lang3.StringUtils"),
                jarOf("org.jsoup.Jsoup"),
                jarOf("io.vavr.Value"));
        // A project that also uses our library has that first, and none of its optional dependencies.
        classPath = String.join(
                File.pathSeparator,
                "classes",
                jmh,
                System.getProperty("library.jar"),
                Files.copy(JAR, project.resolve("work profiler.jar")).toString());
        String processor = jmh + File.pathSeparator + jarOf("org.openjdk.jmh.generators.BenchmarkProcessor");
        run(
                "javac",
                List.of(
                        "--release",
                        "17",
                        "-cp",
                        jmh,
                        "-processorpath",
                        processor,
                        "-d",
                        "classes",
                        "Stranger.java",
                        "Cases.java"));
    }

    @Test
    void theJarHoldsOnlyTheProfilerAndItsOwnAsm() throws IOException {
        try (ZipFile jar = new ZipFile(JAR.toFile())) {
            assertThat(jar.stream().map(ZipEntry::getName).filter(name -> !name.endsWith("/")))
                    .contains("META-INF/ASM-LICENSE.txt", "dev/colourful/profiler/asm/ClassReader.class")
                    .allMatch(name -> name.startsWith("dev/colourful/profiler/") || name.startsWith("META-INF/"));
        }
    }

    @Test
    void racingThreadsAndCostlyFixturesLeaveTheCountExact() throws Exception {
        JsonNode results = profile("inherited", "-bm avgt -t 2 -r 50ms -i 2");
        // 3 bytecodes in the benchmark; in add, 4 before the loop, 10 a turn, 3 for the last test and 2 to return.
        assertThat(raw(results, "work.bytecodes")).containsOnly((3 + 4 + 10 * 40_000 + 3 + 2) / 4.0);
        assertThat(raw(results, "work.flops")).containsOnly(10_000.0);
        assertThat(labels(results)).noneMatch(label -> label.startsWith("work.uncounted"));
        // JMH's JSON writes > as ].
        String line = "stranger.Stranger.add:" + lineOf("sum += i;");
        String path = "work.path:stranger.Stranger$Base.inherited:" + lineOf("add(4 * N)") + "]" + line;
        assertThat(raw(results, path)).isEqualTo(raw(results, "work.line:" + line));
    }

    @Test
    void otherThreadsAndBulkOperationsAreCountedAndNativeCodeIsNamed() throws Exception {
        JsonNode results = profile("everything", "-bm ss -i 3");
        assertThat(raw(results, "work.line:stranger.Stranger.add:" + lineOf("sum += i;")))
                .containsExactly(1e7, 1e7, 1e7);
        assertThat(raw(results, "work.flops")).containsOnly(2e6 + 2);
        // About 1000^2 / 2 copied elements, and under 30 bytecodes a turn on the JDK's line that copies them.
        assertThat(largestLine(results, "java.util.ArrayList.fastRemove")).isBetween(499_500.0, 530_500.0);
        assertThat(largestLine(results, "java.lang.String")).isBetween(499_500.0, 530_500.0);
        assertThat(raw(results, "work.line:stranger.Stranger$Mixed.secondCallOnly:" + lineOf("new int[N]")))
                .containsExactly(0.0, 10_003.0, 0.0);
        assertThat(labels(results).filter(label -> label.startsWith("work.uncounted")))
                .containsExactly("work.uncounted:java.util.zip.Deflater.reset");
        assertThat(raw(results, "work.uncounted:java.util.zip.Deflater.reset")).containsOnly(1.0);
    }

    @Test
    @Tag("long")
    void compilationChangesNoCount() throws Exception {
        // Compiling in the foreground makes sure that C2 has run before the last iteration.
        JsonNode results = profile("replaced", "-bm ss -bs 10000 -i 4 -jvmArgsAppend -Xbatch");
        List<Double> bytecodes = raw(results, "work.bytecodes");
        assertThat(bytecodes).hasSize(4).containsOnly(bytecodes.get(0));
        assertThat(bytecodes.get(0)).isGreaterThan(5000);
    }

    @Test
    void bulkOperationsAreChargedByLengthOrNamed() throws Exception {
        Map<String, List<JsonNode>> results = new HashMap<>();
        for (JsonNode result : profile(Jdk.CURRENT, unforked(), "Bulk", "-f 0 -bm ss -wi 1 -i 1 -v SILENT")) {
            results.computeIfAbsent(result.get("benchmark").asText().replaceAll(".*\\.", ""), name -> new ArrayList<>())
                    .add(result.get("secondaryMetrics"));
        }
        assertThat(labels(results.remove("deflate").get(0)))
                .contains("work.uncounted:java.util.zip.Deflater.deflateBytesBytes");
        Map<String, Double> perElement = new HashMap<>();
        results.forEach((name, sizes) -> {
            assertThat(labels(sizes.get(1))).as(name).noneMatch(label -> label.startsWith("work.uncounted"));
            perElement.put(name, (bytecodes(sizes.get(1)) - bytecodes(sizes.get(0))) / (640 - 128));
        });
        // A checksum reads an array and a buffer. A frame of the trace costs 1, and its call 7.
        assertThat(perElement)
                .containsAllEntriesOf(Map.of("put", 1.0, "putSwapped", 1.0, "compact", 1.0, "allocateDirect", 1.0))
                .containsAllEntriesOf(Map.of("crc32", 2.0, "adler32", 2.0, "intern", 1.0, "trace", 8.0))
                .containsKeys("crc32c", "digest", "base64")
                .allSatisfy((name, each) -> assertThat(each).as(name).isGreaterThanOrEqualTo(1));
    }

    @Test
    void aSmallHeapADeepStackAndAnIsolatingLoaderAreCounted() throws Exception {
        JsonNode results = profile("Cramped", "-bm ss -i 1");
        assertThat(largestLine(results, "stranger.Cases$Recursion")).isEqualTo(10 * 10_000 + 5);
    }

    @Test
    @Tag("long")
    void fiftyThousandVirtualThreadsAreCountedInTheHeapThatTheyNeedAnyway() throws Exception {
        Jdk jdk = Jdk.find("JDK 21 or later", version -> version >= 21);
        JsonNode results =
                profile(jdk, List.of(), "Virtual", "-f 1 -wi 0 -bm ss -i 1").get(0);
        assertThat(raw(results.get("secondaryMetrics"), "work.line:stranger.Stranger.add:" + lineOf("sum += i;")))
                .containsExactly(50_000.0 * 3 * 5);
    }

    @Test
    @Tag("long")
    void fitShowsTheCallsThatLeadToASlowdownFromEachOfJmhsFormats() throws Exception {
        String options = "-f 0 -bm ss -wi 1 -i 2";
        profile(Jdk.CURRENT, unforked(), "Slow", options + " -o Slow.log");
        run("java", jmh(unforked(), "Slow " + options + " -v SILENT -rf csv -rff Slow.csv"));
        for (String file : List.of("Slow.json", "Slow.csv", "Slow.log")) {
            assertThat(colourful("fit " + file).succeeded().replaceAll("\\s+", " "))
                    .as(file)
                    .containsPattern("Slow.page:\\d+ > .*HtmlTreeBuilder.inSpecificScope:")
                    .containsPattern("Slow.drain:\\d+ > LinkedHashMap.tail:")
                    .containsPattern("Slow.parser:\\d+ > Cases.Parser.<init>:\\d+ > Cases.Parser.lineOf:");
        }
    }

    @ParameterizedTest
    @Tag("long")
    @CsvSource({"newDeflate, 2, Deflater", "extraChecksums, 1, CRC32", "copyMore, 1, copyMemory", "same, 0, Deflater"})
    void moreNativeWorkDoesNotPassTheGateOnTwoBuilds(String method, int exit, String named) throws Exception {
        profile(Jdk.CURRENT, List.of(), method, "-f 2 -bm ss -wi 1 -i 1");
        Jdk.Ran gate = colourful(
                "compare " + method + ".json --a head=false --b head=true --metric work.bytecodes --at-most 1.02");
        assertThat(gate.output()).contains(named);
        assertThat(gate.exit()).as(gate.output()).isEqualTo(exit);
    }

    @Test
    @Tag("long")
    void quadraticNativeWorkFailsTheGateOnGrowth() throws Exception {
        profile(Jdk.CURRENT, unforked(), "NativeLoop", "-f 0 -bm ss -wi 1 -i 1 -v SILENT");
        String allQuadratic = "fit NativeLoop.json --at-most n^2";
        colourful(allQuadratic).succeeded();
        for (String method : List.of("put", "compact", "checksum", "intern", "rethrow")) {
            Jdk.Ran gate = colourful(allQuadratic + " --at-most " + method + "=nlogn");
            assertThat(gate.exit()).as(gate.output()).isOne();
        }
    }

    private static Jdk.Ran colourful(String command) throws IOException, InterruptedException {
        List<String> arguments = new ArrayList<>(List.of(
                "-jar", Path.of("target/benchmarks.jar").toAbsolutePath().toString()));
        arguments.addAll(List.of(command.split(" ")));
        return Jdk.CURRENT.run(project, "java", arguments);
    }

    private static JsonNode profile(String benchmark, String options) throws Exception {
        return profile(Jdk.CURRENT, List.of(), benchmark, "-f 1 -wi 0 " + options)
                .get(0)
                .get("secondaryMetrics");
    }

    private static JsonNode profile(Jdk jdk, List<String> jvmOptions, String benchmark, String options)
            throws Exception {
        Path scratch = Files.createDirectory(project.resolve("temporary files").resolve(benchmark));
        List<String> arguments = jmh(jvmOptions, benchmark + " -rf json -rff " + benchmark + ".json " + options);
        arguments.add(0, "-Djava.io.tmpdir=" + scratch);
        jdk.run(project, "java", arguments).succeeded();
        assertThat(scratch).isDirectoryNotContaining("glob:**.jar");
        return new ObjectMapper().readTree(project.resolve(benchmark + ".json").toFile());
    }

    /** Many short trials in one JVM, which C2 would only slow. */
    private static List<String> unforked() {
        List<String> options = new ArrayList<>(WorkProfiler.jvmOptions());
        options.add("-XX:TieredStopAtLevel=1");
        return options;
    }

    private static List<String> jmh(List<String> jvmOptions, String options) {
        List<String> arguments = new ArrayList<>(jvmOptions);
        arguments.addAll(List.of("-Djmh.ignoreLock=true", "-cp", classPath, "org.openjdk.jmh.Main"));
        arguments.addAll(List.of((options + " -foe true -prof dev.colourful.profiler.WorkProfiler").split(" ")));
        return arguments;
    }

    private static String run(String tool, List<String> arguments) throws IOException, InterruptedException {
        return Jdk.CURRENT.run(project, tool, arguments).succeeded();
    }

    private static double bytecodes(JsonNode results) {
        return raw(results, "work.bytecodes").get(0);
    }

    private static List<Double> raw(JsonNode results, String label) {
        assertThat(labels(results)).contains(label);
        List<Double> values = new ArrayList<>();
        results.get(label).get("rawData").get(0).forEach(value -> values.add(value.asDouble()));
        return values;
    }

    private static Stream<String> labels(JsonNode results) {
        return results.properties().stream().map(result -> result.getKey());
    }

    private static double largestLine(JsonNode results, String prefix) {
        return labels(results)
                .filter(label -> label.startsWith("work.line:" + prefix))
                .mapToDouble(label -> results.get(label).get("score").asDouble())
                .max()
                .orElseThrow();
    }

    private static int lineOf(String code) throws IOException {
        String source = Files.readString(project.resolve("Stranger.java"));
        return (int) source.substring(0, source.indexOf(code) + 1).lines().count();
    }

    private static String jarOf(String className) throws ClassNotFoundException, URISyntaxException {
        return Path.of(Class.forName(className)
                        .getProtectionDomain()
                        .getCodeSource()
                        .getLocation()
                        .toURI())
                .toString();
    }
}
