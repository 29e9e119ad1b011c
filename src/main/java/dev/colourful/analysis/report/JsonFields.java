package dev.colourful.analysis.report;

import com.fasterxml.jackson.annotation.JsonValue;
import dev.colourful.analysis.BenchmarkKey;
import dev.colourful.analysis.jmh.Quantity;
import dev.colourful.analysis.statistics.Estimate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** An object of JSON output, with its fields in the order put. A null field is left out. */
final class JsonFields {
    @JsonValue
    private final Map<String, @Nullable Object> fields = new LinkedHashMap<>();

    /** Starts with the fields that name a subject. */
    static JsonFields of(BenchmarkKey subject) {
        return new JsonFields()
                .put("benchmark", subject.benchmark())
                .put("params", subject.params())
                .put("mode", subject.mode())
                .put("threads", subject.threads() == BenchmarkKey.VARYING_THREADS ? null : subject.threads())
                .putUnlessEmpty("jvm", subject.jvm())
                .putUnlessEmpty("jvmArgs", subject.jvmArgs())
                .putUnlessEmpty("source", subject.source())
                .putQuantity(subject.quantity());
    }

    /** A time has neither field. */
    JsonFields putQuantity(Quantity quantity) {
        return quantity.isTime() ? this : put("metric", quantity.metric()).put("unit", quantity.unit());
    }

    JsonFields put(String name, @Nullable Object value) {
        fields.put(name, value);
        return this;
    }

    JsonFields putUnlessEmpty(String name, String text) {
        return put(name, text.isEmpty() ? null : text);
    }

    JsonFields putUnlessEmpty(String name, List<?> items) {
        return put(name, items.isEmpty() ? null : items);
    }

    /** JSON has no NaN, so what could not be estimated is left out. */
    JsonFields putEstimate(String valueName, String intervalName, Estimate estimate) {
        return put(valueName, Double.isFinite(estimate.value()) ? estimate.value() : null)
                .put(intervalName, estimate.hasInterval() ? List.of(estimate.low(), estimate.high()) : null);
    }

    <T> JsonFields putEach(String name, List<T> items, Function<T, Object> toJson) {
        return put(name, items.stream().map(toJson).toList());
    }
}
