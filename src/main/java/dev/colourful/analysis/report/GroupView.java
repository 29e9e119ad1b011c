package dev.colourful.analysis.report;

import static dev.colourful.analysis.document.Formats.exact;

import dev.colourful.analysis.BenchmarkKey;
import dev.colourful.analysis.Comparison;
import dev.colourful.analysis.Comparison.Ratio;
import dev.colourful.analysis.Fit;
import dev.colourful.analysis.Growth;
import dev.colourful.analysis.Series;
import dev.colourful.analysis.document.Figure;
import dev.colourful.analysis.document.Figure.Axis;
import dev.colourful.analysis.document.TextTable;
import dev.colourful.analysis.jmh.Quantity;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** One group of rivals as a sentence, a table and figures. Every ratio is to the leader: the fastest where they are ranked. */
final class GroupView {
    final String title;
    final Quantity quantity;
    private final List<Series> series;
    private final String sizeParam;
    private final Map<BenchmarkKey, String> names = new HashMap<>();
    private final List<Series> ranking;
    private final Series leader;

    /** Where the rivals are ranked: the largest of the sizes that most of them reached. */
    private final double size;

    /** The title says what the rivals share, where other results of their class do not. */
    GroupView(List<Series> series, Labels all, Labels ofTheirClass) {
        this.series = series;
        sizeParam = series.get(0).sizeParam();
        Comparator<Double> byRivals =
                Comparator.comparingInt(at -> rankingAt(at).size());
        size = Collections.max(sizes(), byRivals.thenComparing(Comparator.naturalOrder()));
        ranking = rankingAt(size);
        leader = ranking.get(0);
        BenchmarkKey first = leader.key();
        quantity = first.quantity();

        List<BenchmarkKey> keys = series.stream().map(Series::key).toList();
        boolean methods = keys.stream().anyMatch(key -> !key.method().equals(first.method()));
        boolean classes = keys.stream().anyMatch(key -> !key.className().equals(first.className()));
        String name = methods ? all.shortClassName(first) : classes ? "Method " + first.method() : all.benchmark(first);
        title = Labels.joined(List.of(name.isEmpty() ? "methods" : name, ofTheirClass.shared(keys)));
        nameRivals(keys, key -> methods ? key.method() : classes ? all.benchmark(key) : "");
    }

    /** JVM options are long, so they are shown only where nothing else tells the rivals apart. */
    private void nameRivals(List<BenchmarkKey> keys, Function<BenchmarkKey, String> own) {
        Labels labels = new Labels(keys);
        Labels withoutOptions =
                new Labels(keys.stream().map(one -> one.withJvmArgs("")).toList());
        Function<BenchmarkKey, String> brief = key -> Labels.joined(List.of(own.apply(key), withoutOptions.brief(key)));
        boolean suffices = keys.stream().map(brief).distinct().count() == keys.size();
        for (BenchmarkKey key : keys) {
            String name = suffices ? brief.apply(key) : Labels.joined(List.of(own.apply(key), labels.of(key)));
            names.put(key, name.isEmpty() && keys.size() > 1 ? "default" : name);
        }
    }

    /** Those that any rival has. */
    private SortedSet<Double> sizes() {
        return series.stream()
                .flatMap(one -> one.bySize().keySet().stream())
                .collect(Collectors.toCollection(TreeSet::new));
    }

    /** Those that have this size, the fastest there first. */
    private List<Series> rankingAt(double at) {
        return series.stream()
                .filter(one -> one.bySize().containsKey(at))
                .sorted(Comparator.comparingDouble(one -> one.at(at).value()))
                .toList();
    }

    boolean hasRivals() {
        return series.size() > 1;
    }

    boolean hasSizes() {
        return !sizeParam.isEmpty();
    }

    boolean restsOnOneFork() {
        return series.stream()
                .anyMatch(one -> !isLeader(one) && Comparison.of(leader, one).isTooNarrow());
    }

    String leadersValue() {
        return leader.at(size).amount();
    }

    String sentence() {
        String where = hasSizes() ? " at " + sizeParam + " " + exact(size) : "";
        String value = leadersValue();
        if (!hasRivals()) {
            return title + " takes " + value + where + ".";
        }
        if (ranking.size() == 1) {
            return title + ": no two series share a " + sizeParam + ", so there is no ratio.";
        }
        Series second = ranking.get(1);
        Series last = ranking.get(ranking.size() - 1);
        String lead;
        if (ratio(second).differs()) {
            String best = ranking.size() == 2 ? quantity.lower() : quantity.isTime() ? "fastest" : "lowest";
            lead = name(leader) + " is the " + best + where + " (" + value + "), and " + multiple(second);
        } else if (ratio(second).estimate().hasInterval()) {
            lead = name(leader) + " (" + value + ") and " + name(second) + " cannot be told apart" + where;
        } else {
            lead = name(leader) + " takes " + value + where + ", and " + multiple(second)
                    + ", with no interval to show that they differ";
        }
        List<String> parts = new ArrayList<>(List.of(lead));
        if (ranking.size() > 2 && ratio(last).differs()) {
            parts.add(multiple(last));
        }
        crossover(second).forEach(parts::add);
        return title + ": " + String.join("; ", parts) + ".";
    }

    /** Those that {@link #sentence} leaves out. */
    List<String> otherCrossovers() {
        return series.stream()
                .filter(rival ->
                        ranking.size() > 1 && !rival.key().equals(ranking.get(1).key()))
                .flatMap(rival -> crossover(rival).map(text -> "Against " + name(rival) + ", " + text + "."))
                .toList();
    }

    /** A row for each cell: by size, and then the fastest first. */
    TextTable table() {
        TextTable table = new TextTable(sizeParam, "series", quantity.heading(), "over " + name(leader));
        for (double at : sizes()) {
            for (Series one : rankingAt(at)) {
                boolean compared = !isLeader(one) && leader.bySize().containsKey(at);
                table.row(
                        hasSizes() ? exact(at) : "",
                        name(one),
                        one.at(at).amount(),
                        compared ? CompareReport.ratio(ratio(one, at)) : "");
            }
        }
        return table;
    }

    /** One, unless there are more series than colours; none if no series has two sizes. */
    List<Figure> figures() {
        List<Series> drawn =
                series.stream().filter(one -> one.bySize().size() > 1).toList();
        return Plots.perFigure(drawn).stream().map(this::figure).toList();
    }

    private Figure figure(List<Series> part) {
        boolean namesItsUnit = quantity.isInSeconds() || quantity.equals(Quantity.BYTECODES);
        String height = namesItsUnit ? quantity.heading() : quantity.name() + " (" + quantity.unit() + ")";
        Figure figure = new Figure(title, Axis.log(sizeParam), new Axis(height, true, quantity.isInSeconds()));
        for (int i = 0; i < part.size(); i++) {
            Plots.addGrowth(figure, name(part.get(i)), i, Growth.of(new Fit(part.get(i))));
        }
        return figure;
    }

    private Stream<String> crossover(Series rival) {
        return Stream.of(CompareReport.crossovers(Comparison.of(leader, rival), name(leader), name(rival)))
                .filter(text -> !text.isEmpty());
    }

    private String multiple(Series rival) {
        return name(rival) + " takes " + CompareReport.ratio(ratio(rival))
                + (quantity.isTime() ? " times as long" : " times as much");
    }

    private Ratio ratio(Series rival) {
        return ratio(rival, size);
    }

    private Ratio ratio(Series rival, double at) {
        return new Ratio(at, leader.at(at), rival.at(at));
    }

    private boolean isLeader(Series one) {
        return one.key().equals(leader.key());
    }

    private String name(Series one) {
        return names.getOrDefault(one.key(), "");
    }
}
