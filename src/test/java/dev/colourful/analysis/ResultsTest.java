package dev.colourful.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.colourful.analysis.jmh.JmhNumbers;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ResultsTest {
    private static final String CSV = """
            "Benchmark","Mode","Threads","Samples","Score","Score Error (99,9%)","Unit","Param: n"
            "a.B.c","thrpt",1,5,"1600,500000","1,000000","ops/min",10
            "a.B.c:·gc.count","thrpt",1,5,"7,000000",NaN,"counts",10
            "a.B.c","thrpt",1,5,"400,125000","1,000000","ops/min",20
            """;
    private static final String SCSV = """
            "Benchmark";"Mode";"Threads";"Samples";"Score";"Score Error (99.9%)";"Unit";"Param: n"
            "a.B.c";"sample";1;50;1,500000;NaN;"ms/op";10
            "a.B.c:c·p0.99";"sample";1;1;9,000000;NaN;"ms/op";10
            "a.B.c";"sample";1;50;0,006000;NaN;"s/op";20
            """;
    private static final String JSON =
            new JmhSample().series("a.B.c", Map.of(), n -> n * n, 10, 20).json();

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({"UTF-8, false", "UTF-8, true", "UTF-16LE, true", "UTF-16BE, true", "UTF-16LE, false", "cp1252, false"})
    void everyFormatAndEncodingGivesTheSameSlope(Charset charset, boolean marked) throws IOException {
        for (String text : List.of(CSV, SCSV, JSON)) {
            String saved = (marked ? "\ufeff" : "") + text.replace("\n", "\r\n");
            assertThat(fits(Files.writeString(folder.resolve("results"), saved, charset)))
                    .singleElement()
                    .satisfies(fit -> assertThat(fit.overall().value()).isCloseTo(2, within(1e-9)));
        }
    }

    @ParameterizedTest
    @CsvSource({"ns/op, 4e-9", "us/op, 4e-6", "min/op, 240", "ops/ms, 2.5e-4", "ops/s, 0.25", "ops/hr, 900"})
    void theUnitDecidesWhetherToInvert(String unit, double seconds) {
        assertThat(JmhNumbers.secondsPerOperation(4, unit)).isCloseTo(seconds, withinPercentage(1e-9));
    }

    @ParameterizedTest
    @ValueSource(strings = {"", " \n", "[]", "[1]", "[null]", "{}", "[{\"benchmark\": \"a\"}]", "x,y\n1,2\n"})
    void whatIsNotResultsIsRefusedByName(String text) throws IOException {
        assertRefused(text);
    }

    @Test
    void jsonCutAnywhereIsRefusedByName() throws IOException {
        for (int length = 0; length < JSON.strip().length(); length++) {
            assertRefused(JSON.substring(0, length));
        }
    }

    @Test
    void csvCutInsideARowIsRefusedByName() throws IOException {
        assertRefused(CSV.substring(0, CSV.length() - 8));
        assertRefused(SCSV.substring(0, SCSV.length() - 20));
    }

    @Test
    void aSecondaryResultKeepsItsValuesByForkAndIteration() throws IOException {
        String text = """
                [{"benchmark": "a.B.c", "primaryMetric": {"score": 1, "scoreUnit": "s/op"},
                  "secondaryMetrics": {"steps": {"score": 10, "rawData": [[1, 2], [3, 4]]}, "bare": {"score": 5}}}]
                """;
        Path file = Files.writeString(folder.resolve("r.json"), text);
        Measurement cell = Results.read(List.of(file)).measurements().get(0);
        assertThat(cell.metrics())
                .containsOnlyKeys("steps", "bare")
                .extractingByKeys("steps", "bare")
                .map(Measurement.Metric::score)
                .containsExactly(10.0, 5.0);
        assertThat(cell.metrics().keySet().stream()
                        .filter(name -> !Counter.raw(cell, name).isEmpty()))
                .containsExactly("steps");
        assertThat(Counter.raw(cell, "steps")).containsExactly(new double[] {1, 2}, new double[] {3, 4});
    }

    @Test
    void columnsMayComeInAnyOrder() throws IOException {
        String text = "Param: n,Unit,Score,Benchmark\n10,s/op,1,a.B.c\n20,s/op,8,a.B.c\n";
        assertThat(fits(Files.writeString(folder.resolve("r.csv"), text))
                        .get(0)
                        .overall()
                        .value())
                .isCloseTo(3, within(1e-9));
    }

    @ParameterizedTest
    @ValueSource(strings = {"1,024", "1.024"})
    void aSizeWithGroupedDigitsIsNotReadAsAFraction(String size) throws IOException {
        Path file = Files.writeString(
                folder.resolve("r.scsv"), SCSV.replace(";10", ";512").replace(";20", ";" + size));
        assertThatIllegalArgumentException().isThrownBy(() -> fits(file)).withMessageContaining(size);
    }

    @Test
    void aScoreRoundedToZeroIsLeftOutWithANote() throws IOException {
        Path file = Files.writeString(folder.resolve("r.scsv"), SCSV.replace("0,006000", "0,000000"));
        Results results = Results.read(List.of(file));
        assertThat(results.measurements()).hasSize(1);
        assertThat(results.notes()).singleElement().asString().contains("left out 1 of 2");
    }

    @Test
    void seriesThatDifferInAParameterOrJvmStayApart() throws IOException {
        Path file = new JmhSample()
                .series("a.B.c", Map.of("lib", "x"), n -> n, 1, 2)
                .series("a.B.c", Map.of("lib", "y"), n -> n * n, 4, 8)
                .onJvm("25")
                .series("a.B.c", Map.of("lib", "x"), n -> n * n * n, 4, 8)
                .write(folder.resolve("r.json"));
        assertThat(fits(file)).map(fit -> Math.round(fit.overall().value())).containsExactly(1L, 2L, 3L);
    }

    @Test
    void theJvmsOfOurOwnRunsKeepTheirNumbersInAnyOrder() throws IOException {
        String cells =
                new JmhSample().series("a.B.c", Map.of(), n -> n, 1, 2, 4).json();
        for (String launcher : List.of("java #4", "java", "java #2")) {
            cells = cells.replaceFirst("\"benchmark\" ?:", "\"jvm\": \"" + launcher + "\", \"benchmark\"  :");
        }
        Path file = Files.writeString(folder.resolve("r.json"), cells);
        assertThat(Results.read(List.of(file)).measurements())
                .map(cell -> cell.key().jvm())
                .containsExactly("17.0.1 #4", "17.0.1", "17.0.1 #2");
    }

    @Test
    void twoRunFoldersAreNeverOneSeries() throws IOException {
        for (int size : new int[] {1, 4}) {
            Path run = Files.createDirectory(folder.resolve("machine-" + size));
            Files.writeString(run.resolve("run.json"), "{}");
            new JmhSample().series("a.B.c", Map.of(), n -> n, size, 2 * size).write(run.resolve("results.json"));
        }
        assertThat(fits(folder)).map(fit -> fit.series().key().source()).containsExactly("machine-1", "machine-4");
    }

    private static List<Fit> fits(Path path) throws IOException {
        return Fits.of(Results.read(List.of(path)), null).all();
    }

    private void assertRefused(String text) throws IOException {
        Path file = Files.writeString(folder.resolve("broken.json"), text);
        assertThatIOException().isThrownBy(() -> Results.read(List.of(file))).withMessageContaining("broken.json");
    }
}
