package dev.colourful.run;

import dev.colourful.run.store.Cell;
import dev.colourful.run.store.Entry;
import dev.colourful.run.store.Entry.Status;
import dev.colourful.run.store.Plan;
import dev.colourful.run.store.Timing;
import dev.colourful.run.store.Workload;
import dev.colourful.support.Json;
import java.io.IOException;
import java.io.InputStream;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.function.ToIntFunction;

/**
 * What the forks of a run will take, from what has been measured: a cell's own forks if it has had any, and otherwise the
 * most similar series of the published run.
 */
public final class Forecast {
    /** A JVM's start, which no cell of a shared fork has to pay alone. */
    static final double FORK_START = 1;

    /** No step or solve that can be run grows faster. A steeper slope between two measurements is noise. */
    private static final double STEEPEST_SLOPE = 4;

    /** An extract of the published run, which analysis/rebuild writes. */
    static final String TABLE = "fork-seconds.json";

    record Published(Timing timing, List<ForkTimes> series) {}

    /** The mean seconds of a fork, by dimension. */
    record ForkTimes(
            Workload benchmark,
            String algorithm,
            String generator,
            String backend,
            NavigableMap<Integer, Double> seconds) {}

    private final Plan plan;
    private final Published published;
    private final Map<Cell.SeriesKey, ForkTimes> nearest = new HashMap<>();

    public Forecast(Plan plan) {
        this.plan = plan;
        try (InputStream json = Objects.requireNonNull(Forecast.class.getResourceAsStream(TABLE))) {
            published = Json.MAPPER.readValue(json, Published.class);
        } catch (IOException e) {
            throw new IllegalStateException("the jar's " + TABLE + " cannot be read", e);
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
        ForkTimes similar = nearest.computeIfAbsent(cell.series(), series -> mostSimilar(cell));
        double longer = measuredMillis(plan.timing()) / measuredMillis(published.timing());
        return Math.max(least, longer * along(similar.seconds(), cell.dimension()));
    }

    private ForkTimes mostSimilar(Cell cell) {
        return Collections.max(
                published.series(),
                Comparator.comparing((ForkTimes other) -> other.benchmark() == cell.benchmark())
                        .thenComparing(other ->
                                other.benchmark().kind() == cell.benchmark().kind())
                        .thenComparing(other -> other.algorithm().equals(cell.algorithm()))
                        .thenComparing(other -> other.generator().equals(cell.generator()))
                        .thenComparing(other -> other.backend().equals(cell.backend())));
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
