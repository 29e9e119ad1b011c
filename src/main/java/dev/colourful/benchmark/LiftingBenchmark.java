package dev.colourful.benchmark;

import dev.colourful.benchmark.check.Answers;
import dev.colourful.problem.Outcome;
import dev.colourful.problem.Points;
import dev.colourful.solver.Engine;
import dev.colourful.solver.Solver;
import dev.colourful.solver.applications.Lifting;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.TearDown;

/** Times twenty Tverberg liftings of Gaussian points; pick it for instances that are far from general position. */
public class LiftingBenchmark extends Defaults {
    private static final int INSTANCES = 20;

    @Param({"auto", "A3-fast"})
    public String algorithm;

    /** Of the points; that of the lifting is (parts − 1)(dimension + 1). */
    @Param("10")
    public int dimension;

    @Param("15")
    public int parts;

    private List<Points> liftings;
    private Answers answers;
    private Solver solver;

    @Setup
    public void drawPoints() {
        Random random = new Random(seed);
        int count = Math.multiplyExact(parts - 1, dimension + 1) + 1;
        liftings = Stream.<Points>generate(() -> new Lifting(SizeBenchmark.gaussian(count, dimension, random), parts))
                .limit(INSTANCES)
                .toList();
        answers = new Answers(liftings.stream());
        solver = Solver.create().withAlgorithm(algorithm).withThreads(1);
    }

    @Benchmark
    public void solveAll() {
        for (int i = 0; i < INSTANCES; i++) {
            Outcome outcome = new Engine(liftings.get(i), solver).solve();
            answers.keep(i, outcome);
        }
    }

    @TearDown(Level.Iteration)
    public void checkAnswers() {
        answers.checkAll();
    }
}
