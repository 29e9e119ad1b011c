package dev.colourful.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** In a JVM whose console has a code page, as on Windows. */
class ConsoleTest {
    @TempDir
    Path folder;

    private List<String> solve() throws IOException {
        Files.writeString(folder.resolve("points.csv"), "café,1\ncafé,-1\nb,2\nb,-2\n");
        return new Stranger(folder)
                .command("solve @points.csv", "-Dsun.stdout.encoding=ISO-8859-1", "-Dstdout.encoding=ISO-8859-1");
    }

    private static byte[] output(List<String> command) throws IOException {
        return new ProcessBuilder(command).start().getInputStream().readAllBytes();
    }

    @Test
    void aPipeGetsUtf8() throws IOException {
        assertThat(new String(output(solve()), UTF_8)).contains("café");
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void aConsoleGetsItsOwnEncoding() throws IOException {
        assumeTrue(Files.isExecutable(Path.of("/usr/bin/script")), "script makes the terminal");
        String line = solve().stream().map(word -> "'" + word + "'").collect(Collectors.joining(" "));
        assertThat(new String(output(List.of("/usr/bin/script", "-qc", line, "/dev/null")), ISO_8859_1))
                .contains("café");
    }
}
