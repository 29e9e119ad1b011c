package dev.colourful.run;

import dev.colourful.run.store.Cell;
import dev.colourful.run.store.Entry;
import dev.colourful.run.store.Entry.Status;
import dev.colourful.run.store.Plan;
import dev.colourful.run.store.RunRecord;
import dev.colourful.run.store.Timing;
import dev.colourful.support.Json;
import java.io.IOException;
import java.io.InputStream;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.ToIntFunction;

/**
 * What the forks of a run will take, from what has been measured: a cell's own forks if it has had any, and otherwise the
 * most similar series of the published run, which the jar holds.
 */
public final class Forecast {
    /** A JVM's start, which no cell of a shared fork has to pay alone. */
    static final double FORK_START = 1;

    /** No step or solve that can be run grows faster. A steeper slope between two measurements is noise. */
    private static final double STEEPEST_SLOPE = 4;

    private static final String PUBLISHED_RUN = "run.json";

    private final Plan plan;
    private final Map<Cell.SeriesKey, NavigableMap<Integer, Double>> published = new LinkedHashMap<>();
    private final Map<Cell.SeriesKey, NavigableMap<Integer, Double>> nearest = new HashMap<>();

    public Forecast(Plan plan) {
        this.plan = plan;
        RunRecord run = publishedRun();
        double longer =
                measuredMillis(plan.timing()) / measuredMillis(run.plan().timing());
        for (Entry entry : run.cells(Status.DONE)) {
            published
                    .computeIfAbsent(entry.cell().series(), series -> new TreeMap<>())
                    .put(entry.cell().dimension(), longer * entry.seconds() / entry.forks());
        }
    }

    private static RunRecord publishedRun() {
        try (InputStream json = Objects.requireNonNull(Forecast.class.getResourceAsStream(PUBLISHED_RUN))) {
            return RunRecord.of(Json.MAPPER.readTree(json));
        } catch (IOException e) {
            throw new IllegalStateException("the jar's copy of the published run cannot be read", e);
        }
    }

    private static double measuredMillis(Timing timing) {
        return (double) (timing.warmups() + timing.measurements()) * timing.iterationMillis();
    }

    /** The seconds that these cells still need together. */
    public double remaining(List<Entry> entries, ToIntFunction<Entry> forksDone) {
        return entries.stream()
                .mapToDouble(entry -> remaining(entry, forksDone.applyAsInt(entry)))
                .sum();
    }

    /** The forks that a cell has still to make, or only the first if the budget will stop it; 0 unless it is pending. */
    public double remaining(Entry entry, int forksDone) {
        if (entry.status() != Status.PENDING) {
            return 0;
        }
        double fork = forksDone > 0 ? entry.seconds() / forksDone : firstFork(entry);
        double share = plan.budgetSeconds() / entry.forks();
        return fork > share && forksDone == 0 ? share : fork * (entry.forks() - forksDone);
    }

    /** A fork takes at least the time of its iterations, whatever the published run has. */
    private double firstFork(Entry entry) {
        Cell cell = entry.cell();
        double least = entry.stretch() * measuredMillis(plan.timing()) / 1e3
                + (cell.benchmark().kind().sharesForks() ? 0 : FORK_START);
        return Math.max(least, along(nearest.computeIfAbsent(cell.series(), this::mostSimilar), cell.dimension()));
    }

    private NavigableMap<Integer, Double> mostSimilar(Cell.SeriesKey wanted) {
        return published.entrySet().stream()
                .max(Map.Entry.comparingByKey(Comparator.comparing((Cell.SeriesKey other) ->
                                other.family().benchmark() == wanted.family().benchmark())
                        .thenComparing(other -> other.family().benchmark().kind()
                                == wanted.family().benchmark().kind())
                        .thenComparing(other -> other.family()
                                .algorithm()
                                .equals(wanted.family().algorithm()))
                        .thenComparing(other -> other.family()
                                .generator()
                                .equals(wanted.family().generator()))
                        .thenComparing(other -> other.backend().equals(wanted.backend()))))
                .orElseThrow()
                .getValue();
    }

    /** The value at dimension d on the log-log line through the two nearest measurements; through one, it is cubic. */
    static double along(NavigableMap<Integer, Double> measured, int d) {
        Map.Entry<Integer, Double> upper = Objects.requireNonNullElse(measured.ceilingEntry(d), measured.lastEntry());
        Map.Entry<Integer, Double> lower = measured.lowerEntry(upper.getKey());
        double slope = lower == null
                ? 3
                : Math.log(upper.getValue() / lower.getValue()) / Math.log((double) upper.getKey() / lower.getKey());
        return upper.getValue() * Math.pow((double) d / upper.getKey(), Math.max(0, Math.min(STEEPEST_SLOPE, slope)));
    }
}
