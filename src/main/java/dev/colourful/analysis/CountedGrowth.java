package dev.colourful.analysis;

import dev.colourful.analysis.LineGrowth.Line;
import dev.colourful.analysis.jmh.Quantity;
import dev.colourful.analysis.statistics.Estimate;
import dev.colourful.analysis.statistics.Verdict;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.DoubleStream;

/** The growth of the work profiler's counts. They meet no cache and no noise from the machine, so they show logarithms. */
final class CountedGrowth {
    /** What a count's slope may differ from a class's own by, where no model fits and the slopes must decide. */
    private static final double SLOPE_SLACK = 0.05;

    /** A count that is still this much steeper than a bound at its largest sizes breaks it. No cache can be the cause. */
    private static final double LEAST_EXCESS = 0.2;

    /** A formula that misses the counts by more than this has taken a lower-order term for a constant. */
    private static final double EXACT = 0.005;

    private CountedGrowth() {}

    /** The series must have a full tail. */
    static Growth of(Fit fit) {
        Growth total = byModels(fit, fit);
        return fit.series().key().quantity().equals(Quantity.BYTECODES) ? byLines(total) : total;
    }

    /** Lower-order terms keep a sum such as n² + 200 n from every model, but its last slope settles on its power. */
    private static Growth byModels(Fit series, Fit modelled) {
        ModelRanking ranking = ModelRanking.of(modelled);
        double last = lastSlope(modelled);
        Order power = new Order(Math.rint(last), false);
        if (!ranking.fits()
                && power.power() >= 2
                && Order.CLASSES.contains(power)
                && Math.abs(last - power.power()) <= SLOPE_SLACK) {
            GrowthModel term = GrowthModel.leadingTerm(power, modelled.series());
            return new Growth(series, modelled, List.of(power), Optional.of(term), true, Growth.Basis.SLOPES);
        }
        return new Growth(series, modelled, ranking.orders(), ranking.sole(), ranking.fits(), Growth.Basis.MODELS);
    }

    /**
     * A model has no lower-order term but a constant, so it misses a total such as n²/2 + 200 n, or takes it for a slower
     * class. One line's count has no such mixture. So the fastest-growing lines decide if they show a faster growth than
     * the total, or name a class that no formula of the total meets exactly.
     */
    private static Growth byLines(Growth total) {
        LineGrowth lines = LineGrowth.of(total.fit().series(), 0, Estimate.USUAL_LEVEL);
        Optional<Line> fastest = lines.fastest();
        if (fastest.isEmpty()) {
            return total;
        }
        Fit leading = new Fit(leadingWork(total.fit().series(), lines));
        Order most = Collections.max(total.orders());
        Estimate slope = fastest.get().slope();
        boolean outgrows = (slope.hasInterval() ? slope.low() : slope.value())
                > most.slopeAt(lines.fitted().firstKey()) + Verdict.MARGIN;
        if (!leading.hasFullTail()) {
            return outgrows
                    ? new Growth(total.fit(), leading, total.orders(), Optional.empty(), false, Growth.Basis.MODELS)
                    : total;
        }
        Growth ofLines = byModels(total.fit(), leading);
        boolean decides = ofLines.named()
                .filter(model ->
                        total.named().map(whole -> isBetter(model, whole)).orElse(true))
                .isPresent();
        return decides || outgrows ? ofLines : total;
    }

    private static boolean isBetter(GrowthModel ofLines, GrowthModel ofTotal) {
        int faster = ofLines.order().compareTo(ofTotal.order());
        return faster > 0 || (faster == 0 && !(ofTotal.squares() <= EXACT * EXACT));
    }

    /** The work of the lines that no other outgrows, from the size at which all of them run. */
    private static Series leadingWork(Series series, LineGrowth growth) {
        List<Line> sloped = growth.lines().stream()
                .filter(line -> Double.isFinite(line.slope().value()))
                .toList();
        List<String> names = sloped.stream()
                .filter(line -> sloped.stream().noneMatch(line::isSlowerThan))
                .map(line -> LineGrowth.LINE + line.place())
                .toList();
        NavigableMap<Double, Measurement> bySize = new TreeMap<>();
        for (Map.Entry<Double, Measurement> entry :
                series.bySize().descendingMap().entrySet()) {
            Measurement cell = entry.getValue();
            List<double[]> counts = new ArrayList<>();
            names.forEach(name -> counts.add(LineGrowth.ofEachFork(cell, name)));
            if (counts.stream().anyMatch(forks -> !(DoubleStream.of(forks).sum() > 0))) {
                break;
            }
            double work = counts.stream()
                    .mapToDouble(forks -> DoubleStream.of(forks).average().orElse(0))
                    .sum();
            // These lines vary with the inputs about as the total does, and every format states the total's error.
            bySize.put(
                    entry.getKey(),
                    new Measurement(cell.key(), work, List.of(), cell.noise(), Map.of(), List.of(), cell.batch()));
        }
        return new Series(series.key(), series.sizeParam(), bySize);
    }

    /** The classes decide if a model fits, and else the slopes. */
    static Verdict.Kind atMost(Growth growth, Order bound) {
        boolean within = Collections.max(growth.orders()).compareTo(bound) <= 0;
        boolean beyond = Collections.min(growth.orders()).compareTo(bound) > 0;
        if (growth.fits()) {
            return within ? Verdict.Kind.CONSISTENT : beyond ? Verdict.Kind.ABOVE : Verdict.Kind.INCONCLUSIVE;
        }
        Fit fit = growth.modelled();
        double slope = bound.slopeAt(fit.tailFrom());
        if (fit.tail().high() <= slope + SLOPE_SLACK && lastSlope(fit) <= slope + SLOPE_SLACK) {
            return Verdict.Kind.CONSISTENT;
        }
        boolean steeper = fit.tail().low() > slope + LEAST_EXCESS && lastSlope(fit) > slope + LEAST_EXCESS;
        return !within && (steeper || fit.tail().low() > slope + Verdict.MARGIN)
                ? Verdict.Kind.ABOVE
                : Verdict.Kind.INCONCLUSIVE;
    }

    private static double lastSlope(Fit fit) {
        List<Fit.Local> local = fit.local();
        return local.get(local.size() - 1).slope().value();
    }
}
