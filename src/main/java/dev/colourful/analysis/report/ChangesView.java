package dev.colourful.analysis.report;

import dev.colourful.analysis.BenchmarkKey;
import dev.colourful.analysis.Comparison;
import dev.colourful.analysis.Comparison.Ratio;
import dev.colourful.analysis.LineGrowth;
import dev.colourful.analysis.Results;
import dev.colourful.analysis.document.Formats;
import dev.colourful.analysis.document.Section;
import dev.colourful.analysis.document.TextTable;
import dev.colourful.analysis.report.Changes.Direction;
import dev.colourful.analysis.report.Matching.Unmatched;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** What changed from one run to another. */
public final class ChangesView {
    private static final int MOST_SHOWN = 15;

    private final Matching matching;
    private final List<Changes> byQuantity;
    private final String a;
    private final String b;

    /** {@code a} and {@code b} name the two sides. */
    public ChangesView(Matching matching, String a, String b) {
        this(matching, a, b, Changes.TOLERANCE);
    }

    private ChangesView(Matching matching, String a, String b, double tolerance) {
        this.matching = matching;
        this.a = a;
        this.b = b;
        byQuantity = Changes.of(matching.comparisons(), tolerance);
    }

    /** The same, but no cell that may be above a gate's limit is called unchanged. */
    public ChangesView forLimit(double limit) {
        return limit >= 1 && limit < Changes.TOLERANCE ? new ChangesView(matching, a, b, limit) : this;
    }

    /** Where the results are several runs, JVMs or tables of the same benchmarks: each against the first. */
    public static List<ChangesView> among(Results results, @Nullable String sizeParam) {
        boolean bySource =
                results.subjects().map(BenchmarkKey::source).distinct().count() > 1;
        Function<BenchmarkKey, String> side = key -> bySource ? key.source() : "JDK " + key.jvm();
        List<String> sides = results.subjects().map(side).distinct().toList();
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

    List<Changes> changes() {
        return byQuantity;
    }

    public Section section() {
        Section section = new Section("What changed?");
        byQuantity.forEach(changes -> add(section, changes));
        return section.text(unmatched())
                .text(matching.comparisons().stream().anyMatch(Comparison::isTooNarrow) ? CompareReport.ONE_FORK : "");
    }

    /** One sentence, with an example from each side. */
    private String unmatched() {
        List<String> sides = new ArrayList<>();
        BiConsumer<String, List<Unmatched>> add = (side, cells) -> cells.stream()
                .findFirst()
                .ifPresent(first -> sides.add(Formats.count(cells.size(), "cell") + " of " + side
                        + (cells.size() == 1 ? ", " : ", such as ") + Labels.name(first.cell())));
        add.accept(a, matching.onlyInA());
        add.accept(b, matching.onlyInB());
        return sides.isEmpty() ? "" : "Left out for want of a partner: " + String.join("; ", sides) + ".";
    }

    private void add(Section section, Changes changes) {
        List<Comparison> comparisons = matching.comparisons().stream()
                .filter(one -> one.b().quantity().equals(changes.quantity()))
                .toList();
        Labels labels = new Labels(Comparison.ratiosOf(comparisons).stream()
                .map(ratio -> ratio.b().key())
                .toList());
        TextTable table = new TextTable("benchmark", "with", a, b, "change", "ratio", "lines that grew");
        changes.changed().stream()
                .limit(MOST_SHOWN)
                .forEach(ratio -> table.row(
                                ratio.b().key().shortName(),
                                labels.of(ratio.b().key()),
                                QuantityText.of(ratio.a()),
                                QuantityText.of(ratio.b()),
                                change(ratio),
                                CompareReport.ratio(ratio),
                                CompareReport.grownLines(ratio))
                        .mark(4, ratio.favoursB() ? TextTable.Mark.GOOD : TextTable.Mark.BAD));
        TextTable growth = new TextTable("benchmark", "with", "growth in " + a, "growth in " + b);
        Labels ofSeries = new Labels(comparisons.stream().map(Comparison::b).toList());
        changes.growth()
                .forEach(one -> growth.row(
                        one.series().b().shortName(),
                        ofSeries.of(one.series().b()),
                        GrowthText.brief(one.before()),
                        GrowthText.brief(one.after())));
        section.answer(answer(changes))
                .table(table)
                .text(paths(changes))
                .table(growth)
                .text(
                        changes.changed().size() > MOST_SHOWN
                                ? "The table has the " + MOST_SHOWN + " largest changes."
                                : "");
    }

    /** For each benchmark in the table, the calls down to the line that grew most. */
    private static List<String> paths(Changes changes) {
        return changes.changed().stream()
                .limit(MOST_SHOWN)
                .flatMap(ratio -> ratio.grownLines().stream().limit(1))
                .filter(line -> line.path().size() > 1)
                .map(line -> LineGrowth.withoutPackage(line.place()) + " is reached through "
                        + LineGrowth.shortPath(line.path()) + ".")
                .distinct()
                .toList();
    }

    private String answer(Changes changes) {
        QuantityText words = new QuantityText(changes.quantity());
        String side =
                changes.quantity().isTime() ? b : "the " + changes.quantity().name() + " of " + b;
        int both = changes.seriesThatAre(Direction.BOTH);
        int undecided = changes.seriesThatAre(Direction.UNDECIDED);
        int unjudged = changes.seriesThatAre(Direction.UNJUDGED);
        return "Against " + a + ", " + side + " is " + words.lower() + " in " + changes.seriesThatAre(Direction.FASTER)
                + " of "
                + changes.series().size() + " series, " + words.higher() + " in "
                + changes.seriesThatAre(Direction.SLOWER)
                + " and unchanged in " + changes.seriesThatAre(Direction.UNCHANGED) + "."
                + (both == 0 ? "" : " In " + both + " it depends on the size.")
                + (undecided == 0 ? "" : " In " + undecided + " the intervals are too wide to tell.")
                + (unjudged == 0 ? "" : " In " + unjudged + " there is no interval to judge by.")
                + " The geometric mean of the ratios is " + Formats.rounded(changes.geometricMean()) + "."
                + (changes.growth().isEmpty()
                        ? ""
                        : " The growth changed in " + changes.growth().size() + ".");
    }

    List<String> findings() {
        return byQuantity.stream()
                .flatMap(changes -> findings(changes).stream())
                .toList();
    }

    /** The answer, and the largest change in each of the three benchmarks that changed most. */
    private List<String> findings(Changes changes) {
        List<String> findings = new ArrayList<>(List.of(answer(changes)));
        Set<String> named = new HashSet<>();
        for (Ratio ratio : changes.changed()) {
            BenchmarkKey cell = ratio.b().key();
            if (named.size() < 3 && named.add(cell.benchmark())) {
                String name =
                        Labels.joined(List.of(cell.shortName(), Labels.full(cell.withJvm("")), Labels.metric(cell)));
                findings.add(name + " is " + change(ratio) + ".");
            }
        }
        return findings;
    }

    private static String change(Ratio ratio) {
        QuantityText words = new QuantityText(ratio.b().key().quantity());
        double factor = Math.exp(Math.abs(ratio.logarithm()));
        return Formats.decimal(factor, factor < 1.2 ? 2 : factor < 10 ? 1 : 0) + " times "
                + (ratio.favoursB() ? words.lower() : words.higher());
    }
}
