package dev.colourful.analysis;

import dev.colourful.analysis.statistics.Verdict;
import java.util.List;

/**
 * Tells exponential growth. A power has the same log-log slope at every size, whereas an exponential's slope rises in
 * proportion to the size. Its sizes seldom span a wide range, so they need not.
 */
final class ExponentialGrowth {
    /** The values must rise by this factor, which neither noise nor a cache's edge does. */
    private static final double LEAST_RISE = 10;

    /** How far the slope's own power of the size may lie from 1. It is less for n² 2ⁿ, and more for a constant plus 2ⁿ. */
    private static final double TOLERANCE = 0.3;

    private ExponentialGrowth() {}

    static boolean isShownBy(Series series) {
        List<Double> sizes = List.copyOf(series.bySize().keySet());
        int last = sizes.size() - 1;
        int first = last - 2;
        while (first >= 0
                && series.at(sizes.get(first)).value() * LEAST_RISE
                        > series.largest().value()) {
            first--;
        }
        if (first < 0) {
            return false;
        }
        double from = sizes.get(first);
        double middle = sizes.get((first + last) / 2);
        double to = sizes.get(last);
        double earlier = slope(series, from, middle);
        double later = slope(series, middle, to);
        double power = Math.log(later / earlier) / Math.log(logMean(middle, to) / logMean(from, middle));
        double steepestClass = Order.CLASSES.get(Order.CLASSES.size() - 1).power() + Verdict.MARGIN;
        if (earlier > steepestClass) {
            return power > 1 - TOLERANCE;
        }
        // One steep slope may be a single step, and in times the edge of a cache.
        return later > steepestClass && series.key().quantity().counted() && Math.abs(power - 1) < TOLERANCE;
    }

    private static double slope(Series series, double from, double to) {
        return Math.log(series.at(to).value() / series.at(from).value()) / Math.log(to / from);
    }

    /** The size at which an exponential has the slope that it has between these two. */
    private static double logMean(double from, double to) {
        return (to - from) / Math.log(to / from);
    }
}
