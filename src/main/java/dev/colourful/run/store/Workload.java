package dev.colourful.run.store;

import com.fasterxml.jackson.annotation.JsonValue;
import dev.colourful.analysis.BenchmarkKey;
import dev.colourful.analysis.Results;
import dev.colourful.analysis.jmh.JmhResult;
import dev.colourful.benchmark.ApiBenchmark;
import dev.colourful.benchmark.ClockBenchmark;
import dev.colourful.benchmark.CountBenchmark;
import dev.colourful.benchmark.Declaration;
import dev.colourful.benchmark.FloorBenchmark;
import dev.colourful.benchmark.GenerateBenchmark;
import dev.colourful.benchmark.InstanceBenchmark;
import dev.colourful.benchmark.IterationBenchmark;
import dev.colourful.benchmark.PairedBenchmark;
import dev.colourful.benchmark.RatioBenchmark;
import dev.colourful.benchmark.SolveBenchmark;
import dev.colourful.benchmark.SolveRatioBenchmark;
import dev.colourful.benchmark.YardstickBenchmark;
import dev.colourful.benchmark.steps.Yardstick;
import dev.colourful.input.BadInputException;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;

/** The benchmarks that {@code run} can measure, by the words that {@code --benchmarks} takes. */
public enum Workload {
    COUNT(CountBenchmark.DECLARED),
    CLOCK(ClockBenchmark.ON_THE_CLOCK),
    PAIRED(PairedBenchmark.DECLARED),
    LU(YardstickBenchmark.declared(Yardstick.LU)),
    CHOLESKY(YardstickBenchmark.declared(Yardstick.CHOLESKY)),
    UPDATE(YardstickBenchmark.declared(Yardstick.UPDATE)),
    SCAN(YardstickBenchmark.declared(Yardstick.SCAN)),
    RATIO(RatioBenchmark.DECLARED),
    SOLVERATIO(SolveRatioBenchmark.DECLARED),
    ITERATION(IterationBenchmark.DECLARED),
    SOLVE(SolveBenchmark.SOLVE),
    DISTRIBUTION(SolveBenchmark.DISTRIBUTION),
    INSTANCE(InstanceBenchmark.DECLARED),
    API(ApiBenchmark.DECLARED),
    FLOOR(FloorBenchmark.DECLARED),
    GENERATE(GenerateBenchmark.GENERATE),
    CONFIGURE(GenerateBenchmark.CONFIGURE);

    @SuppressWarnings("ImmutableEnumChecker") // its functions hold no state
    private final Declaration declared;

    Workload(Declaration declared) {
        this.declared = declared;
    }

    public static Workload named(String name) {
        return Arrays.stream(values())
                .filter(workload -> workload.name().equalsIgnoreCase(name))
                .findFirst()
                .orElseThrow(() -> new BadInputException("unknown benchmark '" + name + "'; choose from "
                        + Arrays.stream(values()).map(Workload::toString).collect(Collectors.joining(", "))));
    }

    /** Empty for anyone else's benchmark. A text table may have cut the package short. */
    public static Optional<Workload> of(BenchmarkKey key) {
        return Arrays.stream(values()).filter(workload -> workload.gave(key)).findFirst();
    }

    /** The benchmark that times this yardstick alone. */
    public static Workload of(Yardstick yardstick) {
        return valueOf(yardstick.name());
    }

    public boolean gave(BenchmarkKey key) {
        return key.shortName().equals(shortName()) && JmhResult.abbreviates(key.benchmark(), jmhName());
    }

    /** The results that this benchmark gave. */
    public Results in(Results results) {
        return results.where(this::gave);
    }

    private String shortName() {
        return declared.owner().getSimpleName() + "." + declared.method();
    }

    public String jmhName() {
        return declared.owner().getName() + "." + declared.method();
    }

    public Declaration declared() {
        return declared;
    }

    public Declaration.Kind kind() {
        return declared.kind();
    }

    public boolean isYardstick() {
        return kind() == Declaration.Kind.YARDSTICK;
    }

    public boolean takes(String parameter) {
        return declared.takes(parameter);
    }

    @JsonValue
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
