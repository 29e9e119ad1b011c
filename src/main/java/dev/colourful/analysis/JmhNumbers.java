package dev.colourful.analysis;

import java.math.BigDecimal;
import java.util.Locale;
import java.util.Map;

/** JMH's numbers and units, as any locale prints them. */
final class JmhNumbers {
    private static final int LONGEST = 400;
    private static final Map<String, Double> SECONDS = Map.of(
            "ns", 1e-9, "us", 1e-6, "µs", 1e-6, "μs", 1e-6, "ms", 1e-3, "s", 1.0, "sec", 1.0, "min", 60.0, "hr", 3600.0,
            "day", 86400.0);

    private JmhNumbers() {}

    /** NaN for anything but a finite number. JMH never groups digits, so a comma is a decimal comma. */
    static double parse(String text) {
        if (text.length() > LONGEST) {
            return Double.NaN;
        }
        try {
            double value = new BigDecimal(text.strip().replace(',', '.').replace('\u066b', '.')).doubleValue();
            return Double.isFinite(value) ? value : Double.NaN;
        } catch (NumberFormatException e) {
            return Double.NaN;
        }
    }

    /** As {@link #parse}, but only JMH's own words for a missing value give NaN. */
    static double score(String text) {
        double value = parse(text);
        if (Double.isNaN(value) && !text.strip().matches("(?i)NaN|[+-]?(INF|Infinity|∞)")) {
            throw new IllegalArgumentException("the score '" + text + "' is not a number");
        }
        return value;
    }

    /** The unit, not the mode, says whether a score is a rate and must be inverted. */
    static double secondsPerOperation(double score, String unit) {
        String name = unit.strip().toLowerCase(Locale.ROOT);
        boolean rate = name.startsWith("ops/");
        Double seconds = SECONDS.get(rate ? name.substring("ops/".length()) : name.replaceFirst("/op$", ""));
        if (seconds == null) {
            throw new IllegalArgumentException("the unit '" + unit + "' is neither a time nor a rate of operations");
        }
        return rate ? seconds / score : seconds * score;
    }
}
