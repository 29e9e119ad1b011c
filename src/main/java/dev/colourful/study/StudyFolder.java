package dev.colourful.study;

import dev.colourful.input.BadInputException;
import dev.colourful.linalg.Backends;
import dev.colourful.problem.Heap;
import dev.colourful.solver.Algorithm;
import dev.colourful.support.AtomicFile;
import dev.colourful.support.ClassPathDigest;
import dev.colourful.support.Folders;
import dev.colourful.support.Json;
import dev.colourful.support.Shard;
import dev.colourful.support.StoredJson;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The folder that {@code reproduce} writes. study.json is its record; the tables are made from that. */
public final class StudyFolder {
    public static final String MARKDOWN = "iterations.md";
    private static final String CSV = "iterations.csv";
    private static final String TUBES_CSV = "tubes.csv";
    private static final String STUDY = "study.json";

    /** Version 2 added the jitter, and 3 the classes. Only a study that has them needs it, lest an older build resume without. */
    private static final int FORMAT_VERSION = 3;

    /** The form of study.json, with a bit in Base64 for each batch that is done, and a tally for each cell. */
    record Saved(int formatVersion, String shard, StudyPlan plan, String done, List<Tally> tallies) {}

    private StudyFolder() {}

    public static boolean holdsStudy(Path folder) {
        return Files.isRegularFile(folder.resolve(STUDY));
    }

    public static Study read(Path folder) throws IOException {
        if (!holdsStudy(folder)) {
            throw new IOException(folder + " is not a folder written by reproduce: it has no " + STUDY);
        }
        Saved saved = StoredJson.read(folder.resolve(STUDY), FORMAT_VERSION, Saved.class, (tree, version) -> {});
        try {
            Study study = new Study(saved.plan, Shard.parse(saved.shard));
            study.add(BitSet.valueOf(Base64.getDecoder().decode(saved.done)), saved.tallies);
            if (study.addsUp()) {
                return study;
            }
        } catch (RuntimeException e) {
            // A part is missing or cut short, which gets the same message.
        }
        throw StoredJson.damaged(folder.resolve(STUDY), "its tallies are missing or do not add up");
    }

    /** Starts a study. Whatever would stop it is found before the folder is made. */
    public static Study create(Path folder, StudyPlan plan, Shard shard) throws IOException {
        Study study = new Study(plan, shard);
        checkMachine(study);
        claim(folder);
        save(study, folder);
        return study;
    }

    /** Reads a study to go on with. A request or shard, if given, must be the one that it was started with. */
    public static Study resume(Path folder, @Nullable StudyRequest request, @Nullable Shard shard) throws IOException {
        Study study = read(folder);
        if (!study.remaining().isEmpty() && study.plan().cells().stream().anyMatch(StudyCell::hasUsersCode)) {
            ClassPathDigest.requireSame(Optional.ofNullable(study.plan().classes())
                    .orElseThrow(() -> new BadInputException("cannot resume: the release that began " + folder
                            + " did not record the version of your rule or backend; go on with that release")));
        }
        Optional<String> difference =
                request == null ? Optional.empty() : study.plan().difference(request.planLike(study.plan()));
        if (difference.isPresent()) {
            throw new BadInputException(folder + " was started with other options: " + difference.get()
                    + "; repeat them all, or give only --out and --resume");
        }
        if (shard != null && !shard.equals(study.shard)) {
            throw new BadInputException(folder + " holds shard " + study.shard + ", not " + shard);
        }
        checkMachine(study);
        return study;
    }

    /** Adds up shards of one study. If some are missing or unfinished, the result is a study that can be resumed. */
    public static Study merge(List<Path> shards, Path out) throws IOException {
        Study merged = new Study(read(shards.get(0)).plan(), Shard.ALL);
        for (Path folder : shards) {
            Study part = read(folder);
            Optional<String> difference = part.plan().difference(merged.plan());
            if (difference.isPresent()) {
                throw new BadInputException(
                        folder + " and " + shards.get(0) + " are not shards of one study: " + difference.get());
            }
            if (merged.done.intersects(part.done)) {
                throw new BadInputException(folder + " (shard " + part.shard
                        + ") repeats instances of a folder named before it, which would count them twice");
            }
            merged.add(part.done, part.tallies);
        }
        claim(out);
        save(merged, out);
        return merged;
    }

    /** Refuses at once what would otherwise fail part-way: too small a heap, or a backend or rule that is not there. */
    private static void checkMachine(Study study) {
        List<StudyCell> cells =
                study.remaining().stream().map(study::firstCell).distinct().toList();
        cells.stream()
                .mapToInt(StudyCell::dimension)
                .max()
                .ifPresent(d -> Heap.require(Heap.instanceBytes(d), "an instance of dimension " + d));
        cells.forEach(cell -> Backends.load(cell.backend()));
        if (!cells.isEmpty()) {
            study.plan().cells().forEach(cell -> Algorithm.named(cell.variant()));
        }
    }

    private static void claim(Path folder) throws IOException {
        if (holdsStudy(folder)) {
            throw new IOException(
                    folder + " already holds a study; name another folder, or go on with reproduce --resume");
        }
        Folders.claim(folder);
    }

    static void save(Study study, Path folder) throws IOException {
        StudyPlan plan = study.plan();
        int version = plan.classes() != null ? FORMAT_VERSION : plan.jitter() != null ? 2 : 1;
        String done = Base64.getEncoder().encodeToString(study.done.toByteArray());
        Saved saved = new Saved(version, study.shard.toString(), plan, done, study.tallies);
        AtomicFile.writeText(folder.resolve(STUDY), Json.text(saved));
        IterationsCsv.write(folder.resolve(CSV), study, study.results());
        if (study.plan().narrowsTubes()) {
            IterationsCsv.write(folder.resolve(TUBES_CSV), study, study.tubeResults());
        }
    }
}
