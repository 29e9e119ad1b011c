package dev.colourful.benchmark.claims;

import dev.colourful.analysis.Estimate;
import dev.colourful.analysis.Fit;
import dev.colourful.analysis.Measurement;
import dev.colourful.analysis.Pairs;
import dev.colourful.solver.Algorithm;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;

/**
 * One algorithm's general step on one generator, backend and JVM, over the dimensions.
 *
 * @param jvm its name; empty where the run has only one
 * @param times the raw times and their slopes
 * @param exponent of the whole step
 */
public record StepSeries(
        Algorithm algorithm, String generator, String backend, String jvm, Fit times, Exponent exponent) {
    /** Whether each step was timed beside its yardstick. */
    public boolean paired() {
        return exponent.basis() != Exponent.Basis.RAW;
    }

    boolean has(Pairs counters) {
        return cells().values().stream().allMatch(counters::areIn);
    }

    public NavigableMap<Double, Measurement> cells() {
        return times.series().bySize();
    }

    public Measurement largest() {
        return times.series().largest();
    }

    /** Whether it ran on the same generator, backend and JVM. */
    public boolean sharesSettingWith(StepSeries other) {
        return generator.equals(other.generator) && backend.equals(other.backend) && jvm.equals(other.jvm);
    }

    /** Only for a dimension that it has. */
    public double secondsAt(double dimension) {
        return Objects.requireNonNull(cells().get(dimension)).seconds();
    }

    /** Over the same tail as the exponent; NaN where some of the step's work is not counted. */
    public double countedSlope() {
        return times.tailSlopeOf(this::meanFlops);
    }

    /** Of the steps that were timed. */
    public double flopsPerSecond(Measurement cell) {
        return isCounted(cell) ? cell.per("flops", "steps") / cell.seconds() : Double.NaN;
    }

    private double meanFlops(Measurement cell) {
        return isCounted(cell) ? cell.per("flops", paired() ? "meanSteps" : "steps") : Double.NaN;
    }

    /** Results with no count of Newton steps left JOptimizer's work out. */
    private boolean isCounted(Measurement cell) {
        return algorithm.usesQpSolver() ? newtonSteps(cell) > 0 : !algorithm.usesWolfe();
    }

    /** The cost of a step in yardsticks; empty unless it was paired. */
    public Optional<Estimate> cost(Measurement cell) {
        return paired() ? Optional.of(Pairs.mean(Exponent.STEP.medianRatios(cell))) : Optional.empty();
    }

    /** Its cost over another step's in the same yardsticks and forks; only for a dimension that both have. */
    public Estimate over(StepSeries other, double dimension) {
        return Pairs.quotientWithinForks(
                Exponent.STEP.medianRatios(Objects.requireNonNull(cells().get(dimension))),
                Exponent.STEP.medianRatios(Objects.requireNonNull(other.cells().get(dimension))));
    }

    /** The colours that a step of A6 weighs: over whole runs if paired, else over the timed steps. NaN if none. */
    public double candidates(Measurement cell) {
        double timed = cell.per("candidates", "steps");
        return paired() ? (1 + timed) * cell.per("steps", "meanSteps") - 1 : timed;
    }

    /** For each step; NaN if it makes none. */
    public double newtonSteps(Measurement cell) {
        return cell.per("newtonSteps", "steps");
    }

    /** The share of a step's time that goes to its Newton systems; NaN if it has none. */
    public double newtonShare(Measurement cell) {
        return cell.per("newtonNanos", "stepNanos");
    }
}
