package dev.colourful.cli.answers;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.databind.JsonNode;
import dev.colourful.files.Instance;
import dev.colourful.files.Source;
import dev.colourful.files.WrittenNumbers;
import dev.colourful.problem.ProofNode;
import dev.colourful.problem.Status;
import dev.colourful.solver.applications.Deadline;
import dev.colourful.solver.applications.Verification;
import dev.colourful.solver.applications.Verification.Verdict;
import dev.colourful.support.Json;
import dev.colourful.support.TextFiles;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads what {@code solve --json} wrote, matches it to an instance by the colours' names, and has it checked. */
public final class AnswerFile {
    private static final int LONGEST = 1 << 28;

    private final Source source;
    private final Instance instance;
    private final WrittenNumbers written;
    private final Map<String, Integer> colours = new HashMap<>();

    public AnswerFile(Source source, Instance instance, WrittenNumbers written) {
        this.written = written;
        this.source = source;
        this.instance = instance;
        instance.names().forEach(name -> colours.put(name, colours.size()));
    }

    /** Without a {@code given} target the answer's own is used, and without that the origin. */
    public Verdict verify(double @Nullable [] given, boolean exact, @Nullable Duration timeLimit) throws IOException {
        JsonNode answer = parse();
        JsonNode version = answer.path("formatVersion");
        if (!version.isMissingNode() && version.asDouble() != AnswerJson.FORMAT_VERSION) {
            throw source.error("has the format version " + Source.quote(version.asText())
                    + ", and this release reads version " + AnswerJson.FORMAT_VERSION);
        }
        boolean stated = given == null && answer.hasNonNull("target");
        double[] target = stated ? target(answer.path("target")) : instance.target(given);
        Deadline deadline = new Deadline(timeLimit);
        Verification verification = new Verification(instance.source(), target, exact, deadline);
        if (!answer.path("status").isTextual()) {
            throw source.error("has no \"status\"; expected the output of solve --json");
        }
        String status = answer.path("status").asText();
        if (Arrays.stream(Status.values()).noneMatch(known -> status.equals(known.toString()))) {
            throw source.error(
                    "the status " + Source.quote(status) + " is none of " + Arrays.toString(Status.values()));
        }
        boolean infeasible = infeasible(answer.path("infeasible"));
        if (status.equals(Status.SOLVED.toString())) {
            if (infeasible) {
                throw source.error("says both that it is solved and that it is infeasible");
            }
            return selection(answer.path("selection"), verification, deadline);
        }
        if (status.equals(Status.OUTSIDE_CORE.toString())) {
            JsonNode separation = answer.path("separation");
            Verdict outside = verification.separation(
                    colour(separation, "separation"), vector(separation.path("direction"), "separation.direction"));
            return infeasible ? outside.and(proof(answer.path("proof"), verification)) : outside;
        }
        return infeasible
                ? proof(answer.path("proof"), verification)
                : new Verdict(false, List.of("failed: the status is " + status + ", so there is no answer to check"));
    }

    private double[] target(JsonNode array) throws IOException {
        double[] target = vector(array, "target");
        for (int k = 0; k < target.length; k++) {
            String place = "the answer's target[" + k + "]";
            if (array.get(k).isIntegralNumber()) {
                written.note(array.get(k).asText(), target[k], () -> place);
            }
        }
        return target;
    }

    private boolean infeasible(JsonNode field) throws IOException {
        if (!field.isMissingNode() && !field.isNull() && !field.isBoolean()) {
            throw source.error("\"infeasible\" must be true or false");
        }
        return field.asBoolean();
    }

    private Verdict proof(JsonNode proof, Verification verification) throws IOException {
        if (proof.isMissingNode()) {
            return new Verdict(false, List.of("failed: the answer says that no solution exists, but has no proof"));
        }
        if (!proof.isArray()) {
            throw source.error("\"proof\" must list the nodes of a tree");
        }
        List<ProofNode> nodes = new ArrayList<>();
        for (JsonNode node : proof) {
            nodes.add(node(node, "proof[" + nodes.size() + "]"));
        }
        return verification.infeasibility(nodes);
    }

    private ProofNode node(JsonNode node, String place) throws IOException {
        if (node.has("direction")) {
            return ProofNode.leaf(vector(node.path("direction"), place + ".direction"));
        }
        if (node.path("exact").booleanValue()) {
            return ProofNode.leaf();
        }
        JsonNode listed = node.path("points");
        if (!listed.isArray()) {
            throw source.error(place + " must have a \"direction\", or a \"colour\" and a list of its \"points\"");
        }
        int colour = colour(node, place);
        int[] points = new int[listed.size()];
        for (int i = 0; i < points.length; i++) {
            points[i] = point(listed.get(i), colour, place + ".points[" + i + "]");
        }
        return ProofNode.split(colour, points);
    }

    /** Its index from 0. */
    private int point(JsonNode node, int colour, String place) throws IOException {
        double point = number(node, place);
        int size = instance.source().size(colour);
        if (point != Math.rint(point) || point < 1 || point > size) {
            throw source.error(place + " is " + node + ", not one of 1 to " + size);
        }
        return (int) point - 1;
    }

    private JsonNode parse() throws IOException {
        JsonFactory strict = JsonFactory.builder()
                .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
                .streamReadConstraints(StreamReadConstraints.builder()
                        .maxDocumentLength(LONGEST)
                        .build())
                .build();
        try {
            return Json.MAPPER.reader().with(strict).readTree(TextFiles.reader(source.bytes));
        } catch (JsonProcessingException e) {
            // The first clause is the cause; the rest speaks of the parser's own settings.
            String cause = "not the JSON that solve --json writes: "
                    + e.getOriginalMessage().split(": | \\(|, from", 2)[0].replaceAll("\\p{Cc}", "?");
            JsonLocation place = e.getLocation();
            throw place == null ? source.error(cause) : source.error(place.getLineNr(), cause);
        }
    }

    private Verdict selection(JsonNode selection, Verification verification, Deadline deadline) throws IOException {
        if (!selection.isArray() || selection.size() != colours.size()) {
            throw source.error("\"selection\" must list one point for each of the " + colours.size() + " colours");
        }
        double[][] chosen = new double[colours.size()][];
        double[] weights = new double[chosen.length];
        for (int i = 0; i < chosen.length; i++) {
            deadline.check();
            JsonNode entry = selection.get(i);
            String place = "selection[" + i + "]";
            int colour = colour(entry, place);
            if (chosen[colour] != null) {
                throw source.error(place + " repeats the colour "
                        + Source.quote(instance.names().get(colour)));
            }
            int point = point(entry.path("point"), colour, place + ".point");
            // At once, since a colour that is made on demand would otherwise be made again.
            chosen[colour] = instance.source().point(colour, point);
            weights[colour] = number(entry.path("weight"), place + ".weight");
        }
        return verification.solution(chosen, weights);
    }

    private int colour(JsonNode parent, String place) throws IOException {
        String name = parent.path("colour").asText("");
        Integer colour = colours.get(Instance.canonical(name));
        if (colour == null) {
            throw source.error(place + ".colour is " + (name.isEmpty() ? "missing" : Source.quote(name))
                    + "; it must name a colour of the instance");
        }
        return colour;
    }

    private double[] vector(JsonNode array, String place) throws IOException {
        double[] vector = new double[instance.dimension()];
        if (!array.isArray() || array.size() != vector.length) {
            throw source.error(place + " must list " + vector.length + " numbers, as the instance's points do");
        }
        for (int k = 0; k < vector.length; k++) {
            vector[k] = number(array.get(k), place + "[" + k + "]");
        }
        return vector;
    }

    private double number(JsonNode node, String place) throws IOException {
        if (!node.isNumber() || !Double.isFinite(node.asDouble())) {
            throw source.error(place + " must be a finite number");
        }
        return node.asDouble();
    }
}
