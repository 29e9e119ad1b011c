package dev.colourful.analysis;

import dev.colourful.analysis.jmh.JmhFile;
import dev.colourful.analysis.jmh.JmhResult;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Gathers the results under some paths, and names whatever it leaves out. */
final class ResultFiles {
    private static final String MANIFEST = "run.json";
    private static final String RUN_RESULTS = "results.json";
    private static final int MOST_CELLS = 100_000;
    private static final int MOST_NAMED = 10;

    private static final Pattern DATA = Pattern.compile("(?i).*\\.(json|s?csv)(\\.gz)?");
    private static final Pattern TEXT = Pattern.compile("(?i).*\\.(te?xt|log|out|md)(\\.gz)?");

    /** Hidden files, and what a report writes. */
    private static final Pattern IGNORED =
            Pattern.compile("\\..*|(report|paper-tables)\\.(md|html)|fits\\.(md|csv)|claims\\.json|.*\\.svg");

    private final Map<String, List<Measurement>> bySource = new LinkedHashMap<>();
    private final Map<String, Path> runs = new LinkedHashMap<>();
    private final Set<String> tables = new HashSet<>();
    private final List<String> notes = new ArrayList<>();
    private final List<String> losses = new ArrayList<>();
    private final Map<Path, String> textFiles = new LinkedHashMap<>();
    private final List<Path> otherFiles = new ArrayList<>();
    private final Set<Path> seen = new HashSet<>();
    private int cells;

    private ResultFiles() {}

    static Results read(List<Path> paths) throws IOException {
        ResultFiles found = new ResultFiles();
        for (Path path : paths) {
            String name = paths.size() == 1 ? "" : path.toString();
            if (Files.isDirectory(path)) {
                found.addFolder(path, name);
            } else {
                found.addNamedFile(path, name);
            }
        }
        String origin = paths.stream().map(Path::toString).collect(Collectors.joining(", "));
        if (found.cells == 0 && found.runs.isEmpty()) {
            throw new IOException(origin + ": holds no JMH result with a positive score"
                    + found.notes.stream().findFirst().map(note -> "; " + note).orElse(""));
        }
        List<Measurement> cells = Sources.named(found.bySource, found.runs.keySet(), found.tables, found.notes::add);

        return new Results(origin, cells, found.runs, found.notes, found.losses);
    }

    private void addNamedFile(Path file, String source) throws IOException {
        int lost = losses.size();
        Optional<List<JmhResult>> results = results(file, true);
        if (results.isEmpty()) {
            throw new IOException((losses.size() > lost ? losses.get(lost) : file + ": " + JmhFile.describe(file))
                    + "; expected what -rf json, csv, scsv or text writes, with its header");
        }
        add(file, source, results.get());
        if (file.endsWith(RUN_RESULTS) && Files.exists(file.resolveSibling(MANIFEST))) {
            runs.put(source, file.resolveSibling("."));
        }
    }

    private void addFolder(Path folder, String name) throws IOException {
        int before = cells + runs.size();
        search(folder, name, false);
        addText(cells + runs.size() == before);
        if (!otherFiles.isEmpty()) {
            notes.add("left out for their endings; name one to add it: "
                    + otherFiles.stream().limit(MOST_NAMED).map(Path::toString).collect(Collectors.joining(", "))
                    + (otherFiles.size() > MOST_NAMED ? " and " + (otherFiles.size() - MOST_NAMED) + " more" : ""));
            otherFiles.clear();
        }
    }

    /** A run folder is one source, whatever files it is spread over; elsewhere each file is one. */
    private void search(Path folder, String name, boolean inRun) throws IOException {
        if (!seen.add(folder.toRealPath())) {
            return;
        }
        boolean isRun = Files.exists(folder.resolve(MANIFEST));
        if (isRun) {
            runs.put(name, folder);
            if (Files.exists(folder.resolve(RUN_RESULTS))) {
                addData(folder.resolve(RUN_RESULTS), name, true);
                return;
            }
        }
        boolean own = inRun || isRun;
        try (Stream<Path> listing = Files.list(folder)) {
            for (Path entry : listing.sorted().toList()) {
                String fileName = entry.getFileName().toString();
                String source = own ? name : name.isEmpty() ? fileName : name + "/" + fileName;
                if (IGNORED.matcher(fileName).matches() && !holdsTable(entry)) {
                    continue;
                }
                if (Files.isDirectory(entry)) {
                    search(
                            entry,
                            source,
                            own || (fileName.equals("tables") && Files.exists(folder.resolve("report.html"))));
                } else if (DATA.matcher(fileName).matches() && Files.isRegularFile(entry)) {
                    addData(entry, source, own);
                } else if (!own && TEXT.matcher(fileName).matches() && Files.isRegularFile(entry)) {
                    textFiles.put(entry, source);
                } else if (!own) {
                    otherFiles.add(entry);
                }
            }
        }
    }

    /** Among a run's or a report's {@code own} files, those of another kind need no word. */
    private void addData(Path file, String source, boolean own) throws IOException {
        Optional<List<JmhResult>> results = results(file, false);
        if (results.isPresent()) {
            add(file, source, results.get());
        } else if (!own) {
            notes.add(file + ": left out: " + JmhFile.describe(file));
        }
    }

    /** A log or a table in a README mostly repeats the JSON or CSV near it, and says less. */
    private void addText(boolean wanted) throws IOException {
        Set<List<Double>> scores = new HashSet<>();
        for (Map.Entry<Path, String> file : textFiles.entrySet()) {
            Path path = file.getKey();
            int lost = losses.size();
            if (!wanted) {
                notes.add(path + ": left out, as JSON or CSV results lie in the same search"
                        + (holdsTable(path) ? "; name it to add it" : ""));
            } else if (Files.size(path) == 0) {
                notes.add(path + ": left out, as it is empty");
            } else {
                List<JmhResult> results = results(path, true).orElse(null);
                if (results == null) {
                    if (losses.size() == lost) {
                        notes.add(path + ": left out: " + JmhFile.describe(path));
                    }
                } else if (scores.add(
                        results.stream().map(result -> result.primary().value()).toList())) {
                    add(path, file.getValue(), results);
                } else {
                    // Gradle's plugin keeps the console's copy of the table beside the table.
                    notes.add(path + ": left out, as it repeats the table of another file");
                }
            }
        }
        textFiles.clear();
    }

    private static boolean holdsTable(Path file) {
        try {
            return Files.isRegularFile(file)
                    && !file.getFileName().toString().matches("\\..*|.*\\.(svg|html)")
                    && JmhFile.read(file, true, note -> {}, loss -> {}).isPresent();
        } catch (IOException notWanted) {
            return false;
        }
    }

    /** Empty if the file is of another kind; a file that was read before has no more cells to give. */
    private Optional<List<JmhResult>> results(Path file, boolean mayBeText) throws IOException {
        if (Files.isRegularFile(file) && !seen.add(file.toRealPath())) {
            return Optional.of(List.of());
        }
        Optional<List<JmhResult>> results = JmhFile.read(file, mayBeText, notes::add, this::lose);
        if (cells + results.map(List::size).orElse(0) > MOST_CELLS) {
            throw new IOException(file + ": brings the results past the limit of " + MOST_CELLS + " cells");
        }
        return results;
    }

    /** Each table is a source of its own. Only tables with no heading and no cell in common are one run, in parts. */
    private void add(Path file, String source, List<JmhResult> results) {
        Map<JmhResult.Table, List<Measurement>> byTable = results.stream()
                .collect(Collectors.groupingBy(
                        JmhResult::table,
                        LinkedHashMap::new,
                        Collectors.mapping(Measurements::of, Collectors.toList())));
        List<Measurement> all = byTable.values().stream().flatMap(List::stream).toList();
        noteConversions(file, all);
        boolean inParts = byTable.keySet().stream()
                        .skip(1)
                        .allMatch(table -> table.heading().isEmpty())
                && Measurements.areDistinct(all);
        if (byTable.size() < 2 || inParts) {
            if (byTable.size() > 1) {
                notes.add(file + ": its " + byTable.size()
                        + " tables have no headings and no cell in common, and are taken as one run");
            }
            addUsable(source, all);
            return;
        }
        Map<String, Long> namesakes = new HashMap<>();
        byTable.forEach((table, measured) -> {
            String name = (source.isEmpty() ? "" : source + ": ")
                    + (table.heading().isEmpty() ? "table " + table.number() : table.heading());
            String unique = Results.numbered(name, namesakes.merge(name, 1L, Long::sum));
            tables.add(unique);
            addUsable(unique, measured);
        });
    }

    private void addUsable(String source, List<Measurement> read) {
        List<Measurement> usable = Measurements.usable(read);
        if (!usable.isEmpty()) {
            bySource.computeIfAbsent(source, key -> new ArrayList<>()).addAll(usable);
        }
        cells += usable.size();
    }

    private void noteConversions(Path file, List<Measurement> read) {
        int unusable = read.size() - Measurements.usable(read).size();
        if (unusable > 0) {
            lose(
                    file + ": left out " + unusable + " of " + read.size()
                            + " results, whose score is not a positive number (CSV and text round tiny scores away; a smaller -tu keeps them)");
        }
        if (read.stream().map(Measurement::key).anyMatch(ResultFiles::isSharedThroughput)) {
            notes.add(file + ": a throughput of several threads is read as the time that a call takes on one of them");
        }
        String batches = read.stream()
                .filter(cell -> cell.key().quantity().isTime())
                .map(Measurement::batch)
                .filter(calls -> calls > 1)
                .distinct()
                .map(String::valueOf)
                .collect(Collectors.joining(", "));
        if (!batches.isEmpty()) {
            notes.add(file + ": scores for a batch of " + batches + " calls are divided to give the time of one call");
        }
    }

    private static boolean isSharedThroughput(BenchmarkKey cell) {
        return cell.quantity().isTime() && cell.mode().equals("thrpt") && cell.threads() > 1;
    }

    private void lose(String what) {
        notes.add(what);
        losses.add(what);
    }
}
