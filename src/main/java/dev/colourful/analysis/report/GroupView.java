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
import dev.colourful.analysis.document.Formats;
import dev.colourful.analysis.document.TextTable;
import dev.colourful.analysis.jmh.Quantity;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** One group of rivals as a sentence, a table and figures. Every ratio is to the leader: the fastest where they are ranked. */
final class GroupView {
    final String title;
    private final ComparisonGroup group;
    private final Map<BenchmarkKey, String> names;
    private final List<Series> ranking;
    private final Series leader;
    private final double size;
    private final QuantityText words;

    GroupView(ComparisonGroup group, GroupNames names) {
        this.group = group;
        this.names = names.rivals(group);
        title = names.title(group);
        size = group.rankingSize();
        ranking = group.rankingAt(size);
        leader = ranking.get(0);
        words = new QuantityText(leader.key().quantity());
    }

    boolean hasRivals() {
        return group.series().size() > 1;
    }

    boolean hasSizes() {
        return !group.sizeParam().isEmpty();
    }

    boolean restsOnOneFork() {
        return group.series().stream()
                .anyMatch(one -> !isLeader(one) && Comparison.of(leader, one).isTooNarrow());
    }

    Quantity quantity() {
        return words.quantity();
    }

    String leadersValue() {
        return QuantityText.of(leader.at(size));
    }

    String sentence() {
        String where = hasSizes() ? " at " + group.sizeParam() + " " + exact(size) : "";
        String value = leadersValue();
        if (!hasRivals()) {
            return title + " takes " + value + where + growth() + "."
                    + lines(leader).map(text -> " " + text).collect(Collectors.joining());
        }
        if (ranking.size() == 1) {
            return title + ": no two series share a " + group.sizeParam() + ", so there is no ratio.";
        }
        Series second = ranking.get(1);
        Series last = ranking.get(ranking.size() - 1);
        String lead;
        if (ratio(second).differs()) {
            lead = name(leader) + " is the " + (ranking.size() == 2 ? words.lower() : words.lowest()) + where + " ("
                    + value + "), and " + multiple(second);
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
        return group.series().stream()
                .filter(rival ->
                        ranking.size() > 1 && !rival.key().equals(ranking.get(1).key()))
                .flatMap(rival -> crossover(rival).map(text -> "Against " + name(rival) + ", " + text + "."))
                .toList();
    }

    /** A row for each cell: by size, and then the fastest first. */
    TextTable table() {
        TextTable table = new TextTable(group.sizeParam(), "series", words.heading(), "over " + name(leader));
        for (double at : group.sizes()) {
            for (Series one : group.rankingAt(at)) {
                boolean compared = !isLeader(one) && leader.bySize().containsKey(at);
                table.row(
                        hasSizes() ? exact(at) : "",
                        name(one),
                        QuantityText.of(one.at(at)),
                        compared ? CompareReport.ratio(ratio(one, at)) : "");
            }
        }
        return table;
    }

    /** One, unless there are more series than colours; none if no series has two sizes. */
    List<Figure> figures() {
        List<Series> drawn =
                group.series().stream().filter(one -> one.bySize().size() > 1).toList();
        return Plots.perFigure(drawn).stream().map(this::figure).toList();
    }

    private Figure figure(List<Series> part) {
        Figure figure = new Figure(title, Axis.log(group.sizeParam()), words.axis());
        for (int i = 0; i < part.size(); i++) {
            Plots.addGrowth(figure, name(part.get(i)), i, Growth.of(new Fit(part.get(i))));
        }
        return figure;
    }

    private String growth() {
        if (leader.bySize().size() < 2) {
            return "";
        }
        Growth growth = Growth.of(new Fit(leader));
        return growth.named()
                .map(model -> ", and grows as " + GrowthText.formula(growth, model))
                .orElseGet(() -> (growth.power().isPresent() ? ", grows as " + GrowthText.brief(growth) : "")
                        + ", and its " + quantity().name() + " has the slope "
                        + Formats.slope(growth.fit().tail()) + " from " + group.sizeParam() + " "
                        + exact(growth.fit().tailFrom()) + " on");
    }

    private static Stream<String> lines(Series series) {
        return new LinesView(series).sentences().stream();
    }

    private Stream<String> crossover(Series rival) {
        return Stream.of(CompareReport.crossovers(Comparison.of(leader, rival), name(leader), name(rival)))
                .filter(text -> !text.isEmpty());
    }

    private String multiple(Series rival) {
        return name(rival) + " takes " + CompareReport.ratio(ratio(rival)) + " " + words.timesAsMuch();
    }

    private Ratio ratio(Series rival) {
        return ratio(rival, size);
    }

    private Ratio ratio(Series rival, double at) {
        return new Ratio(at, leader.at(at), rival.at(at));
    }

    private boolean isLeader(Series series) {
        return series.key().equals(leader.key());
    }

    private String name(Series series) {
        return names.getOrDefault(series.key(), "");
    }
}
