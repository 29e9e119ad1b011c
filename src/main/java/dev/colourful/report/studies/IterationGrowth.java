package dev.colourful.report.studies;

import static dev.colourful.document.Formats.decimal;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import dev.colourful.document.Figure;
import dev.colourful.document.Figure.Axis;
import dev.colourful.document.Figure.Point;
import dev.colourful.document.Figure.Style;
import dev.colourful.document.TextTable;
import dev.colourful.report.foreign.Plots;
import dev.colourful.study.Growth;
import dev.colourful.study.Growth.Mean;
import dev.colourful.study.Paper;
import dev.colourful.study.Result;
import dev.colourful.study.Study;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.function.Predicate;

/** How the mean number of iterations grows with the dimension, ours beside the paper's. */
final class IterationGrowth {
    /** With more of its solves cut short than this, a mean says more of the limit than of the algorithm. */
    private static final double MOST_UNSOLVED = 0.01;

    /** One algorithm on one generator, by rising dimension. */
    private record Column(String generator, String algorithm, List<Result> results) {
        List<Mean> ours(Predicate<Result> wanted) {
            return fitted().stream()
                    .filter(wanted)
                    .map(r -> new Mean(
                            r.cell().dimension(), r.tally().mean(), r.tally().standardError()))
                    .toList();
        }

        /** Ours and the paper's are compared over the same dimensions, since a slope depends on its range. */
        List<Mean> oursShared() {
            return ours(r -> r.paperMean() > 0);
        }

        List<Mean> papersShared() {
            return fitted().stream()
                    .filter(r -> r.paperMean() > 0)
                    .map(r -> new Mean(r.cell().dimension(), r.paperMean(), 0))
                    .toList();
        }

        private List<Result> fitted() {
            return results.stream()
                    .filter(r -> r.tally().mean() > 0
                            && r.tally().unsolved() <= MOST_UNSOLVED * r.tally().samples())
                    .toList();
        }
    }

    private final List<Column> columns;

    IterationGrowth(Study study) {
        columns = study.results().stream()
                .collect(groupingBy(
                        r -> List.of(r.cell().generator(), r.cell().algorithm()), LinkedHashMap::new, toList()))
                .entrySet()
                .stream()
                .map(entry -> new Column(entry.getKey().get(0), entry.getKey().get(1), entry.getValue()))
                .toList();
    }

    TextTable table() {
        TextTable table = new TextTable(
                "column", "shared d", "exponent", "stderr", "paper's exponent", "all d", "exponent over all d");
        for (Column column : columns) {
            List<Mean> all = column.ours(result -> true);
            if (all.size() >= 2) {
                table.row(
                        column.generator() + " " + column.algorithm(),
                        range(column.oursShared()),
                        exponent(column.oursShared()),
                        decimal(Growth.of(column.oursShared()).standardError(), 3),
                        exponent(column.papersShared()),
                        range(all),
                        exponent(all));
            }
        }
        return table.withoutBlankColumns();
    }

    Figure figure(String generator) {
        Figure figure = new Figure(
                generator + ": ours over the paper's (dashed)", Plots.DIMENSION, Axis.log("mean iterations"));
        List<Column> shown = columns.stream()
                .filter(column -> column.generator().equals(generator))
                .toList();
        for (int i = 0; i < shown.size(); i++) {
            Column column = shown.get(i);
            List<Mean> ours = column.ours(result -> true);
            List<Point> papers = Paper.column(generator, column.algorithm()).stream()
                    .map(count -> new Point(count.dimension(), count.mean()))
                    .toList();
            String legend = column.papersShared().size() >= 2
                    ? exponent(column.oursShared()) + " (" + exponent(column.papersShared()) + ")"
                    : exponent(ours);
            figure.add("", Style.DASHED, i, papers);
            figure.add(column.algorithm() + " " + legend, Style.LINE_AND_POINTS, i, points(ours));
        }
        return figure;
    }

    /** With bars of two standard errors. */
    static List<Point> points(List<Mean> means) {
        return means.stream()
                .map(m -> new Point(
                        m.dimension(), m.value(), m.value() - 2 * m.standardError(), m.value() + 2 * m.standardError()))
                .toList();
    }

    /** Blank with fewer than two means. */
    static String exponent(List<Mean> means) {
        // Rounded first, so that a flat column is not written as -0.00.
        double exponent = Growth.of(means).exponent();
        return decimal(Math.rint(100 * exponent) / 100 + 0.0, 2);
    }

    static String range(List<Mean> means) {
        return means.size() < 2
                ? ""
                : means.get(0).dimension() + "-" + means.get(means.size() - 1).dimension();
    }
}
