package dev.colourful.benchmark.report.paper;

import dev.colourful.analysis.SampleMean;
import dev.colourful.analysis.document.Figure;
import dev.colourful.analysis.document.Figure.Axis;
import dev.colourful.analysis.document.Figure.Point;
import dev.colourful.analysis.document.Figure.Style;
import dev.colourful.analysis.document.Formats;
import dev.colourful.analysis.document.TextTable;
import dev.colourful.analysis.report.Plots;
import dev.colourful.benchmark.findings.paper.CountGrowth;
import dev.colourful.benchmark.report.Names;
import dev.colourful.benchmark.study.Paper;
import java.util.List;

/** How the mean number of iterations grows with the dimension, ours beside the paper's. */
final class IterationGrowth {
    private IterationGrowth() {}

    static TextTable table(List<CountGrowth> columns) {
        TextTable table =
                new TextTable("column", "shared d", "exponent", "paper's exponent", "all d", "exponent over all d");
        for (CountGrowth column : columns) {
            if (column.ours().size() >= 2) {
                table.row(
                        column.generator() + " " + column.algorithm(),
                        range(column.oursShared()),
                        Formats.slope(SampleMean.slope(column.oursShared())),
                        exponent(column.papersShared()),
                        range(column.ours()),
                        exponent(column.ours()));
            }
        }
        return table.withoutBlankColumns();
    }

    static Figure figure(String generator, List<CountGrowth> columns) {
        Figure figure = new Figure(
                Names.generator(generator) + ": ours and the paper's (dashed)",
                Plots.DIMENSION,
                Axis.log("mean iterations"));
        List<CountGrowth> shown = columns.stream()
                .filter(column -> column.generator().equals(generator))
                .toList();
        for (int i = 0; i < shown.size(); i++) {
            CountGrowth column = shown.get(i);
            List<Point> papers = Paper.column(generator, column.algorithm()).stream()
                    .map(count -> new Point(count.dimension(), count.mean()))
                    .toList();
            String slopes = column.papersShared().size() >= 2
                    ? exponent(column.oursShared()) + " (" + exponent(column.papersShared()) + ")"
                    : exponent(column.ours());
            figure.add("", "the paper's " + column.algorithm(), Style.DASHED, i, papers);
            figure.add(
                    column.algorithm() + " " + slopes,
                    column.algorithm(),
                    Style.LINE_AND_POINTS,
                    i,
                    points(column.ours()));
        }
        return figure;
    }

    static List<Point> points(List<SampleMean> means) {
        return means.stream()
                .map(mean -> Plots.point(mean.size(), mean.estimate()))
                .toList();
    }

    /** Blank with fewer than two means. */
    static String exponent(List<SampleMean> means) {
        return Formats.decimal(SampleMean.slope(means).value(), 2);
    }

    static String range(List<SampleMean> means) {
        return means.size() < 2
                ? ""
                : Formats.exact(means.get(0).size()) + "-"
                        + Formats.exact(means.get(means.size() - 1).size());
    }
}
