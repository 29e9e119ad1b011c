package dev.colourful.analysis.report;

import dev.colourful.analysis.BenchmarkKey;
import dev.colourful.analysis.Measurement;
import dev.colourful.analysis.Results;
import dev.colourful.analysis.Series;
import dev.colourful.analysis.SizeText;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Finds what the author of some results set out to compare: series that differ in one respect, and so are rivals. They
 * always share their source, mode and quantity.
 */
final class ComparisonGroups {
    /** Where such a parameter varies, a class's methods are different jobs, such as get and put, and not rivals. */
    private static final Pattern NAMES_AN_IMPLEMENTATION =
            Pattern.compile("(?i)impl|^lib|library|algo|backend|engine|provider|strategy|variant|version");

    /** What rivals may differ in. A method may have JVM options of its own, so options alone make rivals only of JVMs. */
    private record Respect(UnaryOperator<BenchmarkKey> blanked, boolean isJvm) {
        boolean variesIn(List<Series> group) {
            Stream<BenchmarkKey> keys = group.stream().map(one -> one.key().withJvmArgs(""));
            return (isJvm ? group.size() : keys.distinct().count()) > 1;
        }
    }

    private ComparisonGroups() {}

    /** Each series, and each cell that is in none, stands in one group of rivals. They come in the order of the results. */
    static List<List<Series>> of(Results results, List<Series> sized) {
        List<Series> left = withSingleCells(results, sized);
        List<List<Series>> rivals = new ArrayList<>();
        for (Respect respect : likeliestFirst(left)) {
            Map<Map.Entry<BenchmarkKey, String>, List<Series>> groups = left.stream()
                    .collect(Collectors.groupingBy(
                            one -> Map.entry(respect.blanked.apply(one.key().withJvmArgs("")), one.sizeParam()),
                            LinkedHashMap::new,
                            Collectors.toList()));
            left = new ArrayList<>();
            for (List<Series> group : groups.values()) {
                if (respect.variesIn(group)) {
                    rivals.add(group);
                } else {
                    left.addAll(group);
                }
            }
        }
        left.forEach(one -> rivals.add(List.of(one)));
        Map<BenchmarkKey, Integer> places = new HashMap<>();
        results.subjects().forEach(subject -> places.putIfAbsent(subject, places.size()));
        rivals.sort(Comparator.comparingInt(
                group -> places.getOrDefault(group.get(0).largest().key(), places.size())));
        return rivals;
    }

    /** A cell with no size is a series with no size parameter, and the single size 0. */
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

    private static List<Respect> likeliestFirst(List<Series> series) {
        Map<String, Boolean> numeric = new TreeMap<>();
        series.forEach(one -> one.key()
                .params()
                .forEach((name, value) -> numeric.merge(name, SizeText.isPlain(value), Boolean::logicalAnd)));
        Predicate<String> implementation = NAMES_AN_IMPLEMENTATION.asPredicate();
        Predicate<String> number = name -> numeric.getOrDefault(name, false);
        return Stream.of(
                        params(numeric.keySet(), implementation),
                        Stream.of(new Respect(key -> key.withBenchmark(key.className()), false)),
                        params(numeric.keySet(), implementation.negate().and(number.negate())),
                        Stream.of(new Respect(key -> key.withJvm(""), true)),
                        Stream.of(new Respect(key -> key.withBenchmark(key.method()), false)),
                        params(numeric.keySet(), implementation.negate().and(number)),
                        Stream.of(new Respect(key -> key.withThreads(BenchmarkKey.VARYING_THREADS), false)))
                .flatMap(fields -> fields)
                .toList();
    }

    private static Stream<Respect> params(Set<String> names, Predicate<String> wanted) {
        return names.stream().filter(wanted).map(name -> new Respect(key -> key.without(name), false));
    }
}
