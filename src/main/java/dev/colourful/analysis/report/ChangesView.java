package dev.colourful.analysis.report;

import dev.colourful.analysis.BenchmarkKey;
import dev.colourful.analysis.Comparison;
import dev.colourful.analysis.Comparison.Ratio;
import dev.colourful.analysis.Order;
import dev.colourful.analysis.Results;
import dev.colourful.analysis.document.Formats;
import dev.colourful.analysis.document.Section;
import dev.colourful.analysis.document.TextTable;
import dev.colourful.analysis.report.Changes.Direction;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What changed from one run to another. */
public final class ChangesView {
    private static final int MOST_SHOWN = 15;

    private final Matching matching;
    private final Changes changes;
    private final String a;
    private final String b;

    /** {@code a} and {@code b} name the two sides. */
    public ChangesView(Matching matching, String a, String b) {
        this.matching = matching;
        this.a = a;
        this.b = b;
        changes = Changes.of(matching.comparisons());
    }

    /** Where the results are several runs, JVMs or tables of the same benchmarks: each against the first. */
    public static List<ChangesView> among(Results results, @Nullable String sizeParam) {
        boolean bySource = results.measurements().stream()
                        .map(cell -> cell.subject().source())
                        .distinct()
                        .count()
                > 1;
        Function<BenchmarkKey, String> side = key -> bySource ? key.source() : "JDK " + key.jvm();
        List<String> sides = results.measurements().stream()
                .map(cell -> side.apply(cell.subject()))
                .distinct()
                .toList();
        Selection all = new Selection(List.of());
        Function<String, Results> part =
                name -> results.where(key -> side.apply(key).equals(name));
        return sides.stream()
                .skip(1)
                .map(other -> new ChangesView(
                        Matching.of(part.apply(sides.get(0)), all, part.apply(other), all, sizeParam),
                        sides.get(0).isEmpty() ? "#1" : sides.get(0),
                        other))
                .filter(view -> !view.matching.comparisons().isEmpty())
                .toList();
    }

    public Matching matching() {
        return matching;
    }

    public Section section() {
        Labels labels = new Labels(
                matching.ratios().stream().map(ratio -> ratio.b().subject()).toList());
        TextTable table = new TextTable("benchmark", "with", a, b, "change", "ratio");
        changes.changed().stream()
                .limit(MOST_SHOWN)
                .forEach(ratio -> table.row(
                                ratio.b().subject().shortName(),
                                labels.of(ratio.b().subject()),
                                Formats.time(ratio.a().seconds()),
                                Formats.time(ratio.b().seconds()),
                                change(ratio),
                                CompareReport.ratio(ratio))
                        .mark(4, ratio.favoursB() ? TextTable.Mark.GOOD : TextTable.Mark.BAD));
        TextTable growth = new TextTable("benchmark", "with", "growth in " + a, "growth in " + b);
        Labels ofSeries =
                new Labels(matching.comparisons().stream().map(Comparison::b).toList());
        changes.growth()
                .forEach(one -> growth.row(
                        one.series().b().shortName(),
                        ofSeries.of(one.series().b()),
                        GrowthText.either(one.before()),
                        GrowthText.either(one.after())));
        long unmatched = (long) matching.onlyInA().size() + matching.onlyInB().size();
        return new Section("What changed?")
                .answer(answer())
                .table(table)
                .table(growth)
                .text(
                        changes.changed().size() > MOST_SHOWN
                                ? "The table has the " + MOST_SHOWN + " largest changes."
                                : "")
                .text(unmatched == 0 ? "" : "Left out for want of a partner: " + Formats.count(unmatched, "cell") + ".")
                .text(CompareReport.anyRestsOnOneFork(matching.comparisons()) ? CompareReport.ONE_FORK : "");
    }

    private String answer() {
        int both = changes.seriesThatAre(Direction.BOTH);
        int unjudged = changes.seriesThatAre(Direction.UNJUDGED);
        return "Against " + a + ", " + b + " is faster in " + changes.seriesThatAre(Direction.FASTER) + " of "
                + changes.series().size() + " series, slower in " + changes.seriesThatAre(Direction.SLOWER)
                + " and unchanged in " + changes.seriesThatAre(Direction.UNCHANGED) + "."
                + (both == 0 ? "" : " In " + both + " it depends on the size.")
                + (unjudged == 0 ? "" : " In " + unjudged + " there is no interval to judge by.")
                + " The geometric mean of the ratios is " + Formats.rounded(changes.geometricMean()) + "."
                + (changes.growth().isEmpty()
                        ? ""
                        : " The growth changed in " + changes.growth().size() + ".");
    }

    /** The answer, and the largest change in each of the three benchmarks that changed most. */
    List<String> findings() {
        Set<String> named = new HashSet<>();
        return Stream.concat(
                        Stream.of(answer()),
                        changes.changed().stream()
                                .filter(ratio -> named.add(ratio.b().subject().benchmark()))
                                .limit(3)
                                .map(ratio -> Labels.joined(List.of(
                                                ratio.b().subject().shortName(),
                                                Labels.full(ratio.b().subject().withJvm(""))))
                                        + " is " + change(ratio) + "."))
                .toList();
    }

    private static String change(Ratio ratio) {
        double factor = Math.exp(Math.abs(ratio.logarithm()));
        return Formats.decimal(factor, factor < 1.2 ? 2 : factor < 10 ? 1 : 0) + " times "
                + (ratio.favoursB() ? "faster" : "slower");
    }

    Map<String, Object> json() {
        Map<String, Object> json = new LinkedHashMap<>();
        json.put("faster", changes.faster());
        json.put("slower", changes.slower());
        json.put("unchanged", changes.unchanged());
        json.put("unjudged", changes.unjudged());
        json.put("geometricMean", changes.geometricMean());
        json.put(
                "growthChanges",
                changes.growth().stream()
                        .map(one -> {
                            Map<String, @Nullable Object> series =
                                    JsonFields.of(one.series().b());
                            series.put(
                                    "growthA",
                                    one.before().stream().map(Order::toString).toList());
                            series.put(
                                    "growthB",
                                    one.after().stream().map(Order::toString).toList());
                            return series;
                        })
                        .toList());
        return json;
    }
}
