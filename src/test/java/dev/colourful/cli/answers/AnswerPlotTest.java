package dev.colourful.cli.answers;

import static org.assertj.core.api.Assertions.assertThat;

import dev.colourful.analysis.document.Figure;
import dev.colourful.analysis.document.Figure.Point;
import dev.colourful.analysis.document.Figure.Trace;
import dev.colourful.files.Instance;
import dev.colourful.files.PointFiles;
import dev.colourful.solver.Solver;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AnswerPlotTest {
    @TempDir
    Path folder;

    private Figure figure(String example, double... target) throws IOException {
        Instance instance = PointFiles.readInstance(Path.of("examples", example));
        AnswerPlot plot = new AnswerPlot(folder.resolve("plot.svg"), false);
        Solver solver = Solver.create().withAlgorithm("A2").withTarget(target).withListener(plot);
        return plot.figure(instance, target, solver.solve(instance.points()));
    }

    @Test
    void thePlaneShowsEachColourTheTriangleAndTheTarget() throws IOException {
        Figure figure = figure("plane-d2.csv", 0, 0);
        assertThat(figure.traces).extracting(Trace::name).containsExactly("answer", "north", "east", "west", "target");
        assertThat(figure.traces.get(0).points()).containsOnly(new Point(4, 1), new Point(-4, -2), new Point(-2, 3.5));
    }

    @Test
    void aLongPathIsThinnedFromEndToEnd() throws IOException {
        Figure figure = figure("a2-flip-flop-d3.csv", 0, 0, 0);
        assertThat(figure.traces.get(0).points())
                .hasSizeBetween(1000, 2001)
                .anyMatch(point -> point.x() == 0)
                .anyMatch(point -> point.x() > 40_800);
    }
}
