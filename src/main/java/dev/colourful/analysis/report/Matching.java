package dev.colourful.analysis.report;

import dev.colourful.analysis.BenchmarkKey;
import dev.colourful.analysis.BenchmarkKey.Difference;
import dev.colourful.analysis.Comparison;
import dev.colourful.analysis.Comparison.Ratio;
import dev.colourful.analysis.Measurement;
import dev.colourful.analysis.Results;
import dev.colourful.analysis.jmh.JmhResult;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Two sets of results cell by cell: the ratios of the cells that have a partner, and the cells that have none. */
public record Matching(List<Comparison> comparisons, List<Unmatched> onlyInA, List<Unmatched> onlyInB) {
    /** Looking for a cell's nearest takes time that grows as the square, so it is done for this many, among as many. */
    private static final int MOST_SEARCHED = 500;

    /** A cell with no partner, and how it differs from the nearest cell of the other side; empty if none was sought. */
    public record Unmatched(BenchmarkKey cell, List<Difference> nearest) {}

    /** Results, and the key that a partner of each must share. */
    private record Side(Results results, UnaryOperator<BenchmarkKey> key) {
        Stream<BenchmarkKey> keys() {
            return results.subjects().map(key);
        }
    }

    /** Cells that differ in the seed, the fork's options or the file still match, unless a closer one exists. */
    public static Matching of(
            Results allOfA, Selection ofA, Results allOfB, Selection ofB, @Nullable String sizeParam) {
        Results a = ofA.from(allOfA);
        Results b = ofB.from(allOfB);
        boolean acrossJvms = a.jvms().size() == 1
                || b.jvms().size() == 1
                || a.jvms().contains("")
                || b.jvms().contains("");
        UnaryOperator<BenchmarkKey> loose = subject -> {
            BenchmarkKey rest = ofA.withoutValues(ofB.withoutValues(subject))
                    .withSource("")
                    .withJvmArgs("")
                    .without("seed");
            return acrossJvms ? rest.withJvm("") : rest;
        };
        boolean byName = ofA.choosesByName() && ofB.choosesByName();
        UnaryOperator<BenchmarkKey> keyOfA = subject -> loose.apply(byName ? ofA.withoutOwnName(subject) : subject);
        UnaryOperator<BenchmarkKey> keyOfB = subject -> loose.apply(byName ? ofB.withoutOwnName(subject) : subject);
        Side sideA = withFullNames(new Side(a, keyOfA), new Side(b, keyOfB));
        Side sideB = withFullNames(new Side(b, keyOfB), new Side(a, keyOfA));
        List<Comparison> comparisons = Comparison.of(a, b, sideA.key, sideB.key, sizeParam);
        return new Matching(
                comparisons,
                unmatched(sideA, sideB, comparisons, Ratio::a),
                unmatched(sideB, sideA, comparisons, Ratio::b));
    }

    public List<Ratio> ratios() {
        return Comparison.ratiosOf(comparisons);
    }

    /** A text table shortens names, and must still meet the JSON of the same benchmark. */
    private static Side withFullNames(Side side, Side other) {
        Set<String> theirs = other.keys().map(BenchmarkKey::benchmark).collect(Collectors.toSet());
        Map<String, String> fullNames = new HashMap<>();
        return new Side(side.results, subject -> {
            BenchmarkKey key = side.key.apply(subject);
            return key.withBenchmark(fullNames.computeIfAbsent(key.benchmark(), name -> {
                List<String> full = theirs.contains(name)
                        ? List.of()
                        : theirs.stream()
                                .filter(one -> JmhResult.abbreviates(name, one))
                                .toList();
                return full.size() == 1 ? full.get(0) : name;
            }));
        });
    }

    private static List<Unmatched> unmatched(
            Side side, Side other, List<Comparison> comparisons, Function<Ratio, Measurement> own) {
        Set<BenchmarkKey> matched = Comparison.ratiosOf(comparisons).stream()
                .map(ratio -> own.apply(ratio).key())
                .collect(Collectors.toSet());
        List<BenchmarkKey> theirs = other.keys().toList();
        Map<String, List<BenchmarkKey>> byBenchmark =
                theirs.stream().collect(Collectors.groupingBy(BenchmarkKey::benchmark));
        List<Unmatched> unmatched = new ArrayList<>();
        for (Measurement cell : side.results.measurements()) {
            if (!matched.contains(cell.key())) {
                BenchmarkKey key = side.key.apply(cell.key());
                List<Difference> nearest = byBenchmark.getOrDefault(key.benchmark(), theirs).stream()
                        .limit(unmatched.size() < MOST_SEARCHED ? MOST_SEARCHED : 0)
                        .map(key::differences)
                        .min(Comparator.comparingInt(List::size))
                        .orElse(List.of());
                unmatched.add(new Unmatched(cell.key(), nearest));
            }
        }
        return unmatched;
    }
}
