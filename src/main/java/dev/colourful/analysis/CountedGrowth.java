package dev.colourful.analysis;

import dev.colourful.analysis.Growth.Basis;
import dev.colourful.analysis.Growth.Standing;
import dev.colourful.analysis.statistics.Verdict;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.hipparchus.stat.StatUtils;

/**
 * The growth of the work profiler's counts, which meet no cache and no noise from the machine. The total's last two slopes
 * decide whether it stays within a class. Source lines and formulas can only add to that, since one line's count may step
 * or follow the data, and a few sizes meet some formula by chance.
 */
final class CountedGrowth {
    /** Lower-order terms and the data move a count's slope this far above that of its class. */
    private static final double SLACK = 0.1;

    /** A count breaks a bound if both of its slopes are this much steeper. */
    private static final double LEAST_EXCESS = 0.2;

    /** A slope that gains this much may be on its way to a higher power. */
    private static final double LEAST_GAIN = 0.02;

    /** Slopes this close show the same power. */
    private static final double SAME_POWER = 0.15;

    /** Just under the half power that parts √n from its neighbours. */
    private static final double OTHER_POWER = 0.45;

    /** A formula that misses the counts by more than this has taken a lower-order term for a constant. */
    private static final double EXACT = 0.005;

    /** The slopes of a count divided by a bound, over the two halves of the tail. */
    private record Excess(double earlier, double last) {
        double least() {
            return Math.min(earlier, last);
        }

        boolean isSteady() {
            return Math.abs(last - earlier) <= SAME_POWER;
        }
    }

    private final Fit fit;
    private final Series series;
    private final double middle;
    private final ModelRanking ranking;
    private final List<LineGrowth.Line> lines;

    /** The series must have a full tail. */
    CountedGrowth(Fit fit) {
        this.fit = fit;
        series = fit.series();
        double centre = Math.sqrt(fit.tailFrom() * series.largestSize());
        middle = series.bySize().subMap(fit.tailFrom(), false, series.largestSize(), false).keySet().stream()
                .min(Comparator.comparingDouble(size -> Math.abs(Math.log(size / centre))))
                .orElseThrow();
        ranking = ModelRanking.of(fit);
        lines = LineGrowth.of(series).lines();
    }

    Standing atMost(Order bound) {
        Excess total = excess(Measurement::value, bound);
        double noise = noiseOfASlope();
        boolean steeper = total.least() - noise > LEAST_EXCESS
                || (total.last - noise > Verdict.MARGIN && total.earlier - noise > SLACK);
        double ofLine = total.last > total.earlier ? steepestSteadyLine(bound) : 0;
        // A line that steps with a capacity can keep to part of a power for a while, so then the total must agree.
        boolean overtaken = ofLine > 1 - SAME_POWER || (ofLine > 0 && total.last > 0);
        Optional<Order> modelled = model().map(GrowthModel::order).filter(order -> order.compareTo(bound) > 0);
        if (steeper || overtaken || modelled.filter(Order::logarithm).isPresent()) {
            return Standing.FAILS;
        }
        boolean mayBeSteeper = total.last > SLACK && (total.last > total.earlier + LEAST_GAIN || total.earlier > SLACK);
        return mayBeSteeper || ofLine > 0 || modelled.isPresent() ? Standing.UNDECIDED : Standing.PASSES;
    }

    /** The classes from the slowest that does not fail to the slowest that passes, so that a name agrees with the gate. */
    Growth growth() {
        List<Order> classes = Order.CLASSES;
        int highest = 0;
        while (highest < classes.size() - 1 && atMost(classes.get(highest)) != Standing.PASSES) {
            highest++;
        }
        int lowest = highest;
        while (lowest > 0 && atMost(classes.get(lowest - 1)) != Standing.FAILS) {
            lowest--;
        }
        Order top = classes.get(highest);
        if (atMost(top) != Standing.PASSES) {
            return unnamed(List.of(top), false);
        }
        Optional<GrowthModel> exact =
                model().filter(model -> model.order().equals(top) && model.squares() <= EXACT * EXACT);
        if (exact.isPresent()) {
            return new Growth(fit, List.of(top), exact, true, Basis.MODELS);
        }
        if (lowest < highest) {
            return unnamed(classes.subList(lowest, highest + 1), true);
        }
        if (!reaches(top)) {
            return unnamed(classes.subList(Math.max(0, highest - 1), highest + 1), false);
        }
        Order withLogarithm = new Order(top.power(), true);
        if (!top.logarithm()
                && ranking.orders().contains(withLogarithm)
                && fit.tail().value() > top.power()) {
            return unnamed(List.of(top, withLogarithm), true);
        }
        return new Growth(fit, List.of(top), Optional.of(leadingTerm(top)), true, Basis.SLOPES);
    }

    private Growth unnamed(List<Order> orders, boolean fits) {
        return new Growth(fit, orders, Optional.empty(), fits, Basis.SLOPES);
    }

    /**
     * The one formula that fits, if it can be trusted. A power's must be exact. A logarithm must show in both slopes, and in
     * n log n by half of what it adds to them, or a constant plus n log n would stand in for any uneven linear count.
     */
    private Optional<GrowthModel> model() {
        return ranking.sole().filter(model -> {
            Order order = model.order();
            if (!order.logarithm()) {
                return model.squares() <= EXACT * EXACT;
            }
            double added = order.power() == 0 ? 0 : order.slopeAt(series.largestSize()) - order.power();
            return excess(Measurement::value, new Order(order.power(), false)).least() - noiseOfASlope() > added / 2;
        });
    }

    /** Whether the total or a line grows as fast as the class, and not merely faster than the one below. */
    private boolean reaches(Order order) {
        if (order.equals(Order.CLASSES.get(0))) {
            return fit.tail().value() > -Verdict.MARGIN;
        }
        return model().filter(model -> model.order().equals(order)).isPresent()
                || excess(Measurement::value, order).last > -SAME_POWER
                || lines.stream()
                        .map(line -> excess(countOf(line), order))
                        .anyMatch(line -> line.isSteady() && line.last > -SAME_POWER);
    }

    /** The multiple of the class that the largest count is, less the lines of a lower power. */
    private GrowthModel leadingTerm(Order order) {
        double lower = lines.stream()
                .filter(line -> excess(countOf(line), order).last < -OTHER_POWER)
                .mapToDouble(LineGrowth.Line::share)
                .sum();
        return GrowthModel.leadingTerm(order, series, 1 - lower);
    }

    /** How far the power of a line with at least 1% of the work keeps above the bound's; 0 if none does. */
    private double steepestSteadyLine(Order bound) {
        Double before = series.bySize().lowerKey(fit.tailFrom());
        return lines.stream()
                .map(CountedGrowth::countOf)
                .filter(count -> before == null || !(slope(count, bound, before, fit.tailFrom()) < LEAST_EXCESS))
                .filter(count ->
                        excess(count, bound).isSteady() && excess(count, bound).least() > OTHER_POWER)
                .mapToDouble(
                        count -> excess(count, new Order(bound.power(), false)).least())
                .max()
                .orElse(0);
    }

    private static ToDoubleFunction<Measurement> countOf(LineGrowth.Line line) {
        return cell -> StatUtils.mean(LineGrowth.ofEachFork(cell, LineGrowth.LINE + line.place()));
    }

    /** A count of 0 gives a slope that is not finite, and so is never steady. */
    private Excess excess(ToDoubleFunction<Measurement> count, Order bound) {
        return new Excess(
                slope(count, bound, fit.tailFrom(), middle), slope(count, bound, middle, series.largestSize()));
    }

    private double slope(ToDoubleFunction<Measurement> count, Order bound, double from, double to) {
        double rise = count.applyAsDouble(series.at(to)) / count.applyAsDouble(series.at(from));
        double ofLogarithm = bound.logarithm() ? Math.log(Math.max(2, to)) / Math.log(Math.max(2, from)) : 1;
        return Math.log(rise / ofLogarithm) / Math.log(to / from) - bound.power();
    }

    /** Two standard errors, where the counts differ between forks or iterations. */
    private double noiseOfASlope() {
        return 2 * Math.sqrt(2) * fit.typicalNoise() / (Math.log(series.largestSize() / fit.tailFrom()) / 2);
    }
}
