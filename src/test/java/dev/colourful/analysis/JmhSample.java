package dev.colourful.analysis;

import dev.colourful.support.Json;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;

/** Builds results in the form of JMH's JSON, with known times. */
public final class JmhSample {
    private final List<Map<String, Object>> entries = new ArrayList<>();
    private String jvm = "17.0.1";

    public JmhSample onJvm(String version) {
        jvm = version;
        return this;
    }

    /** Three forks, 1% apart, whose mean is {@code seconds}. */
    public JmhSample cell(String benchmark, Map<String, String> params, double seconds, Map<String, Double> counters) {
        double micros = seconds * 1e6;
        double[][] forks = {{0.99 * micros}, {micros}, {1.01 * micros}};
        return add(
                benchmark, "avgt", params, Map.of("score", micros, "scoreUnit", "us/op", "rawData", forks), counters);
    }

    /** One cell for each size, under the JMH parameter "size". */
    public JmhSample series(String benchmark, Map<String, String> params, DoubleUnaryOperator seconds, int... sizes) {
        for (int size : sizes) {
            Map<String, String> all = new TreeMap<>(params);
            all.put("size", String.valueOf(size));
            cell(benchmark, all, seconds.applyAsDouble(size), Map.of());
        }
        return this;
    }

    /** One fork in sample mode; each bin is a time in milliseconds and its count. */
    public JmhSample sampled(String benchmark, Map<String, String> params, double[]... bins) {
        double mean = Arrays.stream(bins).mapToDouble(bin -> bin[0] * bin[1]).sum()
                / Arrays.stream(bins).mapToDouble(bin -> bin[1]).sum();
        double[][][][] histogram = {{bins}};
        return add(
                benchmark,
                "sample",
                params,
                Map.of("score", mean, "scoreUnit", "ms/op", "rawDataHistogram", histogram),
                Map.of());
    }

    public String json() {
        return Json.text(entries);
    }

    public Path write(Path file) throws IOException {
        return Files.writeString(file, json());
    }

    private JmhSample add(
            String benchmark,
            String mode,
            Map<String, String> params,
            Map<String, Object> metric,
            Map<String, Double> counters) {
        Map<String, Object> secondary = new HashMap<>();
        counters.forEach((name, total) -> secondary.put(name, Map.of("score", total)));
        entries.add(new TreeMap<>(Map.of(
                "benchmark", benchmark,
                "mode", mode,
                "jdkVersion", jvm,
                "params", params,
                "primaryMetric", metric,
                "secondaryMetrics", secondary)));
        return this;
    }
}
