package dev.colourful.report;

import dev.colourful.io.AtomicFile;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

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

    record Trace(String name, Style style, int colour, List<Point> points) {}

    final String title;
    final Axis x;
    final Axis y;
    final List<Trace> traces = new ArrayList<>();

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

    /** Writes SVG or PNG, as the file's name says; an IOException also tells of a machine with no fonts. */
    public void write(Path file) throws IOException {
        String name = file.toString().toLowerCase(Locale.ROOT);
        if (name.endsWith(".svg")) {
            AtomicFile.writeText(file, Charts.svg(this));
        } else if (name.endsWith(".png")) {
            byte[] png = Charts.png(this);
            AtomicFile.write(file, out -> out.write(png));
        } else {
            throw new IllegalArgumentException(file + ": a figure's name must end in .svg or .png");
        }
    }
}
