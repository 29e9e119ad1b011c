package dev.colourful.benchmark;

import dev.colourful.benchmark.Declaration.Kind;
import dev.colourful.benchmark.check.Answers;
import dev.colourful.benchmark.check.BackendCheck;
import dev.colourful.benchmark.check.CellStopped;
import dev.colourful.files.Instance;
import dev.colourful.files.PointFiles;
import dev.colourful.problem.Outcome;
import dev.colourful.problem.Points;
import dev.colourful.solver.Algorithm;
import dev.colourful.solver.Engine;
import dev.colourful.solver.Solver;
import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.TearDown;

/**
 * Times whole solves of a CSV or .npy file; pick it, as {@code run --instances} does, for instances of your own.
 *
 * <p>A solve runs on one thread, from arrays to a checked answer, with the origin for its target. One that ends in any
 * other way stops the cell, which then says how it ended.
 */
public class InstanceBenchmark extends Defaults {
    /** The folder against which {@link #instance} is resolved, so that results hold no path. */
    public static final String FOLDER_PROPERTY = "colourful.instances";

    /** A file's size is not its dimension's, so its forks keep the JVM's default heap. */
    public static final Declaration DECLARED =
            Declaration.of(InstanceBenchmark.class, "solve", Kind.FILES, params -> 0);

    @Param("auto")
    public String algorithm;

    /** The file. By default there is none, and the benchmark stops. */
    @Param("")
    public String instance;

    @Param(RatioBenchmark.BASELINE)
    public String backend;

    private Points points;
    private Answers answers;
    private Solver solver;

    @Setup
    public void readFile() throws IOException {
        if (instance.isEmpty()) {
            throw new CellStopped("no file is named; give one with -p instance=FILE");
        }
        Instance file = PointFiles.readInstance(
                Path.of(System.getProperty(FOLDER_PROPERTY, "")).resolve(instance));
        points = Points.of(file.points(), file.dimension());
        answers = new Answers(Stream.of(points));
        // With few colours, no matrix is as large as the dimension.
        BackendCheck.load(backend, Algorithm.named(algorithm), Math.min(points.dimension(), points.colours()));
        solver = SolveBenchmark.solver(algorithm, backend, seed).withThreads(1);
    }

    @Benchmark
    public void solve(SolveBenchmark.Totals totals) {
        long start = System.nanoTime();
        Outcome outcome = new Engine(points, solver).solve();
        if (outcome.solution().isEmpty()) {
            throw new CellStopped(outcome, (System.nanoTime() - start) / 1e9);
        }
        answers.keep(0, outcome);
        totals.add(outcome);
    }

    @TearDown(Level.Iteration)
    public void checkAnswers() {
        answers.checkAll();
    }
}
