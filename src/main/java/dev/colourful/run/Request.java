package dev.colourful.run;

import static java.util.Objects.requireNonNullElse;

import dev.colourful.input.BadInputException;
import dev.colourful.linalg.Backends;
import dev.colourful.run.jmh.Parameters;
import dev.colourful.run.store.BackendName;
import dev.colourful.run.store.Cell;
import dev.colourful.run.store.Entry;
import dev.colourful.run.store.Plan;
import dev.colourful.run.store.Workload;
import dev.colourful.solver.Algorithm;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.UUID;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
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
        @Nullable Double budgetSeconds,
        Inputs inputs) {
    private static final int MOST_CELLS = 20_000;
    private static final int YARDSTICK_ORDERS = 3;

    /** Below this order the call's own overhead would decide the slope. */
    private static final int SMALLEST_YARDSTICK = 48;

    /** Checks every name and number, also those that none of the chosen benchmarks takes. */
    public Request {
        algorithms.forEach(value -> Parameters.check("algorithm", value));
        generators.forEach(value -> Parameters.check("generator", value));
        dimensions.forEach(value -> Parameters.check("dimension", value));
        backends.forEach(value -> Parameters.check("backend", value));
        boolean ofFiles = benchmarks.stream().map(Workload::named).anyMatch(Workload.INSTANCE::equals);
        if (inputs.instances() == null && ofFiles) {
            throw new BadInputException("the benchmark instance needs --instances FOLDER");
        }
        if (inputs.instances() != null
                && (benchmarks.size() > (ofFiles ? 1 : 0) || !generators.isEmpty() || !dimensions.isEmpty())) {
            throw new BadInputException(
                    "--instances takes the place of --benchmarks, --generators and --dimensions; leave them out");
        }
    }

    Plan plan(List<Entry> cells) {
        String grid = cells.stream()
                .map(entry -> entry.cell() + " " + entry.cell().jvm() + " " + entry.forks() + " " + entry.stretch()
                        + " " + entry.instances())
                .collect(Collectors.joining("\n"));
        return new Plan(
                preset.toString(),
                seed,
                preset.timing,
                requireNonNullElse(budgetSeconds, preset.limits.cellSeconds()),
                UUID.nameUUIDFromBytes(grid.getBytes(StandardCharsets.UTF_8)).toString(),
                forks == null ? new Plan.Further(preset.limits.looks(), untilSeconds(cells)) : null,
                inputs.angle(),
                inputs.spread(),
                inputs.instances() == null ? null : inputs.instances().digests(),
                inputs.instances() == null ? null : inputs.instances().rhos(),
                null);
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
                        Entry.pending(cell, requireNonNullElse(forks, row.forks()), row.stretch(), row.instances()),
                        Entry::atLeast);
            }
            checkSize(grid.size());
        }
        for (Entry step : List.copyOf(grid.values())) {
            yardstickCells(step.cell())
                    .forEach(cell -> grid.merge(cell, Entry.pending(cell, step.forks(), 1), Entry::atLeast));
        }
        return onTheSameInstances(grid.values());
    }

    /** The algorithms in one comparison of solves get the same forks and instances, and so solve the same problems. */
    private static List<Entry> onTheSameInstances(Collection<Entry> grid) {
        Function<Cell, List<Object>> comparison =
                cell -> List.of(cell.benchmark(), cell.generator(), cell.dimension(), cell.jvm());
        Map<List<Object>, Entry> most = grid.stream()
                .filter(entry -> entry.instances() != null)
                .collect(Collectors.toMap(entry -> comparison.apply(entry.cell()), entry -> entry, Entry::atLeast));
        return grid.stream()
                .map(entry -> entry.atLeast(most.getOrDefault(comparison.apply(entry.cell()), entry)))
                .toList();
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

    /** For a yardstick that was over the budget at this cell: smaller orders, so that its slope still has three. */
    static List<Entry> affordableOrders(List<Entry> grid, Cell tooLarge) {
        List<Entry> series = grid.stream()
                .filter(entry -> entry.cell().series().equals(tooLarge.series()))
                .sorted(Comparator.comparing(Entry::cell, Cell.ORDER))
                .toList();
        long left = series.stream()
                .filter(entry -> entry.cell().dimension() < tooLarge.dimension())
                .count();
        Entry smallest = series.get(0);
        return IntStream.iterate(smallest.cell().dimension() / 2, d -> d >= SMALLEST_YARDSTICK, d -> d / 2)
                .limit(Math.max(0, YARDSTICK_ORDERS - left))
                .mapToObj(d -> Entry.pending(smallest.cell().at(d), smallest.forks(), smallest.stretch()))
                .toList();
    }

    private List<String> backendsOf(Row row, String algorithm, List<String> systemBackends) {
        // Where the backends share the code that matters, more of them would only repeat one verdict.
        boolean sameCode = row.benchmark().kind().givesExponent()
                && Algorithm.named(algorithm).ignoresBackend();
        return or(backends.stream().map(Backends::canonical).toList(), row.backends()).stream()
                .flatMap(id -> id.equals(BackendName.SYSTEM) ? systemBackends.stream() : Stream.of(id))
                .flatMap(inputs::onEachCount)
                .filter(id -> suits(row.benchmark(), id))
                .limit(sameCode ? 1 : Long.MAX_VALUE)
                .toList();
    }

    /** Unless the user chose the benchmarks, a backend is counted if it can be, and otherwise judged on the clock. */
    private boolean suits(Workload benchmark, String backend) {
        boolean named = !backends.isEmpty();
        if (named && !benchmarks.isEmpty()) {
            return true;
        }
        return switch (benchmark) {
            case COUNT -> BackendName.isCountable(backend);
            case PAIRED -> !named || !BackendName.isCountable(backend);
            case ITERATION -> !named || BackendName.isCountable(backend);
            default -> true;
        };
    }

    private List<Cell> cellsOf(Row row, int jvms, List<String> systemBackends) {
        if (inputs.instances() != null) {
            return cellsOfFiles(inputs.instances(), row, jvms, systemBackends);
        }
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

    private List<Cell> cellsOfFiles(InstanceFolder folder, Row row, int jvms, List<String> systemBackends) {
        List<Cell> cells = new ArrayList<>();
        for (String algorithm : row.algorithms()) {
            for (InstanceFolder.Member file : folder.members()) {
                for (String backend : backendsOf(row, algorithm, systemBackends)) {
                    for (int jvm = 1; jvm <= jvms; jvm++) {
                        cells.add(
                                new Cell(row.benchmark(), algorithm, "", file.dimension(), backend, jvm, file.name()));
                    }
                }
            }
        }
        return cells;
    }

    private static void checkSize(int cells) {
        if (cells > MOST_CELLS) {
            throw new BadInputException("the grid has more than " + MOST_CELLS + " cells; choose fewer");
        }
    }

    private static <T> List<T> or(List<T> asked, List<T> preset) {
        return asked.isEmpty() ? preset : asked;
    }

    private List<Row> rows() {
        List<Row> table = preset.rows();
        List<Workload> asked = inputs.instances() != null
                ? List.of(Workload.INSTANCE)
                : benchmarks.stream().map(Workload::named).toList();
        List<Row> rows = new ArrayList<>();
        for (Workload benchmark :
                or(asked, table.stream().map(Row::benchmark).distinct().toList())) {
            List<Row> own = asked.isEmpty()
                    ? table.stream().filter(row -> row.benchmark() == benchmark).toList()
                    : preset.rows(benchmark);
            if (algorithms.isEmpty() || !benchmark.takes("algorithm")) {
                rows.addAll(or(own, List.of(Preset.defaultRow(benchmark))));
                continue;
            }
            for (String name : algorithms) {
                String id = Algorithm.named(name).id();
                boolean lacksOnlyThis = asked.isEmpty() && !rowsOf(id, table).isEmpty();
                rows.addAll(or(rowsOf(id, own), borrowedRows(id, benchmark, own, lacksOnlyThis)));
            }
        }
        if (asked.isEmpty() && !backends.isEmpty()) {
            rows.addAll(pairedInPlaceOfCounts(rows));
        }
        return rows;
    }

    /**
     * An algorithm that a benchmark's rows lack takes the cells of those asked for beside it, or else of the first row. Its
     * steps are timed at the reference's sizes, which differ between algorithms.
     *
     * @param optional whether the preset has it in other benchmarks, and the user named none
     */
    private List<Row> borrowedRows(String id, Workload benchmark, List<Row> own, boolean optional) {
        List<Row> ofOthers = algorithms.stream()
                .flatMap(name -> rowsOf(Algorithm.named(name).id(), own).stream())
                .toList();
        List<Row> steps = benchmark == Workload.ITERATION ? rowsOf(id, Preset.REFERENCE.rows(benchmark)) : List.of();
        // One step is enough to compare backends.
        if (!steps.isEmpty() || (optional && (ofOthers.isEmpty() || benchmark == Workload.RATIO))) {
            return steps;
        }
        List<Row> first = List.of(own.isEmpty() ? Preset.defaultRow(benchmark) : own.get(0));
        return (benchmark == Workload.ITERATION ? first : or(ofOthers, first))
                .stream().map(row -> row.only(id)).toList();
    }

    /** Only the backends that cannot be counted will get cells of these. */
    private List<Row> pairedInPlaceOfCounts(List<Row> rows) {
        return rows.stream()
                .filter(row -> row.benchmark() == Workload.COUNT)
                .flatMap(row -> row.algorithms().stream())
                .flatMap(id -> or(
                        rowsOf(id, preset.rows(Workload.PAIRED)),
                        List.of(Preset.defaultRow(Workload.PAIRED).only(id)))
                        .stream())
                .toList();
    }

    private static List<Row> rowsOf(String algorithm, List<Row> rows) {
        return rows.stream()
                .filter(row -> row.algorithms().contains(algorithm))
                .map(row -> row.only(algorithm))
                .toList();
    }
}
