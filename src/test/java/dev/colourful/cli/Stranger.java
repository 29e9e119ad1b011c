package dev.colourful.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import javax.tools.ToolProvider;

/** Somebody else's provider, compiled into a folder, and the command line in a JVM that has it on its class path. */
record Stranger(Path folder) {
    private static final String CLASS_PATH = System.getProperty("java.class.path");

    record Ended(int code, String output) {}

    /** The backend {@code mine}, whose constructor has these statements. */
    Stranger withBackend(String constructor) throws IOException {
        return with("dev.colourful.spi.BackendProvider", constructor, """
                public dev.colourful.spi.LuWorkspace workspace(int n) {
                    return new dev.colourful.linalg.provided.Planted.Minimal().workspace(n);
                }""");
    }

    /** The rule {@code mine}, likewise. */
    Stranger withRule(String constructor) throws IOException {
        return with("dev.colourful.solver.rule.RuleProvider", constructor, """
                public dev.colourful.solver.rule.PivotRule newRule() {
                    return moves -> moves.giveUp("no idea");
                }""");
    }

    private Stranger with(String service, String constructor, String method) throws IOException {
        Files.writeString(
                Files.createDirectories(folder.resolve("META-INF/services")).resolve(service), "Mine");
        Path source = Files.writeString(folder.resolve("Mine.java"), """
                public class Mine implements %s {
                    public Mine() throws Exception { %s }
                    public String name() { return "mine"; }
                    %s
                }""".formatted(service, constructor, method));
        assertThat(ToolProvider.getSystemJavaCompiler()
                        .run(null, null, null, "-proc:none", "-cp", CLASS_PATH, source.toString()))
                .isZero();
        return this;
    }

    List<String> command(String line, String... options) {
        List<String> command = new ArrayList<>(
                List.of(Path.of(System.getProperty("java.home"), "bin", "java").toString()));
        command.addAll(List.of(options));
        command.addAll(List.of(
                "-XX:TieredStopAtLevel=1", "-Djmh.ignoreLock=true", "-cp", CLASS_PATH + File.pathSeparator + folder));
        command.add(Main.class.getName());
        command.addAll(List.of(line.replace("@", folder + File.separator).split(" ")));
        return command;
    }

    /** An @ stands for the folder. */
    Ended run(String line) throws IOException, InterruptedException {
        Path log = folder.resolve("log");
        Process process = new ProcessBuilder(command(line))
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
        try {
            return new Ended(process.waitFor(), Files.readString(log, StandardCharsets.UTF_8));
        } finally {
            process.destroyForcibly();
        }
    }
}
