package dev.colourful.analysis.report;

import dev.colourful.analysis.BenchmarkKey;
import dev.colourful.analysis.Comparison;
import dev.colourful.analysis.Comparison.Ratio;
import dev.colourful.analysis.Measurement;
import dev.colourful.analysis.Series;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Series of one run that differ in one respect, and so are rivals; or a series that has none.
 *
 * @param shared what they have in common, with that respect left blank
 * @param series at least one; a cell with no size is a series with no size parameter, and the single size 0
 */
public record ComparisonGroup(BenchmarkKey shared, VaryingField varying, List<Series> series) {
    /** What rivals differ in. {@code param} is empty unless that is a parameter. */
    public record VaryingField(Kind kind, String param) {}

    /** The kinds of respect. */
    public enum Kind {
        METHOD,
        PARAMETER,
        JVM,
        THREADS,
        CLASS,
        NONE
    }

    /** Empty if the cells have no size. */
    public String sizeParam() {
        return series.get(0).sizeParam();
    }

    /** Where the rivals are ranked: the largest of the sizes that most of them reached. */
    public double rankingSize() {
        return series.stream()
                .flatMap(one -> one.bySize().keySet().stream())
                .collect(Collectors.groupingBy(size -> size, Collectors.counting()))
                .entrySet()
                .stream()
                .max(Map.Entry.<Double, Long>comparingByValue().thenComparing(Map.Entry.comparingByKey()))
                .orElseThrow()
                .getKey();
    }

    /** Those that reached {@link #rankingSize}, the fastest there first. */
    public List<Series> ranking() {
        double size = rankingSize();
        return series.stream()
                .filter(one -> one.bySize().containsKey(size))
                .sorted(Comparator.comparingDouble(one -> cell(one, size).seconds()))
                .toList();
    }

    /** A rival's times over a leader's, at the sizes that both have. */
    public static Comparison against(Series leader, Series rival) {
        List<Ratio> ratios = rival.bySize().entrySet().stream()
                .flatMap(cell -> Stream.ofNullable(leader.bySize().get(cell.getKey()))
                        .map(partner -> new Ratio(cell.getKey(), partner, cell.getValue())))
                .toList();
        return new Comparison(leader.subject(), rival.subject(), rival.sizeParam(), ratios);
    }

    /** The series must have this size. */
    public static Measurement cell(Series series, double size) {
        return Objects.requireNonNull(series.bySize().get(size));
    }
}
