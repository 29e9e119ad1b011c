package dev.colourful.analysis.document;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/** What a figure shows, apart from how it is drawn. */
public final class Figure {
    /** A point's values on hover have this many digits, and its size is given in full. */
    private static final int VALUE_DIGITS = 3;

    private static final int SIZE_DIGITS = 10;

    /** The title includes the unit, unless the values are {@code seconds}. */
    public record Axis(String title, boolean logarithmic, boolean seconds) {
        /** A logarithmic axis of seconds, labelled in ns, µs, ms and s. */
        public static Axis time(String title) {
            return new Axis(title, true, true);
        }

        public static Axis log(String title) {
            return new Axis(title, true, false);
        }

        public static Axis linear(String title) {
            return new Axis(title, false, false);
        }

        boolean canShow(double value) {
            return Double.isFinite(value) && (!logarithmic || value > 0);
        }

        String text(double value, int digits) {
            return seconds ? Axes.time(value, digits) : Axes.number(value, digits);
        }
    }

    /** A point, with an error bar from {@code low} to {@code high} where they differ. */
    public record Point(double x, double y, double low, double high) {
        public Point(double x, double y) {
            this(x, y, y, y);
        }
    }

    /** How a series is drawn.  */
    public enum Style {
        POINTS,
        LINE,
        LINE_AND_POINTS,
        DASHED
    }

    /** {@code name} is for the legend, and {@code hoverName} for each point. */
    public record Trace(String name, String hoverName, Style style, int colour, List<Point> points) {
        boolean hasMarkers() {
            return style == Style.POINTS || style == Style.LINE_AND_POINTS || points.size() == 1;
        }
    }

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
        return add(name, name, style, colour, points);
    }

    /** The same, with another name on hover than in the legend. */
    public Figure add(String name, String hoverName, Style style, int colour, List<Point> points) {
        List<Point> shown = points.stream()
                .filter(point -> x.canShow(point.x()) && y.canShow(point.y()))
                .toList();
        if (!shown.isEmpty()) {
            traces.add(new Trace(name, hoverName, style, colour, shown));
        }
        return this;
    }

    /** Adds a line for each name, in colours of their own. Names and points keep the order of the items. */
    public <T> Figure lines(List<T> items, Function<T, String> name, Function<T, Point> point) {
        for (String one : items.stream().map(name).distinct().toList()) {
            Stream<T> own = items.stream().filter(item -> name.apply(item).equals(one));
            add(one, Style.LINE_AND_POINTS, traces.size(), own.map(point).toList());
        }
        return this;
    }

    /** Whether some series has two points. */
    boolean hasLines() {
        return traces.stream().anyMatch(trace -> trace.points().size() > 1);
    }

    public boolean isEmpty() {
        return traces.isEmpty();
    }

    /** What a point says on hover. */
    String describe(Trace trace, Point point) {
        String interval = point.low() < point.high() && y.canShow(point.low()) && y.canShow(point.high())
                ? " [" + y.text(point.low(), VALUE_DIGITS) + ", " + y.text(point.high(), VALUE_DIGITS) + "]"
                : "";
        return (trace.hoverName().isEmpty() ? "" : trace.hoverName() + ", ") + x.title() + " = "
                + x.text(point.x(), SIZE_DIGITS) + ": " + y.text(point.y(), VALUE_DIGITS) + interval;
    }
}
