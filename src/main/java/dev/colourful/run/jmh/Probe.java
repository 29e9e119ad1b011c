package dev.colourful.run.jmh;

import dev.colourful.benchmark.Defaults;
import dev.colourful.linalg.Backends;
import dev.colourful.run.store.Jvm;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** Asks a child JVM what it is, and whether a backend loads in it: two native backends cannot share a process. */
public final class Probe {
    private static final String MARK = "colourful-probe\t";
    private static final int PATIENCE_SECONDS = 120;

    /** {@code text} is the backend's description if it loads, and otherwise the cause. */
    public record Answer(Jvm jvm, boolean loads, String text) {}

    private Probe() {}

    /** The child's side. */
    public static void main(String[] args) {
        Stream.of("java.version", "java.vm.name", "java.vm.version")
                .forEach(key -> System.out.println(MARK + System.getProperty(key)));
        try {
            System.out.println(MARK + Backends.load(args[0]).description());
        } catch (IllegalArgumentException e) {
            System.out.println(MARK + e.getMessage());
            System.exit(1);
        }
    }

    /** The launcher that a path means: the file itself, or the one in a JDK's home. */
    public static Path launcher(Path path) {
        return Stream.of("", "bin/java", "bin/java.exe", "Contents/Home/bin/java")
                .map(path.toAbsolutePath()::resolve)
                .filter(file -> Files.isRegularFile(file) && Files.isExecutable(file))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException(
                        "--jvm " + path + " is neither a java launcher nor the home of a JDK"));
    }

    public static Answer ask(Path java, String backend) throws IOException, InterruptedException {
        List<String> command = List.of(
                java.toString(),
                Defaults.ALLOW_NATIVE,
                Defaults.ALLOW_UNSAFE,
                "-cp",
                System.getProperty("java.class.path"),
                Probe.class.getName(),
                backend);
        Path log = Files.createTempFile("colourful-probe", ".txt");
        try {
            Process child = new ProcessBuilder(command)
                    .redirectErrorStream(true)
                    .redirectOutput(log.toFile())
                    .start();
            if (!child.waitFor(PATIENCE_SECONDS, TimeUnit.SECONDS)) {
                child.destroyForcibly().waitFor();
            }
            List<String> lines = Files.readAllLines(log, StandardCharsets.ISO_8859_1);
            return parse(lines, child.exitValue(), backend)
                    .orElseThrow(() -> new IllegalArgumentException(java
                            + " cannot run the benchmarks, which need Java 17 or later: "
                            + lines.stream().findFirst().orElse("it printed nothing")));
        } finally {
            Files.deleteIfExists(log);
        }
    }

    private static Optional<Answer> parse(List<String> lines, int exitCode, String backend) {
        List<String> said = lines.stream()
                .filter(line -> line.startsWith(MARK))
                .map(line -> line.substring(MARK.length()))
                .toList();
        if (said.size() < 3) {
            return Optional.empty();
        }
        boolean complete = said.size() > 3;
        return Optional.of(new Answer(
                new Jvm(said.get(0), said.get(1), said.get(2)),
                complete && exitCode == 0,
                complete ? said.get(3) : "the backend " + backend + " cannot load: it crashes the JVM"));
    }
}
