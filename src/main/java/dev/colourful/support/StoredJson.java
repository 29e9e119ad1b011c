package dev.colourful.support;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.colourful.input.BadInputException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.function.ObjIntConsumer;
import java.util.stream.Collectors;

/** Reads the JSON files that run and reproduce keep, and says what is wrong with one that cannot be used. */
public final class StoredJson {
    private StoredJson() {}

    /**
     * A record whose {@code formatVersion} is from 1 to {@code version}. {@code upgrade} gets the JSON and the version
     * that it has, and need do nothing where later versions only added fields.
     */
    public static <T> T read(Path file, int version, Class<T> type, ObjIntConsumer<ObjectNode> upgrade)
            throws IOException {
        JsonNode tree = tree(file);
        int found = tree.path("formatVersion").asInt();
        if (found > version) {
            throw new IOException(file + " has format version " + found + "; it needs a newer build than this");
        }
        if (found < 1) {
            throw damaged(file, "it has no formatVersion");
        }
        upgrade.accept((ObjectNode) tree, found);
        try {
            return Json.MAPPER
                    .reader()
                    .with(DeserializationFeature.FAIL_ON_NULL_FOR_PRIMITIVES)
                    .treeToValue(tree, type);
        } catch (JsonProcessingException e) {
            throw damaged(
                    file,
                    e.getCause() instanceof BadInputException refused
                            ? String.valueOf(refused.getMessage())
                            : field(e) + " is missing or has a value that it cannot take");
        }
    }

    /** Such as "the field cells[2].status". */
    private static String field(JsonProcessingException e) {
        String path = e instanceof JsonMappingException mapping
                ? mapping.getPath().stream()
                        .map(step ->
                                step.getFieldName() == null ? "[" + step.getIndex() + "]" : "." + step.getFieldName())
                        .collect(Collectors.joining())
                : "";
        return path.isEmpty() ? "a field" : "the field " + path.substring(1);
    }

    public static JsonNode tree(Path file) throws IOException {
        try (InputStream bytes = TextFiles.bytes(file)) {
            return Json.MAPPER.readTree(TextFiles.reader(bytes));
        } catch (JsonProcessingException e) {
            JsonLocation place = e.getLocation();
            throw damaged(file, "the JSON breaks off" + (place == null ? "" : " at line " + place.getLineNr()));
        }
    }

    public static IOException damaged(Path file, String cause) {
        return new IOException(file + " is damaged: " + cause);
    }
}
