package dev.colourful.report;

import dev.colourful.analysis.BenchmarkKey;
import dev.colourful.analysis.Measurement;
import dev.colourful.analysis.Pairs;
import dev.colourful.analysis.Results;
import dev.colourful.analysis.Series;
import dev.colourful.analysis.statistics.Statistic;
import dev.colourful.benchmark.IterationBenchmark;
import dev.colourful.benchmark.RatioBenchmark;
import dev.colourful.run.store.BackendName;
import dev.colourful.run.store.JvmNames;
import dev.colourful.run.store.Workload;
import dev.colourful.solver.Algorithm;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** A step's cell on one backend and JVM, and its cost in each of the units through which cells are compared. */
public record TimedStep(Task task, String backend, String jvm, Measurement cell) {
    /** The two sides meet different states, so each is timed for its operations. */
    private static final Pairs BY_FLOPS = new Pairs(RatioBenchmark.FLOP_TIME, RatioBenchmark.BASELINE_FLOP_TIME);

    private static final Pairs BY_STEPS = new Pairs(RatioBenchmark.WORK_TIME, RatioBenchmark.BASELINE_TIME);
    private static final Pairs IN_KERNELS = new Pairs(RatioBenchmark.WORK_TIME, RatioBenchmark.KERNEL_TIME);

    /** The step that is compared. */
    public record Task(Algorithm algorithm, String generator, int dimension) {
        /** Its name without the dimension. */
        String step() {
            return algorithm.id() + " on " + generator;
        }
    }

    /** In the order of algorithm, generator, JVM, dimension and backend. */
    static List<TimedStep> of(Results results, JvmNames jvms, Workload... benchmarks) {
        List<TimedStep> timed = new ArrayList<>();
        for (Workload benchmark : benchmarks) {
            for (Series series : Series.group(benchmark.in(results).measurements(), "dimension")) {
                BenchmarkKey key = series.key();
                Algorithm.withId(key.param("algorithm"))
                        .ifPresent(algorithm -> series.bySize()
                                .forEach((d, cell) -> timed.add(new TimedStep(
                                        new Task(algorithm, key.param("generator"), d.intValue()),
                                        key.param("backend"),
                                        jvms.of(key),
                                        cell))));
            }
        }
        timed.sort(Comparator.comparing((TimedStep one) -> one.task.algorithm)
                .thenComparing(one -> one.task.generator)
                .thenComparing(one -> jvms.all().indexOf(one.jvm))
                .thenComparing(one -> one.task.dimension)
                .thenComparing(TimedStep::backend, BackendName.ORDER));
        return timed;
    }

    boolean tookTurns() {
        return BY_STEPS.areIn(cell);
    }

    /** Whether the cell took turns with a native kernel, through which JVMs are compared. */
    public boolean hasKernel() {
        return IN_KERNELS.areIn(cell);
    }

    /** The other side of its turns, for a backend that has no rival in the run. */
    TimedStep baseline() {
        return new TimedStep(task, cell.key().param("baseline"), jvm, cell);
    }

    boolean isBaseline() {
        return backend.equals(cell.key().param("baseline"));
    }

    boolean isWithMoreThreadsThan(TimedStep other) {
        return BackendName.threads(backend) > 1
                && BackendName.onOneThread(backend).equals(other.backend)
                && task.equals(other.task)
                && jvm.equals(other.jvm);
    }

    /** On the clock of its turns where it has them, as its ratios are. */
    public double seconds() {
        if (!tookTurns()) {
            return cell.value();
        }
        double seconds = RatioBenchmark.STEP_TIME.in(cell) / 1e9;
        return backend.equals(cell.key().param("backend"))
                ? seconds
                : seconds / overBaseline().exp().value();
    }

    /** By a textbook's count of the step's calls; NaN if the results have none, or some of its work is in no call. */
    public double gigaflopsPerSecond() {
        double flops = (tookTurns() ? RatioBenchmark.FLOPS : IterationBenchmark.FLOPS).in(cell);
        return task.algorithm.usesWolfe() ? Double.NaN : flops / seconds() / 1e9;
    }

    Statistic overBaseline() {
        return (BY_FLOPS.areIn(cell) ? BY_FLOPS : BY_STEPS).logCost(cell);
    }

    Statistic inBaselineSteps() {
        Statistic cost = overBaseline();
        return isBaseline() ? cost.minus(cost) : cost;
    }

    Statistic inSeconds() {
        return cell.logOfForks().unpaired();
    }

    /** A median would pass over the few turns that hold a collection, so the collector's share is added to it. */
    Statistic inKernels() {
        double[] costs = IN_KERNELS.medianRatios(cell);
        double[] collector = RatioBenchmark.COLLECTOR_SHARE.means(cell);
        for (int fork = 0; fork < Math.min(costs.length, collector.length); fork++) {
            costs[fork] *= 1 + collector[fork];
        }
        // Each JVM has forks of its own.
        return Statistic.logOfForks(costs).unpaired();
    }
}
