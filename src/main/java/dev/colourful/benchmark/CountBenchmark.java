package dev.colourful.benchmark;

import dev.colourful.benchmark.Declaration.Kind;
import dev.colourful.benchmark.check.BackendCheck;
import dev.colourful.benchmark.steps.Recording;
import dev.colourful.benchmark.steps.Replay;
import dev.colourful.generator.Generator;
import dev.colourful.generator.Shape;
import dev.colourful.solver.Algorithm;
import dev.colourful.solver.Engine;
import java.util.List;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;
import org.openjdk.jmh.infra.BenchmarkParams;

/**
 * Makes a fixed list of steps for {@code -prof work} to count; pick it to find an exponent.
 *
 * <p>The list depends on the seed alone, never on a clock, so the counts are the same on any machine with the same JDK.
 * The score is a time under instrumentation, and means nothing.
 */
@BenchmarkMode(Mode.SingleShotTime)
@Warmup(iterations = 0)
@Measurement(iterations = 1)
public class CountBenchmark extends Defaults {
    public static final Declaration DECLARED = Declaration.of(
                    CountBenchmark.class,
                    "step",
                    Kind.COUNTED_STEPS,
                    params -> Footprint.ofSteps(params, Footprint.countPool(params.dimension())))
            .withOperations(params -> steps(params.algorithm(), params.dimension()));

    /** Enough to hold a costly step that comes only now and then. */
    private static final int STEPS = 32;

    /** For steps that each make many factorisations. */
    private static final int FEW_STEPS = 2;

    /** A run of A4 has about one iteration for every so many dimensions. */
    private static final int DIMENSIONS_FOR_AN_ITERATION = 16;

    private static final int TINY_DIMENSION = 6;

    @Param({"A2", "A2-fast", "A6"})
    public String algorithm;

    @Param("G1")
    public String generator;

    /** Above every switch in the code: short loops and the screen change over below d = 80. */
    @Param({"80", "112", "160"})
    public int dimension;

    @Param("ejml")
    public String backend;

    private Replay replay;
    private int steps;

    /** How many instances the steps of a fork come from. Those whose steps vary most get the most. */
    static int instances(Algorithm algorithm, int d) {
        int all = Footprint.countPool(d);
        if (algorithm == Algorithm.A4) {
            return all;
        }
        return Math.min(all, algorithm.original() == Algorithm.A6 ? Math.max(2, all / 4) : 2);
    }

    /** The length of the list that {@code run} counts in each fork. */
    private static int steps(Algorithm algorithm, int d) {
        if (algorithm == Algorithm.A4) {
            return Math.max(STEPS, instances(algorithm, d) * (1 + d / DIMENSIONS_FOR_AN_ITERATION));
        }
        boolean costly = algorithm.usesQpSolver()
                || algorithm.isCold()
                || algorithm == Algorithm.A6
                || algorithm == Algorithm.A2_QUARTIC;
        return costly ? FEW_STEPS : STEPS;
    }

    @Setup
    public void recordRuns(BenchmarkParams params) {
        Algorithm rule = Algorithm.named(algorithm);
        loadClasses(rule);
        List<Recording> runs = RecordedRuns.of(
                rule, generator, dimension, seed, Footprint.countPool(dimension), instances(rule, dimension));
        replay = RecordedRuns.requireSteps(
                Replay.typical(rule, runs, BackendCheck.load(backend, rule, dimension)), algorithm, generator);
        steps = params.getOpsPerInvocation();
    }

    /** A library's first call sets it up, and JOptimizer's even looks for files. That is no part of a step. */
    private void loadClasses(Algorithm rule) {
        new Engine(
                        Generator.G1.generate(TINY_DIMENSION, 1, Shape.DEFAULT, 1),
                        SolveBenchmark.solver(rule.id(), backend, 1).withThreads(1))
                .solve();
    }

    @Benchmark
    @OperationsPerInvocation(STEPS)
    public void step() {
        for (int i = 0; i < steps; i++) {
            replay.step();
        }
    }

    @TearDown
    public void release() {
        replay.close();
    }
}
