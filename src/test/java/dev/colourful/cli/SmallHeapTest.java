package dev.colourful.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The solving commands in a JVM of their own, whose heap is small. */
class SmallHeapTest {
    private static String run(String heap, String line) throws IOException {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        List<String> command = new ArrayList<>(
                List.of(java, heap, "-cp", System.getProperty("java.class.path"), Main.class.getName()));
        command.addAll(List.of(line.split(" ")));
        Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
        return new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    }

    /** The proof of so many nodes would fill the heap. */
    @Test
    void aLongSearchEndsAtItsLimit(@TempDir Path folder) throws IOException {
        Random random = new Random(1);
        StringBuilder text = new StringBuilder();
        for (int point = 0; point < 11 * 60; point++) {
            text.append('c').append(point % 11);
            random.doubles(14, -1, 1).forEach(x -> text.append(',').append(x));
            text.append('\n');
        }
        Path file = Files.writeString(folder.resolve("points.csv"), text);
        assertThat(run("-Xmx16m", "solve " + file + " --complete --max-iterations 120000"))
                .startsWith("limit: stopped at the limit of 120000");
    }

    @Test
    void theFirstAdviceIsEnoughForAGenerator() throws IOException {
        String line = "solve G1 --dimension 1100 --time-limit 0.5";
        Matcher advice = Pattern.compile("-Xmx\\d+m").matcher(run("-Xmx16m", line));
        assertThat(advice.find()).isTrue();
        assertThat(run(advice.group(), line)).startsWith("limit: ");
    }
}
