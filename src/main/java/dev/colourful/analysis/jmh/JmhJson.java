package dev.colourful.analysis.jmh;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectReader;
import dev.colourful.analysis.jmh.JmhResult.Conditions;
import dev.colourful.analysis.jmh.JmhResult.Frequency;
import dev.colourful.analysis.jmh.JmhResult.Score;
import dev.colourful.input.BadInputException;
import dev.colourful.support.Json;
import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Reads what JMH writes with {@code -rf json}, one cell at a time. */
final class JmhJson {
    private static final ObjectReader ENTRY = Json.MAPPER
            .reader()
            .without(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
            .with(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS);

    private JmhJson() {}

    static List<JmhResult> read(Reader text) throws IOException {
        List<JmhResult> cells = new ArrayList<>();
        try (JsonParser parser = ENTRY.createParser(text)) {
            parser.nextToken();
            while (parser.nextToken() != JsonToken.END_ARRAY) {
                int line = parser.currentLocation().getLineNr();
                try {
                    cells.add(result(ENTRY.readTree(parser)));
                } catch (IllegalArgumentException e) {
                    throw new BadInputException("the entry at line " + line + ": " + e.getMessage(), e);
                }
            }
            if (parser.nextToken() != null) {
                throw new BadInputException(
                        "line " + parser.currentLocation().getLineNr() + ": more text follows the results");
            }
        } catch (JsonProcessingException e) {
            JsonLocation place = e.getLocation();
            throw new BadInputException(
                    (place == null ? "" : "line " + place.getLineNr() + ": ") + "the JSON is cut short or broken", e);
        }
        return cells;
    }

    /** JMH's JSON writes angle brackets as square ones. No name of a class or method has those, so they are put back. */
    private static String asGiven(String label) {
        return label.startsWith("work.") ? label.replace('[', '<').replace(']', '>') : label;
    }

    private static JmhResult result(JsonNode entry) {
        JsonNode metric = entry.path("primaryMetric");
        if (!entry.path("benchmark").isTextual() || !metric.has("score")) {
            throw new BadInputException("not a JMH result, as it lacks a benchmark or a primaryMetric's score");
        }
        String benchmark = entry.path("benchmark").asText();
        Map<String, String> params = new HashMap<>();
        entry.path("params").forEachEntry((name, value) -> params.put(name, value.asText()));
        Map<String, Score> secondary = new HashMap<>();
        entry.path("secondaryMetrics")
                .forEachEntry((name, value) -> secondary.put(
                        JmhResult.secondaryName(benchmark, asGiven(name)), score(value, number(value.path("score")))));
        Conditions conditions = new Conditions(
                entry.path("threads").asInt(1),
                Stream.of("jdkVersion", "vmName", "vmVersion", "jvm")
                        .map(field -> entry.path(field).asText())
                        .toList(),
                entry.path("jvmArgs").valueStream().map(JsonNode::asText).toList(),
                Math.max(1, entry.path("measurementBatchSize").asInt()));
        Score primary = score(metric, JmhNumbers.score(metric.path("score").asText()));
        return new JmhResult(
                benchmark, entry.path("mode").asText(), params, conditions, primary, secondary, JmhResult.Table.FIRST);
    }

    private static Score score(JsonNode metric, double value) {
        List<double[]> raw = new ArrayList<>();
        List<Frequency> histogram = new ArrayList<>();
        for (JsonNode fork : metric.path("rawDataHistogram")) {
            List<Frequency> bins = fork.valueStream()
                    .flatMap(JsonNode::valueStream)
                    .map(bin -> new Frequency(number(bin.path(0)), bin.path(1).asLong()))
                    .toList();
            raw.add(new double[] {
                bins.stream().mapToDouble(bin -> bin.value() * bin.count()).sum() / count(bins)
            });
            histogram.addAll(bins);
        }
        if (raw.isEmpty()) {
            metric.path("rawData")
                    .forEach(fork -> raw.add(
                            fork.valueStream().mapToDouble(JmhJson::number).toArray()));
        }
        double count =
                histogram.isEmpty() ? raw.stream().mapToInt(fork -> fork.length).sum() : count(histogram);
        return new Score(
                value, metric.path("scoreUnit").asText(), number(metric.path("scoreError")), count, 0, raw, histogram);
    }

    private static double count(List<Frequency> bins) {
        return bins.stream().mapToDouble(Frequency::count).sum();
    }

    private static double number(JsonNode node) {
        return node.asDouble(Double.NaN);
    }
}
