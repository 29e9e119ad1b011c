package dev.colourful.benchmark;

import dev.colourful.analysis.Counter;
import dev.colourful.benchmark.Declaration.Kind;
import dev.colourful.benchmark.check.Answers;
import dev.colourful.benchmark.check.BackendCheck;
import dev.colourful.linalg.Backends;
import dev.colourful.problem.Configuration;
import dev.colourful.problem.Outcome;
import dev.colourful.solver.Algorithm;
import dev.colourful.solver.Engine;
import dev.colourful.solver.Solver;
import java.time.Duration;
import java.util.List;
import org.openjdk.jmh.annotations.AuxCounters;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;

/**
 * Times whole solves alone; pick it for the time to solution under plain JMH, or for its percentiles.
 *
 * <p>The instances are laid out beforehand and taken in turn, and each solve starts from nothing. One that does not end
 * in a solution stops the cell, so that a limit is never reported as a time.
 */
public class SolveBenchmark extends Defaults {
    /** The same counters are in {@link SolveRatioBenchmark}. */
    public static final Counter ITERATIONS = new Counter("iterations", "solves");

    public static final Counter PIVOTS = new Counter("steps", "solves");

    public static final Declaration SOLVE =
            Declaration.of(SolveBenchmark.class, "solve", Kind.SOLVES, Footprint::ofSolves);
    public static final Declaration DISTRIBUTION =
            Declaration.of(SolveBenchmark.class, "distribution", Kind.ALONE, Footprint::ofSolves);

    public static final String LIMIT_PROPERTY = "colourful.limitSeconds";
    private static final double LIMIT_SECONDS = Double.parseDouble(System.getProperty(LIMIT_PROPERTY, "60"));

    @Param({"auto", "A4"})
    public String algorithm;

    @Param({"G1", "G3"})
    public String generator;

    @Param({"24", "96"})
    public int dimension;

    @Param("ejml")
    public String backend;

    @Param("1")
    public int threads;

    private List<Configuration> pool;
    private Answers answers;
    private Solver solver;
    private int next;

    /** Totals over the solves that were timed; divide by {@code solves}. */
    @State(Scope.Thread)
    @AuxCounters(AuxCounters.Type.EVENTS)
    public static class Totals {
        public long solves;
        public long iterations;
        public long steps;

        @Setup(Level.Iteration)
        public void reset() {
            solves = 0;
            iterations = 0;
            steps = 0;
        }

        void add(Outcome outcome) {
            solves++;
            iterations += outcome.iterations();
            steps += outcome.steps();
        }
    }

    static Solver solver(String algorithm, String backend, long seed) {
        return Solver.create()
                .withAlgorithm(algorithm)
                .withBackend(Backends.load(backend).id())
                .withSeed(seed)
                .withTimeLimit(Duration.ofNanos(Math.round(1e9 * LIMIT_SECONDS)));
    }

    @Setup
    public void generatePool() {
        solver = solver(algorithm, backend, seed).withThreads(threads);
        pool = Pool.ofFork(generator, dimension, seed, Footprint.solvePool(dimension))
                .instances();
        answers = new Answers(pool);
        BackendCheck.load(backend, Algorithm.named(algorithm), dimension);
    }

    @Benchmark
    public void solve(Totals totals) {
        totals.add(distribution());
    }

    /** The same solves timed one by one, for percentiles. JMH has no counters in this mode. */
    @Benchmark
    @BenchmarkMode(Mode.SampleTime)
    public Outcome distribution() {
        int instance = next;
        next = instance + 1 == pool.size() ? 0 : instance + 1;
        Outcome outcome = new Engine(pool.get(instance), solver).solve();
        answers.keep(instance, outcome);
        return outcome;
    }

    @TearDown(Level.Iteration)
    public void checkAnswers() {
        answers.checkAll();
    }
}
