package dev.colourful.analysis.report;

import dev.colourful.analysis.Comparison;
import dev.colourful.analysis.Comparison.Ratio;
import dev.colourful.analysis.Fit;
import dev.colourful.analysis.Growth;
import dev.colourful.analysis.Measurement;
import dev.colourful.analysis.Series;
import dev.colourful.analysis.jmh.Quantity;
import dev.colourful.analysis.statistics.Verdict;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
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
 */
public record Changes(List<Comparison> comparisons, List<Ratio> changed, int unchanged, int undecided, int unjudged) {
    /** The share of the cells called changed that may be so by chance (Benjamini and Hochberg). */
    private static final double FALSE_DISCOVERIES = 0.05;

    /** A cell is called unchanged only if its interval lies within this factor of 1, or within a gate's stricter one. */
    public static final double TOLERANCE = 1.1;

    /** A series whose two runs differ in the power of their growth. */
    public record Regrowth(Comparison series, Growth before, Growth after) {}

    /** One for each quantity, the time first, since a mean over counts and times would be neither. */
    public static List<Changes> of(List<Comparison> comparisons, double tolerance) {
        Map<Quantity, List<Comparison>> byQuantity = comparisons.stream()
                .collect(Collectors.groupingBy(one -> one.b().quantity(), LinkedHashMap::new, Collectors.toList()));
        return byQuantity.values().stream()
                .map(alike -> ofOneQuantity(alike, tolerance))
                .sorted(Comparator.comparing(changes -> changes.quantity().metric()))
                .toList();
    }

    private static Changes ofOneQuantity(List<Comparison> comparisons, double tolerance) {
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
        int unchanged = (int) tested.stream()
                .skip(changed)
                .filter(one -> isWithin(one.ratio, tolerance))
                .count();
        return new Changes(
                comparisons,
                tested.stream()
                        .limit(changed)
                        .map(Tested::ratio)
                        .sorted(Comparator.comparingDouble(ratio -> -Math.abs(ratio.logarithm())))
                        .toList(),
                unchanged,
                tested.size() - changed - unchanged,
                all.size() - tested.size());
    }

    private static boolean isWithin(Ratio ratio, double tolerance) {
        return ratio.atMost(tolerance) == Verdict.Kind.CONSISTENT
                && !(ratio.estimate().low() < 1 / tolerance);
    }

    Quantity quantity() {
        return comparisons.get(0).b().quantity();
    }

    /** Of B's value over A's. */
    double geometricMean() {
        return Math.exp(Comparison.ratiosOf(comparisons).stream()
                .mapToDouble(Ratio::logarithm)
                .average()
                .orElse(Double.NaN));
    }

    List<Regrowth> growth() {
        return comparisons.stream()
                .map(one -> new Regrowth(one, growth(one, Ratio::a), growth(one, Ratio::b)))
                .filter(one -> one.before.hasHigherPowerThan(one.after) || one.after.hasHigherPowerThan(one.before))
                .toList();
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
