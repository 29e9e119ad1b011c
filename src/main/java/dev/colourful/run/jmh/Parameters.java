package dev.colourful.run.jmh;

import dev.colourful.benchmark.RatioBenchmark;
import dev.colourful.generator.Generator;
import dev.colourful.input.BadInputException;
import dev.colourful.linalg.Backends;
import dev.colourful.solver.Algorithm;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.openjdk.jmh.runner.BenchmarkList;
import org.openjdk.jmh.runner.format.OutputFormatFactory;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Checks the values of the benchmarks' parameters, so that no fork is started for a wrong one. */
public final class Parameters {
    private Parameters() {}

    /** Those of every benchmark in the jar. */
    static SortedSet<String> names() {
        return BenchmarkList.defaultList()
                .getAll(OutputFormatFactory.createFormatInstance(System.out, VerboseMode.SILENT), List.of())
                .stream()
                .flatMap(benchmark -> benchmark.getParams().orElse(Map.of()).keySet().stream())
                .collect(Collectors.toCollection(TreeSet::new));
    }

    public static void check(String name, String value) {
        switch (name) {
            case "algorithm" -> Algorithm.named(value);
            case "generator" -> Generator.named(value);
            case "backend", "baseline" -> Backends.canonical(value);
            case "kernel" ->
                require(
                        value.equals(RatioBenchmark.NO_KERNEL) || Backends.isNative(value),
                        name,
                        value,
                        "a native backend, or none");
            case "dimension" -> {
                require(value.matches("-?\\d{1,9}"), name, value, "a whole number from 2 to 4000");
                Generator.checkDimension(Integer.parseInt(value));
            }
            case "smallSolves" -> require(value.matches("\\d{1,9}"), name, value, "a whole number from 0 to 999999999");
            case "threads", "instances" ->
                require(value.matches("[1-9]\\d{0,3}"), name, value, "a whole number from 1 to 9999");
            case "parts", "points", "colours" ->
                require(value.matches("[2-9]|[1-9]\\d{1,8}"), name, value, "a whole number from 2 to 999999999");
            case "instance" -> require(Files.isRegularFile(Path.of(value)), name, value, "a CSV or .npy file");
            case "seed" -> require(isLong(value), name, value, "a whole number of at most 64 bits");
            default -> throw new IllegalStateException("no check for the parameter " + name);
        }
    }

    private static boolean isLong(String value) {
        return value.matches("-?\\d+") && new BigInteger(value).bitLength() < Long.SIZE;
    }

    private static void require(boolean valid, String name, String value, String choices) {
        if (!valid) {
            throw new BadInputException("'" + value + "' is not a valid " + name + "; choose " + choices);
        }
    }
}
