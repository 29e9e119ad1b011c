package dev.colourful.analysis.report;

import dev.colourful.analysis.BenchmarkKey;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The fields that name a subject in JSON output. A null field is left out. */
final class JsonFields {
    private JsonFields() {}

    static Map<String, @Nullable Object> of(BenchmarkKey subject) {
        Map<String, @Nullable Object> json = new LinkedHashMap<>();
        json.put("benchmark", subject.benchmark());
        json.put("params", subject.params());
        json.put("mode", subject.mode());
        json.put("threads", subject.threads() == BenchmarkKey.VARYING_THREADS ? null : subject.threads());
        json.put("jvm", unlessEmpty(subject.jvm()));
        json.put("jvmArgs", unlessEmpty(subject.jvmArgs()));
        json.put("source", unlessEmpty(subject.source()));
        return json;
    }

    static @Nullable String unlessEmpty(String text) {
        return text.isEmpty() ? null : text;
    }
}
