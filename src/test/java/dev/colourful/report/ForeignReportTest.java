package dev.colourful.report;

import static org.assertj.core.api.Assertions.assertThat;

import dev.colourful.analysis.Fits;
import dev.colourful.analysis.JmhSample;
import dev.colourful.analysis.Results;
import dev.colourful.analysis.document.Figure;
import dev.colourful.analysis.report.ForeignReport;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ForeignReportTest {
    private static final Path SAMPLES = Path.of("src/test/resources/jmh-forms");

    @TempDir
    Path folder;

    @Test
    void twoMethodsShareAFigureARatioAndACrossover() throws IOException {
        ForeignReport report = report(SAMPLES.resolve("two-methods.csv"));
        assertThat(report.findings()).hasSize(3).last().asString().contains("marked ~");
        assertThat(report.findings().get(0)).containsSubsequence("insertion: n²", "merge: n");
        assertThat(report.findings().get(1))
                .contains("merge is the faster at size 80", "insertion takes 2.67 [", "about size 30.0");
        assertThat(report.sections().get(1).figures())
                .singleElement()
                .satisfies(figure ->
                        assertThat(figure.traces).map(Figure.Trace::name).contains("insertion (n²)", "merge (n)"));
    }

    @Test
    void classesOfOneNameAreToldApartByPackage() throws IOException {
        Reports.write(List.of(SAMPLES.resolve("pkg-nosize.csv")), null, folder);
        assertThat(Files.readString(folder.resolve("report.md")))
                .contains("| v2.Sort.run | 10.0 ns |", "| v1.Sort.run | 200 ns | 20.0 [");
    }

    @Test
    void implementationsAreRivalsBeforeMethodsAre() throws IOException {
        JmhSample sample = new JmhSample();
        for (String method : List.of("get", "put")) {
            sample.series("a.Maps." + method, Map.of("impl", "hash"), n -> n, 1, 2)
                    .series("a.Maps." + method, Map.of("impl", "tree"), n -> method.equals("get") ? 3 * n : n, 1, 2);
        }
        assertThat(report(sample.write(folder.resolve("r.json"))).findings())
                .satisfiesExactly(
                        get -> assertThat(get)
                                .startsWith("Maps.get: hash is the faster")
                                .contains("tree takes 3.00"),
                        put -> assertThat(put).startsWith("Maps.put: ").contains("cannot be told apart"));
    }

    @Test
    void rivalsAreRankedAtASizeThatAllReached() throws IOException {
        Path file = new JmhSample()
                .series("a.B.slow", Map.of(), n -> 5 * n, 1, 2)
                .series("a.B.fast", Map.of(), n -> n, 1, 2, 100)
                .write(folder.resolve("r.json"));
        assertThat(report(file).findings().get(1)).contains("fast is the faster at size 2 ", "slow takes 5.00");
    }

    @Test
    void twoRunsOfOneBenchmarkAreComparedAndNotRanked() throws IOException {
        for (int run = 1; run <= 2; run++) {
            new JmhSample().series("a.B.c", Map.of(), n -> n, 1, 2).write(folder.resolve(run + ".json"));
        }
        ForeignReport report = report(folder);

        assertThat(report.findings()).isEmpty();
        assertThat(report.sections().get(0).text(120)).contains("Against 1.json, 2.json", "unchanged in 2");
    }

    @Test
    void thereAreAtMostEightFindings() throws IOException {
        JmhSample sample = new JmhSample();
        for (int i = 0; i < 9; i++) {
            sample.cell("a.B" + i + ".m" + i, Map.of(), 1, Map.of());
        }
        assertThat(report(sample.write(folder.resolve("r.json"))).findings())
                .hasSize(8)
                .last()
                .asString()
                .contains("7 of 9");
    }

    private static ForeignReport report(Path path) throws IOException {
        Results results = Results.read(List.of(path));
        return ForeignReport.of(results, Fits.of(results, null).all(), null);
    }
}
