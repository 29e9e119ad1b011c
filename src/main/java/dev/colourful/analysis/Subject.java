package dev.colourful.analysis;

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
 */
public record Subject(
        String source,
        String jvm,
        String jvmArgs,
        String benchmark,
        String mode,
        int threads,
        Map<String, String> params) {
    /** The thread count of a series whose size is the thread count. */
    public static final int VARYING_THREADS = 0;

    /** A field or parameter in which two subjects differ. A value that one lacks is empty. */
    public record Difference(String field, String mine, String theirs) {}

    public Subject {
        params = Collections.unmodifiableMap(new TreeMap<>(params));
    }

    /** Empty if there is no such parameter. */
    public String param(String name) {
        return params.getOrDefault(name, "");
    }

    /** The class and method, without the package. */
    public String shortName() {
        return benchmark.substring(benchmark.lastIndexOf('.', benchmark.lastIndexOf('.') - 1) + 1);
    }

    /** Whether all but one parameter agrees. */
    public boolean differsOnlyIn(String param, Subject other) {
        return without(param).withoutJvmArgs().equals(other.without(param).withoutJvmArgs());
    }

    /** Fields are named as in JSON output, and a parameter by its own name. */
    public List<Difference> differences(Subject other) {
        Stream<Difference> fields = Stream.of(
                new Difference("benchmark", benchmark, other.benchmark),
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

    public Subject without(String param) {
        Map<String, String> rest = new TreeMap<>(params);
        rest.remove(param);
        return new Subject(source, jvm, jvmArgs, benchmark, mode, threads, rest);
    }

    public Subject withBenchmark(String name) {
        return new Subject(source, jvm, jvmArgs, name, mode, threads, params);
    }

    public Subject withMode(String name) {
        return new Subject(source, jvm, jvmArgs, benchmark, name, threads, params);
    }

    public Subject withThreads(int count) {
        return new Subject(source, jvm, jvmArgs, benchmark, mode, count, params);
    }

    public Subject withJvmArgs(String options) {
        return new Subject(source, jvm, options, benchmark, mode, threads, params);
    }

    public Subject withJvm(String name) {
        return new Subject(source, name, jvmArgs, benchmark, mode, threads, params);
    }

    public Subject withSource(String name) {
        return new Subject(name, jvm, jvmArgs, benchmark, mode, threads, params);
    }

    Subject withoutJvmArgs() {
        return withJvmArgs("");
    }
}
