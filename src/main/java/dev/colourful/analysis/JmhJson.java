package dev.colourful.analysis;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectReader;
import dev.colourful.analysis.Measurement.Bin;
import dev.colourful.analysis.Measurement.Metric;
import dev.colourful.support.Json;
import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Reads what JMH writes with {@code -rf json}, one cell at a time. */
final class JmhJson {
    /** Parts a JVM's version from the rest of its identity, until {@link Results} gives it a short name. */
    static final String JVM_DETAIL = "\n";

    private static final Pattern HEAP_SIZE = Pattern.compile("-Xm[sx].*");
    private static final ObjectReader ENTRY = Json.MAPPER
            .reader()
            .without(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
            .with(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS);

    private JmhJson() {}

    static List<Measurement> read(Reader text) throws IOException {
        List<Measurement> cells = new ArrayList<>();
        try (JsonParser parser = ENTRY.createParser(text)) {
            parser.nextToken();
            while (parser.nextToken() != JsonToken.END_ARRAY) {
                int line = parser.currentLocation().getLineNr();
                try {
                    cells.add(measurement(ENTRY.readTree(parser)));
                } catch (IllegalArgumentException e) {
                    throw new IllegalArgumentException("the entry at line " + line + ": " + e.getMessage(), e);
                }
            }
            if (parser.nextToken() != null) {
                throw new IllegalArgumentException(
                        "line " + parser.currentLocation().getLineNr() + ": more text follows the results");
            }
        } catch (JsonProcessingException e) {
            JsonLocation place = e.getLocation();
            throw new IllegalArgumentException(
                    (place == null ? "" : "line " + place.getLineNr() + ": ") + "the JSON is cut short or broken", e);
        }
        return cells;
    }

    private static Measurement measurement(JsonNode entry) {
        JsonNode metric = entry.path("primaryMetric");
        if (!entry.path("benchmark").isTextual() || !metric.has("score")) {
            throw new IllegalArgumentException("not a JMH result, as it lacks a benchmark or a primaryMetric's score");
        }
        String unit = metric.path("scoreUnit").asText();
        double score = JmhNumbers.score(metric.path("score").asText());
        List<Double> forks = new ArrayList<>();
        List<Bin> samples = new ArrayList<>();
        double values = 0;
        boolean sampled = metric.has("rawDataHistogram");
        for (JsonNode fork : metric.path(sampled ? "rawDataHistogram" : "rawData")) {
            double sum = 0;
            double count = 0;
            for (JsonNode iteration : fork) {
                for (JsonNode bin : sampled ? iteration : List.of(iteration)) {
                    double value = (sampled ? bin.path(0) : bin).asDouble(Double.NaN);
                    long times = sampled ? bin.path(1).asLong() : 1;
                    sum += value * times;
                    count += times;
                    if (sampled && times > 0 && value >= 0 && Double.isFinite(value)) {
                        samples.add(new Bin(JmhNumbers.secondsPerOperation(value, unit), times));
                    }
                }
            }
            values += count;
            double mean = JmhNumbers.secondsPerOperation(sum / count, unit);
            if (mean > 0 && Double.isFinite(mean)) {
                forks.add(mean);
            }
        }
        Map<String, Metric> secondary = new HashMap<>();
        entry.path("secondaryMetrics").forEachEntry((name, value) -> secondary.put(name, metric(value)));
        double error = metric.path("scoreError").asDouble(Double.NaN);
        // With two iterations JMH states no error, though the raw data has one.
        Noise noise = forks.size() == 1 && !sampled
                ? Noise.ofValues(metric.path("rawData")
                        .valueStream()
                        .flatMap(JsonNode::valueStream)
                        .mapToDouble(JsonNode::asDouble))
                : Noise.ofJmhError(error / score, values);
        return new Measurement(
                subject(entry), JmhNumbers.secondsPerOperation(score, unit), forks, noise, secondary, samples, 1);
    }

    private static Metric metric(JsonNode metric) {
        List<double[]> raw = metric.path("rawData")
                .valueStream()
                .map(fork -> fork.valueStream()
                        .mapToDouble(value -> value.asDouble(Double.NaN))
                        .toArray())
                .toList();
        return new Metric(
                metric.path("score").asDouble(Double.NaN),
                metric.path("scoreUnit").asText(),
                Noise.UNKNOWN,
                raw);
    }

    private static Subject subject(JsonNode entry) {
        Map<String, String> params = new HashMap<>();
        entry.path("params").forEachEntry((name, value) -> params.put(name, value.asText()));
        String jvmArgs = entry.path("jvmArgs")
                .valueStream()
                .map(JsonNode::asText)
                .filter(option -> !HEAP_SIZE.matcher(option).matches())
                .collect(Collectors.joining(" "));
        String jvm = List.of("jdkVersion", "vmName", "vmVersion", "jvm").stream()
                .map(field -> entry.path(field).asText())
                .collect(Collectors.joining(JVM_DETAIL));
        return new Subject(
                "",
                jvm,
                jvmArgs,
                entry.path("benchmark").asText(),
                entry.path("mode").asText(),
                entry.path("threads").asInt(1),
                params);
    }
}
