package dev.colourful.analysis.document;

import java.awt.FontMetrics;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/** Where an axis is labelled, and how its values are written. */
final class Ticks {
    /** A plot is about 260 pixels high, so this many labels leave a line's room between two. */
    private static final int MOST = 8;

    private static final int FEWEST = 3;
    private static final int GAP_PIXELS = 8;
    private static final List<String> TIME_UNITS = List.of("s", "ms", "µs", "ns");

    private Ticks() {}

    /** Round values: 1, 2 and 5 times the powers of ten, fewer on a long axis and evenly spaced on a short one. */
    static List<Double> logarithmic(double low, double high) {
        int first = (int) Math.floor(Math.log10(low));
        int last = (int) Math.ceil(Math.log10(high));
        List<Double> fine = IntStream.rangeClosed(first, last)
                .boxed()
                .flatMap(power -> IntStream.of(1, 2, 5).mapToObj(digit -> round(digit, power)))
                .filter(tick -> low <= tick && tick <= high)
                .toList();
        if (fine.size() <= MOST) {
            return fine.size() < FEWEST ? even(low, high) : fine;
        }
        int stride = (int) Math.ceil(Math.log10(high / low) / MOST);
        return IntStream.rangeClosed(first, last)
                .filter(power -> power % Math.min(Math.max(stride, 1), 100) == 0)
                .mapToObj(power -> round(1, power))
                .filter(tick -> low <= tick && tick <= high)
                .toList();
    }

    /** The multiples of the smallest round step that gives few enough. */
    static List<Double> even(double low, double high) {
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
    static List<Double> apart(
            List<Double> ticks, DoubleFunction<String> label, DoubleUnaryOperator pixel, FontMetrics font) {
        List<Double> kept = new ArrayList<>();
        double taken = Double.POSITIVE_INFINITY;
        for (int i = ticks.size() - 1; i >= 0; i--) {
            double centre = pixel.applyAsDouble(ticks.get(i));
            double half = font.stringWidth(label.apply(ticks.get(i))) / 2.0;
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
