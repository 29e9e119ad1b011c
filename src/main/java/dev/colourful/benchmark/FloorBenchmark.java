package dev.colourful.benchmark;

import dev.colourful.benchmark.Declaration.Kind;
import dev.colourful.generator.Generator;
import dev.colourful.generator.Shape;
import dev.colourful.linalg.Kernels;
import dev.colourful.problem.Heap;
import java.util.Arrays;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

/**
 * Times one read of an instance's 8d(d+1)² bytes; pick it for the floor under any solve that looks at every point.
 *
 * <p>It is a matrix-vector product on one thread. A slow one would flatter the solver, so the doubles are laid out for
 * this product alone, in long rows that stream at memory bandwidth.
 */
public class FloorBenchmark extends Defaults {
    public static final Declaration DECLARED = Declaration.of(
            FloorBenchmark.class,
            "pass",
            Kind.ALONE,
            params -> Footprint.ofInstances(Footprint.floorPool(params.dimension()), params.dimension()));

    /** Long enough to keep the prefetcher going, short enough for the sums to stay in the first-level cache. */
    private static final int ROW_LENGTH = 4096;

    @Param({"24", "96"})
    public int dimension;

    private double[][][] pool;
    private double[] coefficients;
    private double[] sums;
    private int next;

    @Setup
    public void layOut() {
        Generator.checkDimension(dimension);
        pool = new double[Footprint.floorPool(dimension)][][];
        Heap.require(pool.length * Heap.instanceBytes(dimension), "an instance of dimension " + dimension);
        long points = (long) (dimension + 1) * (dimension + 1);
        sums = new double[(int) Math.min(ROW_LENGTH, points)];
        coefficients = new double[(int) ((points * dimension + sums.length - 1) / sums.length)];
        Arrays.setAll(coefficients, row -> 1.0 / (row + 1));
        Arrays.setAll(pool, instance -> rowsOf(Generator.instanceSeed(seed, instance)));
    }

    private double[][] rowsOf(long instanceSeed) {
        double[][] rows = new double[coefficients.length][sums.length];
        int row = 0;
        int column = 0;
        for (int colour = 0; colour <= dimension; colour++) {
            for (double[] point : Generator.G1.colour(dimension, instanceSeed, Shape.DEFAULT, colour)) {
                for (double coordinate : point) {
                    rows[row][column++] = coordinate;
                    if (column == sums.length) {
                        row++;
                        column = 0;
                    }
                }
            }
        }
        return rows;
    }

    @Benchmark
    public double[] pass() {
        Kernels.combine(pool[next], coefficients.length, coefficients, sums);
        next = next + 1 == pool.length ? 0 : next + 1;
        return sums;
    }
}
