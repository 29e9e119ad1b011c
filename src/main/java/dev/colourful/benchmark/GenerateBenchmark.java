package dev.colourful.benchmark;

import dev.colourful.problem.Configuration;
import dev.colourful.problem.generator.Generator;
import dev.colourful.problem.generator.Shape;
import java.util.Arrays;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

/** What it costs to get a configuration, which {@link SolveBenchmark} leaves out. */
public class GenerateBenchmark extends Defaults {
    @Param("G1")
    public String generator;

    @Param({"24", "96"})
    public int dimension;

    @Param("1")
    public int threads;

    private double[][][] points;
    private Generator recipe;
    private long made;

    @Setup
    public void generatePoints() {
        recipe = Generator.named(generator);
        Generator.checkDimension(dimension);
        points = new double[dimension + 1][][];
        Arrays.parallelSetAll(points, colour -> recipe.colour(dimension, seed, Shape.DEFAULT, colour));
    }

    /** Drawing a new instance and laying it out. */
    @Benchmark
    public Configuration generate() {
        return recipe.generate(dimension, Generator.instanceSeed(seed, made++), Shape.DEFAULT, threads);
    }

    /** Laying out every colour of a caller's arrays, which a solve does only for those that it scans often. */
    @Benchmark
    public Configuration configure() {
        return Configuration.of(points, new double[dimension], threads);
    }
}
