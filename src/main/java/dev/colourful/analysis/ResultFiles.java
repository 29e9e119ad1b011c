package dev.colourful.analysis;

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
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Gathers the results under some paths, and decides which of them may form one series. */
final class ResultFiles {
    private static final String MANIFEST = "run.json";
    private static final String RUN_RESULTS = "results.json";
    private static final int MOST_CELLS = 100_000;

    private final Map<String, List<Measurement>> bySource = new LinkedHashMap<>();
    private final Map<String, Path> runs = new LinkedHashMap<>();
    private final List<String> notes = new ArrayList<>();
    private final Set<Path> seen = new HashSet<>();
    private int cells;

    private ResultFiles() {}

    static Results read(List<Path> paths) throws IOException {
        ResultFiles found = new ResultFiles();
        for (Path path : paths) {
            String name = paths.size() == 1 ? "" : path.toString();
            if (Files.isDirectory(path)) {
                found.search(path, name, false);
            } else if (!found.add(path, name)) {
                throw new IOException(
                        path + ": not JMH results, or cut short; expected what -rf json, csv or scsv writes");
            } else if (path.endsWith(RUN_RESULTS) && Files.exists(path.resolveSibling(MANIFEST))) {
                found.runs.put(name, path.resolveSibling("."));
            }
        }
        String origin = paths.stream().map(Path::toString).collect(Collectors.joining(", "));
        if (found.cells == 0 && found.runs.isEmpty()) {
            throw new IOException(origin + ": holds no JMH result with a positive score");
        }
        return new Results(origin, nameJvms(found.keptApart()), found.runs, found.notes);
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
                add(folder.resolve(RUN_RESULTS), name);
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
                    add(entry, source);
                }
            }
        }
    }

    private boolean add(Path file, String source) throws IOException {
        if (Files.isRegularFile(file) && !seen.add(file.toRealPath())) {
            return true;
        }
        Optional<List<Measurement>> read = JmhFile.read(file, notes::add);
        if (read.isEmpty()) {
            return false;
        }
        bySource.computeIfAbsent(source, key -> new ArrayList<>()).addAll(read.get());
        cells += read.get().size();
        if (cells > MOST_CELLS) {
            throw new IOException(file + ": brings the results past the limit of " + MOST_CELLS + " cells");
        }
        return true;
    }

    /** Plain files are parts of one run unless they repeat a cell. Run folders may come from different machines. */
    private List<Measurement> keptApart() {
        List<Subject> plain = bySource.entrySet().stream()
                .filter(source -> !runs.containsKey(source.getKey()))
                .flatMap(source -> source.getValue().stream().map(Measurement::subject))
                .toList();
        boolean joined = new HashSet<>(plain).size() == plain.size();
        Map<Subject, Integer> repeats = new HashMap<>();
        List<Measurement> all = new ArrayList<>();
        bySource.forEach((source, measurements) -> {
            String name = joined && !runs.containsKey(source) ? "" : source;
            for (Measurement cell : measurements) {
                int nth = repeats.merge(cell.subject().withSource(name), 1, Integer::sum);
                all.add(cell.about(cell.subject().withSource(Results.numbered(name, nth))));
            }
        });
        return all;
    }

    /** A JVM is called by its version, and numbered if another of the same source shares that. */
    private static List<Measurement> nameJvms(List<Measurement> cells) {
        Map<List<String>, List<String>> namesakes = new HashMap<>();
        return cells.stream()
                .map(cell -> {
                    String jvm = cell.subject().jvm();
                    String version = jvm.split(JmhJson.JVM_DETAIL, -1)[0];
                    List<String> known = namesakes.computeIfAbsent(
                            List.of(cell.subject().source(), version), key -> new ArrayList<>());
                    if (!known.contains(jvm)) {
                        known.add(jvm);
                    }
                    int nth = known.indexOf(jvm) + 1;
                    return cell.about(cell.subject().withJvm(Results.numbered(version, nth)));
                })
                .toList();
    }
}
