package dev.colourful.run.store;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import org.openjdk.jmh.util.ListStatistics;
import org.openjdk.jmh.util.MultisetStatistics;
import org.openjdk.jmh.util.SingletonStatistics;
import org.openjdk.jmh.util.Statistics;

/** Joins the JSON of forks that ran apart into what JMH writes for forks that ran in a row. */
public final class ForkJsonMerger {
    private static final double CONFIDENCE = 0.999;
    private static final String RAW = "rawData";
    private static final String HISTOGRAM = "rawDataHistogram";

    private ForkJsonMerger() {}

    public static ObjectNode join(ObjectNode earlier, ObjectNode later) {
        ObjectNode joined = earlier.deepCopy();
        joined.put("forks", earlier.path("forks").asInt() + later.path("forks").asInt());
        ObjectNode primary = joined.withObjectProperty("primaryMetric");
        Statistics times = append(primary, later.path("primaryMetric"));
        double[] interval = times.getConfidenceIntervalAt(CONFIDENCE);
        describe(primary, times, times.getMean(), times.getMeanErrorAt(CONFIDENCE), interval);
        ObjectNode secondaries = joined.withObjectProperty("secondaryMetrics");
        JsonNode added = later.path("secondaryMetrics");
        added.forEachEntry((name, metric) -> secondaries.putIfAbsent(name, zeros(metric, earlier)));
        secondaries.forEachEntry((name, node) -> {
            ObjectNode metric = (ObjectNode) node;
            Statistics values = append(metric, added.has(name) ? added.get(name) : zeros(metric, later));
            // In sample mode these are the percentiles, named as in p0.99.
            if (primary.has(HISTOGRAM)) {
                values = new SingletonStatistics(times.getPercentile(100 * Double.parseDouble(name.substring(1))));
            }
            if (metric.path("scoreUnit").asText().endsWith("/op") && !primary.has(HISTOGRAM)) {
                describe(
                        metric,
                        values,
                        values.getMean(),
                        values.getMeanErrorAt(CONFIDENCE),
                        values.getConfidenceIntervalAt(CONFIDENCE));
            } else {
                double bound = primary.has(HISTOGRAM) ? Double.NaN : values.getSum();
                describe(metric, values, values.getSum(), Double.NaN, new double[] {bound, bound});
            }
        });
        return joined;
    }

    /** A metric that is 0 in every iteration of a result, such as the count of a line that only other forks ran. */
    private static ObjectNode zeros(JsonNode metric, JsonNode result) {
        ObjectNode zeros = metric.deepCopy();
        ArrayNode forks = zeros.putArray(RAW);
        for (JsonNode fork : result.path("primaryMetric").path(RAW)) {
            ArrayNode iterations = forks.addArray();
            fork.forEach(iteration -> iterations.add(0.0));
        }
        return zeros;
    }

    /** Adds the other's forks to the metric's raw data, and returns the statistics of them all. */
    private static Statistics append(ObjectNode metric, JsonNode other) {
        String field = metric.has(HISTOGRAM) ? HISTOGRAM : RAW;
        ArrayNode forks = metric.withArrayProperty(field);
        other.path(field).forEach(forks::add);
        var iterations = forks.valueStream().flatMap(JsonNode::valueStream);
        if (field.equals(RAW)) {
            return new ListStatistics(iterations.mapToDouble(JsonNode::asDouble).toArray());
        }
        MultisetStatistics samples = new MultisetStatistics();
        iterations
                .flatMap(JsonNode::valueStream)
                .forEach(bin ->
                        samples.addValue(bin.path(0).asDouble(), bin.path(1).asLong()));
        return samples;
    }

    /** Jackson, like JMH, writes NaN as a string. */
    private static void describe(ObjectNode metric, Statistics values, double score, double error, double[] interval) {
        metric.put("score", score).put("scoreError", error);
        metric.putArray("scoreConfidence").add(interval[0]).add(interval[1]);
        ObjectNode percentiles = metric.withObjectProperty("scorePercentiles");
        percentiles
                .deepCopy()
                .forEachEntry((rank, old) -> percentiles.put(rank, values.getPercentile(Double.parseDouble(rank))));
    }
}
