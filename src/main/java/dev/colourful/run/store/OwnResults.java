package dev.colourful.run.store;

import dev.colourful.analysis.BenchmarkKey;
import dev.colourful.analysis.Counter;
import dev.colourful.analysis.LineGrowth;
import dev.colourful.analysis.Measurement;
import dev.colourful.analysis.Measurement.Metric;
import dev.colourful.analysis.Results;
import dev.colourful.benchmark.Declaration;
import dev.colourful.benchmark.IterationBenchmark;
import dev.colourful.benchmark.RatioBenchmark;
import java.io.IOException;
import java.lang.reflect.Field;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Reads JMH results, and applies to those of our own benchmarks what their declarations say. Anyone else's results pass
 * through as they are.
 */
public final class OwnResults {
    /** Added to the results of a run with several JVMs, for other tools. We know the JVM without it. */
    static final String JVM_PARAMETER = "jdk";

    private static final String NANOS = "Nanos";

    private OwnResults() {}

    public static Results read(List<Path> paths) throws IOException {
        return read(paths, Stream.empty());
    }

    /** Keeps the parameters that {@code choices} name, as NAME or NAME=VALUE, even those that make no series. */
    public static Results read(List<Path> paths, Stream<String> choices) throws IOException {
        Set<String> kept = choices.map(choice -> choice.split("=", 2)[0]).collect(Collectors.toSet());
        Results results = Results.read(paths);
        List<Measurement> cells =
                results.measurements().stream().map(OwnResults::upgraded).toList();
        return results.with(inWholeSeries(cells, kept));
    }

    /**
     * What to fit, compare and draw: the times, or the secondary result {@code metric}. The findings take {@link #read}'s
     * results instead, as they rest on JMH's own scores.
     */
    public static Results measuring(Results results, @Nullable String metric) {
        return metric == null
                ? inOwnTime(notingCounts(results))
                : perOperation(results, metric).ofMetric(metric);
    }

    private static Results notingCounts(Results results) {
        return results.subjects().anyMatch(key -> key.quantity().counted())
                ? results.withNote("results from the work profiler are read as their " + LineGrowth.BYTECODES
                        + ", since the times of a counted run mean nothing")
                : results;
    }

    private static Results inOwnTime(Results results) {
        Set<String> converted = new TreeSet<>();
        List<Measurement> cells = new ArrayList<>();
        for (Measurement cell : results.measurements()) {
            Optional<Measurement> own = Workload.of(cell.key())
                    .filter(benchmark -> cell.key().quantity().isTime())
                    .flatMap(benchmark -> benchmark.declared().ownTime())
                    .flatMap(counter -> counter.asTime(cell));
            own.ifPresent(one -> converted.add(one.key().shortName()));
            cells.add(own.orElse(cell));
        }
        return converted.isEmpty()
                ? results
                : results.with(cells)
                        .withNote("JMH's score also holds other work, so the step's or solve's own time is taken for "
                                + String.join(", ", converted));
    }

    /** Divides a total by the count that its benchmark declares for it. */
    private static Results perOperation(Results results, String metric) {
        String total = metric.replaceFirst("^:", "");
        String unit = total.endsWith(NANOS) ? "ns/op" : total + "/op";
        Set<String> divisors = new TreeSet<>();
        List<Measurement> cells = new ArrayList<>();
        for (Measurement cell : results.measurements()) {
            Map<String, Metric> metrics = new HashMap<>(cell.metrics());
            Workload.of(cell.key()).stream()
                    .flatMap(benchmark -> counters(benchmark.declared()))
                    .filter(counter ->
                            counter.total().equals(total) && !counter.per().endsWith(NANOS))
                    .filter(counter -> metrics.containsKey(total) && metrics.containsKey(counter.per()))
                    .findFirst()
                    .ifPresent(counter -> {
                        divisors.add(counter.per());
                        metrics.remove(total);
                        counter.asMetric(cell, unit).ifPresent(quotient -> metrics.put(total, quotient));
                    });
            cells.add(cell.withMetrics(metrics));
        }
        return divisors.isEmpty()
                ? results
                : results.with(cells)
                        .withNote(total + " is a total, and is divided by " + String.join(" or ", divisors));
    }

    /** Its own time first. Several benchmarks of steps report the counters of {@link IterationBenchmark}. */
    private static Stream<Counter> counters(Declaration declared) {
        Stream<Counter> constants = Stream.of(declared.owner(), IterationBenchmark.class)
                .flatMap(owner -> Stream.of(owner.getFields()))
                .filter(field -> field.getType() == Counter.class)
                .map(OwnResults::constant);
        return Stream.concat(declared.ownTime().stream(), constants);
    }

    private static Counter constant(Field field) {
        try {
            return (Counter) field.get(null);
        } catch (IllegalAccessException e) {
            throw new IllegalStateException(field + " is public", e);
        }
    }

    /** The first ratios had no count of plain steps, and their steps stand in for it. */
    private static Measurement upgraded(Measurement cell) {
        Metric steps = cell.metrics().get(RatioBenchmark.WORK_TIME.per());
        if (steps == null || !Workload.RATIO.gave(cell.key())) {
            return cell;
        }
        Map<String, Metric> metrics = new HashMap<>(cell.metrics());
        metrics.putIfAbsent(RatioBenchmark.STEP_TIME.per(), steps);
        return cell.withMetrics(metrics);
    }

    /** A parameter that makes no series is dropped, unless it alone tells two cells apart. */
    private static List<Measurement> inWholeSeries(List<Measurement> cells, Set<String> kept) {
        List<Measurement> joined = cells.stream()
                .map(cell -> cell.about(seriesKey(cell.key(), kept)))
                .toList();
        return joined.stream().map(Measurement::key).distinct().count() == cells.size() ? joined : cells;
    }

    private static BenchmarkKey seriesKey(BenchmarkKey key, Set<String> kept) {
        BenchmarkKey rest = Workload.of(key).isPresent() ? key.without(JVM_PARAMETER) : key;
        for (String parameter : Workload.of(key)
                .map(benchmark -> benchmark.declared().notInSeries())
                .orElse(Set.of())) {
            rest = kept.contains(parameter) ? rest : rest.without(parameter);
        }
        return rest;
    }
}
