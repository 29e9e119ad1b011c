package dev.colourful.run.store;

import com.fasterxml.jackson.annotation.JsonValue;
import dev.colourful.benchmark.FloorBenchmark;
import dev.colourful.benchmark.Footprint;
import dev.colourful.benchmark.GenerateBenchmark;
import dev.colourful.benchmark.IterationBenchmark;
import dev.colourful.benchmark.SolveBenchmark;
import java.util.Arrays;
import java.util.Locale;
import java.util.stream.Collectors;

/** The JMH methods, by the words that {@code --benchmarks} takes. */
public enum Workload {
    ITERATION(IterationBenchmark.class, "step"),
    SOLVE(SolveBenchmark.class, "solve"),
    DISTRIBUTION(SolveBenchmark.class, "distribution"),
    FLOOR(FloorBenchmark.class, "pass"),
    GENERATE(GenerateBenchmark.class, "generate"),
    CONFIGURE(GenerateBenchmark.class, "configure");

    private final Class<?> owner;
    private final String method;

    Workload(Class<?> owner, String method) {
        this.owner = owner;
        this.method = method;
    }

    public static Workload named(String name) {
        return Arrays.stream(values())
                .filter(workload -> workload.name().equalsIgnoreCase(name))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("unknown benchmark '" + name + "'; choose from "
                        + Arrays.stream(values()).map(Workload::toString).collect(Collectors.joining(", "))));
    }

    /** The class and method, without the package. */
    public String shortName() {
        return owner.getSimpleName() + "." + method;
    }

    public String jmhName() {
        return owner.getName() + "." + method;
    }

    /** Whether it has an algorithm and a backend. */
    public boolean solves() {
        return this == ITERATION || owner == SolveBenchmark.class;
    }

    boolean hasGenerator() {
        return this != FLOOR;
    }

    public long heapBytes(int dimension) {
        return Footprint.heapBytes(owner.getSimpleName(), dimension);
    }

    @JsonValue
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
