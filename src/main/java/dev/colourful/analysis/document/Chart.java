package dev.colourful.analysis.document;

import dev.colourful.analysis.document.Figure.Point;
import dev.colourful.analysis.document.Figure.Style;
import dev.colourful.analysis.document.Figure.Trace;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jfree.chart.ChartRenderingInfo;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.annotations.XYLineAnnotation;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.block.RectangleConstraint;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.ui.HorizontalAlignment;
import org.jfree.chart.ui.Layer;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.chart.util.ShapeUtils;
import org.jfree.data.xy.XYSeries;
import org.jfree.data.xy.XYSeriesCollection;

/** A figure laid out by JFreeChart, narrow enough to be read on a phone. */
final class Chart {
    static final int WIDTH = 460;

    /** Okabe and Ito's palette for colour-blind readers, with Tol's wine and indigo for the yellow that is faint on white. */
    private static final int[] COLOURS = {
        0x0072B2, 0xD55E00, 0x009E73, 0xCC79A7, 0xE69F00, 0x56B4E9, 0, 0x882255, 0x332288
    };

    /** Five markers against nine colours give 45 different series. */
    private static final List<Shape> MARKERS = List.of(
            new Ellipse2D.Double(-3.5, -3.5, 7, 7),
            new Rectangle2D.Double(-3, -3, 6, 6),
            ShapeUtils.createUpTriangle(4),
            ShapeUtils.createDiamond(4.5f),
            ShapeUtils.createDownTriangle(4));

    private static final Font FONT = new Font(Font.SANS_SERIF, Font.PLAIN, 13);
    private static final Color INK = new Color(0x333333);
    private static final Color GRID = new Color(0xE8E8E8);
    private static final RectangleInsets PADDING = new RectangleInsets(2, 0, 2, 14);
    private static final int HEIGHT_WITHOUT_LEGEND = 350;
    /** The characters that fit along the width, and along the height. */
    private static final int ACROSS = 52;

    private static final int UPRIGHT = 36;

    /** On a logarithmic axis, a bar stretches the axis to at most this factor beyond the points. */
    private static final double BAR_REACH = 3;

    /** Points that are nearer than this share of both axes hide each other. */
    private static final double MARKER_SHARE = 0.015;

    private static final Rectangle2D UNIT = new Rectangle2D.Double(0, 0, 1, 1);

    private final XYSeriesCollection data = new XYSeriesCollection();
    private final XYLineAndShapeRenderer renderer = new XYLineAndShapeRenderer();
    private final ChartRenderingInfo drawn = new ChartRenderingInfo(null);

    private final XYPlot plot;
    private final JFreeChart chart;

    Chart(Figure figure) {

        List<Point> points =
                figure.traces.stream().flatMap(trace -> trace.points().stream()).toList();
        List<Double> sizes = figure.traces.stream()
                .filter(trace -> trace.style() != Style.LINE)
                .flatMap(trace -> trace.points().stream().map(Point::x))
                .distinct()
                .sorted()
                .toList();
        plot = new XYPlot(
                data,
                style(Axes.of(figure.x, points.stream().map(Point::x).toList(), sizes), figure.x.title(), ACROSS),
                style(Axes.of(figure.y, heights(figure, points), List.of()), figure.y.title(), UPRIGHT),
                renderer);
        plot.setBackgroundPaint(null);
        plot.setOutlinePaint(Color.LIGHT_GRAY);
        plot.setDomainGridlinePaint(GRID);
        plot.setRangeGridlinePaint(GRID);
        plot.setDomainGridlineStroke(new BasicStroke());
        plot.setRangeGridlineStroke(new BasicStroke());
        renderer.setDrawSeriesLineAsPath(true);
        renderer.setDrawOutlines(false);
        renderer.setLegendLine(new Line2D.Double(-10, 0, 10, 0));
        List<String> legend = IntStream.range(0, figure.traces.size())
                .mapToObj(index -> legend(figure.traces, index))
                .toList();
        renderer.setLegendItemLabelGenerator((unused, series) -> legend.get(series));
        figure.traces.forEach(this::add);

        chart = new JFreeChart(shorten(figure.title, 2 * ACROSS), FONT.deriveFont(Font.BOLD), plot, true);
        chart.setBackgroundPaint(Color.WHITE);
        chart.setPadding(PADDING);
        chart.getLegend().setItemFont(FONT);
        chart.getLegend().setBackgroundPaint(null);
        chart.getLegend().setHorizontalAlignment(HorizontalAlignment.CENTER);
        chart.getLegend().setItemLabelPadding(new RectangleInsets(1, 2, 1, 10));
    }

    /** A series' name, and those of the series that are drawn over half of its points or more. */
    private String legend(List<Trace> traces, int index) {
        Trace trace = traces.get(index);
        // JFreeChart draws the first series last.
        List<String> above = traces.subList(0, index).stream()
                .filter(other -> !other.name().isBlank() && covers(other, trace))
                .map(Trace::hoverName)
                .toList();
        return shorten(trace.name() + (above.isEmpty() ? "" : ", under " + Formats.listed(above)), ACROSS);
    }

    private boolean covers(Trace upper, Trace lower) {
        Stream<Point> hidden = lower.points().stream()
                .filter(point -> upper.points().stream()
                        .anyMatch(top -> isNear(plot.getDomainAxis(), point.x(), top.x())
                                && isNear(plot.getRangeAxis(), point.y(), top.y())));
        return 2 * hidden.count() >= lower.points().size();
    }

    private static boolean isNear(ValueAxis axis, double a, double b) {
        return Math.abs(axis.valueToJava2D(a, UNIT, RectangleEdge.BOTTOM)
                        - axis.valueToJava2D(b, UNIT, RectangleEdge.BOTTOM))
                < MARKER_SHARE;
    }

    /** The legend wraps, and the figure grows with it. */
    int height(Graphics2D graphics) {
        RectangleConstraint across = RectangleConstraint.NONE.toFixedWidth(PADDING.trimWidth(WIDTH));
        return HEIGHT_WITHOUT_LEGEND + (int) chart.getLegend().arrange(graphics, across).height;
    }

    void draw(Graphics2D graphics) {
        chart.draw(graphics, new Rectangle2D.Double(0, 0, WIDTH, height(graphics)), drawn);
    }

    /** Where {@link #draw} put a point. */
    Point2D place(Point point) {
        Rectangle2D area = drawn.getPlotInfo().getDataArea();
        return new Point2D.Double(
                plot.getDomainAxis().valueToJava2D(point.x(), area, RectangleEdge.BOTTOM),
                plot.getRangeAxis().valueToJava2D(point.y(), area, RectangleEdge.LEFT));
    }

    private static List<Double> heights(Figure figure, List<Point> points) {
        DoubleSummaryStatistics span = points.stream().mapToDouble(Point::y).summaryStatistics();
        return points.stream()
                .flatMap(point -> Stream.of(point.y(), point.low(), point.high()))
                .filter(figure.y::canShow)
                .map(y -> figure.y.logarithmic()
                        ? Math.min(Math.max(y, span.getMin() / BAR_REACH), span.getMax() * BAR_REACH)
                        : y)
                .toList();
    }

    private static ValueAxis style(ValueAxis axis, String title, int longest) {
        axis.setLabel(shorten(title, longest));
        axis.setLabelFont(FONT);
        axis.setLabelPaint(INK);
        axis.setTickLabelFont(FONT);
        axis.setTickLabelPaint(INK);
        axis.setAxisLineVisible(false);
        axis.setTickMarksVisible(false);
        return axis;
    }

    private static String shorten(String text, int most) {
        String line = Charts.writable(text).strip();
        int over = line.codePointCount(0, line.length()) - most;
        return over <= 0 ? line : "…" + line.substring(line.offsetByCodePoints(0, over + 1));
    }

    private void add(Trace trace) {
        int index = data.getSeriesCount();
        XYSeries series = new XYSeries(index, false);
        trace.points().forEach(point -> series.add(point.x(), point.y(), false));
        data.addSeries(series);
        Color colour = new Color(COLOURS[trace.colour() % COLOURS.length]);
        renderer.setSeriesPaint(index, colour);
        renderer.setSeriesShape(index, MARKERS.get(trace.colour() % MARKERS.size()));
        renderer.setSeriesShapesVisible(index, trace.hasMarkers());
        renderer.setSeriesLinesVisible(index, trace.style() != Style.POINTS);
        renderer.setSeriesVisibleInLegend(index, !trace.name().isBlank());
        float[] dashes = trace.style() == Style.DASHED ? new float[] {6, 3} : null;
        renderer.setSeriesStroke(
                index, new BasicStroke(1.6f, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, dashes, 0));
        for (Point point : trace.points()) {
            if (point.low() < point.high()) {
                double low = plot.getRangeAxis().getRange().constrain(point.low());
                double high = plot.getRangeAxis().getRange().constrain(point.high());
                renderer.addAnnotation(
                        new XYLineAnnotation(point.x(), low, point.x(), high, new BasicStroke(), colour),
                        Layer.BACKGROUND);
            }
        }
    }
}
