package dev.colourful.benchmark.findings;

import dev.colourful.analysis.Estimate;
import dev.colourful.analysis.Fit;
import dev.colourful.benchmark.claims.StepSeries;
import dev.colourful.solver.Algorithm;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * The exponent of d in the time of a whole solve, beside those of its parts.
 *
 * @param step the same algorithm's general step, on the generator, backend and JVM that are most like the solve's
 */
public record SolveGrowth(Algorithm algorithm, OwnSeries solve, Fit fit, Optional<StepSeries> step) {
    /** Empty for a series with one dimension. */
    static Optional<SolveGrowth> of(OwnSeries solve, List<StepSeries> steps) {
        Comparator<StepSeries> likeness = Comparator.<StepSeries, Boolean>comparing(
                        step -> step.backend().equals(solve.backend()))
                .thenComparing(step -> step.generator().equals(solve.generator()))
                .thenComparing(step -> step.jvm().equals(solve.jvm()));
        return solve.algorithm()
                .filter(algorithm -> solve.cells().size() > 1)
                .map(algorithm -> new SolveGrowth(
                        algorithm,
                        solve,
                        new Fit(solve.series()),
                        steps.stream()
                                .filter(step -> step.algorithm() == algorithm
                                        && step.cells().size() > 1)
                                .max(likeness)));
    }

    public Estimate time() {
        return fit.tail();
    }

    /** Over the same tail as the time, and of the same instances; NaN if a cell has no count. */
    public double iterations() {
        return fit.tailSlopeOf(cell -> cell.per("iterations", "solves"));
    }

    /** One iteration of a multi-update rule makes many pivots. */
    public double pivots() {
        return fit.tailSlopeOf(cell -> cell.per("steps", "solves"));
    }
}
