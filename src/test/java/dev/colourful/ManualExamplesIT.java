package dev.colourful;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Runs the manual's Java with only the library and EJML, and holds its output to the "// prints" comments. */
class ManualExamplesIT {
    private static final Pattern EXAMPLE = Pattern.compile("```java\\R(.*?)```", Pattern.DOTALL);
    private static final Pattern PRINTS = Pattern.compile("// prints (.*)");

    @ParameterizedTest
    @ValueSource(strings = {"README.md", "docs/library.md"})
    void printWhatTheySay(String page, @TempDir Path folder) throws IOException, InterruptedException {
        List<String> examples = groups(EXAMPLE, Files.readString(Path.of(page)));
        String body = examples.stream().map(code -> "{" + code + "}").collect(Collectors.joining());
        Path source = Files.writeString(folder.resolve("Example.java"), """
                import dev.colourful.problem.*;
                import dev.colourful.solver.*;
                import java.time.Duration;
                import java.util.*;
                class Example { public static void main(String[] args) { %s } }
                """.formatted(body));

        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        Process process = new ProcessBuilder(java, "-cp", libraryAlone(), source.toString())
                .redirectErrorStream(true)
                .start();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);

        assertThat(output.lines()).isNotEmpty().isEqualTo(groups(PRINTS, body));
        assertThat(process.waitFor()).isZero();
    }

    private static List<String> groups(Pattern pattern, String text) {
        return pattern.matcher(text)
                .results()
                .map((MatchResult match) -> match.group(1))
                .toList();
    }

    private static String libraryAlone() {
        return Arrays.stream(System.getProperty("java.class.path").split(File.pathSeparator, -1))
                .filter(entry -> new File(entry).getName().matches("(colourful|ejml)-.*\\.jar|classes"))
                .collect(Collectors.joining(File.pathSeparator));
    }
}
