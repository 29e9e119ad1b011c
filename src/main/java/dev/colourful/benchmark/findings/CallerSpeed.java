package dev.colourful.benchmark.findings;

import dev.colourful.analysis.BenchmarkKey;
import dev.colourful.analysis.Estimate;
import dev.colourful.analysis.Pairs;
import dev.colourful.analysis.Results;
import dev.colourful.analysis.Series;
import dev.colourful.benchmark.store.JvmNames;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * What the public {@code Solver.solve} takes on a caller's arrays.
 *
 * @param passes its time over that of one pass over such arrays, timed in turn with it
 */
public record CallerSpeed(String generator, int dimension, int threads, String jvm, double seconds, Estimate passes) {
    private static final Pairs IN_PASSES =
            new Pairs(new Pairs.Counters("solveNanos", "solves"), new Pairs.Counters("passNanos", "passes"));

    /** By generator and rising dimension. */
    static List<CallerSpeed> of(Results results, JvmNames jvms) {
        List<CallerSpeed> speeds = new ArrayList<>();
        for (Series series : Series.group(
                results.where(OwnSeries::owns).measurements().stream()
                        .filter(IN_PASSES::areIn)
                        .toList(),
                OwnSeries.DIMENSION)) {
            BenchmarkKey subject = series.subject();
            series.bySize()
                    .forEach((d, cell) -> speeds.add(new CallerSpeed(
                            subject.param("generator"),
                            d.intValue(),
                            OwnSeries.threadsOf(subject),
                            jvms.of(subject),
                            cell.per("solveNanos", "solves") / 1e9,
                            Pairs.mean(IN_PASSES.meanRatios(cell)))));
        }
        speeds.sort(Comparator.comparing(CallerSpeed::generator).thenComparing(CallerSpeed::dimension));
        return speeds;
    }
}
