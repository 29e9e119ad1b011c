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
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** One group of rivals as a sentence, a table and figures. Every ratio is to the leader: the fastest where they are ranked. */
final class GroupView {
    final String title;
    private final ComparisonGroup rivalGroup;
    private final Map<BenchmarkKey, String> names;
    private final List<Series> ranking;
    private final Series leader;
    private final double size;

    GroupView(ComparisonGroup rivalGroup, GroupNames names) {
        this.rivalGroup = rivalGroup;
        this.names = names.rivals(rivalGroup);
        title = names.title(rivalGroup);
        ranking = rivalGroup.ranking();
        leader = ranking.get(0);
        size = rivalGroup.rankingSize();
    }

    boolean hasRivals() {
        return rivalGroup.series().size() > 1;
    }

    boolean hasSizes() {
        return !rivalGroup.sizeParam().isEmpty();
    }

    boolean restsOnOneFork() {
        return CompareReport.anyRestsOnOneFork(comparisons());
    }

    String leadersTime() {
        return Formats.time(ComparisonGroup.cell(leader, size).seconds());
    }

    String sentence() {
        String where = hasSizes() ? " at " + rivalGroup.sizeParam() + " " + exact(size) : "";
        String time = leadersTime();
        if (!hasRivals()) {
            return title + " takes " + time + where + growth() + ".";
        }
        if (ranking.size() == 1) {
            return title + ": no two series share a " + rivalGroup.sizeParam() + ", so there is no ratio.";
        }
        Series second = ranking.get(1);
        Series last = ranking.get(ranking.size() - 1);
        String lead;
        if (ratio(second).differs()) {
            lead = name(leader) + " is the " + (ranking.size() == 2 ? "faster" : "fastest") + where + " (" + time
                    + "), and " + multiple(second);
        } else if (ratio(second).estimate().hasInterval()) {
            lead = name(leader) + " (" + time + ") and " + name(second) + " cannot be told apart" + where;
        } else {
            lead = name(leader) + " takes " + time + where + ", and " + multiple(second)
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
        return rivalGroup.series().stream()
                .filter(rival -> ranking.size() > 1
                        && !rival.subject().equals(ranking.get(1).subject()))
                .flatMap(rival -> crossover(rival).map(text -> "Against " + name(rival) + ", " + text + "."))
                .toList();
    }

    /** A row for each cell: by size, and then the fastest first. */
    TextTable table() {
        record Row(double size, Series series) {}
        TextTable table = new TextTable(rivalGroup.sizeParam(), "series", "time per operation", "over " + name(leader));
        rivalGroup.series().stream()
                .flatMap(one -> one.bySize().keySet().stream().map(at -> new Row(at, one)))
                .sorted(Comparator.comparingDouble(Row::size)
                        .thenComparingDouble(row ->
                                ComparisonGroup.cell(row.series(), row.size()).seconds()))
                .forEach(row -> table.row(
                        hasSizes() ? exact(row.size()) : "",
                        name(row.series()),
                        Formats.time(
                                ComparisonGroup.cell(row.series(), row.size()).seconds()),
                        isLeader(row.series()) || !leader.bySize().containsKey(row.size())
                                ? ""
                                : CompareReport.ratio(ratio(row.series(), row.size()))));
        return table.withoutBlankColumns();
    }

    /** One, unless there are more series than colours; none if no series has two sizes. */
    List<Figure> figures() {
        List<Series> drawn = rivalGroup.series().stream()
                .filter(one -> one.bySize().size() > 1)
                .toList();
        return Plots.perFigure(drawn).stream().map(this::figure).toList();
    }

    private Figure figure(List<Series> part) {
        Figure figure = new Figure(title, Axis.log(rivalGroup.sizeParam()), Axis.time("time per operation"));
        List<Fit> fits = part.stream().map(Fit::new).toList();
        for (int i = 0; i < fits.size(); i++) {
            Plots.addGrowth(figure, name(part.get(i)), i, Growth.of(fits.get(i)));
        }
        return figure;
    }

    private String growth() {
        if (leader.bySize().size() < 2) {
            return "";
        }
        Growth growth = Growth.of(new Fit(leader));
        return growth.named()
                .map(model -> ", and grows as " + GrowthText.formula(growth, model, true))
                .orElseGet(() -> ", and its time has the slope "
                        + Formats.slope(growth.series().tail()) + " from " + rivalGroup.sizeParam() + " "
                        + exact(growth.series().tailFrom()) + " on");
    }

    private Stream<String> crossover(Series rival) {
        return Stream.of(CompareReport.crossovers(ComparisonGroup.against(leader, rival), name(leader), name(rival)))
                .filter(text -> !text.isEmpty());
    }

    private List<Comparison> comparisons() {
        return rivalGroup.series().stream()
                .filter(one -> !isLeader(one))
                .map(one -> ComparisonGroup.against(leader, one))
                .toList();
    }

    private String multiple(Series rival) {
        return name(rival) + " takes " + CompareReport.ratio(ratio(rival)) + " times as long";
    }

    private Ratio ratio(Series rival) {
        return ratio(rival, size);
    }

    private Ratio ratio(Series rival, double at) {
        return new Ratio(at, ComparisonGroup.cell(leader, at), ComparisonGroup.cell(rival, at));
    }

    private boolean isLeader(Series series) {
        return series.subject().equals(leader.subject());
    }

    private String name(Series series) {
        return names.getOrDefault(series.subject(), "");
    }
}
