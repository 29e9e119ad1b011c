package dev.colourful.analysis;

import dev.colourful.analysis.Growth.Standing;
import dev.colourful.analysis.statistics.Estimate;
import dev.colourful.analysis.statistics.Verdict;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;

/**
 * The growth of times, and of whatever else is not counted. Caches make linear code look like n log n, and lower-order
 * terms flatten every slope. So a formula names the class only if it follows the values closely, and otherwise the slopes
 * at the largest sizes give the power. The constants were chosen on the seeded series of GrowthRatesTest.
 */
final class TimedGrowth {
    /** The share of the way to the next whole power that a slope may go. Beyond a half it is nearer to that power. */
    private static final double MARGIN = 0.4;

    /** What a slope may exceed that of a bound with a logarithm by, at sizes so small that this is more. */
    private static final double MARGIN_OVER_LOGARITHM = 0.25;

    /** The last slope is the first to show a higher power, but also takes the whole of a cache's edge. */
    private static final double LAST_SLOPE_ALLOWANCE = 0.2;

    /** A higher power would lie at least this far beyond the margin, so noise that cannot reach it is harmless. */
    private static final double HARMLESS_NOISE = 0.3;

    /** A rise by this factor is put down to caches before a series is said to grow faster. */
    private static final double CACHE_FACTOR = 3;

    /** Caches do not keep a slope up all the way over sizes that span this factor. */
    private static final double BEYOND_CACHES = 1000;

    /** One fork's error leaves out the noise between forks, which is seldom less than this. */
    private static final double LEAST_NOISE = 0.04;

    /**
     * The typical relative error up to which a formula follows the values, by its degrees of freedom from 1 on. With few
     * sizes to spare, a drift from caches meets some formula by chance.
     */
    private static final double[] CLOSE = {0.005, 0.025, 0.035};

    /** A logarithm shows only if it raises the values by this factor over the sizes. */
    private static final double LEAST_RISE_OF_LOGARITHM = 1.3;

    /** A formula's power shows in a series that rises by less than a cache's edge only if the slope has this share of it. */
    private static final double LEAST_SHARE_OF_POWER = 0.75;

    /** Or if it doubles the values and follows many sizes to this error, as no cache does. */
    private static final double EXACT = 0.01;

    private TimedGrowth() {}

    /** The series must have a full tail. */
    static Growth of(Fit fit) {
        Optional<GrowthModel> close = closeModel(fit).filter(model -> isShown(model, fit));
        if (close.isPresent()) {
            return new Growth(fit, List.of(close.get().order()), close, true, Growth.Basis.MODELS);
        }
        Estimate power = power(fit);
        int most = (int) Order.CLASSES.get(Order.CLASSES.size() - 1).power();
        int highest = 0;
        while (highest < most && power.high() > limit(new Order(highest, false), fit)) {
            highest++;
        }
        int lowest = Math.max(0, Math.min(highest, (int) Math.floor(power.value() + Verdict.MARGIN)));
        if (lowest > 0 && power.low() <= limit(new Order(lowest - 1, false), fit)) {
            lowest--;
        }
        List<Order> orders = classesBetween(lowest, highest);
        boolean between = power.low() > limit(new Order(lowest, false), fit) && power.high() < highest - MARGIN;
        boolean fits = !between && power.high() > -MARGIN && power.high() <= most + MARGIN;
        Optional<GrowthModel> named = fits && orders.size() == 1
                ? Optional.of(GrowthModel.leadingTerm(orders.get(0), fit.series(), 1))
                : Optional.empty();
        return new Growth(fit, orders, named, fits, Growth.Basis.SLOPES);
    }

    private static List<Order> classesBetween(int lowest, int highest) {
        return Order.CLASSES.stream()
                .filter(order -> order.power() >= lowest && order.power() <= highest)
                .toList();
    }

    static Standing atMost(Growth growth, Order bound) {
        if (growth.basis() == Growth.Basis.MODELS) {
            return growth.orders().get(0).compareTo(bound) <= 0 ? Standing.PASSES : Standing.FAILS;
        }
        Estimate power = power(growth.fit());
        double limit = limit(bound, growth.fit());
        return power.low() > limit ? Standing.FAILS : power.high() <= limit ? Standing.PASSES : Standing.UNDECIDED;
    }

    /** The steepest slope that passes for the bound. */
    private static double limit(Order bound, Fit fit) {
        double toNextPower = Math.floor(bound.power()) + 1 - bound.power();
        return Math.max(
                bound.power() + MARGIN * toNextPower,
                bound.slopeAt(fit.tailFrom()) + MARGIN_OVER_LOGARITHM * toNextPower);
    }

    /** The one class whose formula follows the values closely, if there is one. */
    private static Optional<GrowthModel> closeModel(Fit fit) {
        return ModelRanking.of(fit).sole().filter(model -> {
            int freedom = fit.points() - model.parameters();
            // A step can be put anywhere, so it needs more sizes to spare.
            return freedom > (model.hasStep() ? 2 : 0)
                    && Math.sqrt(model.squares() / freedom) <= CLOSE[Math.min(freedom, CLOSE.length) - 1];
        });
    }

    /** Whether the model's class accounts for more of the rise than a cache could. */
    private static boolean isShown(GrowthModel model, Fit fit) {
        Order order = model.order();
        double from = fit.series().bySize().firstKey();
        double to = fit.series().largestSize();
        double first = model.constant() + model.coefficient() * order.at(from);
        double rise = (model.constant() + model.coefficient() * order.at(to)) / first;
        if (order.logarithm()) {
            return !model.hasStep() && rise / Math.pow(to / from, order.power()) >= LEAST_RISE_OF_LOGARITHM;
        }
        if (order.power() == 0 || rise >= GrowthModel.GREATEST_STEP) {
            return true;
        }
        int freedom = fit.points() - model.parameters();
        boolean exact = rise >= 2 && freedom >= CLOSE.length && Math.sqrt(model.squares() / freedom) <= EXACT;
        return !model.hasStep() && (exact || fit.tail().value() >= LEAST_SHARE_OF_POWER * order.power());
    }

    /**
     * The slope at the largest sizes, between the least that caches and noise leave of it and the most that it may be. This
     * is no confidence interval: with three sizes that would be too wide to decide anything.
     */
    private static Estimate power(Fit fit) {
        NavigableMap<Double, Measurement> cells = fit.series().bySize();
        double largest = cells.lastKey();
        double middle = halfOrLess(cells, largest);
        Slope last = Slope.between(cells, middle, largest);
        double tail = fit.tail().value();
        double tailError = Slope.between(cells, fit.tailFrom(), largest).error();

        // Lower-order terms only ever raise the slope with the size, so one that falls back has passed a cache's edge.
        double value = Math.min(tail, last.high());
        double high = Math.max(value, last.value() - Math.max(LAST_SLOPE_ALLOWANCE, last.error()))
                + Math.max(0, 2 * tailError - HARMLESS_NOISE);

        double low = Double.NEGATIVE_INFINITY;
        for (double from : cells.headMap(middle, true).keySet()) {
            low = Math.max(
                    low, Slope.between(cells, from, largest).low() - Math.log(CACHE_FACTOR) / Math.log(largest / from));
        }
        if (middle > cells.firstKey()) {
            // The edge of a cache raises one slope, and seldom two in a row.
            Slope before = Slope.between(cells, halfOrLess(cells, middle), middle);
            low = Math.max(low, Math.min(before.value(), last.value()) - Math.max(Verdict.MARGIN, 2 * tailError));
        }
        low = Math.max(low, steadySlope(cells));
        return new Estimate(value, Math.min(low, value), high);
    }

    /** The least slope between neighbours over the last {@link #BEYOND_CACHES}; none if the sizes span less. */
    private static double steadySlope(NavigableMap<Double, Measurement> cells) {
        double least = Double.POSITIVE_INFINITY;
        for (double to = cells.lastKey(); to * BEYOND_CACHES > cells.lastKey(); to = halfOrLess(cells, to)) {
            if (to <= cells.firstKey()) {
                return Double.NEGATIVE_INFINITY;
            }
            least = Math.min(
                    least, Slope.between(cells, halfOrLess(cells, to), to).low());
        }
        return least;
    }

    private static double halfOrLess(NavigableMap<Double, Measurement> cells, double size) {
        Map.Entry<Double, Measurement> half = cells.floorEntry(size / 2);
        return half == null ? cells.firstKey() : half.getKey();
    }

    /** The slope between two sizes, with the standard error that their own noise gives it. */
    private record Slope(double value, double error) {
        static Slope between(NavigableMap<Double, Measurement> cells, double from, double to) {
            Measurement small = cells.ceilingEntry(from).getValue();
            Measurement large = cells.ceilingEntry(to).getValue();
            double span = Math.log(to / from);
            return new Slope(
                    Math.log(large.value() / small.value()) / span, Math.hypot(noise(small), noise(large)) / span);
        }

        private static double noise(Measurement cell) {
            return Math.max(
                    LEAST_NOISE, cell.noise().isKnown() ? Math.sqrt(cell.noise().variance()) : 0);
        }

        double low() {
            return value - error;
        }

        double high() {
            return value + 2 * error;
        }
    }
}
