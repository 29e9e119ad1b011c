package dev.colourful.analysis.document;

import dev.colourful.analysis.document.Figure.Axis;
import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.jfree.chart.axis.AxisState;
import org.jfree.chart.axis.LogAxis;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.NumberTick;
import org.jfree.chart.axis.TickType;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.TextAnchor;

/** JFreeChart's axes, labelled by {@link Ticks}: its own logarithmic axis labels powers such as 10^1.25. */
final class Axes {
    /** The share of an axis left free at each end, so that no marker is cut. */
    private static final double MARGIN = 0.05;

    /** A benchmark has few sizes, and they make better labels than round numbers. */
    private static final int MOST_SIZES = 12;

    /** Enough to tell apart the ticks of the narrowest range drawn. */
    private static final int TICK_DIGITS = 12;

    private static final double NARROWEST = 1e-9;

    private Axes() {}

    /** An axis that holds all the values; a logarithmic one is labelled at the {@code sizes} if they are few. */
    static ValueAxis of(Axis axis, List<Double> values, List<Double> sizes) {
        DoubleSummaryStatistics span =
                values.stream().mapToDouble(Double::doubleValue).summaryStatistics();
        if (!axis.logarithmic()) {
            double size = Math.max(Math.abs(span.getMin()), Math.abs(span.getMax()));
            double width = span.getMax() - span.getMin();
            double margin = width > NARROWEST * size ? MARGIN * width : size > 0 ? size / 2 : 1;
            return linear(axis, span.getMin() - margin, span.getMax() + margin);
        }
        double margin = Math.exp(MARGIN * Math.max(1, Math.log(span.getMax()) - Math.log(span.getMin())));
        double low = Math.max(span.getMin() / margin, Double.MIN_VALUE);
        double high = Math.min(span.getMax() * margin, Double.MAX_VALUE);
        return logarithmic(
                axis, low, high, !sizes.isEmpty() && sizes.size() <= MOST_SIZES ? sizes : Ticks.logarithmic(low, high));
    }

    private static ValueAxis linear(Axis axis, double low, double high) {
        ValueAxis scale = new NumberAxis() {
            @Override
            public List<NumberTick> refreshTicks(Graphics2D g, AxisState state, Rectangle2D area, RectangleEdge edge) {
                return labelled(this, axis, Ticks.even(low, high), g, area, edge);
            }
        };
        scale.setRange(low, high);
        return scale;
    }

    private static ValueAxis logarithmic(Axis axis, double low, double high, List<Double> ticks) {
        LogAxis scale = new LogAxis() {
            @Override
            public List<NumberTick> refreshTicks(Graphics2D g, AxisState state, Rectangle2D area, RectangleEdge edge) {
                return labelled(this, axis, ticks, g, area, edge);
            }
        };
        scale.setSmallestValue(low);
        scale.setRange(low, high);
        return scale;
    }

    private static List<NumberTick> labelled(
            ValueAxis scale, Axis axis, List<Double> ticks, Graphics2D g, Rectangle2D area, RectangleEdge edge) {
        boolean horizontal = RectangleEdge.isTopOrBottom(edge);
        List<Double> shown = horizontal
                ? Ticks.apart(
                        ticks,
                        tick -> axis.text(tick, TICK_DIGITS),
                        tick -> scale.valueToJava2D(tick, area, edge),
                        g.getFontMetrics(scale.getTickLabelFont()))
                : ticks;
        TextAnchor anchor = horizontal ? TextAnchor.TOP_CENTER : TextAnchor.CENTER_RIGHT;
        return shown.stream()
                .map(tick -> new NumberTick(TickType.MAJOR, tick, axis.text(tick, TICK_DIGITS), anchor, anchor, 0))
                .toList();
    }
}
