package dev.colourful.analysis.report;

import dev.colourful.analysis.BenchmarkKey;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Names each of some subjects by what sets it apart from the others. */
public final class Labels {
    private final List<Function<BenchmarkKey, String>> varying = new ArrayList<>();

    /** The full names of the classes, by their simple name. */
    private final Map<String, Set<String>> namesakes;

    public Labels(Collection<BenchmarkKey> subjects) {
        List<Function<BenchmarkKey, String>> traits = new ArrayList<>();
        subjects.stream()
                .flatMap(subject -> subject.params().keySet().stream())
                .distinct()
                .sorted()
                .forEach(name -> traits.add(s -> s.param(name).isEmpty() ? "" : name + "=" + s.param(name)));
        traits.add(subject -> subject.quantity().counted() ? "counted" : "timed");
        traits.add(BenchmarkKey::mode);
        traits.add(subject -> subject.threads() == BenchmarkKey.VARYING_THREADS ? "" : "t=" + subject.threads());
        traits.add(subject -> subject.jvm().isEmpty() ? "" : "JDK " + subject.jvm());
        traits.add(ownOptions(subjects));
        traits.add(BenchmarkKey::source);
        traits.stream()
                .filter(trait -> subjects.stream().map(trait).distinct().count() > 1)
                .forEach(varying::add);
        namesakes = subjects.stream()
                .map(BenchmarkKey::className)
                .collect(Collectors.groupingBy(Labels::simpleName, Collectors.toSet()));
    }

    /** Leaves out the JVM options that all have, unless it is their order that tells some apart. */
    private static Function<BenchmarkKey, String> ownOptions(Collection<BenchmarkKey> subjects) {
        List<List<String>> sets =
                subjects.stream().map(Labels::options).distinct().toList();
        Function<List<String>, String> own = options -> options.stream()
                .filter(option -> !sets.stream().allMatch(set -> set.contains(option)))
                .collect(Collectors.joining(" "));
        boolean distinct = sets.stream().map(own).distinct().count() == sets.size();
        return distinct ? own.compose(Labels::options) : BenchmarkKey::jvmArgs;
    }

    private static List<String> options(BenchmarkKey subject) {
        return List.of(subject.jvmArgs().split(" (?=-)", -1));
    }

    /** The benchmark, every parameter, the JVM, the source, and the quantity unless it is the time. */
    public static String name(BenchmarkKey subject) {
        String jvm = subject.jvm().isEmpty() ? "" : "JDK " + subject.jvm();
        return joined(List.of(subject.benchmark(), params(subject.params()), jvm, subject.source(), metric(subject)));
    }

    /** Such as "lib=EJML size=10". */
    static String params(Map<String, String> params) {
        return params.entrySet().stream()
                .map(param -> param.getKey() + "=" + param.getValue())
                .collect(Collectors.joining(" "));
    }

    /** In brackets; empty for a time. */
    static String metric(BenchmarkKey subject) {
        return subject.quantity().isTime() ? "" : "(" + subject.quantity().metric() + ")";
    }

    public static String joined(List<String> parts) {
        return parts.stream().filter(part -> !part.isEmpty()).collect(Collectors.joining(" "));
    }

    /** For a legend: a value that is a word speaks for itself. */
    public String brief(BenchmarkKey subject) {
        return of(subject)
                .replaceAll("(?<![^ ])\\w+=(?=\\p{L})(?!true|false)", "")
                .replace("dimension=", "d=");
    }

    /** Leaves the benchmark's name to the caller; empty if nothing else differs. */
    public String of(BenchmarkKey subject) {
        return shared(List.of(subject));
    }

    /** What sets all of these apart from the others. */
    String shared(List<BenchmarkKey> some) {
        return joined(varying.stream()
                .filter(trait -> some.stream().map(trait).distinct().count() == 1)
                .map(trait -> trait.apply(some.get(0)))
                .toList());
    }

    String withBenchmark(BenchmarkKey subject) {
        return joined(List.of(benchmark(subject), of(subject), metric(subject)));
    }

    String benchmark(BenchmarkKey subject) {
        String owner = shortClassName(subject);
        return (owner.isEmpty() ? "" : owner + ".") + subject.method();
    }

    /** With as much of its package as no other class of that name shares. */
    String shortClassName(BenchmarkKey subject) {
        String full = subject.className();
        Set<String> others = namesakes.getOrDefault(simpleName(full), Set.of());
        for (int dot = full.lastIndexOf('.'); dot > 0; dot = full.lastIndexOf('.', dot - 1)) {
            String end = full.substring(dot);
            if (others.stream().noneMatch(other -> !other.equals(full) && ("." + other).endsWith(end))) {
                return end.substring(1);
            }
        }
        return full;
    }

    private static String simpleName(String name) {
        return name.substring(name.lastIndexOf('.') + 1);
    }
}
