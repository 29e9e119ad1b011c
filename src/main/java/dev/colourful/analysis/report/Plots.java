package dev.colourful.analysis.report;

import dev.colourful.analysis.Estimate;
import dev.colourful.analysis.Fit;
import dev.colourful.analysis.Series;
import dev.colourful.analysis.document.Figure;
import dev.colourful.analysis.document.Figure.Axis;
import dev.colourful.analysis.document.Figure.Point;
import dev.colourful.analysis.document.Figure.Style;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The parts that the log-log figures share. */
public final class Plots {
    public static final Axis DIMENSION = Axis.log("dimension d");

    /** As many as there are colours. */
    private static final int MOST_SERIES = 8;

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

    public static List<Point> times(Series series) {
        return series.bySize().entrySet().stream()
                .map(cell -> point(cell.getKey(), cell.getValue().time()))
                .toList();
    }

    /** The measured times, and the line fitted to their tail. */
    public static void addFit(Figure figure, String name, int colour, Fit fit) {
        figure.add(name, Style.POINTS, colour, times(fit.series()));
        figure.add(
                "",
                Style.LINE,
                colour,
                DoubleStream.of(fit.tailFrom(), fit.series().largestSize())
                        .mapToObj(size -> new Point(size, fit.tailLineAt(size)))
                        .toList());
    }

    /** A line of the given slope over the tail of {@code fit}, starting at {@code factor} times its fitted time. */
    public static void addGuide(Figure figure, int exponent, int dashes, Fit fit, double factor) {
        double from = fit.tailFrom();
        double to = fit.series().largestSize();
        double start = factor * fit.tailLineAt(from);
        figure.add(
                "slope " + exponent,
                Style.GUIDE,
                dashes,
                List.of(new Point(from, start), new Point(to, start * Math.pow(to / from, exponent))));
    }

    /** The points of each name, both in the order of the items. */
    public static <T> Map<String, List<Point>> byName(
            Stream<T> items, Function<T, String> name, Function<T, Point> point) {
        return items.collect(
                Collectors.groupingBy(name, LinkedHashMap::new, Collectors.mapping(point, Collectors.toList())));
    }
}
