package dev.colourful.benchmark;

import dev.colourful.problem.Configuration;
import dev.colourful.problem.Outcome;
import dev.colourful.solver.Algorithm;
import dev.colourful.solver.Engine;
import dev.colourful.solver.Solver;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.openjdk.jmh.annotations.AuxCounters;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.infra.IterationParams;

/**
 * Whole solves by one algorithm, in turns with a baseline's solves of the same instances, as {@link RatioBenchmark}
 * does for steps. Every iteration solves each instance at least once, and its counters weigh the instances equally. So
 * within a fork, two algorithms differ in neither their instances nor the machine's speed.
 */
@Measurement(iterations = 5, time = 20, timeUnit = TimeUnit.MILLISECONDS)
public class SolveRatioBenchmark extends Defaults {
    /** On the backend {@link RatioBenchmark#BASELINE}. */
    public static final Algorithm BASELINE = Algorithm.AUTO;

    @Param({"auto", "A2", "A4"})
    public String algorithm;

    @Param({"G1", "G3"})
    public String generator;

    @Param({"24", "48", "96"})
    public int dimension;

    @Param(RatioBenchmark.BASELINE)
    public String backend;

    /** At d = 96. Smaller dimensions take more, and larger ones as many as memory allows. */
    @Param("1")
    public int instances;

    private Answers answers;
    private List<Solve> own;
    private List<Solve> baseline;
    private int next;
    private Totals totals = new Totals();

    /** One solver on one instance. */
    private static final class Solve {
        private final Meter meter;
        private long iterations;
        private long pivots;

        Solve(Solver solver, List<Configuration> pool, int instance, Answers answers) {
            meter = new Meter(
                    () -> {
                        Outcome outcome = Engine.solve(pool.get(instance), solver);
                        answers.keep(instance, outcome);
                        iterations = outcome.iterations();
                        pivots = outcome.steps();
                    },
                    ThreadClock.NANOS);
        }

        void once() {
            meter.add(0);
        }

        double meanNanos() {
            return (double) (meter.nanos() + meter.collectorNanos()) / meter.calls();
        }
    }

    /** Sums over the instances, each counted once. A time is the thread's CPU time and the garbage collector's. */
    @State(Scope.Thread)
    @AuxCounters(AuxCounters.Type.EVENTS)
    public static class Totals {
        public long solves;
        public double solveNanos;
        public double baselineNanos;
        public long iterations;

        /** Pivots. */
        public long steps;
    }

    @Setup
    public void generatePool() {
        List<Configuration> pool = Pool.ofFork(generator, dimension, seed, Footprint.stepPool(dimension))
                .instances()
                .subList(0, Footprint.pairedSolves(dimension, instances));
        answers = new Answers(pool);
        own = solves(algorithm, backend, pool);
        baseline = solves(BASELINE.id(), RatioBenchmark.BASELINE, pool);
    }

    private List<Solve> solves(String rule, String library, List<Configuration> pool) {
        Solver solver = SolveBenchmark.solver(rule, library, seed).withThreads(1);
        return IntStream.range(0, pool.size())
                .mapToObj(instance -> new Solve(solver, pool, instance, answers))
                .toList();
    }

    @Setup(Level.Iteration)
    public void baselineBefore(IterationParams iteration) {
        // The thread has just woken, perhaps on another core. This turn is forgotten.
        baseline.forEach(Solve::once);
        Stream.concat(own.stream(), baseline.stream()).forEach(solve -> solve.meter.reset());
        baselineTurn(iteration);
        next = 0;
    }

    private void baselineTurn(IterationParams iteration) {
        long end = System.nanoTime() + Meter.burstNanos(iteration, 0);
        do {
            baseline.forEach(Solve::once);
        } while (System.nanoTime() - end < 0);
    }

    /** JMH hands its counters to this method alone; {@link #baselineAfter} fills them. */
    @Benchmark
    public void solve(Totals reported) {
        totals = reported;
        solveNext();
    }

    private void solveNext() {
        own.get(next).once();
        next = next + 1 == own.size() ? 0 : next + 1;
    }

    @TearDown(Level.Iteration)
    public void baselineAfter(IterationParams iteration) {
        while (next > 0) {
            solveNext();
        }
        baselineTurn(iteration);
        totals.solves = own.size();
        totals.solveNanos = own.stream().mapToDouble(Solve::meanNanos).sum();
        totals.baselineNanos = baseline.stream().mapToDouble(Solve::meanNanos).sum();
        totals.iterations = own.stream().mapToLong(solve -> solve.iterations).sum();
        totals.steps = own.stream().mapToLong(solve -> solve.pivots).sum();
        answers.checkAll();
    }
}
