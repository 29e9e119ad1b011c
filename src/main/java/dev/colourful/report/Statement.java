package dev.colourful.report;

import dev.colourful.analysis.statistics.Estimate;
import dev.colourful.analysis.statistics.Verdict;
import java.util.Comparator;
import java.util.List;

/**
 * One of the paper's quantitative statements, as a range in which a measured quantity should lie.
 *
 * @param papersFigure the paper's own number or words for that quantity
 * @param measured the quantity on each generator that has it
 */
record Statement(String section, String text, String papersFigure, Range range, List<Measured> measured) {
    record Range(double low, double high) {
        static Range over(double low) {
            return new Range(low, Double.POSITIVE_INFINITY);
        }

        static Range under(double high) {
            return new Range(Double.NEGATIVE_INFINITY, high);
        }

        static Range near(double value, double factor) {
            return new Range(value / factor, value * factor);
        }

        static Range within(double value, double margin) {
            return new Range(value - margin, value + margin);
        }
    }

    record Measured(String generator, int dimension, Estimate value) {}

    /** Whether an interval lies outside the range, across one of its ends, or inside it. */
    enum Standing {
        FAILS,
        OPEN,
        HOLDS
    }

    Standing standing(Measured one) {
        return switch (Verdict.judge(one.value, range.low, range.high)) {
            case CONSISTENT -> Standing.HOLDS;
            case BELOW, ABOVE -> Standing.FAILS;
            case INCONCLUSIVE -> Standing.OPEN;
        };
    }

    /** The worst on any generator. */
    Standing standing() {
        return measured.stream()
                .map(this::standing)
                .min(Comparator.naturalOrder())
                .orElseThrow();
    }
}
