package dev.colourful.run.jmh;

import dev.colourful.benchmark.Defaults;
import dev.colourful.input.BadInputException;
import dev.colourful.linalg.Backends;
import dev.colourful.run.store.Jvm;
import dev.colourful.run.store.Privacy;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;

/** Asks a child JVM what it is, and whether a backend loads in it: two native backends cannot share a process. */
public final class Probe {
    private static final String MARK = "colourful-probe\t";
    private static final int PATIENCE_SECONDS = 120;
    private static final List<String> IDENTITY = List.of("java.version", "java.vm.name", "java.vm.version");

    /** {@code text} is the backend's description if it loads, and otherwise the cause. */
    public record Answer(Jvm jvm, boolean loads, String text) {}

    private Probe() {}

    /** The child's side. It tells its own options, as only it knows those from the environment and from files. */
    public static void main(String[] args) {
        IDENTITY.forEach(key -> say(System.getProperty(key, "")));
        say(String.join("\0", ManagementFactory.getRuntimeMXBean().getInputArguments()));
        try {
            say(Backends.load(args[0]).description());
        } catch (IllegalArgumentException e) {
            say(String.valueOf(e.getMessage()));
            System.exit(1);
        }
        // A provider may have started a thread that is no daemon.
        System.exit(0);
    }

    private static void say(String text) {
        System.out.println("\n" + MARK + Base64.getEncoder().encodeToString(text.getBytes(StandardCharsets.UTF_8)));
    }

    public static Answer ask(Launch launch, String backend) throws IOException, InterruptedException {
        Path log = Files.createTempFile("colourful-probe", ".txt");
        try {
            Process child = new ProcessBuilder(launch.command(Probe.class, backend))
                    .redirectErrorStream(true)
                    .redirectOutput(log.toFile())
                    .start();
            String silence = "it crashes or ends the JVM";
            if (!child.waitFor(PATIENCE_SECONDS, TimeUnit.SECONDS)) {
                silence = "it gave no answer in " + PATIENCE_SECONDS + " s";
                child.destroyForcibly().waitFor();
            }
            List<String> lines = Files.readAllLines(log, StandardCharsets.ISO_8859_1);
            return parse(lines, child.exitValue(), "the backend " + backend + " cannot load: " + silence)
                    .orElseThrow(() -> cannotStart(launch, lines));
        } finally {
            Files.deleteIfExists(log);
        }
    }

    private static BadInputException cannotStart(Launch launch, List<String> lines) {
        String said = lines.stream()
                .filter(line -> !line.isBlank() && !line.contains("Picked up "))
                .limit(2)
                .collect(Collectors.joining(" "));
        String with = launch.options().isEmpty() ? "" : " with " + String.join(" ", launch.options());
        return new BadInputException(launch.java() + with + " cannot run the benchmarks, which need Java 17 or"
                + " later: " + (said.isEmpty() ? "it printed nothing" : said));
    }

    private static Optional<Answer> parse(List<String> lines, int exitCode, String ifSilent) {
        List<String> said = lines.stream()
                .filter(line -> line.startsWith(MARK))
                .map(line -> Base64.getMimeDecoder().decode(line.substring(MARK.length())))
                .map(bytes -> new String(bytes, StandardCharsets.UTF_8))
                .toList();
        if (said.size() < 4) {
            return Optional.empty();
        }
        List<String> options = new ArrayList<>(List.of(said.get(3).split("\0", -1)));
        options.removeAll(List.of(Defaults.ALLOW_NATIVE, Defaults.ALLOW_UNSAFE));
        boolean complete = said.size() > 4;
        return Optional.of(new Answer(
                new Jvm(said.get(0), said.get(1), said.get(2), Privacy.options(options), Map.of()),
                complete && exitCode == 0,
                complete ? said.get(4) : ifSilent));
    }
}
