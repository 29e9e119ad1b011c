package dev.colourful.document;

import de.erichseifert.vectorgraphics2d.VectorGraphics2D;
import de.erichseifert.vectorgraphics2d.svg.SVGProcessor;
import de.erichseifert.vectorgraphics2d.util.PageSize;
import dev.colourful.document.Figure.Point;
import dev.colourful.document.Figure.Style;
import dev.colourful.document.Figure.Trace;
import dev.colourful.support.SafeText;
import java.awt.AWTError;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.stream.DoubleStream;
import javax.imageio.ImageIO;
import org.knowm.xchart.XYChart;
import org.knowm.xchart.XYSeries;
import org.knowm.xchart.style.Styler.LegendLayout;
import org.knowm.xchart.style.Styler.LegendPosition;
import org.knowm.xchart.style.XYStyler;
import org.knowm.xchart.style.lines.SeriesLines;
import org.knowm.xchart.style.markers.Marker;
import org.knowm.xchart.style.markers.SeriesMarkers;

/** Draws a figure with XChart. */
public final class Charts {
    /** Okabe and Ito's palette for colour-blind readers, with Tol's wine for the yellow that is faint on white. */
    private static final int[] COLOURS = {0x0072B2, 0xD55E00, 0x009E73, 0xCC79A7, 0xE69F00, 0x56B4E9, 0, 0x882255};

    /** Five markers against eight colours give forty different series. */
    private static final List<Marker> MARKERS = List.of(
            SeriesMarkers.CIRCLE,
            SeriesMarkers.SQUARE,
            SeriesMarkers.TRIANGLE_UP,
            SeriesMarkers.DIAMOND,
            SeriesMarkers.TRIANGLE_DOWN);

    private static final int WIDTH = 480;
    private static final int HEIGHT = 380;
    private static final int PNG_SCALE = 2;

    private Charts() {}

    public static String svg(Figure figure) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        XYChart chart = chart(figure);
        VectorGraphics2D graphics = new VectorGraphics2D();
        chart.paint(graphics, chart.getWidth(), chart.getHeight());
        new SVGProcessor()
                .getDocument(graphics.getCommands(), new PageSize(chart.getWidth(), chart.getHeight()))
                .writeTo(out);
        return CompactSvg.of(out.toString(StandardCharsets.UTF_8));
    }

    public static byte[] png(Figure figure) throws IOException {
        XYChart chart = chart(figure);
        BufferedImage image = new BufferedImage(
                PNG_SCALE * chart.getWidth(), PNG_SCALE * chart.getHeight(), BufferedImage.TYPE_INT_RGB);
        Graphics2D graphics = image.createGraphics();
        graphics.scale(PNG_SCALE, PNG_SCALE);
        chart.paint(graphics, chart.getWidth(), chart.getHeight());
        graphics.dispose();
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ImageIO.write(image, "png", out);
        return out.toByteArray();
    }

    /** Java2D fails in several ways without fonts or their libraries, so try it once before XChart does. */
    private static void requireFonts() throws IOException {
        System.setProperty("java.awt.headless", "true");
        try {
            Graphics2D graphics = new BufferedImage(1, 1, BufferedImage.TYPE_INT_RGB).createGraphics();
            graphics.drawString("x", 0, 0);
            graphics.dispose();
        } catch (RuntimeException | LinkageError | InternalError | AWTError e) {
            throw new IOException("figures need fonts, and Java found none; install fontconfig and a font", e);
        }
    }

    private static XYChart chart(Figure figure) throws IOException {
        requireFonts();
        if (figure.isEmpty()) {
            throw new IOException("the figure '" + figure.title + "' has no point to draw");
        }
        List<String> legend = figure.traces.stream()
                .map(trace -> shorten(trace.name(), 36))
                .filter(name -> !name.isEmpty())
                .toList();
        boolean below = legend.stream().mapToInt(Charts::legendWidth).sum() < WIDTH - 70;
        int beside = legend.stream().mapToInt(Charts::legendWidth).max().orElse(0);
        XYChart chart = new XYChart(below ? WIDTH : WIDTH + beside - 40, Math.max(HEIGHT, 24 * legend.size() + 60));
        chart.setTitle(shorten(figure.title, 52));
        chart.setXAxisTitle(shorten(figure.x.title(), 52));
        chart.setYAxisTitle(shorten(figure.y.title(), 40));
        XYStyler styler = chart.getStyler();
        style(styler);
        styler.setLegendVisible(!legend.isEmpty())
                .setLegendPosition(below ? LegendPosition.OutsideS : LegendPosition.OutsideE)
                .setLegendLayout(below ? LegendLayout.Horizontal : LegendLayout.Vertical);
        figure.traces.forEach(trace -> add(chart, figure, trace));
        scale(styler, figure);
        return chart;
    }

    private static int legendWidth(String name) {
        return 8 * name.length() + 36;
    }

    private static String shorten(String text, int most) {
        String line = SafeText.printable(text).strip();
        return line.length() <= most ? line : "…" + line.substring(line.length() - most + 1);
    }

    private static void style(XYStyler styler) {
        Font font = new Font(Font.SANS_SERIF, Font.PLAIN, 13);
        styler.setAxisTitleFont(font)
                .setAxisTickLabelsFont(font)
                .setAxisTicksLineVisible(false)
                .setPlotGridLinesColor(new Color(0xE8E8E8))
                .setPlotGridLinesStroke(new BasicStroke(1))
                .setChartTitleFont(font.deriveFont(Font.BOLD, 14))
                .setLegendFont(font)
                .setLegendPadding(6)
                .setLegendSeriesLineLength(20)
                .setLegendBorderColor(Color.WHITE)
                .setChartBackgroundColor(Color.WHITE)
                .setMarkerSize(7)
                .setLocale(Locale.ROOT);
    }

    private static void scale(XYStyler styler, Figure figure) {
        List<Point> points =
                figure.traces.stream().flatMap(trace -> trace.points().stream()).toList();
        if (figure.x.logarithmic()) {
            LogRange x = LogRange.around(points.stream().mapToDouble(Point::x));
            styler.setXAxisLogarithmic(true)
                    .setXAxisMin(x.low())
                    .setXAxisMax(x.high())
                    .setXAxisLogarithmicDecadeOnly(x.isLong())
                    .setXAxisTickLabelsFormattingFunction(x::label);
        }
        if (figure.y.logarithmic()) {
            LogRange y = LogRange.around(points.stream()
                    .flatMapToDouble(p -> DoubleStream.of(p.y(), p.low(), p.high()))
                    .filter(figure.y::canShow));
            styler.setYAxisLogarithmic(true)
                    .setYAxisMin(y.low())
                    .setYAxisMax(y.high())
                    .setYAxisLogarithmicDecadeOnly(y.isLong())
                    .setYAxisTickLabelsFormattingFunction(y::label);
        }
    }

    private static void add(XYChart chart, Figure figure, Trace trace) {
        Style style = trace.style();
        Color colour = new Color(style == Style.GUIDE ? 0x777777 : COLOURS[trace.colour() % COLOURS.length]);
        for (Point p : trace.points()) {
            // XChart's own error bars are symmetric, which an interval on a logarithmic axis is not.
            if (p.low() < p.high() && figure.y.canShow(p.low()) && figure.y.canShow(p.high())) {
                line(chart, "", List.of(new Point(p.x(), p.low()), new Point(p.x(), p.high())), colour)
                        .setLineStyle(new BasicStroke(1.2f));
            }
        }
        XYSeries series = line(chart, shorten(trace.name(), 36), trace.points(), colour);
        series.setLineStyle(
                switch (style) {
                    case POINTS -> SeriesLines.NONE;
                    case LINE, LINE_AND_POINTS -> new BasicStroke(1.6f, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND);
                    case DASHED -> dashes(1.6f, 6);
                    case GUIDE -> dashes(1, 2 + 5 * trace.colour());
                });
        if (style == Style.POINTS
                || style == Style.LINE_AND_POINTS
                || trace.points().size() == 1) {
            series.setMarker(MARKERS.get(trace.colour() % MARKERS.size())).setMarkerColor(colour);
        }
    }

    private static BasicStroke dashes(float width, float length) {
        return new BasicStroke(width, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, new float[] {length, 3}, 0);
    }

    private static XYSeries line(XYChart chart, String name, List<Point> points, Color colour) {
        XYSeries series = chart.addSeries(
                String.valueOf(chart.getSeriesCollection().size()),
                points.stream().mapToDouble(Point::x).toArray(),
                points.stream().mapToDouble(Point::y).toArray());
        series.setMarker(SeriesMarkers.NONE).setLineColor(colour).setShowInLegend(!name.isEmpty());
        if (!name.isEmpty()) {
            series.setLabel(name);
        }
        return series;
    }
}
