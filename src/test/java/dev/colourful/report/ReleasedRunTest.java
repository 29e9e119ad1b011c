package dev.colourful.report;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.colourful.analysis.document.Formats;
import dev.colourful.analysis.statistics.Estimate;
import dev.colourful.run.store.Entry;
import dev.colourful.run.store.RunFolder;
import dev.colourful.run.store.Workload;
import dev.colourful.support.Json;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A run folder of the release has no pairs, and must keep the verdicts that the release gave it. */
class ReleasedRunTest {
    private static final Path RUN = Path.of("src", "test", "resources", "run-of-release-1.0.0");

    @ParameterizedTest
    @CsvSource({
        "1, run-of-release-1.0.0",
        "2, run-of-format-2",
        "3, run-of-format-3",
        "4, run-of-format-4",
        "5, run-of-format-5"
    })
    void aRunOfEachFormatOpensWhole(int version, String name, @TempDir Path out) throws IOException {
        Path run = RUN.resolveSibling(name);
        JsonNode stored = Json.MAPPER.readTree(run.resolve("run.json").toFile());
        assertThat(stored.get("formatVersion").asInt()).isEqualTo(version);

        RunFolder folder = RunFolder.open(run);

        assertThat(folder.entries())
                .extracting(entry -> entry.status().toString())
                .isEqualTo(stored.get("cells")
                        .valueStream()
                        .map(cell -> cell.get("status").asText())
                        .toList());
        assertThat(RunFindings.read(run).results().measurements())
                .hasSize(Json.MAPPER
                        .readTree(run.resolve("results.json").toFile())
                        .size());
        assertThat(Reports.write(List.of(run), null, out).page()).isNotEmptyFile();
    }

    @Test
    void everyVerdictAndIntervalIsTheReleases(@TempDir Path out) throws IOException {
        List<String> released = Files.readAllLines(RUN.resolve("verdicts.md")).stream()
                .filter(line -> line.startsWith("| A"))
                .map(line -> line.split(" ?\\| ?"))
                .map(cells -> String.join(
                        " ", cells[1], cells[2], "JDK " + cells[3], cells[6], cells[8].replaceFirst("\\(.*", "")))
                .toList();
        Reports.write(List.of(RUN), null, out);
        List<String> today = new ArrayList<>();
        for (JsonNode claim :
                Json.MAPPER.readTree(out.resolve("claims.json").toFile()).get("claims")) {
            JsonNode interval = claim.get("interval");
            Estimate exponent = new Estimate(
                    claim.get("exponent").asDouble(),
                    interval.get(0).asDouble(),
                    interval.get(1).asDouble());
            today.add(String.join(
                    " ",
                    claim.get("algorithm").asText(),
                    claim.get("backend").asText(),
                    claim.get("jvm").asText(),
                    Formats.slope(exponent),
                    claim.get("verdict").asText()));
        }
        assertThat(today).hasSize(8).containsExactlyInAnyOrderElementsOf(released);
    }

    @Test
    void aRunOfFormatTwoKeepsItsFiguresAndIsShownAsAssumed(@TempDir Path out) throws IOException {
        Path run = Path.of("src", "test", "resources", "run-of-format-2");
        Reports.write(List.of(run), null, out);
        JsonNode released = Json.MAPPER.readTree(run.resolve("claims.json").toFile());
        JsonNode today = Json.MAPPER.readTree(out.resolve("claims.json").toFile());
        for (String field : List.of("algorithm", "exponent", "interval", "verdict", "cost", "wholeStepExponent")) {
            assertThat(today.findValues(field)).hasSize(2).isEqualTo(released.findValues(field));
        }
        assertThat(today.findValuesAsText("basis")).containsOnly("assumed");
    }

    @Test
    void aRunOfFormatThreeKeepsItsVerdictsAndItsInstances(@TempDir Path out) throws IOException {
        Path run = Path.of("src", "test", "resources", "run-of-format-3");
        Reports.write(List.of(run), null, out);
        assertThat(out.resolve("claims.json")).hasSameTextualContentAs(run.resolve("claims.json"));
        // That format kept a paired solve's instances in its stretch.
        assertThat(RunFolder.open(run).entries())
                .filteredOn(entry -> entry.cell().benchmark() == Workload.SOLVERATIO)
                .isNotEmpty()
                .allMatch(entry -> entry.status() == Entry.Status.DONE
                        && entry.stretch() == 1
                        && Integer.valueOf(2).equals(entry.instances()));
    }
}
