package dev.colourful.run.store;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonInclude;
import dev.colourful.analysis.BenchmarkKey;
import dev.colourful.analysis.Results;
import dev.colourful.input.BadInputException;
import dev.colourful.linalg.Backends;
import dev.colourful.run.store.Entry.Status;
import dev.colourful.support.Shard;
import dev.colourful.support.StoredJson;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;

/**
 * A run folder's run.json: what was planned, where it ran, and what became of each cell.
 *
 * @param shards the parts of the grid that the folder holds, as I/N
 * @param backends each backend's library and threads, on the first JVM that loads it
 * @param environment the variables that were set and steer a BLAS
 * @param claims those that the user stated
 */
public record RunRecord(
        int formatVersion,
        Build build,
        Plan plan,
        List<String> shards,
        Machine machine,
        List<Jvm> jvms,
        Map<String, String> backends,
        Map<String, String> environment,
        @JsonInclude(JsonInclude.Include.NON_EMPTY) List<String> claims,
        List<Entry> cells) {
    static final String FILE = "run.json";
    public static final int FORMAT_VERSION = 5;

    public RunRecord {
        requireNonNull(build);
        requireNonNull(plan);
        requireNonNull(machine);
        shards = List.copyOf(shards);
        jvms = List.copyOf(jvms);
        backends = Collections.unmodifiableMap(new TreeMap<>(Map.copyOf(backends)));
        environment = Collections.unmodifiableMap(new TreeMap<>(Map.copyOf(environment)));
        claims = new StatedClaims(requireNonNullElse(claims, List.of())).stated();
        cells = List.copyOf(cells);
        if (shards.stream().map(Shard::parse).map(Shard::count).distinct().count() != 1) {
            throw new BadInputException("its shards are not parts of one whole");
        }
        for (Entry entry : cells) {
            if (entry.cell().jvm() < 1 || entry.cell().jvm() > jvms.size()) {
                throw new BadInputException(entry.cell() + " names a JVM that is not listed");
            }
        }
    }

    public static boolean holdsRun(Path folder) {
        return Files.isRegularFile(folder.resolve(FILE));
    }

    public static RunRecord read(Path folder) throws IOException {
        if (!holdsRun(folder)) {
            throw new IOException(folder + " is not a folder written by run: it has no " + FILE);
        }
        return StoredJson.read(folder.resolve(FILE), FORMAT_VERSION, RunRecord.class, RunUpgrade::apply);
    }

    /** If not, a paired exponent has to take its yardstick's power from the textbook. */
    public boolean timesYardsticks() {
        return cells.stream().anyMatch(entry -> entry.cell().benchmark().isYardstick());
    }

    public boolean plans(Workload benchmark) {
        return cells.stream().anyMatch(entry -> entry.cell().benchmark() == benchmark);
    }

    public List<Entry> cells(Status status) {
        return cells.stream().filter(entry -> entry.status() == status).toList();
    }

    /** Into how many parts the grid was cut. */
    public int shardCount() {
        return Shard.parse(shards.get(0)).count();
    }

    public Jvm jvmOf(Cell cell) {
        return jvms.get(cell.jvm() - 1);
    }

    /** The cell's name, with its JVM if the run has several. */
    public String name(Cell cell) {
        return jvms.size() == 1 ? cell.toString() : cell + " JDK " + resultsName(cell.jvm());
    }

    /** Whether the backend is the same code on every JVM that loads anything, so that JVMs can be compared through it. */
    public boolean isSameOnEveryJvm(String backend) {
        return jvms.stream()
                .map(Jvm::backends)
                .filter(loaded -> !loaded.isEmpty())
                .allMatch(loaded -> Objects.equals(loaded.get(backend), backends.get(backend)));
    }

    /** If one of a benchmark's backends is given threads or comes from a provider, all its cells get the wall clock. */
    public boolean usesWallClock(Workload benchmark) {
        return cells.stream()
                .map(Entry::cell)
                .filter(cell -> cell.benchmark() == benchmark)
                .map(Cell::backend)
                .distinct()
                .filter(backends::containsKey)
                .anyMatch(name ->
                        BackendName.threads(name) > 1 || !Backends.builtInIds().contains(BackendName.id(name)));
    }

    /** Whether the measurement is of a cell that failed, and so must not be ranked on the forks that it had before. */
    public boolean hasFailed(BenchmarkKey measured) {
        return cells.stream().anyMatch(entry -> entry.status() == Status.FAILED && isOfCell(measured, entry.cell()));
    }

    private boolean isOfCell(BenchmarkKey measured, Cell cell) {
        return isOf(measured, cell)
                && measured.param("dimension").equals(cell.params().getOrDefault("dimension", ""));
    }

    /** Whether some fork of this measurement ran on code that the JIT had not finished with. */
    public boolean jitWasBusy(BenchmarkKey measured) {
        return cells.stream().anyMatch(entry -> entry.jitBusyForks() > 0 && isOfCell(measured, entry.cell()));
    }

    /** Whether the cell is one size of the series with this key. */
    public boolean isOf(BenchmarkKey series, Cell cell) {
        return cell.benchmark().gave(series)
                && series.jvm().equals(resultsName(cell.jvm()))
                && series.param("algorithm").equals(cell.algorithm())
                && series.param("generator").equals(cell.generator())
                && series.param("instance").equals(cell.instance())
                && series.param("backend").equals(cell.backend());
    }

    RunRecord with(List<String> otherShards, List<Entry> otherCells) {
        return new RunRecord(
                formatVersion, build, plan, otherShards, machine, jvms, backends, environment, claims, otherCells);
    }

    public RunRecord judging(StatedClaims other) {
        return new RunRecord(
                formatVersion, build, plan, shards, machine, jvms, backends, environment, other.stated(), cells);
    }

    public StatedClaims statedClaims() {
        return new StatedClaims(claims);
    }

    /** The name that reading the results gives to the JVM with this number, from 1. */
    public String resultsName(int jvm) {
        String version = jvms.get(jvm - 1).jdkVersion();
        return Results.numbered(
                version,
                jvms.stream()
                        .limit(jvm)
                        .filter(other -> other.jdkVersion().equals(version))
                        .count());
    }
}
