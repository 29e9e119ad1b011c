package dev.colourful.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Planting the faults takes minutes. This tells at once when a change has outdated one of their patches. */
class ControlsTest {
    private static final Path CONTROLS = Path.of("src/test/controls");

    @Test
    void everyFaultCanStillBePlanted() throws IOException {
        try (Stream<Path> patches = Files.list(CONTROLS.resolve("faults"))) {
            for (Path patch : patches.toList()) {
                List<String> lines = Files.readAllLines(patch);
                Path source = Path.of(lines.stream()
                        .filter(line -> line.startsWith("+++ b/"))
                        .findFirst()
                        .orElseThrow()
                        .substring("+++ b/".length()));
                assertThat(Files.readAllLines(source))
                        .as("%s", patch)
                        .containsSequence(lines.stream()
                                .dropWhile(line -> !line.startsWith("@@"))
                                .filter(line -> line.startsWith(" ") || line.startsWith("-"))
                                .map(line -> line.substring(1))
                                .toList());
            }
        }
    }
}
