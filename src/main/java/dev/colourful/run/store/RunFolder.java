package dev.colourful.run.store;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.colourful.analysis.Results;
import dev.colourful.analysis.jmh.JmhNumbers;
import dev.colourful.run.store.Entry.Status;
import dev.colourful.support.AtomicFile;
import dev.colourful.support.Folders;
import dev.colourful.support.Json;
import dev.colourful.support.StoredJson;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;

/**
 * The files of a run. A result goes to the journal as soon as it is measured, and from there to results.json at the next
 * save. The results decide how many forks a cell has had, so a kill at any moment loses nothing.
 */
public final class RunFolder {
    private static final String RESULTS = "results.json";

    /** The earlier forks of stopped cells. They are not the cell's time, since its slowest instance is missing. */
    private static final String STOPPED_RESULTS = "stopped.json";

    private static final String JOURNAL = "unsaved.jsonl";

    /** A line of the journal; {@code fork} counts the cell's forks before this one. */
    private record Unsaved(Entry entry, int fork, ObjectNode result) {}

    /** What ties a result to its cell. {@code launcher} tells apart the set-ups of one JVM. */
    private record Identity(String benchmark, Map<String, String> params, Jvm jvm, String launcher) {}

    private final Path path;
    private RunRecord header;
    private final Map<Cell, Entry> entries = new LinkedHashMap<>();
    private final Map<Cell, ObjectNode> results = new HashMap<>();

    RunFolder(Path path, RunRecord run) {
        this.path = path;
        header = run;
        run.cells().forEach(this::set);
    }

    public static void create(Path path, RunRecord run) throws IOException {
        claim(path);
        new RunFolder(path, run).save();
    }

    static void claim(Path path) throws IOException {
        if (RunRecord.holdsRun(path)) {
            throw new IOException(path + " already holds a run; name another folder, or go on with run --resume");
        }
        Folders.claim(path);
    }

    public static RunFolder open(Path path) throws IOException {
        RunFolder folder = new RunFolder(path, RunRecord.read(path));
        for (Path file : List.of(path.resolve(RESULTS), path.resolve(STOPPED_RESULTS))) {
            if (Files.exists(file)) {
                folder.readResults(file);
            }
        }
        folder.readJournal();
        for (Entry entry : folder.entries()) {
            if (entry.status() == Status.PENDING || entry.status() == Status.DONE) {
                folder.setByForks(entry);
            }
        }
        return folder;
    }

    private void readResults(Path file) throws IOException {
        JsonNode all = StoredJson.tree(file);
        if (!all.isArray()) {
            throw StoredJson.damaged(file, "it is not a list of JMH results");
        }
        Map<Identity, Cell> cells = new HashMap<>();
        entries.keySet().forEach(cell -> cells.put(identity(cell), cell));
        for (int i = 0; i < all.size(); i++) {
            Cell cell = cells.remove(identity(all.path(i)));
            if (cell == null || !isWhole(all.path(i))) {
                throw StoredJson.damaged(file, "result " + (i + 1) + " is not that of a cell of this run");
            }
            results.putIfAbsent(cell, (ObjectNode) all.path(i));
        }
    }

    private void readJournal() throws IOException {
        Path file = path.resolve(JOURNAL);
        String text = Files.exists(file) ? new String(Files.readAllBytes(file), StandardCharsets.UTF_8) : "";
        // A line with no end was cut off by a kill.
        for (String line : text.substring(0, text.lastIndexOf('\n') + 1).lines().toList()) {
            Unsaved unsaved;
            try {
                unsaved = Json.MAPPER.readValue(line, Unsaved.class);
            } catch (JsonProcessingException e) {
                throw StoredJson.damaged(file, "a line is not the result of a fork");
            }
            if (entries.containsKey(unsaved.entry.cell()) && unsaved.fork == forksDone(unsaved.entry.cell())) {
                join(unsaved.entry, unsaved.result);
            }
        }
    }

    private static boolean isWhole(JsonNode result) {
        JsonNode metric = result.path("primaryMetric");
        int forks =
                metric.path("rawData").size() + metric.path("rawDataHistogram").size();
        return forks > 0 && forks == result.path("forks").asInt();
    }

    private Identity identity(Cell cell) {
        return new Identity(
                cell.benchmark().jmhName(), cell.params(), header.jvmOf(cell).withoutOptions(), launcher(cell));
    }

    /** Stands in the results where JMH would write the launcher's path. */
    private String launcher(Cell cell) {
        Jvm own = header.jvmOf(cell).withoutOptions();
        return Results.numbered(
                "java",
                header.jvms().stream()
                        .limit(cell.jvm())
                        .map(Jvm::withoutOptions)
                        .filter(own::equals)
                        .count());
    }

    private static Identity identity(JsonNode result) {
        Map<String, String> params = new HashMap<>();
        result.path("params").forEachEntry((name, value) -> params.put(name, value.asText()));
        params.keySet().retainAll(Cell.PARAMETERS);
        Jvm jvm = new Jvm(
                result.path("jdkVersion").asText(),
                result.path("vmName").asText(),
                result.path("vmVersion").asText());
        return new Identity(
                result.path("benchmark").asText(),
                params,
                jvm,
                result.path("jvm").asText());
    }

    public RunRecord record() {
        return header.with(header.shards(), entries());
    }

    public List<Entry> entries() {
        return new ArrayList<>(entries.values());
    }

    public Entry entry(Cell cell) {
        return Objects.requireNonNull(entries.get(cell));
    }

    public int forksDone(Cell cell) {
        ObjectNode result = results.get(cell);
        return result == null ? 0 : result.path("forks").asInt();
    }

    /** The mean time of an operation in the cell's forks so far. */
    public OptionalDouble operationSeconds(Cell cell) {
        ObjectNode result = results.get(cell);
        return result == null ? OptionalDouble.empty() : OptionalDouble.of(operationSeconds(result));
    }

    public static double operationSeconds(JsonNode result) {
        JsonNode score = result.path("primaryMetric");
        return JmhNumbers.secondsPerOperation(
                score.path("score").asDouble(), score.path("scoreUnit").asText());
    }

    public void addFork(Entry entry, ObjectNode result) throws IOException {
        String line = Json.MAPPER.writeValueAsString(new Unsaved(entry, forksDone(entry.cell()), result));
        Files.writeString(path.resolve(JOURNAL), line + "\n", StandardOpenOption.CREATE, StandardOpenOption.APPEND);
        join(entry, result);
    }

    private void join(Entry entry, ObjectNode result) {
        if (!entry.cell().backend().isEmpty()) {
            // The fork knows only the id, which several system libraries share.
            result.withObjectProperty("params").put("backend", entry.cell().backend());
        }
        if (header.jvms().size() > 1) {
            // Tools such as jmh-visualizer know a result by its benchmark and parameters alone.
            result.withObjectProperty("params")
                    .put(
                            OwnResults.JVM_PARAMETER,
                            header.resultsName(entry.cell().jvm()));
        }
        results.merge(entry.cell(), result.put("jvm", launcher(entry.cell())), ForkJsonMerger::join);
        setByForks(entry);
    }

    private void setByForks(Entry entry) {
        set(entry.as(forksDone(entry.cell()) >= entry.forks() ? Status.DONE : Status.PENDING, ""));
    }

    public void set(Entry entry) {
        entries.put(entry.cell(), entry);
    }

    /** The results stay as they are; only what they are judged against changes. */
    public void judge(StatedClaims claims) {
        header = header.judging(claims);
    }

    public boolean hasResults() {
        return !results(false).isEmpty();
    }

    private List<ObjectNode> results(boolean ofStoppedCells) {
        return entries.values().stream()
                .filter(entry -> results.containsKey(entry.cell()))
                .filter(entry -> (entry.status() == Status.STOPPED) == ofStoppedCells)
                .map(entry -> results.get(entry.cell()))
                .toList();
    }

    void takeResultsOf(RunFolder other) {
        results.putAll(other.results);
    }

    /** In an order that leaves every result in some file throughout. */
    public void save() throws IOException {
        if (!results(true).isEmpty()) {
            AtomicFile.writeText(path.resolve(STOPPED_RESULTS), Json.text(results(true)));
        }
        // With no result yet the record goes alone, so that a folder is never left with results and no record.
        if (!results.isEmpty() || Files.exists(path.resolve(RESULTS))) {
            AtomicFile.writeText(path.resolve(RESULTS), Json.text(results(false)));
        }
        AtomicFile.writeText(path.resolve(RunRecord.FILE), Json.text(record()));
        Files.deleteIfExists(path.resolve(JOURNAL));
    }
}
