package dev.colourful.document;

import java.util.ArrayList;
import java.util.List;

/** What a figure shows, apart from how it is drawn. */
public final class Figure {
    /** The title includes the unit. */
    public record Axis(String title, boolean logarithmic) {
        public static Axis log(String title) {
            return new Axis(title, true);
        }

        public static Axis linear(String title) {
            return new Axis(title, false);
        }

        boolean canShow(double value) {
            return Double.isFinite(value) && (!logarithmic || value > 0);
        }
    }

    /** A point, with an error bar from {@code low} to {@code high} where they differ. */
    public record Point(double x, double y, double low, double high) {
        public Point(double x, double y) {
            this(x, y, y, y);
        }
    }

    /** How a series is drawn. A guide is a thin grey line, whatever its colour. */
    public enum Style {
        POINTS,
        LINE,
        LINE_AND_POINTS,
        DASHED,
        GUIDE
    }

    public record Trace(String name, Style style, int colour, List<Point> points) {}

    final String title;
    final Axis x;
    final Axis y;
    public final List<Trace> traces = new ArrayList<>();

    public Figure(String title, Axis x, Axis y) {
        this.title = title;
        this.x = x;
        this.y = y;
    }

    /**
     * Adds a series, less the points that the axes cannot show. An empty name keeps it out of the legend;
     * {@code colour}, from 0, picks both a colour and a marker, so that colour alone never tells two series apart.
     */
    public Figure add(String name, Style style, int colour, List<Point> points) {
        List<Point> shown = points.stream()
                .filter(point -> x.canShow(point.x()) && y.canShow(point.y()))
                .toList();
        if (!shown.isEmpty()) {
            traces.add(new Trace(name, style, colour, shown));
        }
        return this;
    }

    public boolean isEmpty() {
        return traces.isEmpty();
    }
}
