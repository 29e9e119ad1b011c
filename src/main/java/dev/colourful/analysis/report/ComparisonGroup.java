package dev.colourful.analysis.report;

import dev.colourful.analysis.BenchmarkKey;
import dev.colourful.analysis.Series;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/**
 * Series of one run that differ in one respect, and so are rivals; or a series that has none.
 *
 * @param shared what they have in common, with that respect left blank
 * @param series at least one; a cell with no size is a series with no size parameter, and the single size 0
 */
record ComparisonGroup(BenchmarkKey shared, VaryingField varying, List<Series> series) {
    /** What rivals differ in. {@code param} is empty unless that is a parameter. */
    record VaryingField(Kind kind, String param) {}

    /** The kinds of respect. */
    enum Kind {
        METHOD,
        PARAMETER,
        JVM,
        THREADS,
        CLASS,
        NONE
    }

    /** Empty if the cells have no size. */
    String sizeParam() {
        return series.get(0).sizeParam();
    }

    /** Those that any rival has, rising. */
    List<Double> sizes() {
        return series.stream()
                .flatMap(one -> one.bySize().keySet().stream())
                .distinct()
                .sorted()
                .toList();
    }

    /** Where the rivals are ranked: the largest of the sizes that most of them reached. */
    double rankingSize() {
        Comparator<Double> byRivals =
                Comparator.comparingInt(size -> rankingAt(size).size());
        return Collections.max(sizes(), byRivals.thenComparing(Comparator.naturalOrder()));
    }

    /** Those that have this size, the fastest there first. */
    List<Series> rankingAt(double size) {
        return series.stream()
                .filter(one -> one.bySize().containsKey(size))
                .sorted(Comparator.comparingDouble(one -> one.at(size).value()))
                .toList();
    }
}
