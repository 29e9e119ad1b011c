package dev.colourful.benchmark;

import static java.util.Objects.requireNonNull;

import dev.colourful.analysis.Counter;
import dev.colourful.benchmark.Declaration.Kind;
import dev.colourful.benchmark.check.Answers;
import dev.colourful.benchmark.turns.Clock;
import dev.colourful.benchmark.turns.Meter;
import dev.colourful.generator.Generator;
import dev.colourful.linalg.Kernels;
import dev.colourful.problem.Heap;
import dev.colourful.problem.Outcome;
import dev.colourful.solver.Solver;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.annotations.AuxCounters;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;

/**
 * Times the public {@code Solver.solve} on a caller's arrays; pick it to see what a user of the library gets.
 *
 * <p>Each solve is followed by a pass, so that a drift in the machine's speed falls on both. The score is the two
 * together; the counters tell them apart. A pass is a vectorised matrix-vector product with each colour, on one thread.
 * It reads the instance half a pool away from the one being solved, so that neither finds its input cached by the other.
 */
public class ApiBenchmark extends Defaults {
    public static final Counter SOLVE_TIME = new Counter("solveNanos", "solves");
    public static final Counter PASS_TIME = new Counter("passNanos", "passes");

    public static final Declaration DECLARED = Declaration.of(
                    ApiBenchmark.class, "solve", Kind.CALLER, Footprint::ofSolves)
            .withTurns(1, SOLVE_TIME);

    @Param({"G1", "G3"})
    public String generator;

    @Param({"24", "96"})
    public int dimension;

    @Param("1")
    public int threads;

    private final List<double[][][]> pool = new ArrayList<>();
    private Answers answers;
    private Solver solver;
    private double[] coefficients;
    private double[] sums;
    private int next;
    private @Nullable Outcome outcome;
    private final Meter solves = new Meter(this::solveNext, Clock.WALL);
    private final Meter passes = new Meter(this::pass, Clock.WALL);
    private Totals totals = new Totals();

    /** A solve takes (solveNanos / solves) / (passNanos / passes) passes. */
    @State(Scope.Thread)
    @AuxCounters(AuxCounters.Type.EVENTS)
    public static class Totals {
        public long solves;
        public long solveNanos;
        public long passes;
        public long passNanos;
    }

    @Setup
    public void generatePool() {
        Generator recipe = Generator.named(generator);
        Generator.checkDimension(dimension);
        long bytes = Heap.instanceBytes(dimension);
        Heap.require(bytes, "an instance of dimension " + dimension);
        long first = Pool.firstInstance(Footprint.solvePool(dimension));
        // A default heap may hold fewer instances than the other benchmarks are given room for.
        while (pool.size() < Footprint.solvePool(dimension) && Heap.holds((pool.size() + 1) * bytes)) {
            long instanceSeed = Generator.instanceSeed(seed, first + pool.size());
            double[][][] points = new double[dimension + 1][][];
            Arrays.parallelSetAll(points, colour -> recipe.colour(dimension, instanceSeed, Pool.shape(), colour));
            pool.add(points);
        }
        answers = Answers.ofArrays(pool);
        solver = Solver.create().withThreads(threads);
        sums = new double[dimension];
        coefficients = new double[dimension + 1];
        Arrays.setAll(coefficients, point -> 1.0 / (point + 1));
    }

    @Setup(Level.Iteration)
    public void resetMeters() {
        solves.reset();
        passes.reset();
    }

    /** JMH hands its counters to this method alone; {@link #finishIteration} fills them. */
    @Benchmark
    public double solve(Totals reported) {
        totals = reported;
        solves.callOnce();
        passes.callOnce();
        answers.keep(next, requireNonNull(outcome));
        next = (next + 1) % pool.size();
        return sums[0];
    }

    private void solveNext() {
        outcome = solver.solve(pool.get(next));
    }

    private void pass() {
        for (double[][] colour : pool.get((next + pool.size() / 2) % pool.size())) {
            Kernels.combine(colour, colour.length, coefficients, sums);
        }
    }

    @TearDown(Level.Iteration)
    public void finishIteration() {
        totals.solves = solves.calls();
        totals.solveNanos = solves.nanos();
        totals.passes = passes.calls();
        totals.passNanos = passes.nanos();
        answers.checkAll();
    }
}
