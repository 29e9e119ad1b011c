package dev.colourful.cli.answers;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import dev.colourful.files.Instance;
import dev.colourful.files.WrittenNumbers;
import dev.colourful.problem.Outcome;
import dev.colourful.problem.ProofNode;
import dev.colourful.problem.Separation;
import dev.colourful.problem.Solution;
import dev.colourful.problem.Status;
import dev.colourful.solver.applications.Tverberg.Partition;
import java.io.IOException;
import java.io.Writer;
import java.util.Arrays;
import java.util.List;

/** Writes the answers of solve and tverberg. It streams, since an object mapper takes longer to load than a solve. */
public final class AnswerJson {
    static final int FORMAT_VERSION = 1;

    private interface Fields {
        void write(JsonGenerator json) throws IOException;
    }

    private AnswerJson() {}

    public static void write(Writer out, Instance instance, double[] target, Outcome outcome, WrittenNumbers written)
            throws IOException {
        document(out, outcome.status(), outcome.message() + written.caveat(), json -> {
            if (written.anyRounded()) {
                json.writeBooleanField("rounded", true);
            }
            if (outcome.infeasible()) {
                json.writeBooleanField("infeasible", true);
            }
            json.writeNumberField("dimension", instance.dimension());
            json.writeStringField("algorithm", outcome.algorithm());
            json.writeStringField("backend", outcome.backend());
            json.writeNumberField("iterations", outcome.iterations());
            json.writeNumberField("steps", outcome.steps());
            if (outcome.nodes() > 0) {
                json.writeNumberField("nodes", outcome.nodes());
            }
            vector(json, "target", target);
            if (outcome.solution().isPresent()) {
                selection(json, instance, outcome.solution().get(), written);
            }
            if (outcome.separation().isPresent()) {
                Separation separation = outcome.separation().get();
                json.writeObjectFieldStart("separation");
                json.writeStringField("colour", instance.names().get(separation.colour()));
                vector(json, "direction", separation.direction());
                json.writeEndObject();
            }
            if (!outcome.proof().isEmpty()) {
                proof(json, instance, outcome.proof());
            }
        });
    }

    private static void proof(JsonGenerator json, Instance instance, List<ProofNode> proof) throws IOException {
        json.writeArrayFieldStart("proof");
        for (ProofNode node : proof) {
            json.writeStartObject();
            if (!node.isLeaf()) {
                json.writeStringField("colour", instance.names().get(node.colour()));
                fromOne(json, "points", node.points());
            } else if (node.direction().length > 0) {
                vector(json, "direction", node.direction());
            } else {
                json.writeBooleanField("exact", true);
            }
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    private static void fromOne(JsonGenerator json, String name, int[] indices) throws IOException {
        json.writeFieldName(name);
        json.writeArray(Arrays.stream(indices).map(index -> index + 1).toArray(), 0, indices.length);
    }

    private static void selection(JsonGenerator json, Instance instance, Solution solution, WrittenNumbers written)
            throws IOException {
        int[] points = solution.points();
        double[] weights = solution.weights();
        json.writeNumberField("residual", solution.residual());
        json.writeBooleanField("proved", solution.proved() && written.admitProof());
        if (solution.excusedAxes().length > 0) {
            fromOne(json, "excusedAxes", solution.excusedAxes());
        }
        json.writeArrayFieldStart("selection");
        for (int c = 0; c < points.length; c++) {
            json.writeStartObject();
            json.writeStringField("colour", instance.names().get(c));
            json.writeNumberField("point", points[c] + 1);
            json.writeNumberField("weight", weights[c]);
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    public static void write(Writer out, Partition partition) throws IOException {
        document(out, partition.status(), partition.message(), json -> {
            if (partition.status() != Status.SOLVED) {
                return;
            }
            vector(json, "point", partition.point());
            json.writeNumberField("residual", partition.residual());
            json.writeArrayFieldStart("parts");
            for (int[] part : partition.parts()) {
                json.writeArray(Arrays.stream(part).map(point -> point + 1).toArray(), 0, part.length);
            }
            json.writeEndArray();
            json.writeArrayFieldStart("weights");
            for (double[] weights : partition.weights()) {
                json.writeArray(weights, 0, weights.length);
            }
            json.writeEndArray();
        });
    }

    private static void document(Writer out, Status status, String message, Fields fields) throws IOException {
        JsonFactory factory = JsonFactory.builder()
                .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
                .enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER)
                .build();
        try (JsonGenerator json = factory.createGenerator(out).useDefaultPrettyPrinter()) {
            // Pure ASCII survives a shell that re-encodes what it redirects.
            json.setHighestNonEscapedChar('~');
            json.writeStartObject();
            json.writeNumberField("formatVersion", FORMAT_VERSION);
            json.writeStringField("status", status.toString());
            json.writeStringField("message", message);
            fields.write(json);
            json.writeEndObject();
            json.writeRaw('\n');
        }
    }

    private static void vector(JsonGenerator json, String name, double[] values) throws IOException {
        json.writeFieldName(name);
        json.writeArray(values, 0, values.length);
    }
}
