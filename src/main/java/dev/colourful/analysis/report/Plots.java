package dev.colourful.analysis.report;

import dev.colourful.analysis.Fit;
import dev.colourful.analysis.Growth;
import dev.colourful.analysis.GrowthModel;
import dev.colourful.analysis.Series;
import dev.colourful.analysis.document.Figure;
import dev.colourful.analysis.document.Figure.Axis;
import dev.colourful.analysis.document.Figure.Point;
import dev.colourful.analysis.document.Figure.Style;
import dev.colourful.analysis.statistics.Estimate;
import java.util.Collection;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/** The parts that the log-log figures share. */
public final class Plots {
    public static final Axis DIMENSION = Axis.log("dimension d");

    /** As many as there are colours. */
    private static final int MOST_SERIES = 8;

    private static final int CURVE_POINTS = 24;

    private Plots() {}

    /** Splits series evenly over as few figures as keep them apart. */
    public static <T> List<List<T>> perFigure(List<T> series) {
        int figures = (series.size() + MOST_SERIES - 1) / MOST_SERIES;
        return IntStream.range(0, figures)
                .mapToObj(i -> series.subList(series.size() * i / figures, series.size() * (i + 1) / figures))
                .toList();
    }

    public static Point point(double x, Estimate y) {
        return y.hasInterval() ? new Point(x, y.value(), y.low(), y.high()) : new Point(x, y.value());
    }

    private static List<Point> times(Series series) {
        return series.bySize().entrySet().stream()
                .map(cell -> point(cell.getKey(), cell.getValue().time()))
                .toList();
    }

    /** The measured times, and the line fitted to their tail. */
    public static void addFit(Figure figure, String legend, String name, int colour, Fit fit) {
        List<Double> tail = List.of(fit.tailFrom(), fit.series().largestSize());
        figure.add(legend, name, Style.POINTS, colour, times(fit.series()));
        figure.add("", Style.LINE, colour, curve(tail, fit::tailLineAt));
    }

    /** The measured times, with the curve of their growth if a formula follows them, and else as {@link #addFit}. */
    static void addGrowth(Figure figure, String name, int colour, Growth growth) {
        if (growth.named().isEmpty() || growth.basis() == Growth.Basis.SLOPES) {
            addFit(figure, name, name, colour, growth.fit());
            return;
        }
        GrowthModel model = growth.named().get();
        Series series = growth.fit().series();
        double from = series.bySize().firstKey();
        SortedSet<Double> sizes = new TreeSet<>(series.bySize().keySet());
        for (int i = 0; i < CURVE_POINTS; i++) {
            sizes.add(from * Math.pow(series.largestSize() / from, (double) i / CURVE_POINTS));
        }
        String legend = Labels.joined(List.of(name, "(" + model.order().typeset() + ")"));
        figure.add(legend, name, Style.POINTS, colour, times(series));
        figure.add("", Style.LINE, colour, curve(sizes, model::at));
    }

    private static List<Point> curve(Collection<Double> sizes, DoubleUnaryOperator time) {
        return sizes.stream()
                .map(size -> new Point(size, time.applyAsDouble(size)))
                .toList();
    }
}
