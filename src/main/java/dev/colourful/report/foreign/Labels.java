package dev.colourful.report.foreign;

import dev.colourful.analysis.Subject;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Names each of some subjects by what sets it apart from the others. */
public final class Labels {
    private final List<Function<Subject, String>> varying = new ArrayList<>();

    public Labels(Collection<Subject> subjects) {
        List<Function<Subject, String>> traits = new ArrayList<>();
        Set<String> params = subjects.stream()
                .flatMap(subject -> subject.params().keySet().stream())
                .collect(Collectors.toSet());
        params.stream()
                .sorted()
                .forEach(name -> traits.add(s -> s.param(name).isEmpty() ? "" : name + "=" + s.param(name)));
        traits.add(Subject::mode);
        traits.add(subject -> subject.threads() == Subject.VARYING_THREADS ? "" : "t=" + subject.threads());
        traits.add(subject -> subject.jvm().isEmpty() ? "" : "JDK " + subject.jvm());
        traits.add(Subject::jvmArgs);
        traits.add(Subject::source);
        traits.stream()
                .filter(trait -> subjects.stream().map(trait).distinct().count() > 1)
                .forEach(varying::add);
    }

    /** Every parameter, and the JVM. */
    public static String full(Subject subject) {
        List<String> parts = new ArrayList<>();
        subject.params().forEach((name, value) -> parts.add(name + "=" + value));
        parts.add(subject.jvm().isEmpty() ? "" : "JDK " + subject.jvm());
        return joined(parts);
    }

    public static String joined(List<String> parts) {
        return parts.stream().filter(part -> !part.isEmpty()).collect(Collectors.joining(" "));
    }

    /** For a legend: a value that is a word speaks for itself. */
    public String brief(Subject subject) {
        return of(subject)
                .replaceAll("(?<![^ ])\\w+=(?=\\p{L})(?!true|false)", "")
                .replace("dimension=", "d=");
    }

    /** Leaves the benchmark's name to the caller; empty if nothing else differs. */
    public String of(Subject subject) {
        return joined(varying.stream().map(trait -> trait.apply(subject)).toList());
    }
}
