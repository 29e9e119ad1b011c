package dev.colourful.run.jmh;

import dev.colourful.benchmark.Defaults;
import dev.colourful.input.BadInputException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A java launcher, and the options to start it with. */
public record Launch(Path java, List<String> options) {
    /** An option runs to the next space that is not between quotes. */
    private static final Pattern OPTION = Pattern.compile("(?:[^\\s\"']++|\"[^\"]*+\"|'[^']*+')++");

    private static final Pattern QUOTED = Pattern.compile("\"([^\"]*)\"|'([^']*)'");

    /** {@code jvm} is a launcher or a JDK's home, and {@code line} holds options as a shell would take them. */
    public static Launch of(Path jvm, String line) {
        if (!OPTION.matcher(line).replaceAll("").isBlank()) {
            throw new BadInputException("--jvm-args has a quote that is not closed: " + line);
        }
        return new Launch(
                launcher(jvm),
                OPTION.matcher(line)
                        .results()
                        .map(option -> QUOTED.matcher(option.group()).replaceAll("$1$2"))
                        .toList());
    }

    private static Path launcher(Path path) {
        return Stream.of("", "bin/java", "bin/java.exe", "Contents/Home/bin/java")
                .map(path.toAbsolutePath()::resolve)
                .filter(file -> Files.isRegularFile(file) && Files.isExecutable(file))
                .findFirst()
                .orElseThrow(() ->
                        new BadInputException("--jvm " + path + " is neither a java launcher nor the home of a JDK"));
    }

    /** The same, with these options first, so that its own overrule them. */
    public Launch after(List<String> earlier) {
        return new Launch(
                java, Stream.concat(earlier.stream(), options.stream()).toList());
    }

    List<String> command(Class<?> main, String... args) {
        List<String> command = new ArrayList<>(List.of(java.toString(), Defaults.ALLOW_NATIVE, Defaults.ALLOW_UNSAFE));
        command.addAll(options);
        command.addAll(List.of("-cp", System.getProperty("java.class.path"), main.getName()));
        command.addAll(List.of(args));
        return command;
    }
}
