package dev.colourful.analysis;

import dev.colourful.analysis.jmh.JmhFile;
import dev.colourful.analysis.jmh.JmhResult;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Gathers the results under some paths. */
final class ResultFiles {
    private static final String MANIFEST = "run.json";
    private static final String RUN_RESULTS = "results.json";
    private static final int MOST_CELLS = 100_000;

    private final Map<String, List<Measurement>> bySource = new LinkedHashMap<>();
    private final Map<String, Path> runs = new LinkedHashMap<>();
    private final List<String> notes = new ArrayList<>();
    private final List<String> losses = new ArrayList<>();
    private final Map<Path, String> textFiles = new LinkedHashMap<>();
    private final Set<Path> seen = new HashSet<>();
    private int cells;

    private ResultFiles() {}

    static Results read(List<Path> paths) throws IOException {
        ResultFiles found = new ResultFiles();
        for (Path path : paths) {
            String name = paths.size() == 1 ? "" : path.toString();
            if (Files.isDirectory(path)) {
                int before = found.cells + found.runs.size();
                found.search(path, name, false);
                found.addText(found.cells + found.runs.size() == before);
            } else if (!found.add(path, name, true)) {
                throw new IOException(
                        path
                                + ": not JMH results, or cut short; expected what -rf json, csv, scsv or text writes, with its header");
            } else if (path.endsWith(RUN_RESULTS) && Files.exists(path.resolveSibling(MANIFEST))) {
                found.runs.put(name, path.resolveSibling("."));
            }
        }
        String origin = paths.stream().map(Path::toString).collect(Collectors.joining(", "));
        if (found.cells == 0 && found.runs.isEmpty()) {
            throw new IOException(origin + ": holds no JMH result with a positive score"
                    + found.notes.stream().findFirst().map(note -> "; " + note).orElse(""));
        }
        List<Measurement> cells = Sources.named(found.bySource, found.runs.keySet(), found.notes::add);
        return new Results(origin, cells, found.runs, found.notes, found.losses);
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
                add(folder.resolve(RUN_RESULTS), name, false);
                return;
            }
        }
        try (Stream<Path> listing = Files.list(folder)) {
            for (Path entry : listing.sorted().toList()) {
                String fileName = entry.getFileName().toString();
                String source = inRun || isRun ? name : name.isEmpty() ? fileName : name + "/" + fileName;
                if (Files.isDirectory(entry) && !fileName.startsWith(".")) {
                    search(entry, source, inRun || isRun);
                } else if (fileName.matches("(?i)[^.].*\\.(json|s?csv)") && Files.isRegularFile(entry)) {
                    add(entry, source, false);
                } else if (fileName.matches("(?i)[^.].*\\.(te?xt|log|out|md)")
                        && Files.isRegularFile(entry)
                        && !inRun
                        && !isRun) {
                    textFiles.put(entry, source);
                }
            }
        }
    }

    /** A log or a table in a README mostly repeats the JSON or CSV near it, and says less. */
    private void addText(boolean wanted) throws IOException {
        Set<List<Double>> tables = new HashSet<>();
        for (Map.Entry<Path, String> file : textFiles.entrySet()) {
            Path path = file.getKey();
            if (!wanted) {
                if (holdsTable(path)) {
                    notes.add(path + ": left out, as JSON or CSV results lie in the same search; name it to add it");
                }
            } else if (Files.size(path) == 0) {
                notes.add(path + ": left out, as it is empty");
            } else {
                Optional<List<Measurement>> read = measurements(path, true);
                // Gradle's plugin keeps the console's copy of the table beside the table.
                if (read.isPresent()
                        && tables.add(read.get().stream()
                                .map(cell -> cell.seconds() * cell.batch())
                                .toList())) {
                    add(path, file.getValue(), read.get());
                }
            }
        }
        textFiles.clear();
    }

    private static boolean holdsTable(Path file) {
        try {
            return JmhFile.read(file, true, note -> {}, loss -> {}).isPresent();
        } catch (IOException notWanted) {
            return false;
        }
    }

    private boolean add(Path file, String source, boolean mayBeText) throws IOException {
        Optional<List<Measurement>> read = measurements(file, mayBeText);
        if (read.isPresent()) {
            add(file, source, read.get());
        }
        return read.isPresent();
    }

    /** Empty if the file is of another kind; a file that was read before has no more cells to give. */
    private Optional<List<Measurement>> measurements(Path file, boolean mayBeText) throws IOException {
        if (Files.isRegularFile(file) && !seen.add(file.toRealPath())) {
            return Optional.of(List.of());
        }
        Optional<List<JmhResult>> results = JmhFile.read(file, mayBeText, notes::add, this::lose);
        if (cells + results.map(List::size).orElse(0) > MOST_CELLS) {
            throw new IOException(file + ": brings the results past the limit of " + MOST_CELLS + " cells");
        }
        return results.map(all -> all.stream().map(Measurements::of).toList());
    }

    private void add(Path file, String source, List<Measurement> read) {
        List<Measurement> usable = read.stream()
                .filter(cell -> Measurements.isUsable(cell.seconds()))
                .toList();
        if (usable.size() < read.size()) {
            lose(
                    file + ": left out " + (read.size() - usable.size()) + " of " + read.size()
                            + " results, whose score is not a positive number (CSV and text round tiny scores away; a smaller -tu keeps them)");
        }
        String batches = usable.stream()
                .map(Measurement::batch)
                .filter(calls -> calls > 1)
                .distinct()
                .map(String::valueOf)
                .collect(Collectors.joining(", "));
        if (!batches.isEmpty()) {
            notes.add(file + ": scores for a batch of " + batches + " calls are divided to give the time of one call");
        }
        if (!usable.isEmpty()) {
            bySource.computeIfAbsent(source, key -> new ArrayList<>()).addAll(usable);
        }
        cells += usable.size();
    }

    private void lose(String what) {
        notes.add(what);
        losses.add(what);
    }
}
