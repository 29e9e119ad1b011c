package dev.colourful.benchmark;

import dev.colourful.generator.Generator;
import dev.colourful.generator.Shape;
import dev.colourful.problem.Heap;
import dev.colourful.problem.Solution;
import dev.colourful.solver.Algorithm;
import dev.colourful.solver.Solver;
import java.util.Arrays;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.Warmup;

/**
 * Times a large public solve after many tiny ones; pick it to see what a long-running service gets.
 *
 * <p>The JIT compiles for what it has seen, so compare {@code smallSolves} = 0 with the other value.
 */
@Warmup(iterations = 2, time = 500, timeUnit = TimeUnit.MILLISECONDS)
public class MixedSizesBenchmark extends Defaults {
    private static final int SMALL_DIMENSION = 4;

    @Param({"auto", "A2"})
    public String algorithm;

    @Param("256")
    public int dimension;

    @Param({"0", "200000"})
    public int smallSolves;

    private Solver solver;
    private double[][][] large;

    @Setup
    public void solveSmallInstances() {
        Heap.require(Heap.instanceBytes(dimension), "an instance of dimension " + dimension);
        // The default would take another backend for the tiny instances, which would spare this one's loops.
        Solver named = Solver.create().withThreads(1).withAlgorithm(algorithm);
        solver = Algorithm.named(algorithm) == Algorithm.AUTO ? named : named.withBackend("java");
        for (int i = 0; i < smallSolves; i++) {
            solver.solve(instance(SMALL_DIMENSION, i));
        }
        large = instance(dimension, 0);
    }

    private double[][][] instance(int d, int number) {
        double[][][] points = new double[d + 1][][];
        Arrays.setAll(
                points, colour -> Generator.G1.colour(d, Generator.instanceSeed(seed, number), Shape.DEFAULT, colour));
        return points;
    }

    @Benchmark
    public Solution solve() {
        return solver.solve(large).solution().orElseThrow();
    }
}
