package dev.colourful.benchmark.run;

import static java.util.Objects.requireNonNullElse;

import dev.colourful.benchmark.run.jmh.Parameters;
import dev.colourful.benchmark.store.BackendName;
import dev.colourful.benchmark.store.Cell;
import dev.colourful.benchmark.store.Entry;
import dev.colourful.benchmark.store.Plan;
import dev.colourful.benchmark.store.Workload;
import dev.colourful.linalg.Backends;
import dev.colourful.solver.Algorithm;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A preset, and the options that replace its columns. An empty list or a null leaves the preset's. */
public record Request(
        Preset preset,
        List<String> benchmarks,
        List<String> algorithms,
        List<String> generators,
        List<String> dimensions,
        List<String> backends,
        long seed,
        @Nullable Integer forks,
        @Nullable Double budgetSeconds) {
    private static final int MOST_CELLS = 20_000;

    /** Checks every name and number, also those that none of the chosen benchmarks takes. */
    public Request {
        algorithms.forEach(value -> Parameters.check("algorithm", value));
        generators.forEach(value -> Parameters.check("generator", value));
        dimensions.forEach(value -> Parameters.check("dimension", value));
        backends.forEach(value -> Parameters.check("backend", value));
    }

    Plan plan(List<Entry> cells) {
        String grid = cells.stream()
                .map(entry -> entry.cell() + " " + entry.cell().jvm() + " " + entry.forks() + " " + entry.stretch())
                .collect(Collectors.joining("\n"));
        return new Plan(
                preset.toString(),
                seed,
                preset.timing,
                requireNonNullElse(budgetSeconds, preset.limits.cellSeconds()),
                UUID.nameUUIDFromBytes(grid.getBytes(StandardCharsets.UTF_8)).toString(),
                forks == null ? new Plan.Further(preset.limits.looks(), untilSeconds(cells)) : null);
    }

    /** A preset's time is for its own grid. One that the user has changed is limited by the last look alone. */
    private @Nullable Double untilSeconds(List<Entry> cells) {
        boolean changed = Stream.of(benchmarks, algorithms, generators, dimensions, backends)
                .anyMatch(list -> !list.isEmpty());
        int jvms = cells.stream().mapToInt(entry -> entry.cell().jvm()).max().orElse(1);
        return changed ? null : preset.limits.untilSeconds(jvms);
    }

    /** The whole grid, whatever the machine and the shard. Each cell of netlib stands once for each system backend. */
    List<Entry> cells(int jvms, List<String> systemBackends) {
        Map<Cell, Entry> grid = new TreeMap<>(Cell.ORDER);
        for (Row row : rows()) {
            for (Cell cell : cellsOf(row, row.allJvms() ? jvms : 1, systemBackends)) {
                grid.merge(
                        cell,
                        Entry.pending(cell, requireNonNullElse(forks, row.forks()), row.stretch()),
                        Entry::atLeast);
            }
            checkSize(grid.size());
        }
        if (benchmarks.isEmpty()) {
            Set<Cell.SeriesKey> all = grid.keySet().stream().map(Cell::series).collect(Collectors.toSet());
            grid.keySet().removeIf(cell -> cell.benchmark() == Workload.PAIRED && all.contains(onTheClock(cell)));
        }
        for (Entry step : List.copyOf(grid.values())) {
            yardstickCells(step.cell())
                    .forEach(cell -> grid.merge(cell, Entry.pending(cell, step.forks(), 1), Entry::atLeast));
        }
        return List.copyOf(grid.values());
    }

    private static Cell.SeriesKey onTheClock(Cell cell) {
        return new Cell.SeriesKey(
                new Cell.Family(Workload.CLOCK, cell.algorithm(), cell.generator()), cell.backend(), cell.jvm());
    }

    /** The second link of a paired exponent. */
    private static List<Cell> yardstickCells(Cell step) {
        if (step.benchmark() != Workload.PAIRED) {
            return List.of();
        }
        Workload yardstick = step.yardstickSeries().family().benchmark();
        return Preset.yardstickDimensions(yardstick, step.backend()).stream()
                .map(d -> new Cell(yardstick, "", "", d, step.backend(), step.jvm()))
                .toList();
    }

    private List<String> backendsOf(Row row, String algorithm, List<String> systemBackends) {
        // A preset vouches for the clock only at its own sizes and backends. The rest is paired.
        boolean vouches = row.benchmark() == Workload.CLOCK && benchmarks.isEmpty();
        // Where the backends share the code that matters, more of them would only repeat one verdict.
        boolean sameCode =
                row.benchmark().measuresExponent() && Algorithm.named(algorithm).ignoresBackend();
        return or(backends.stream().map(Backends::canonical).toList(), row.backends()).stream()
                .filter(id ->
                        !vouches || (dimensions.isEmpty() && row.backends().contains(id)))
                .flatMap(id -> id.equals(BackendName.SYSTEM) ? systemBackends.stream() : Stream.of(id))
                .limit(sameCode ? 1 : Long.MAX_VALUE)
                .toList();
    }

    private List<Cell> cellsOf(Row row, int jvms, List<String> systemBackends) {
        List<Integer> sizes = dimensions.stream().map(Integer::valueOf).toList();
        List<Cell> cells = new ArrayList<>();
        for (String algorithm : row.algorithms()) {
            for (String generator : or(generators, row.generators())) {
                for (int d : or(sizes, row.dimensions())) {
                    for (String backend : backendsOf(row, algorithm, systemBackends)) {
                        for (int jvm = 1; jvm <= jvms; jvm++) {
                            cells.add(new Cell(row.benchmark(), algorithm, generator, d, backend, jvm));
                            checkSize(cells.size());
                        }
                    }
                }
            }
        }
        return cells;
    }

    private static void checkSize(int cells) {
        if (cells > MOST_CELLS) {
            throw new IllegalArgumentException("the grid has more than " + MOST_CELLS + " cells; choose fewer");
        }
    }

    private static <T> List<T> or(List<T> asked, List<T> preset) {
        return asked.isEmpty() ? preset : asked;
    }

    private List<Row> rows() {
        List<Row> table = preset.rows();
        List<Workload> asked = benchmarks.stream().map(Workload::named).toList();
        List<Row> rows = new ArrayList<>();
        for (Workload benchmark :
                or(asked, table.stream().map(Row::benchmark).distinct().toList())) {
            List<Row> own = asked.isEmpty()
                    ? table.stream().filter(row -> row.benchmark() == benchmark).toList()
                    : preset.rows(benchmark);
            if (algorithms.isEmpty() || !benchmark.hasAlgorithm()) {
                rows.addAll(or(own, List.of(Preset.defaultRow(benchmark))));
                continue;
            }
            for (String name : algorithms) {
                String id = Algorithm.named(name).id();
                boolean elsewhere = asked.isEmpty() && !rowsOf(id, table).isEmpty();
                List<Row> otherwise = elsewhere
                        ? List.of()
                        : List.of(Preset.defaultRow(benchmark).only(id));
                rows.addAll(or(rowsOf(id, own), otherwise));
            }
        }
        return rows;
    }

    private static List<Row> rowsOf(String algorithm, List<Row> rows) {
        return rows.stream()
                .filter(row -> row.algorithms().contains(algorithm))
                .map(row -> row.only(algorithm))
                .toList();
    }
}
