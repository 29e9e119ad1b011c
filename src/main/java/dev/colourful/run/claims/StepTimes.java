package dev.colourful.run.claims;

import dev.colourful.analysis.Fit;
import dev.colourful.analysis.Measurement;
import dev.colourful.analysis.Pairs;
import dev.colourful.analysis.statistics.Estimate;
import dev.colourful.benchmark.IterationBenchmark;
import dev.colourful.benchmark.PairedBenchmark;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hipparchus.stat.StatUtils;

/**
 * The measured times of one step, over the dimensions.
 *
 * @param fit the raw times and their slopes
 * @param exponent of the whole step, as far as times can show it
 */
public record StepTimes(Step step, Fit fit, Exponent exponent) {
    /** Whether each step was timed beside its yardstick. */
    public boolean paired() {
        return exponent.basis() != Exponent.Basis.RAW;
    }

    boolean has(Pairs counters) {
        return cells().values().stream().allMatch(counters::areIn);
    }

    public NavigableMap<Double, Measurement> cells() {
        return fit.series().bySize();
    }

    public Measurement largest() {
        return fit.series().largest();
    }

    /**
     * The slope of the factor by which a step's mean time on the wall clock exceeds its median time on the thread's clock.
     * That factor holds what an exponent leaves out: a costly step that is rare, and a wait for another thread.
     */
    double unseenSlope() {
        return fit.tailSlopeOf(cell -> {
            double[] wall = cell.forkValues();
            double[] nanos = Exponent.STEP.work().medians(cell);
            // The median over the forks, so that one fork on a busy machine does not decide.
            return StatUtils.percentile(
                    IntStream.range(0, Math.min(wall.length, nanos.length))
                            .mapToDouble(fork -> 1e9 * wall[fork] / nanos[fork])
                            .toArray(),
                    50);
        });
    }

    /** Of the operations that a textbook gives each call to the backend; NaN where some of the step's work has none. */
    public double textbookSlope() {
        return fit.tailSlopeOf(this::meanFlops);
    }

    private double meanFlops(Measurement cell) {
        double weight = paired() ? PairedBenchmark.STEP_WEIGHT.in(cell) : 1;
        return isCounted(cell) ? IterationBenchmark.FLOPS.in(cell) * weight : Double.NaN;
    }

    /** Results with no count of Newton steps left JOptimizer's work out. */
    private boolean isCounted(Measurement cell) {
        return step.algorithm().usesQpSolver()
                ? newtonSteps(cell) > 0
                : !step.algorithm().usesWolfe();
    }

    /** The cost of a step in yardsticks; empty unless it was paired. */
    public Optional<Estimate> cost(Measurement cell) {
        return paired() ? Optional.of(Exponent.STEP.logCost(cell).exp()) : Optional.empty();
    }

    /** For each step; NaN if it makes none. */
    public double newtonSteps(Measurement cell) {
        return IterationBenchmark.NEWTON_STEPS.in(cell);
    }

    /** The share of a step's time that goes to its Newton systems; NaN if it has none. */
    public double newtonShare(Measurement cell) {
        return PairedBenchmark.NEWTON_SHARE.in(cell);
    }
}
