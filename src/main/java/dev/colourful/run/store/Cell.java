package dev.colourful.run.store;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.annotation.JsonIgnore;
import com.fasterxml.jackson.annotation.JsonInclude;
import dev.colourful.benchmark.Declaration;
import dev.colourful.benchmark.steps.Yardstick;
import dev.colourful.generator.Generator;
import dev.colourful.solver.Algorithm;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * One benchmark at one setting of its parameters. A parameter that the benchmark lacks is empty.
 *
 * @param jvm the place in the run's list of JVMs, from 1
 * @param instance the name of a user's file, whose dimension the cell then has
 */
@JsonInclude(JsonInclude.Include.NON_EMPTY)
public record Cell(
        Workload benchmark,
        String algorithm,
        String generator,
        int dimension,
        String backend,
        int jvm,
        String instance) {
    /**
     * Counts come first. Then smaller dimensions, so that the budget can spare the larger; cells that are compared are neighbours. The
     * yardsticks follow the steps, with the sizes of each together, and then come the paired solves, on warm code.
     */
    public static final Comparator<Cell> ORDER = Comparator.comparing((Cell cell) -> !cell.isCounted())
            .thenComparing(cell -> cell.benchmark.kind() == Declaration.Kind.SOLVES_IN_TURNS)
            .thenComparing(cell -> cell.benchmark.isYardstick() ? cell.benchmark + " " + cell.backend : "")
            .thenComparingInt(Cell::dimension)
            .thenComparing(Cell::benchmark)
            .thenComparing(Cell::generator)
            .thenComparing(Cell::instance)
            .thenComparing(Cell::algorithm)
            .thenComparing(Cell::backend)
            .thenComparingInt(Cell::jvm);

    /** The parameters that tell cells apart. */
    static final List<String> PARAMETERS = List.of("algorithm", "generator", "dimension", "backend", "instance");

    public Cell {
        algorithm = benchmark.takes("algorithm")
                ? Algorithm.stored(requireNonNull(algorithm)).id()
                : "";
        generator = benchmark.takes("generator")
                ? Generator.named(requireNonNull(generator)).id()
                : "";
        backend = benchmark.takes("backend") ? BackendName.canonical(requireNonNull(backend)) : "";
        instance = benchmark.takes("instance") ? requireNonNull(instance) : "";
        if (instance.isEmpty()) {
            Generator.checkDimension(dimension);
        }
    }

    public Cell(Workload benchmark, String algorithm, String generator, int dimension, String backend, int jvm) {
        this(benchmark, algorithm, generator, dimension, backend, jvm, "");
    }

    public Cell at(int otherDimension) {
        return new Cell(benchmark, algorithm, generator, otherDimension, backend, jvm);
    }

    /** JMH's parameters, but for the seed. */
    public Map<String, String> params() {
        Map<String, String> params = new LinkedHashMap<>();
        List<String> values =
                List.of(algorithm, generator, instance.isEmpty() ? Integer.toString(dimension) : "", backend, instance);
        for (int i = 0; i < values.size(); i++) {
            params.put(PARAMETERS.get(i), values.get(i));
        }
        params.values().removeIf(String::isEmpty);
        return params;
    }

    /** The -Xmx for a fork that measures it. */
    public long heapBytes() {
        return benchmark.declared().heapBytes().applyAsLong(new Declaration.Params(params()));
    }

    @JsonIgnore
    public boolean isCounted() {
        return benchmark.kind() == Declaration.Kind.COUNTED_STEPS;
    }

    /** For a paired step: the series that times its yardstick alone, on the same backend and JVM. */
    public SeriesKey yardstickSeries() {
        return new SeriesKey(new Family(Workload.of(Yardstick.of(Algorithm.stored(algorithm))), "", ""), backend, jvm);
    }

    /** Equal for cells that differ in dimension alone, and so are fitted together. */
    public record SeriesKey(Family family, String backend, int jvm) {}

    /** Equal for all backends and JVMs of a series, which must stay on one machine. */
    public record Family(Workload benchmark, String algorithm, String generator) {}

    public SeriesKey series() {
        return new SeriesKey(family(), backend, jvm);
    }

    public Family family() {
        return new Family(benchmark, algorithm, generator);
    }

    /** Such as "iteration A2 G1 d=96 ejml". */
    @Override
    public String toString() {
        return Stream.of(benchmark.toString(), algorithm, generator, instance, "d=" + dimension, backend)
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining(" "));
    }
}
