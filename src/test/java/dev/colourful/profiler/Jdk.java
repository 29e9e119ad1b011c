package dev.colourful.profiler;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.abort;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.IntPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** An installed JDK, whose tools a test runs. */
record Jdk(Path home, int version) {
    static final Jdk CURRENT =
            new Jdk(Path.of(System.getProperty("java.home")), Runtime.version().feature());

    private static final String VARIABLE = "OTHER_JDK";
    private static final Pattern VERSION = Pattern.compile("JAVA_VERSION=\"(\\d+)");

    record Ran(int exit, String output) {
        String succeeded() {
            assertThat(exit).as(output).isZero();
            return output;
        }
    }

    /** This JDK, the one in OTHER_JDK, or one beside this one. The test is skipped if none has a version that suits. */
    static Jdk find(String wanted, IntPredicate suits) throws IOException {
        List<Path> homes = new ArrayList<>(List.of(CURRENT.home));
        Stream.ofNullable(System.getenv(VARIABLE)).map(Path::of).forEach(homes::add);
        try (Stream<Path> beside = Files.list(CURRENT.home.resolve(".."))) {
            beside.sorted().forEach(homes::add);
        }
        for (Path home : homes) {
            Path release = home.resolve("release");
            Matcher found = VERSION.matcher(Files.isRegularFile(release) ? Files.readString(release) : "");
            int version = found.find() ? Integer.parseInt(found.group(1)) : 0;
            if (version >= 17 && suits.test(version)) {
                return new Jdk(home, version);
            }
        }
        return abort("this test needs " + wanted + ": set " + VARIABLE + " to its home");
    }

    Ran run(Path folder, String tool, List<String> arguments) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(arguments);
        command.add(0, home.resolve("bin").resolve(tool).toString());
        Path log = Files.createTempFile(folder, tool, ".log");
        Process process = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
        try {
            assertThat(process.waitFor(3, TimeUnit.MINUTES)).isTrue();
            return new Ran(process.exitValue(), Files.readString(log));
        } finally {
            process.descendants().forEach(ProcessHandle::destroyForcibly);
            process.destroyForcibly();
        }
    }
}
