package dev.colourful.analysis;

import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;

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

    Subject without(String param) {
        Map<String, String> rest = new TreeMap<>(params);
        rest.remove(param);
        return new Subject(source, jvm, jvmArgs, benchmark, mode, threads, rest);
    }

    Subject withJvm(String name) {
        return new Subject(source, name, jvmArgs, benchmark, mode, threads, params);
    }

    Subject withSource(String name) {
        return new Subject(name, jvm, jvmArgs, benchmark, mode, threads, params);
    }

    Subject withoutJvmArgs() {
        return new Subject(source, jvm, "", benchmark, mode, threads, params);
    }
}
