package dev.colourful.analysis.document;

import dev.colourful.analysis.document.Figure.Axis;
import java.awt.FontMetrics;
import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.jfree.chart.axis.AxisState;
import org.jfree.chart.axis.LogAxis;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.NumberTick;
import org.jfree.chart.axis.TickType;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.TextAnchor;

/** JFreeChart's axes, with ticks of our own, since its logarithmic axis labels powers such as 10^1.25. */
final class Axes {
    /** The share of an axis left free at each end, so that no marker is cut. */
    private static final double MARGIN = 0.05;

    /** A benchmark has few sizes, and they make better labels than round numbers. */
    private static final int MOST_SIZES = 12;

    /** Enough to tell apart the ticks of the narrowest range drawn. */
    private static final int TICK_DIGITS = 12;

    private static final double NARROWEST = 1e-9;

    /** A plot is about 260 pixels high, so this many labels leave a line's room between two. */
    private static final int MOST = 8;

    private static final int FEWEST = 3;
    private static final int GAP_PIXELS = 8;
    private static final List<String> TIME_UNITS = List.of("s", "ms", "µs", "ns");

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
                axis, low, high, !sizes.isEmpty() && sizes.size() <= MOST_SIZES ? sizes : roundTicks(low, high));
    }

    private static ValueAxis linear(Axis axis, double low, double high) {
        ValueAxis scale = new NumberAxis() {
            @Override
            public List<NumberTick> refreshTicks(Graphics2D g, AxisState state, Rectangle2D area, RectangleEdge edge) {
                return labelled(this, axis, evenTicks(low, high), g, area, edge);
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
        List<Double> shown = horizontal ? apart(scale, axis, ticks, g, area) : ticks;
        TextAnchor anchor = horizontal ? TextAnchor.TOP_CENTER : TextAnchor.CENTER_RIGHT;
        return shown.stream()
                .map(tick -> new NumberTick(TickType.MAJOR, tick, axis.text(tick, TICK_DIGITS), anchor, anchor, 0))
                .toList();
    }

    /** Round values: 1, 2 and 5 times the powers of ten, fewer on a long axis and evenly spaced on a short one. */
    private static List<Double> roundTicks(double low, double high) {
        int first = (int) Math.floor(Math.log10(low));
        int last = (int) Math.ceil(Math.log10(high));
        List<Double> fine = IntStream.rangeClosed(first, last)
                .boxed()
                .flatMap(power -> IntStream.of(1, 2, 5).mapToObj(digit -> round(digit, power)))
                .filter(tick -> low <= tick && tick <= high)
                .toList();
        if (fine.size() <= MOST) {
            return fine.size() < FEWEST ? evenTicks(low, high) : fine;
        }
        int stride = (int) Math.ceil(Math.log10(high / low) / MOST);
        return IntStream.rangeClosed(first, last)
                .filter(power -> power % Math.min(Math.max(stride, 1), 100) == 0)
                .mapToObj(power -> round(1, power))
                .filter(tick -> low <= tick && tick <= high)
                .toList();
    }

    /** The multiples of the smallest round step that gives few enough. */
    private static List<Double> evenTicks(double low, double high) {
        int power = (int) Math.floor(Math.log10((high - low) / MOST));
        int digit = IntStream.of(1, 2, 5, 10, 20)
                .filter(step -> (high - low) / round(step, power) < MOST - 1)
                .findFirst()
                .orElse(20);
        long first = (long) Math.ceil(low / round(digit, power));
        return IntStream.range(0, MOST)
                .mapToObj(i -> round((first + i) * digit, power))
                .filter(tick -> low <= tick && tick <= high)
                .toList();
    }

    private static double round(long digits, int power) {
        return BigDecimal.valueOf(digits, -power).doubleValue();
    }

    /** Leaves out each label that would touch the one kept on its right; the largest always stays. */
    private static List<Double> apart(ValueAxis scale, Axis axis, List<Double> ticks, Graphics2D g, Rectangle2D area) {
        FontMetrics font = g.getFontMetrics(scale.getTickLabelFont());
        List<Double> kept = new ArrayList<>();
        double taken = Double.POSITIVE_INFINITY;
        for (int i = ticks.size() - 1; i >= 0; i--) {
            double centre = scale.valueToJava2D(ticks.get(i), area, RectangleEdge.BOTTOM);
            double half = font.stringWidth(axis.text(ticks.get(i), TICK_DIGITS)) / 2.0;
            if (centre + half + GAP_PIXELS <= taken) {
                kept.add(0, ticks.get(i));
                taken = centre - half;
            }
        }
        return kept;
    }

    /** With at most so many significant digits, and in powers of ten where that is much shorter. */
    static String number(double value, int digits) {
        BigDecimal rounded =
                BigDecimal.valueOf(value).round(new MathContext(digits)).stripTrailingZeros();
        int power = rounded.precision() - rounded.scale() - 1;
        return power < -4 || (power > 5 && rounded.scale() < -2)
                ? rounded.movePointLeft(power).stripTrailingZeros().toPlainString() + "e" + power
                : rounded.toPlainString();
    }

    static String time(double seconds, int digits) {
        BigDecimal value = BigDecimal.valueOf(seconds).round(new MathContext(digits));
        int unit = 0;
        for (; value.abs().compareTo(BigDecimal.ONE) < 0 && unit < TIME_UNITS.size() - 1; unit++) {
            value = value.movePointRight(3);
        }
        return number(value.doubleValue(), digits) + " " + TIME_UNITS.get(unit);
    }
}
