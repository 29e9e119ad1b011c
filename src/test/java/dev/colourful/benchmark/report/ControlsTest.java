package dev.colourful.benchmark.report;

import static org.assertj.core.api.Assertions.assertThat;

import dev.colourful.analysis.Estimate;
import dev.colourful.analysis.Verdict;
import dev.colourful.analysis.document.Formats;
import dev.colourful.benchmark.claims.ClaimFindings;
import dev.colourful.benchmark.claims.Exponent;
import dev.colourful.benchmark.findings.RunFindings;
import dev.colourful.benchmark.findings.SpeedFindings;
import dev.colourful.benchmark.store.Entry;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Today's rules, on the recorded measurements of the controls. Nothing is timed. */
class ControlsTest {
    private static final Path CONTROLS = Path.of("controls");

    static Stream<Arguments> recorded() throws IOException {
        return Files.readAllLines(CONTROLS.resolve("expected.txt")).stream()
                .filter(line -> !line.startsWith("#"))
                .map(line -> line.split(" +", -1))
                .flatMap(words -> IntStream.rangeClosed(1, 3)
                        .mapToObj(seed -> Arguments.of("seed-" + seed + "/" + words[0], words[1])));
    }

    @ParameterizedTest
    @MethodSource("recorded")
    void eachControlGetsItsVerdict(String folder, String expected) throws IOException {
        assertThat(ClaimFindings.read(CONTROLS.resolve("results").resolve(folder))
                        .all())
                .isNotEmpty()
                .allSatisfy(finding -> {
                    assertThat(finding.verdict().kind()).hasToString(expected);
                    assertThat(finding.exponent().basis()).isIn(Exponent.Basis.CLOCK, Exponent.Basis.PAIRED);
                });
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "quiet/seed-1",
                "quiet/seed-2",
                "quiet/seed-3-streamer",
                "busy/seed-1",
                "busy/seed-2",
                "busy/seed-3-streamer"
            })
    void theManualHasTheDefaultRunsAsTheyCameOut(String name) throws IOException {
        RunFindings run = RunFindings.read(CONTROLS.resolve("results/quick").resolve(name));
        double seconds = run.run().cells().stream().mapToDouble(Entry::seconds).sum();
        assertThat(Files.readString(Path.of("docs", "results.md")))
                .contains("| `%s` | %s | %d of %d |"
                        .formatted(
                                name,
                                Formats.decimal(seconds / 60, 1),
                                run.claims().with(Verdict.Kind.CONSISTENT).size(),
                                run.claims().all().size()));
    }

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

    /** A difference is planted by scaling one side's times, which scales the interval and nothing else. */
    @Test
    void theManualHasTheFalseAlarmsOfComparisons() throws IOException {
        List<Estimate> ratios = RunFindings.read(CONTROLS.resolve("results/identical")).speeds().controls().stream()
                .map(SpeedFindings.Relative::ratio)
                .toList();
        int percent = IntStream.range(1, 100)
                .filter(planted -> ratios.stream()
                                .filter(ratio -> ratio.low() * (1 + planted / 100.0) > 1)
                                .count()
                        >= 0.9 * ratios.size())
                .findFirst()
                .orElseThrow();
        assertThat(Files.readString(Path.of("docs", "results.md")).replaceAll("\\s+", " "))
                .contains(
                        ratios.stream().filter(ratio -> ratio.excludes(1)).count() + " of " + ratios.size()
                                + " comparisons",
                        "a difference of " + percent + "% is found nine times in ten");
    }
}
