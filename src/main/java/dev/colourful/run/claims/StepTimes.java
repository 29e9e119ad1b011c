package dev.colourful.run.claims;

import dev.colourful.analysis.Fit;
import dev.colourful.analysis.Measurement;
import dev.colourful.analysis.Pairs;
import dev.colourful.analysis.statistics.Estimate;
import dev.colourful.analysis.statistics.Statistic;
import dev.colourful.benchmark.IterationBenchmark;
import dev.colourful.benchmark.PairedBenchmark;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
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

    /** Only for a dimension that it has. */
    public double secondsAt(double dimension) {
        return Objects.requireNonNull(cells().get(dimension)).value();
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

    /** Of the steps that were timed. */
    public double flopsPerSecond(Measurement cell) {
        return isCounted(cell) ? IterationBenchmark.FLOPS.in(cell) / cell.value() : Double.NaN;
    }

    private double meanFlops(Measurement cell) {
        return isCounted(cell) ? IterationBenchmark.FLOPS.in(cell) * stepWeight(cell) : Double.NaN;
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

    /** Its time over another step's in the same forks, in yardsticks if both have them. Both must have the dimension. */
    public Estimate over(StepTimes other, double dimension) {
        Function<Measurement, Statistic> cost =
                paired() && other.paired() ? Exponent.STEP::logCost : Measurement::logOfForks;
        return cost.apply(fit.series().at(dimension))
                .over(cost.apply(other.fit.series().at(dimension)));
    }

    /** The colours that a step of A6 weighs; NaN if none. */
    public double candidates(Measurement cell) {
        return (1 + IterationBenchmark.CANDIDATES.in(cell)) * stepWeight(cell) - 1;
    }

    private double stepWeight(Measurement cell) {
        return paired() ? PairedBenchmark.STEP_WEIGHT.in(cell) : 1;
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
