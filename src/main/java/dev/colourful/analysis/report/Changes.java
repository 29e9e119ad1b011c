package dev.colourful.analysis.report;

import dev.colourful.analysis.Comparison;
import dev.colourful.analysis.Comparison.Ratio;
import dev.colourful.analysis.Fit;
import dev.colourful.analysis.Growth;
import dev.colourful.analysis.Measurement;
import dev.colourful.analysis.Series;
import dev.colourful.analysis.jmh.Quantity;
import dev.colourful.analysis.statistics.Verdict;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;

/**
 * What changed from A to B, over all the cells of one quantity that both have.
 *
 * @param changed the cells that differ, the largest change first
 * @param unchanged the other cells whose intervals lie within the tolerance
 * @param undecided those whose intervals do not
 * @param unjudged the cells that have no interval
 * @param geometricMean of B's value over A's
 * @param series how each series changed, by its cells
 */
public record Changes(
        Quantity quantity,
        List<Ratio> changed,
        int unchanged,
        int undecided,
        int unjudged,
        double geometricMean,
        List<Direction> series,
        List<Regrowth> growth) {
    /** The share of the cells called changed that may be so by chance (Benjamini and Hochberg). */
    private static final double FALSE_DISCOVERIES = 0.05;

    /** A cell is called unchanged only if its interval lies within this factor of 1, or within a gate's stricter one. */
    public static final double TOLERANCE = 1.1;

    /** {@code BOTH} is faster at some sizes and slower at others. */
    public enum Direction {
        FASTER,
        SLOWER,
        BOTH,
        UNCHANGED,
        UNDECIDED,
        UNJUDGED
    }

    /** A series whose two runs differ in the power of their growth. */
    public record Regrowth(Comparison series, Growth before, Growth after) {}

    /** One for each quantity, the time first, since a mean over counts and times would be neither. */
    public static List<Changes> of(List<Comparison> comparisons, double tolerance) {
        return comparisons.stream()
                .map(one -> one.b().quantity())
                .distinct()
                .sorted(Comparator.comparing(Quantity::metric))
                .map(quantity -> of(
                        quantity,
                        comparisons.stream()
                                .filter(one -> one.b().quantity().equals(quantity))
                                .toList(),
                        tolerance))
                .toList();
    }

    private static Changes of(Quantity quantity, List<Comparison> comparisons, double tolerance) {
        List<Ratio> all = Comparison.ratiosOf(comparisons);
        record Tested(Ratio ratio, double pValue) {}
        List<Tested> tested = all.stream()
                .map(ratio -> new Tested(ratio, ratio.pValue()))
                .filter(one -> !Double.isNaN(one.pValue))
                .sorted(Comparator.comparingDouble(Tested::pValue))
                .toList();
        int changed = tested.size();
        while (changed > 0 && tested.get(changed - 1).pValue > FALSE_DISCOVERIES * changed / tested.size()) {
            changed--;
        }
        double cut = changed == 0 ? -1 : tested.get(changed - 1).pValue;
        int unchanged = (int) tested.stream()
                .skip(changed)
                .filter(one -> isWithin(one.ratio, tolerance))
                .count();
        return new Changes(
                quantity,
                tested.stream()
                        .limit(changed)
                        .map(Tested::ratio)
                        .sorted(Comparator.comparingDouble(ratio -> -Math.abs(ratio.logarithm())))
                        .toList(),
                unchanged,
                tested.size() - changed - unchanged,
                all.size() - tested.size(),
                Math.exp(all.stream().mapToDouble(Ratio::logarithm).average().orElse(Double.NaN)),
                comparisons.stream().map(one -> direction(one, cut, tolerance)).toList(),
                comparisons.stream().flatMap(one -> regrowth(one).stream()).toList());
    }

    private static boolean isWithin(Ratio ratio, double tolerance) {
        return ratio.atMost(tolerance) == Verdict.Kind.CONSISTENT
                && !(ratio.estimate().low() < 1 / tolerance);
    }

    private static Direction direction(Comparison series, double cut, double tolerance) {
        Set<Boolean> faster = series.ratios().stream()
                .filter(ratio -> ratio.pValue() <= cut)
                .map(Ratio::favoursB)
                .collect(Collectors.toSet());
        if (faster.isEmpty()) {
            return series.ratios().stream().allMatch(ratio -> Double.isNaN(ratio.pValue()))
                    ? Direction.UNJUDGED
                    : series.ratios().stream().allMatch(ratio -> isWithin(ratio, tolerance))
                            ? Direction.UNCHANGED
                            : Direction.UNDECIDED;
        }
        return faster.size() > 1 ? Direction.BOTH : faster.contains(true) ? Direction.FASTER : Direction.SLOWER;
    }

    public int seriesThatAre(Direction direction) {
        return Collections.frequency(series, direction);
    }

    private static Optional<Regrowth> regrowth(Comparison comparison) {
        Growth before = growth(comparison, Ratio::a);
        Growth after = growth(comparison, Ratio::b);
        return Optional.of(new Regrowth(comparison, before, after))
                .filter(one -> before.hasHigherPowerThan(after) || after.hasHigherPowerThan(before));
    }

    private static Growth growth(Comparison comparison, Function<Ratio, Measurement> side) {
        TreeMap<Double, Measurement> bySize = new TreeMap<>();
        comparison.ratios().forEach(ratio -> bySize.put(ratio.size(), side.apply(ratio)));
        return Growth.of(new Fit(new Series(comparison.a(), comparison.sizeParam(), bySize)));
    }

    public long faster() {
        return changed.stream().filter(Ratio::favoursB).count();
    }

    public long slower() {
        return changed.size() - faster();
    }
}
