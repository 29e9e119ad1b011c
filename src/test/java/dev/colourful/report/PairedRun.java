package dev.colourful.report;

import dev.colourful.analysis.LineGrowth;
import dev.colourful.benchmark.steps.Yardstick;
import dev.colourful.run.store.Workload;
import dev.colourful.solver.Algorithm;
import dev.colourful.support.Json;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.DoubleBinaryOperator;

/** A run folder of paired benchmarks, with made-up times that follow known laws. Its forks are 1% apart. */
final class PairedRun {
    private static final double[] FORKS = {0.99, 1, 1.01};
    private static final List<Integer> DIMENSIONS = List.of(24, 48, 96, 192);

    private final List<Map<String, Object>> entries = new ArrayList<>();
    private final List<String> jvms = new ArrayList<>(List.of("17.0.1"));

    /** What is added from here on ran on this JVM. */
    PairedRun onJvm(String version) {
        jvms.add(version);
        return this;
    }

    /** A step that costs 40 yardsticks at d = 192. The yardstick's own time has the slope 2, whatever its power. */
    PairedRun step(Algorithm algorithm, String backend, double exponent) {
        for (int d : DIMENSIONS) {
            double yardstick = 100.0 * d * d;
            double step = 40
                    * yardstick
                    * Math.pow(
                            (d + 1) / 193.0, exponent - Yardstick.of(algorithm).textbookExponent());
            add(
                    Workload.PAIRED.jmhName(),
                    params(algorithm, "G1", backend, d),
                    step,
                    Map.of(
                            "stepNanos",
                            forks(step),
                            "steps",
                            same(1),
                            "meanSteps",
                            same(1),
                            "flops",
                            same(Math.pow(d, exponent)),
                            "yardstickNanos",
                            same(yardstick),
                            "yardsticks",
                            same(1)));
        }
        return this;
    }

    /** The yardstick alone, whose time grows with this power of the order. */
    PairedRun yardstick(Workload benchmark, String backend, double exponent) {
        for (int d : List.of(256, 512, 1024)) {
            double nanos = Math.pow(d + 1, exponent);
            add(
                    benchmark.jmhName(),
                    Map.of("backend", backend, "dimension", String.valueOf(d)),
                    nanos,
                    Map.of(
                            "yardstickNanos",
                            forks(nanos),
                            "yardsticks",
                            same(1),
                            "referenceNanos",
                            same(1),
                            "references",
                            same(1)));
        }
        return this;
    }

    /** A step on the clock, on a machine that is half as fast at the largest size. Its operations have their own power. */
    PairedRun clock(Algorithm algorithm, double exponent, double counted) {
        for (int d : DIMENSIONS) {
            double slowdown = d == 192 ? 2 : 1;
            double nanos = slowdown * Math.pow(d + 1, exponent);
            add(
                    Workload.CLOCK.jmhName(),
                    params(algorithm, "G1", "ejml", d),
                    nanos,
                    Map.of(
                            "stepNanos",
                            forks(nanos),
                            "steps",
                            same(1),
                            "meanSteps",
                            same(1),
                            "flops",
                            same(Math.pow(d, counted)),
                            "yardstickNanos",
                            same(nanos),
                            "yardsticks",
                            same(1),
                            "referenceNanos",
                            same(slowdown),
                            "references",
                            same(1)));
        }
        return this;
    }

    /** A step whose thread's clock gives it this exponent, while its mean on the wall clock has another. */
    PairedRun clockThatMisses(Algorithm algorithm, double seen, double onTheWall) {
        return clockThatMisses(algorithm, seen, onTheWall, 0);
    }

    /** The same with an interval: the first fork's exponent is higher by {@code noise}, and the second's lower. */
    PairedRun clockThatMisses(Algorithm algorithm, double seen, double onTheWall, double noise) {
        for (int d : DIMENSIONS) {
            double[][] nanos = forks(Math.pow(d + 1, seen));
            nanos[0][0] *= Math.pow(d + 1, noise);
            nanos[1][0] /= Math.pow(d + 1, noise);
            Map<String, double[][]> counters = new TreeMap<>(Map.of("stepNanos", nanos, "flops", same(Math.pow(d, 3))));
            List.of("steps", "meanSteps", "yardsticks", "yardstickNanos", "references", "referenceNanos")
                    .forEach(name -> counters.put(name, same(1)));
            add(Workload.CLOCK.jmhName(), params(algorithm, "G1", "ejml", d), Math.pow(d + 1, onTheWall), counters);
        }
        return this;
    }

    /** Counted steps with 2d³/3 + 5d² floating-point operations. Each other result is a function of d + 1 and the fork. */
    PairedRun counted(Algorithm algorithm, Map<String, DoubleBinaryOperator> results) {
        for (int d : List.of(80, 112, 160)) {
            Map<String, double[][]> counts = new TreeMap<>();
            double[][] total = same(0);
            results.forEach((name, law) -> {
                double[][] values = same(0);
                for (int fork = 0; fork < values.length; fork++) {
                    values[fork][0] = law.applyAsDouble(d + 1, fork);
                    total[fork][0] += values[fork][0];
                }
                counts.put(name, values);
            });
            counts.put(LineGrowth.BYTECODES, total);
            counts.put(LineGrowth.FLOPS, same(2.0 * d * d * d / 3 + 5.0 * d * d));
            add(Workload.COUNT.jmhName(), params(algorithm, "G1", "ejml", d), 1, counts);
        }
        return this;
    }

    /** Steps timed alone, that take a millisecond at d = 192. */
    PairedRun alone(Algorithm algorithm, double exponent) {
        DIMENSIONS.forEach(d -> add(
                Workload.ITERATION.jmhName(),
                params(algorithm, "G1", "ejml", d),
                1e6 * Math.pow(d / 192.0, exponent),
                Map.of("steps", same(1))));
        return this;
    }

    /** Paired solves at d = 96, on instances whose cost differs a hundredfold between forks, and on a machine this slow. */
    PairedRun pairedSolves(Algorithm algorithm, double cost, double slowdown) {
        return pairedSolves(algorithm, cost, slowdown, 3);
    }

    PairedRun pairedSolves(Algorithm algorithm, double cost, double slowdown, int forks) {
        double[][] baseline =
                Arrays.copyOf(new double[][] {{slowdown * 1e5}, {slowdown * 1e6}, {slowdown * 1e7}}, forks);
        double[][] own = new double[forks][];
        Arrays.setAll(own, fork ->
                new double[] {cost * FORKS[algorithm == Algorithm.A2 ? fork : 1] * baseline[fork][0]});
        return add(
                Workload.SOLVERATIO.jmhName(),
                params(algorithm, "G1", "java", 96),
                own[1][0],
                Map.of(
                        "solveNanos",
                        own,
                        "baselineNanos",
                        baseline,
                        "solves",
                        Arrays.copyOf(same(1), forks),
                        "iterations",
                        Arrays.copyOf(same(10), forks),
                        "steps",
                        Arrays.copyOf(same(20), forks)));
    }

    /** A step of A2, beside ejml and a kernel that each take a millisecond. */
    PairedRun ratio(String backend, int d, double millis) {
        return ratio(backend, d, millis, 0);
    }

    PairedRun ratio(String backend, int d, double millis, double collectorMillis) {
        Map<String, String> params = params(Algorithm.A2, "G1", backend, d);
        params.put("baseline", "ejml");
        return add(
                Workload.RATIO.jmhName(),
                params,
                1e6 * millis,
                Map.of(
                        "stepNanos",
                        forks(1e6 * millis),
                        "steps",
                        same(1),
                        "baselineNanos",
                        same(1e6),
                        "baselineSteps",
                        same(1),
                        "collectorNanos",
                        same(1e6 * collectorMillis),
                        "kernelNanos",
                        same(1e6),
                        "kernels",
                        same(1)));
    }

    /** Solves that take {@code millis} at d = 192 and grow as d cubed, in d iterations. */
    PairedRun solves(Algorithm algorithm, String generator, double millis) {
        return solves(algorithm, generator, millis, DIMENSIONS);
    }

    PairedRun solves(Algorithm algorithm, String generator, double millis, List<Integer> dimensions) {
        dimensions.forEach(d -> add(
                Workload.SOLVE.jmhName(),
                params(algorithm, generator, "ejml", d),
                1e6 * millis * Math.pow(d / 192.0, 3),
                Map.of("solves", same(1), "iterations", same(d))));
        return this;
    }

    /** The public solve, beside a pass of a millisecond. */
    PairedRun callersSolve(int d, double millis) {
        return add(
                "dev.colourful.benchmark.ApiBenchmark.solve",
                Map.of("generator", "G1", "dimension", String.valueOf(d), "threads", "1", "seed", "1"),
                1e6 * (millis + 1),
                Map.of(
                        "solveNanos",
                        forks(1e6 * millis),
                        "solves",
                        same(1),
                        "passNanos",
                        same(1e6),
                        "passes",
                        same(1)));
    }

    Path write(Path folder) throws IOException {
        Files.createDirectories(folder);
        Files.writeString(folder.resolve("results.json"), Json.text(entries));
        Files.writeString(folder.resolve("run.json"), Json.text(SampleRun.record(jvms, List.of())));
        return folder;
    }

    private PairedRun add(
            String benchmark, Map<String, String> params, double nanos, Map<String, double[][]> counters) {
        Map<String, Object> secondary = new TreeMap<>();
        counters.forEach((name, raw) -> secondary.put(
                name,
                name.startsWith("work.")
                        ? Map.of("score", raw[1][0], "scoreUnit", "bytecodes/op", "rawData", raw)
                        : Map.of("score", raw.length * raw[1][0], "scoreUnit", "#", "rawData", raw)));
        entries.add(Map.of(
                "benchmark",
                benchmark,
                "mode",
                "avgt",
                "jdkVersion",
                jvms.get(jvms.size() - 1),
                "params",
                params,
                "primaryMetric",
                Map.of("score", nanos, "scoreUnit", "ns/op", "rawData", forks(nanos)),
                "secondaryMetrics",
                secondary));
        return this;
    }

    private static double[][] forks(double value) {
        return Arrays.stream(FORKS)
                .mapToObj(factor -> new double[] {factor * value})
                .toArray(double[][]::new);
    }

    private static double[][] same(double value) {
        return new double[][] {{value}, {value}, {value}};
    }

    private static Map<String, String> params(Algorithm algorithm, String generator, String backend, int d) {
        return new TreeMap<>(Map.of(
                "algorithm",
                algorithm.id(),
                "generator",
                generator,
                "backend",
                backend,
                "dimension",
                String.valueOf(d)));
    }
}
