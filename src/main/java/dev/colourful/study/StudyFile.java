package dev.colourful.study;

import dev.colourful.support.AtomicFile;
import dev.colourful.support.Json;
import dev.colourful.support.Shard;
import dev.colourful.support.StoredJson;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Base64;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The form of study.json.
 *
 * @param done a bit for each batch, in Base64
 * @param tallies one for each of the plan's cells
 */
record StudyFile(int formatVersion, String shard, StudyPlan plan, String done, List<Tally> tallies) {
    /** Version 2 added the jitter, and 3 the classes. Only a study that has them needs it, lest an older build resume without. */
    private static final int FORMAT_VERSION = 3;

    static void write(Study study, Path file) throws IOException {
        int withoutClasses = study.plan().jitter() == null ? 1 : 2;
        StudyFile saved = new StudyFile(
                study.plan().classes() == null ? withoutClasses : FORMAT_VERSION,
                study.shard.toString(),
                study.plan(),
                Base64.getEncoder().encodeToString(study.done.toByteArray()),
                study.tallies);
        AtomicFile.writeText(file, Json.text(saved));
    }

    static Study read(Path file) throws IOException {
        StudyFile saved = StoredJson.read(file, FORMAT_VERSION, StudyFile.class);
        try {
            Study study = new Study(saved.plan, Shard.parse(saved.shard));
            study.done.or(BitSet.valueOf(Base64.getDecoder().decode(saved.done)));
            IntStream.range(0, saved.tallies.size()).forEach(i -> study.add(i, saved.tallies.get(i)));
            if (study.addsUp()) {
                return study;
            }
        } catch (RuntimeException e) {
            // A part is missing or cut short, which gets the same message.
        }
        throw StoredJson.damaged(file, "its tallies are missing or do not add up");
    }
}
