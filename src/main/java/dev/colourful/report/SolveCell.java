package dev.colourful.report;

import dev.colourful.analysis.Measurement;
import dev.colourful.analysis.Pairs;
import dev.colourful.analysis.statistics.Estimate;
import dev.colourful.analysis.statistics.Statistic;
import dev.colourful.benchmark.SolveBenchmark;
import dev.colourful.benchmark.SolveRatioBenchmark;
import dev.colourful.solver.Algorithm;
import java.util.List;
import java.util.stream.IntStream;

/**
 * One algorithm's whole solves of some instances.
 *
 * @param cell its times are per solve
 */
public record SolveCell(Algorithm algorithm, String backend, Instances instances, Measurement cell) {
    static final Pairs IN_BASELINE_SOLVES =
            new Pairs(SolveRatioBenchmark.SOLVE_TIME, SolveRatioBenchmark.BASELINE_TIME);

    /**
     * Cells with equal keys solved the same instances in fork k, and other ones in each other fork.
     *
     * @param paired whether they took turns with a baseline
     */
    public record Instances(String generator, int dimension, String jvm, int threads, String seed, boolean paired) {
        Instances at(int otherDimension) {
            return new Instances(generator, otherDimension, jvm, threads, seed, paired);
        }
    }

    /** The mean of a solve; NaN where they were not counted. */
    public double iterations() {
        return SolveBenchmark.ITERATIONS.overForks(cell);
    }

    /** Equal for cells that differ in dimension alone. */
    List<Object> series() {
        return List.of(algorithm, backend, instances.at(0));
    }

    /** What it is ranked by. Paired cells go by their cost in baseline solves, since their forks may differ in number. */
    double cost() {
        return (instances.paired() ? IN_BASELINE_SOLVES.logCost(cell) : cell.logOfForks()).value();
    }

    /** Its time over another's on the same instances. The interval is over forks, and so covers instances and noise. */
    public Estimate over(SolveCell other) {
        return cell.logOfForks().over(other.cell.logOfForks());
    }

    /** The paper's measure in each fork: a solve's seconds over its iterations. */
    Statistic logSecondsPerIteration() {
        double[] seconds = cell.forkValues();
        double[] counts = SolveBenchmark.ITERATIONS.medians(cell);
        return Statistic.logOfForks(IntStream.range(0, seconds.length)
                .mapToDouble(fork -> seconds[fork] / (fork < counts.length ? counts[fork] : iterations()))
                .toArray());
    }
}
