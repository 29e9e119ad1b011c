package dev.colourful.analysis.report;

import dev.colourful.analysis.BenchmarkKey;
import dev.colourful.analysis.Measurement;
import dev.colourful.analysis.Results;
import dev.colourful.analysis.Series;
import dev.colourful.analysis.SizeText;
import dev.colourful.analysis.report.ComparisonGroup.Kind;
import dev.colourful.analysis.report.ComparisonGroup.VaryingField;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Finds what the author of some results set out to compare. Rivals always share their source, mode and quantity. */
final class ComparisonGroups {
    /** Where such a parameter varies, a class's methods are different jobs, such as get and put, and not rivals. */
    private static final Pattern NAMES_AN_IMPLEMENTATION =
            Pattern.compile("(?i)impl|^lib|library|algo|backend|engine|provider|strategy|variant|version");

    private record Key(BenchmarkKey shared, String sizeParam) {}

    private ComparisonGroups() {}

    /** Each series, and each cell that is in none, stands in one group of rivals. They come in the order of the results. */
    static List<ComparisonGroup> of(Results results, List<Series> sized) {
        List<Series> left = withSingleCells(results, sized);
        List<ComparisonGroup> rivalGroups = new ArrayList<>();
        for (VaryingField varying : likeliestFirst(left)) {
            Map<Key, List<Series>> groups = left.stream()
                    .collect(Collectors.groupingBy(
                            one -> new Key(without(varying, one.key()), one.sizeParam()),
                            LinkedHashMap::new,
                            Collectors.toList()));
            left = new ArrayList<>();
            for (Map.Entry<Key, List<Series>> group : groups.entrySet()) {
                if (differIn(varying, group.getValue())) {
                    rivalGroups.add(new ComparisonGroup(group.getKey().shared(), varying, group.getValue()));
                } else {
                    left.addAll(group.getValue());
                }
            }
        }
        left.forEach(
                one -> rivalGroups.add(new ComparisonGroup(one.key(), new VaryingField(Kind.NONE, ""), List.of(one))));
        Map<BenchmarkKey, Integer> places = new HashMap<>();
        results.subjects().forEach(subject -> places.putIfAbsent(subject, places.size()));
        rivalGroups.sort(Comparator.comparingInt(
                group -> places.getOrDefault(group.series().get(0).largest().key(), places.size())));
        return rivalGroups;
    }

    private static List<Series> withSingleCells(Results results, List<Series> sized) {
        Set<BenchmarkKey> taken = sized.stream()
                .flatMap(one -> one.bySize().values().stream())
                .map(Measurement::key)
                .collect(Collectors.toSet());
        Stream<Series> single = results.measurements().stream()
                .filter(cell -> !taken.contains(cell.key()))
                .map(cell -> new Series(cell.key(), "", new TreeMap<>(Map.of(0.0, cell))));
        return Stream.concat(sized.stream(), single).toList();
    }

    private static List<VaryingField> likeliestFirst(List<Series> series) {
        Map<String, Boolean> numeric = new TreeMap<>();
        series.forEach(one -> one.key()
                .params()
                .forEach((name, value) -> numeric.merge(name, SizeText.isPlain(value), Boolean::logicalAnd)));
        Predicate<String> implementation = NAMES_AN_IMPLEMENTATION.asPredicate();
        Predicate<String> number = name -> numeric.getOrDefault(name, false);
        return Stream.of(
                        params(numeric.keySet(), implementation),
                        Stream.of(new VaryingField(Kind.METHOD, "")),
                        params(numeric.keySet(), implementation.negate().and(number.negate())),
                        Stream.of(new VaryingField(Kind.JVM, ""), new VaryingField(Kind.CLASS, "")),
                        params(numeric.keySet(), implementation.negate().and(number)),
                        Stream.of(new VaryingField(Kind.THREADS, "")))
                .flatMap(fields -> fields)
                .toList();
    }

    private static Stream<VaryingField> params(Set<String> names, Predicate<String> wanted) {
        return names.stream().filter(wanted).map(name -> new VaryingField(Kind.PARAMETER, name));
    }

    /** A method may have options of its own, so options never keep rivals apart, and alone make rivals of JVMs. */
    private static boolean differIn(VaryingField varying, List<Series> group) {
        return varying.kind() == Kind.JVM
                ? group.size() > 1
                : group.stream()
                                .map(one -> one.key().withJvmArgs(""))
                                .distinct()
                                .count()
                        > 1;
    }

    private static BenchmarkKey without(VaryingField varying, BenchmarkKey subject) {
        BenchmarkKey rest = subject.withJvmArgs("");
        return switch (varying.kind()) {
            case METHOD -> rest.withBenchmark(subject.className());
            case CLASS -> rest.withBenchmark(subject.method());
            case PARAMETER -> rest.without(varying.param());
            case JVM -> rest.withJvm("");
            case THREADS -> rest.withThreads(BenchmarkKey.VARYING_THREADS);
            case NONE -> subject;
        };
    }
}
