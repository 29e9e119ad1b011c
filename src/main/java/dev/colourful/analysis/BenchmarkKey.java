package dev.colourful.analysis;

import dev.colourful.analysis.jmh.Quantity;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * Everything that tells one measured thing from another.
 *
 * @param source the file or run folder it came from; empty where nothing needs keeping apart
 * @param jvm the JVM's version; empty where the results do not record it
 * @param jvmArgs the fork's options, less the heap's size, which may grow with the problem
 * @param quantity what its values are; as part of the key, it keeps counts and times out of one series or ratio
 */
public record BenchmarkKey(
        String source,
        String jvm,
        String jvmArgs,
        String benchmark,
        String mode,
        int threads,
        Map<String, String> params,
        Quantity quantity) {
    /** The thread count of a series whose size is the thread count. */
    public static final int VARYING_THREADS = 0;

    /** A field or parameter in which two subjects differ. A value that one lacks is empty. */
    public record Difference(String field, String mine, String theirs) {
        /** Such as "mode (avgt against thrpt)". */
        public String describe() {
            return field + " (" + (mine.isEmpty() ? "no value" : mine) + " against "
                    + (theirs.isEmpty() ? "no value" : theirs) + ")";
        }
    }

    public BenchmarkKey {
        params = Collections.unmodifiableMap(new TreeMap<>(params));
    }

    /** The key of a time. */
    public BenchmarkKey(
            String source,
            String jvm,
            String jvmArgs,
            String benchmark,
            String mode,
            int threads,
            Map<String, String> params) {
        this(source, jvm, jvmArgs, benchmark, mode, threads, params, Quantity.TIME);
    }

    /** Empty if there is no such parameter. */
    public String param(String name) {
        return params.getOrDefault(name, "");
    }

    /** The benchmark's name without its method. */
    public String className() {
        return benchmark.substring(0, Math.max(0, benchmark.lastIndexOf('.')));
    }

    public String method() {
        return benchmark.substring(benchmark.lastIndexOf('.') + 1);
    }

    /** The class and method, without the package. */
    public String shortName() {
        return benchmark.substring(benchmark.lastIndexOf('.', benchmark.lastIndexOf('.') - 1) + 1);
    }

    /** Fields are named as in JSON output, and a parameter by its own name. */
    public List<Difference> differences(BenchmarkKey other) {
        Stream<Difference> fields = Stream.of(
                new Difference("benchmark", benchmark, other.benchmark),
                new Difference("metric", quantity.name(), other.quantity.name()),
                new Difference("mode", mode, other.mode),
                new Difference("threads", String.valueOf(threads), String.valueOf(other.threads)),
                new Difference("jvm", jvm, other.jvm),
                new Difference("jvmArgs", jvmArgs, other.jvmArgs),
                new Difference("source", source, other.source));
        Stream<Difference> values = Stream.concat(params.keySet().stream(), other.params.keySet().stream())
                .distinct()
                .map(name -> new Difference(name, param(name), other.param(name)));
        return Stream.concat(fields, values)
                .filter(one -> !one.mine.equals(one.theirs))
                .toList();
    }

    public BenchmarkKey without(String param) {
        Map<String, String> rest = new TreeMap<>(params);
        rest.remove(param);
        return new BenchmarkKey(source, jvm, jvmArgs, benchmark, mode, threads, rest, quantity);
    }

    public BenchmarkKey withBenchmark(String name) {
        return new BenchmarkKey(source, jvm, jvmArgs, name, mode, threads, params, quantity);
    }

    public BenchmarkKey withMode(String name) {
        return new BenchmarkKey(source, jvm, jvmArgs, benchmark, name, threads, params, quantity);
    }

    public BenchmarkKey withThreads(int count) {
        return new BenchmarkKey(source, jvm, jvmArgs, benchmark, mode, count, params, quantity);
    }

    public BenchmarkKey withJvmArgs(String options) {
        return new BenchmarkKey(source, jvm, options, benchmark, mode, threads, params, quantity);
    }

    public BenchmarkKey withJvm(String name) {
        return new BenchmarkKey(source, name, jvmArgs, benchmark, mode, threads, params, quantity);
    }

    BenchmarkKey withQuantity(Quantity measured) {
        return new BenchmarkKey(source, jvm, jvmArgs, benchmark, mode, threads, params, measured);
    }

    public BenchmarkKey withSource(String name) {
        return new BenchmarkKey(name, jvm, jvmArgs, benchmark, mode, threads, params, quantity);
    }
}
