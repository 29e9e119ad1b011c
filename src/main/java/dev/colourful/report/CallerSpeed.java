package dev.colourful.report;

import dev.colourful.analysis.Measurement;
import dev.colourful.analysis.Pairs;
import dev.colourful.analysis.Results;
import dev.colourful.analysis.statistics.Estimate;
import dev.colourful.analysis.statistics.Statistic;
import dev.colourful.benchmark.ApiBenchmark;
import dev.colourful.run.store.JvmNames;
import dev.colourful.run.store.Workload;
import java.util.Comparator;
import java.util.List;

/**
 * What the public {@code Solver.solve} takes on a caller's arrays.
 *
 * @param passes its time over that of one pass over such arrays, timed in turn with it
 */
public record CallerSpeed(String generator, int dimension, int threads, String jvm, Measurement cell, Estimate passes) {
    private static final Pairs IN_PASSES = new Pairs(ApiBenchmark.SOLVE_TIME, ApiBenchmark.PASS_TIME);

    /** By generator and rising dimension. */
    static List<CallerSpeed> of(Results results, JvmNames jvms) {
        return Workload.API.in(results).measurements().stream()
                .filter(IN_PASSES::areIn)
                .map(cell -> new CallerSpeed(
                        cell.key().param("generator"),
                        SolveFindings.number(cell.key(), "dimension"),
                        SolveFindings.number(cell.key(), "threads"),
                        jvms.of(cell.key()),
                        cell,
                        Statistic.logOfForks(IN_PASSES.meanRatios(cell)).exp()))
                .sorted(Comparator.comparing(CallerSpeed::generator).thenComparing(CallerSpeed::dimension))
                .toList();
    }

    public double seconds() {
        return ApiBenchmark.SOLVE_TIME.in(cell) / 1e9;
    }
}
