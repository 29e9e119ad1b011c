package dev.colourful.analysis.document;

import dev.colourful.analysis.statistics.Estimate;
import dev.colourful.support.SafeText;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;

/** Numbers as text, the same in every locale and in ASCII. What is not a number is blank. */
public final class Formats {
    public static final int LINE = 120;

    private Formats() {}

    public static String decimal(double value, int places) {
        return Double.isFinite(value)
                ? String.format(Locale.ROOT, "%." + places + "f", value).replaceFirst("^-(?=[0.]+$)", "")
                : "";
    }

    /** Three significant digits. */
    public static String rounded(double value) {
        if (!Double.isFinite(value)) {
            return "";
        }
        BigDecimal digits = BigDecimal.valueOf(value).round(new MathContext(3));
        return Math.abs(digits.scale()) > 9
                ? digits.toString()
                : digits.setScale(digits.scale() + 3 - digits.precision()).toPlainString();
    }

    public static String exact(double value) {
        return Double.isFinite(value)
                ? BigDecimal.valueOf(value).stripTrailingZeros().toPlainString()
                : "";
    }

    public static String time(double seconds) {
        if (!Double.isFinite(seconds)) {
            return "";
        }
        List<String> units = List.of("s", "ms", "us", "ns");
        int unit = 0;
        double value = seconds;
        for (; value < 0.9995 && unit < units.size() - 1; unit++) {
            value *= 1000;
        }
        return rounded(value) + " " + units.get(unit);
    }

    /** Such as "a, b and c". */
    public static String listed(List<String> items) {
        int last = items.size() - 1;
        return last < 1
                ? String.join("", items)
                : String.join(", ", items.subList(0, last)) + " and " + items.get(last);
    }

    /** From the least to the greatest, or one value where they read the same. */
    public static String span(DoubleStream values, DoubleFunction<String> format) {
        DoubleSummaryStatistics ends = values.summaryStatistics();
        return DoubleStream.of(ends.getMin(), ends.getMax())
                .mapToObj(format)
                .distinct()
                .collect(Collectors.joining(" to "));
    }

    public static String slope(Estimate slope) {
        return withInterval(slope, value -> decimal(value, 2));
    }

    public static String ratio(Estimate ratio) {
        return withInterval(ratio, Formats::rounded);
    }

    private static String withInterval(Estimate estimate, DoubleFunction<String> format) {
        String interval = " [" + format.apply(estimate.low()) + ", " + format.apply(estimate.high()) + "]";
        return format.apply(estimate.value()) + (estimate.hasInterval() ? interval : "");
    }

    /** Each paragraph broken at spaces to fit a wide terminal. */
    public static String paragraphs(List<String> paragraphs) {
        return paragraphs(paragraphs, LINE);
    }

    public static String paragraphs(List<String> paragraphs, int width) {
        return paragraphs.stream()
                .map(text -> SafeText.printable(text)
                        .replaceAll("(.{1," + (width - 2) + "})(?: +|$)", "$1\n  ")
                        .stripTrailing())
                .map(text -> text + "\n")
                .collect(Collectors.joining());
    }

    /** Such as "1 verdict" or "3 verdicts". */
    public static String count(long number, String noun) {
        return number + " " + noun + (number == 1 ? "" : "s");
    }
}
