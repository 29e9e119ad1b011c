package dev.colourful.experiment;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import dev.colourful.benchmark.grid.Shard;
import dev.colourful.io.AtomicFile;
import dev.colourful.io.Json;
import dev.colourful.io.TextFiles;
import java.io.IOException;
import java.io.Reader;
import java.nio.file.Path;
import java.util.Base64;
import java.util.BitSet;
import java.util.List;
import java.util.zip.DataFormatException;

/**
 * The form of study.json.
 *
 * @param done a bit for each batch, in Base64
 * @param tallies one for each of the plan's cells
 */
record StudyFile(int formatVersion, String shard, Plan plan, String done, List<Tally.Saved> tallies) {
    private static final int FORMAT_VERSION = 1;

    static void write(Study study, Path file) throws IOException {
        StudyFile saved = new StudyFile(
                FORMAT_VERSION,
                study.shard.toString(),
                study.plan(),
                Base64.getEncoder().encodeToString(study.done.toByteArray()),
                study.tallies.stream().map(Tally::save).toList());
        AtomicFile.writeText(file, Json.text(saved));
    }

    static Study read(Path file) throws IOException {
        try (Reader reader = TextFiles.open(file)) {
            JsonNode tree = Json.MAPPER.readTree(reader);
            int version = tree.path("formatVersion").asInt();
            if (version > FORMAT_VERSION) {
                throw new IOException(file + " has format version " + version + ", and this build reads only "
                        + FORMAT_VERSION + "; use a newer build");
            }
            if (version != FORMAT_VERSION) {
                throw new IOException(file + " is not a study: it has no formatVersion");
            }
            return Json.MAPPER
                    .reader()
                    .with(DeserializationFeature.FAIL_ON_NULL_FOR_PRIMITIVES)
                    .treeToValue(tree, StudyFile.class)
                    .restore();
        } catch (JsonProcessingException e) {
            throw new IOException(file + " is damaged: " + cause(e), e);
        } catch (DataFormatException | RuntimeException e) {
            throw new IOException(file + " is damaged: its tallies are missing or do not add up", e);
        }
    }

    private static String cause(JsonProcessingException failure) {
        if (failure.getCause() instanceof IllegalArgumentException refused) {
            return String.valueOf(refused.getMessage());
        }
        int line = failure.getLocation() == null ? 0 : failure.getLocation().getLineNr();
        return line > 0 ? "the JSON breaks off at line " + line : "a field is missing or of the wrong type";
    }

    private Study restore() throws DataFormatException {
        Study study = new Study(plan, Shard.parse(shard));
        study.done.or(BitSet.valueOf(Base64.getDecoder().decode(done)));
        for (int i = 0; i < tallies.size(); i++) {
            study.tallies.get(i).add(new Tally(tallies.get(i)));
        }
        if (!study.addsUp()) {
            throw new DataFormatException();
        }
        return study;
    }
}
