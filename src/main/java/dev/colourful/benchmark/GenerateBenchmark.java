package dev.colourful.benchmark;

import dev.colourful.benchmark.Declaration.Kind;
import dev.colourful.generator.Generator;
import dev.colourful.problem.Configuration;
import java.util.Arrays;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

/** Times making an instance and laying it out; pick it for the cost that {@link SolveBenchmark} leaves out. */
public class GenerateBenchmark extends Defaults {
    public static final Declaration GENERATE = declared("generate");
    public static final Declaration CONFIGURE = declared("configure");

    /** The source arrays, the result, and the last result while it awaits collection. */
    private static final int INSTANCES_HELD = 3;

    @Param("G1")
    public String generator;

    @Param({"24", "96"})
    public int dimension;

    @Param("1")
    public int threads;

    private double[][][] points;
    private Generator recipe;
    private long made;

    private static Declaration declared(String method) {
        return Declaration.of(
                GenerateBenchmark.class,
                method,
                Kind.ALONE,
                params -> Footprint.ofInstances(INSTANCES_HELD, params.dimension()));
    }

    @Setup
    public void generatePoints() {
        recipe = Generator.named(generator);
        Generator.checkDimension(dimension);
        points = new double[dimension + 1][][];
        Arrays.parallelSetAll(points, colour -> recipe.colour(dimension, seed, Pool.shape(), colour));
    }

    /** Drawing a new instance and laying it out. */
    @Benchmark
    public Configuration generate() {
        return recipe.generate(dimension, Generator.instanceSeed(seed, made++), Pool.shape(), threads);
    }

    /** Laying out every colour of a caller's arrays, which a solve does only for those that it scans often. */
    @Benchmark
    public Configuration configure() {
        return Configuration.of(points, new double[dimension], threads);
    }
}
