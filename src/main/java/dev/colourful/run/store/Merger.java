package dev.colourful.run.store;

import dev.colourful.input.BadInputException;
import dev.colourful.support.Shard;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Joins the shards of one run. */
public final class Merger {
    /** Where a shard was measured. */
    private record Place(
            Machine machine, List<Jvm> jvms, Map<String, String> backends, Map<String, String> variables) {}

    private Merger() {}

    /**
     * Shards from machines of one description become one run folder. If there are several descriptions, each gets a
     * run folder of its own inside {@code out}. Returns the records by folder.
     */
    public static Map<Path, RunRecord> merge(List<Path> shards, Path out) throws IOException {
        RunRecord first = RunRecord.read(shards.get(0));
        Set<String> seen = new HashSet<>();
        Map<Place, List<RunFolder>> byMachine = new LinkedHashMap<>();
        for (Path path : shards) {
            RunFolder folder = RunFolder.open(path);
            RunRecord run = folder.record();
            if (!run.plan().equals(first.plan())
                    || !run.claims().equals(first.claims())
                    || run.shardCount() != first.shardCount()) {
                throw new BadInputException(path + " and " + shards.get(0)
                        + " are not shards of one run: their options differ, or the classes of a rule or backend");
            }
            if (!run.build().equals(first.build())) {
                throw new BadInputException(
                        path + " measured " + run.build() + ", but " + shards.get(0) + " " + first.build());
            }
            for (String shard : run.shards()) {
                if (!seen.add(shard)) {
                    throw new BadInputException(path + " repeats shard " + shard + " of a folder named before it");
                }
            }
            Place machine = new Place(run.machine(), run.jvms(), run.backends(), run.environment());
            byMachine.computeIfAbsent(machine, key -> new ArrayList<>()).add(folder);
        }
        RunFolder.claim(out);
        Map<Path, RunRecord> merged = new LinkedHashMap<>();
        for (List<RunFolder> alike : byMachine.values()) {
            Path path = byMachine.size() == 1 ? out : out.resolve("machine-" + (merged.size() + 1));
            merged.put(path, join(alike, Files.createDirectories(path)));
        }
        return merged;
    }

    private static RunRecord join(List<RunFolder> parts, Path path) throws IOException {
        List<String> shards = parts.stream()
                .flatMap(part -> part.record().shards().stream())
                .sorted(Comparator.comparingInt(shard -> Shard.parse(shard).index()))
                .toList();
        List<Entry> cells = parts.stream()
                .flatMap(part -> part.entries().stream())
                .sorted(Comparator.comparing(Entry::cell, Cell.ORDER))
                .toList();
        RunFolder joined = new RunFolder(path, parts.get(0).record().with(shards, cells));
        parts.forEach(joined::takeResultsOf);
        joined.save();
        return joined.record();
    }
}
