package dev.colourful.cli;

import static dev.colourful.cli.AnalysisCommandsTest.run;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import dev.colourful.cli.AnalysisCommandsTest.Ran;
import dev.colourful.study.StudyFolder;
import dev.colourful.support.Json;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReproduceCommandTest {
    private static final String SMALL = "--generators G2,G4 --dimensions 3,5 --samples 203";

    @TempDir
    Path root;

    private static Ran execute(String words, Path last) {
        return run(Stream.concat(Stream.of(words.split(" ")), Stream.of(last)).toArray());
    }

    private Ran attempt(String folder, String options) {
        return execute("reproduce " + options + " --out", root.resolve(folder));
    }

    private Path reproduce(String folder, String options) {
        Ran ran = attempt(folder, options);
        assertThat(ran.code()).as(ran.err()).isZero();
        return root.resolve(folder);
    }

    private static List<NamedCsvRecord> rows(Path folder) throws IOException {
        try (var csv = CsvReader.builder().ofNamedCsvRecord(folder.resolve("iterations.csv"))) {
            return csv.stream().toList();
        }
    }

    private static List<String> column(Path folder, String name) throws IOException {
        return rows(folder).stream().map(row -> row.getField(name)).toList();
    }

    private static void assertSameStudy(Path actual, Path expected) {
        for (String file : List.of("study.json", "iterations.csv")) {
            assertThat(actual.resolve(file)).hasSameBinaryContentAs(expected.resolve(file));
        }
    }

    private static void assertRefused(Ran ran, String cause) {
        assertThat(ran.code()).isEqualTo(2);
        assertThat(ran.err()).hasLineCount(1).startsWith("error: ").contains(cause);
    }

    @Test
    void aWideJitterIsStoredAndGivesThePapersMeanOfA3OnG5() throws IOException {
        String cell = "--generators G5 --algorithms A3 --dimensions 6 --samples 2000";
        Path wide = reproduce("wide", cell + " --jitter 1");
        assertThat(column(wide, "verdict")).containsExactly("agrees");
        assertThat(column(reproduce("usual", cell), "verdict")).containsExactly("differs");
        assertThat(wide.resolve("study.json")).content().contains("\"formatVersion\" : 2");
        assertRefused(attempt("wide", cell + " --resume"), "the jitter is 1.0 against the default");
        assertRefused(attempt("wider", cell + " --jitter 2"), "at most 1");
    }

    @Test
    void resultsDependOnTheSeedAndNotOnThreadsShardsOrResuming() throws IOException {
        Path whole = reproduce("whole", SMALL + " --threads 1");
        assertThat(whole.resolve("iterations.csv"))
                .content()
                .startsWith("generator,algorithm,d,samples,mean,stderr,max,");
        assertThat(column(whole, "samples")).hasSize(28).containsOnly("203");
        assertSameStudy(reproduce("threads", SMALL + " --threads 5"), whole);
        assertThat(column(reproduce("seed", SMALL + " --seed 2"), "mean")).isNotEqualTo(column(whole, "mean"));

        List<Path> shards = Stream.of(3, 1, 2)
                .map(i -> reproduce("shard" + i, SMALL + " --resume --shard " + i + "/3"))
                .toList();
        assertThat(shards.get(0).resolve("iterations.md")).content().contains("Partial: ");
        StudyFolder.merge(shards, root.resolve("merged"));
        assertSameStudy(root.resolve("merged"), whole);

        StudyFolder.merge(shards.subList(0, 2), root.resolve("part"));
        assertThat(column(root.resolve("part"), "samples")).doesNotContain("203");
        assertSameStudy(reproduce("part", "--resume"), whole);
        assertSameStudy(reproduce("part", SMALL + " --resume"), whole);
    }

    /** Holds the format, the cut into batches and what a seed means, on whatever machine the test runs. */
    @Test
    void aStoredShardMergesWithANewOne() throws IOException {
        String options = "--algorithms A3 --dimensions 4 --samples 210";
        Path stored = Path.of("src/test/resources/study-format-1");
        StudyFolder.merge(List.of(stored, reproduce("second", options + " --shard 2/2")), root.resolve("merged"));
        Path whole = reproduce("whole", options);
        assertThat(root.resolve("merged/iterations.csv")).hasSameBinaryContentAs(whole.resolve("iterations.csv"));
        assertThat(whole.resolve("report.html")).content().contains("iteration counts reproduced?");
    }

    @Test
    void nothingIsCountedTwiceMixedOrOverwritten() throws IOException {
        Path first = reproduce("first", SMALL + " --shard 1/2");
        Path other = reproduce("other", SMALL + " --shard 2/2 --seed 9");
        String before = Files.readString(first.resolve("study.json"));
        Path out = root.resolve("out");
        assertThatThrownBy(() -> StudyFolder.merge(List.of(first, first), out)).hasMessageContaining("twice");
        assertThatThrownBy(() -> StudyFolder.merge(List.of(first, other), out))
                .hasMessageContaining("the seed is 9 against 1");
        assertThatThrownBy(() -> StudyFolder.merge(List.of(other), first)).hasMessageContaining("already holds");
        assertRefused(attempt("first", SMALL), "already holds a study");
        assertRefused(attempt("first", SMALL + " --resume --paper-variants"), "A1-fast against A1");
        assertRefused(attempt("first", SMALL + " --resume --backend openblas"), "ejml against openblas");
        assertRefused(attempt("first", "--resume --shard 2/2"), "holds shard 1/2");
        assertThat(out).doesNotExist();
        assertThat(first.resolve("study.json")).hasContent(before);
    }

    @Test
    void theWorstSeedGivesTheWorstInstanceAgain() throws IOException {
        for (NamedCsvRecord row : rows(reproduce("study", "--generators G3 --dimensions 5 --samples 50 --angle 0.3"))) {
            String seed = " --seed " + row.getField("worst_seed");
            Path file = root.resolve(row.getField("algorithm") + ".csv");
            execute("generate G3 --dimension 5 --angle 0.3" + seed + " -o", file);
            Ran solved = execute("solve --json --algorithm " + row.getField("variant") + seed, file);
            assertThat(Json.MAPPER.readTree(solved.out()).path("iterations").asText())
                    .isEqualTo(row.getField("max"));
        }
    }

    @Test
    void thePapersVariantsGiveTheSameCounts() throws IOException {
        String options = "--generators G3 --dimensions 5 --samples 15";
        Path fast = reproduce("fast", options);
        Path slow = reproduce("slow", options + " --paper-variants");
        assertThat(column(fast, "variant")).contains("A1-fast", "A6-fast");
        assertThat(column(slow, "variant")).isEqualTo(column(slow, "algorithm"));
        assertThat(column(slow, "mean")).isEqualTo(column(fast, "mean"));
    }

    @Test
    void sideExperimentsMoveTheMeanAndAreNotJudged() throws IOException {
        String options = "--generators G1,G3,G6 --algorithms A2 --dimensions 6 --samples 200";
        Path narrow = reproduce("narrow", options + " --angle 0.1 --spread 0.1");
        List<String> usual = column(reproduce("usual", options), "mean");
        List<String> harder = column(narrow, "mean");
        assertThat(harder.get(0)).isEqualTo(usual.get(0));
        assertThat(Double.valueOf(harder.get(1))).isGreaterThan(Double.valueOf(usual.get(1)));
        assertThat(Double.valueOf(harder.get(2))).isGreaterThan(Double.valueOf(usual.get(2)));
        assertThat(column(narrow, "verdict")).containsExactly("agrees", "other-setup", "other-setup");

        Path swept = reproduce("swept", "--generators G5 --algorithms A1 --dimensions 12 --samples 20 --init sweep");
        assertThat(column(swept, "mean")).containsExactly("0");
    }

    @Test
    void limitsAndUnaffordableCellsAreMarked() throws IOException {
        Path folder = reproduce(
                "study", "--generators G5 --algorithms A2,A7 --dimensions 24 --samples 12 --max-iterations 5");
        assertThat(column(folder, "limits")).containsExactly("12", "0");
        assertThat(column(folder, "mean")).containsExactly("5", "");
        assertThat(column(folder, "verdict")).containsExactly("differs", "over-budget");
        assertThat(folder.resolve("iterations.md"))
                .content()
                .contains("| G5 A2 | 24 | 12 | >=5.00 |", "Stopped at a limit: 12.", "and 1 differ.");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --generators G9      | choose from G1
            --algorithms A9      | choose from A1
            --backend mkl        | choose from ejml
            --dimensions 1       | from 2 to 4000
            --dimensions 4000    | -Xmx
            --samples 0          | --samples
            --threads 0          | --threads
            --max-iterations 0   | --max-iterations
            --budget NaN         | --budget
            --angle 30           | radians
            --shard 3/2          | 3/2
            """)
    void badOptionsAreRefusedBeforeAFolderIsMade(String options, String cause) {
        assertRefused(attempt("study", options), cause);
        assertThat(root).isEmptyDirectory();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            (?s).*               | ''                  | it has no formatVersion
            (?s)"tallies".*      | ''                  | the JSON breaks off at line
            "formatVersion" : 1  | "formatVersion" : 4 | format version 4
            "cycles" : 0,        | ''                  | tallies[0].cycles is missing
            "G1"                 | "G9"                | unknown generator
            "done" : "[^"]*"     | "done" : ""         | do not add up
            "histogram" : "HIST  | "histogram" : "AAAA | tallies[0].histogram is missing or has a value that it cannot take
            """)
    void aDamagedStudyIsNamedAndLeftAlone(String pattern, String replacement, String cause) throws IOException {
        Path file = reproduce("study", "--generators G1 --algorithms A2 --dimensions 3 --samples 5")
                .resolve("study.json");
        String damaged = Files.readString(file).replaceFirst(pattern, replacement);
        Files.writeString(file, damaged);
        Ran ran = attempt("study", "--resume");
        assertRefused(ran, cause);
        assertThat(ran.err()).contains("study.json");
        assertThat(file).hasContent(damaged);
    }
}
