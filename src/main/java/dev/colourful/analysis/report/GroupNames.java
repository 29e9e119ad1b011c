package dev.colourful.analysis.report;

import dev.colourful.analysis.BenchmarkKey;
import dev.colourful.analysis.Series;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;

/** The shortest names that tell groups of rivals, and the rivals in each, apart. */
final class GroupNames {
    /** The full names of the classes, by their simple name. */
    private final Map<String, Set<String>> namesakes;

    private final Map<String, Labels> labelsByClass = new HashMap<>();

    GroupNames(List<ComparisonGroup> groups) {
        Map<String, List<BenchmarkKey>> byClass = groups.stream()
                .flatMap(group -> group.series().stream())
                .map(Series::key)
                .collect(Collectors.groupingBy(BenchmarkKey::className));
        byClass.forEach((name, subjects) -> labelsByClass.put(name, new Labels(subjects)));
        namesakes =
                byClass.keySet().stream().collect(Collectors.groupingBy(GroupNames::simpleName, Collectors.toSet()));
    }

    /** What the rivals share, where other results of their class do not. */
    String title(ComparisonGroup group) {
        BenchmarkKey first = group.series().get(0).key();
        String name = switch (group.varying().kind()) {
            case METHOD -> shortClassName(first);
            case CLASS -> "Method " + first.method();
            default -> benchmark(first);
        };
        Labels labels = labelsByClass.getOrDefault(first.className(), new Labels(List.of()));
        return Labels.joined(List.of(name.isEmpty() ? "methods" : name, labels.of(group.shared())));
    }

    /** Each rival's name, by its subject; empty for a series that has no rival. */
    Map<BenchmarkKey, String> rivals(ComparisonGroup group) {
        List<BenchmarkKey> subjects = group.series().stream().map(Series::key).toList();
        Labels labels = new Labels(subjects);
        Labels withoutOptions =
                new Labels(subjects.stream().map(one -> one.withJvmArgs("")).toList());
        Function<BenchmarkKey, String> own = subject -> switch (group.varying().kind()) {
            case METHOD -> subject.method();
            case CLASS -> benchmark(subject);
            default -> "";
        };
        Function<BenchmarkKey, String> brief =
                subject -> Labels.joined(List.of(own.apply(subject), withoutOptions.brief(subject)));
        boolean suffices = subjects.stream().map(brief).distinct().count() == subjects.size();
        Map<BenchmarkKey, String> names = new HashMap<>();
        for (BenchmarkKey subject : subjects) {
            String name =
                    suffices ? brief.apply(subject) : Labels.joined(List.of(own.apply(subject), labels.of(subject)));
            names.put(subject, name.isEmpty() && subjects.size() > 1 ? "default" : name);
        }
        return names;
    }

    private String benchmark(BenchmarkKey subject) {
        String owner = shortClassName(subject);
        return (owner.isEmpty() ? "" : owner + ".") + subject.method();
    }

    /** With as much of its package as no other class of that name shares. */
    private String shortClassName(BenchmarkKey subject) {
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
