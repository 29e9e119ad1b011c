package dev.colourful.report;

import static org.assertj.core.api.Assertions.assertThat;

import dev.colourful.analysis.BenchmarkKey;
import dev.colourful.analysis.Measurement;
import dev.colourful.analysis.Results;
import dev.colourful.analysis.document.Figure;
import dev.colourful.analysis.document.Figure.Point;
import dev.colourful.analysis.statistics.LogVariance;
import dev.colourful.study.Studies;
import dev.colourful.study.Study;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PaperFiguresTest {
    private static List<RunFindings> timings(Measurement... cells) throws IOException {
        return RunFindings.bySource(new Results("", List.of(cells), Map.of(), List.of()));
    }

    private static Measurement timed(String source, String benchmark, String algorithm, int d, double seconds) {
        Map<String, String> params =
                Map.of("algorithm", algorithm, "generator", "G1", "backend", "ejml", "dimension", Integer.toString(d));
        return new Measurement(
                new BenchmarkKey(source, "17", "", "dev.colourful.benchmark." + benchmark, "avgt", 1, params),
                seconds,
                List.of(seconds),
                new LogVariance(0, 1),
                Map.of("solves", total(10), "iterations", total(10.0 * d)),
                List.of(),
                1);
    }

    private static Measurement.Metric total(double score) {
        return new Measurement.Metric(score, "", new LogVariance(0, 1), List.of());
    }

    @Test
    void hasThePapersSixFiguresOfCounts(@TempDir Path folder) throws Exception {
        Study study = Studies.run(Studies.request(null, List.of("A2"), List.of(12, 24), 10), folder);
        List<Figure> figures = new CountsView(study).withFigures().figures();
        assertThat(figures).hasSize(6);

        // On G5, A2 takes exactly d iterations, here and in the paper.
        Figure simplex = figures.get(4);
        assertThat(simplex.traces).extracting(Figure.Trace::name).containsExactly("", "A2 1.00 (1.00)");
        assertThat(simplex.traces.get(0).points()).hasSize(7).startsWith(new Point(3, 2.72));
        assertThat(simplex.traces.get(1).points()).containsExactly(new Point(12, 12), new Point(24, 24));
    }

    @Test
    void ourTimePerIterationStandsBesideThePapersWhichEndsAtSlopeTwo() throws IOException {
        List<RunFindings> runs = timings(
                timed("a", "SolveBenchmark.solve", "A2", 10, 1), timed("a", "SolveBenchmark.solve", "A2", 20, 16));
        assertThat(new PaperView(runs, List.of()).iterationTimes().figures().get(0).traces)
                .extracting(Figure.Trace::name)
                .contains("A2 3.00 (2.05)");
    }
}
