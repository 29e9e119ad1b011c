package dev.colourful.analysis.report;

import static dev.colourful.analysis.document.Formats.exact;

import dev.colourful.analysis.BenchmarkKey;
import dev.colourful.analysis.BenchmarkKey.Difference;
import dev.colourful.analysis.Comparison;
import dev.colourful.analysis.Comparison.Ratio;
import dev.colourful.analysis.LineGrowth;
import dev.colourful.analysis.Results;
import dev.colourful.analysis.document.Formats;
import dev.colourful.analysis.document.Section;
import dev.colourful.analysis.document.TextTable;
import dev.colourful.analysis.jmh.Quantity;
import dev.colourful.analysis.report.Changes.Regrowth;
import dev.colourful.analysis.report.Matching.Unmatched;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What changed from one run to another, as terminal text, JSON and a section of the page. */
public final class CompareReport {
    static final String ONE_FORK =
            "~ marks a cell with one fork, or from CSV or text. Its interval covers only the noise between"
                    + " iterations, not that between forks, and is too narrow to prove a small difference. A count"
                    + " has no interval then, as it may differ in the next JVM.";

    private static final int MOST_SHOWN = 15;

    public final Matching matching;
    private final List<Changes> byQuantity;
    private final String a;
    private final String b;

    /** {@code a} and {@code b} name the two sides. No cell that may be above a gate's limit is called unchanged. */
    public CompareReport(Matching matching, String a, String b, double limit) {
        this.matching = matching;
        this.a = a;
        this.b = b;
        double tolerance = limit >= 1 && limit < Changes.TOLERANCE ? limit : Changes.TOLERANCE;
        byQuantity = Changes.of(matching.comparisons(), tolerance);
    }

    /** Where the results are several runs, JVMs or tables of the same benchmarks: each against the first. */
    public static List<CompareReport> among(Results results, @Nullable String sizeParam, double limit) {
        boolean bySource =
                results.subjects().map(BenchmarkKey::source).distinct().count() > 1;
        Function<BenchmarkKey, String> side = key -> bySource ? key.source() : "JDK " + key.jvm();
        List<String> sides = results.subjects().map(side).distinct().toList();
        Selection all = new Selection(List.of());
        Function<String, Results> part =
                name -> results.where(key -> side.apply(key).equals(name));
        return sides.stream()
                .skip(1)
                .map(other -> new CompareReport(
                        Matching.of(part.apply(sides.get(0)), all, part.apply(other), all, sizeParam),
                        sides.get(0).isEmpty() ? "#1" : sides.get(0),
                        other,
                        limit))
                .filter(report -> !report.matching.comparisons().isEmpty())
                .toList();
    }

    public String json() {
        return CompareJson.text(matching, byQuantity);
    }

    public String text() {
        return section(true).text(settings()).text(Formats.LINE);
    }

    /** The summary has only the largest changes, and the whole has every cell and crossover. */
    public Section section(boolean whole) {
        Section section = new Section("What changed?");
        byQuantity.forEach(changes -> add(section, changes, whole));
        return section.text(unmatched())
                .text(matching.comparisons().stream().anyMatch(Comparison::isTooNarrow) ? ONE_FORK : "");
    }

    private void add(Section section, Changes changes, boolean whole) {
        List<Ratio> largest = changes.changed().stream().limit(MOST_SHOWN).toList();
        Labels labels =
                new Labels(changes.comparisons().stream().map(Comparison::b).toList());
        TextTable growth = new TextTable("benchmark", "with", "growth in " + a, "growth in " + b);
        for (Regrowth one : changes.growth()) {
            BenchmarkKey key = one.series().b();
            growth.row(
                    labels.benchmark(key),
                    labels.of(key),
                    GrowthText.brief(one.before()),
                    GrowthText.brief(one.after()));
        }
        section.answer(answer(changes))
                .table(growth)
                .table(cells(changes, whole ? Integer.MAX_VALUE : largest.size()))
                .text(!whole && changes.changed().size() > MOST_SHOWN ? "These are the largest changes." : "")
                .text(paths(largest));
        for (Comparison one : changes.comparisons()) {
            if (whole && !one.crossovers().isEmpty()) {
                section.text(labels.withBenchmark(one.b()) + ": " + crossovers(one, a, b) + ".");
            }
        }
    }

    private String answer(Changes changes) {
        Quantity quantity = changes.quantity();
        int cells = Comparison.ratiosOf(changes.comparisons()).size();
        return "Against " + a + ", " + (quantity.isTime() ? b : "the " + quantity.name() + " of " + b) + " is "
                + quantity.lower() + " in " + changes.faster() + " of " + Formats.count(cells, "cell") + ", "
                + quantity.higher() + " in " + changes.slower() + " and unchanged in " + changes.unchanged() + "."
                + (changes.undecided() == 0 ? "" : " In " + changes.undecided() + " the interval is too wide to tell.")
                + (changes.unjudged() == 0 ? "" : " In " + changes.unjudged() + " there is no interval to judge by.")
                + " The geometric mean of the ratios is " + Formats.rounded(changes.geometricMean()) + ".";
    }

    /** The changes come first, from the largest down, and then the other cells in their own order. */
    private TextTable cells(Changes changes, int most) {
        List<Ratio> all = Comparison.ratiosOf(changes.comparisons());
        Labels ofA = new Labels(all.stream().map(ratio -> ratio.a().key()).toList());
        Labels ofB = new Labels(all.stream().map(ratio -> ratio.b().key()).toList());
        Set<Ratio> changed = new HashSet<>(changes.changed());
        Stream<Ratio> rows = Stream.concat(changes.changed().stream(), all.stream());
        TextTable table = new TextTable("benchmark", "with", a, b, "ratio [95%]", "change", "lines that grew");
        for (Ratio ratio : rows.distinct().limit(most).toList()) {
            String inA = ofA.of(ratio.a().key());
            String inB = ofB.of(ratio.b().key());
            table.row(
                    ofB.benchmark(ratio.b().key()),
                    inB.startsWith(inA) ? inB : inA.startsWith(inB) ? inA : inA + " | " + inB,
                    ratio.a().amount(),
                    ratio.b().amount(),
                    ratio(ratio),
                    changed.contains(ratio) ? change(ratio) : "",
                    changed.contains(ratio) ? grownLines(ratio) : "");
            if (changed.contains(ratio)) {
                table.mark(5, ratio.favoursB() ? TextTable.Mark.GOOD : TextTable.Mark.BAD);
            }
        }
        return table;
    }

    private static String change(Ratio ratio) {
        Quantity quantity = ratio.b().key().quantity();
        double factor = Math.exp(Math.abs(ratio.logarithm()));
        return Formats.decimal(factor, factor < 1.2 ? 2 : factor < 10 ? 1 : 0) + " times "
                + (ratio.favoursB() ? quantity.lower() : quantity.higher());
    }

    /** For each of these cells, the calls down to the line that grew most. */
    private static List<String> paths(List<Ratio> ratios) {
        return ratios.stream()
                .flatMap(ratio -> ratio.grownLines().stream().limit(1))
                .filter(line -> line.path().size() > 1)
                .map(line -> LineGrowth.withoutPackage(line.place()) + " is reached through "
                        + LineGrowth.shortPath(line.path()) + ".")
                .distinct()
                .toList();
    }

    /** What the rows leave out: the parameters that all of them share, and how partners differ. */
    private List<String> settings() {
        Map<String, String> shared =
                new TreeMap<>(matching.ratios().get(0).b().key().params());
        for (Ratio ratio : matching.ratios()) {
            shared.entrySet().retainAll(ratio.a().key().params().entrySet());
            shared.entrySet().retainAll(ratio.b().key().params().entrySet());
        }
        UnaryOperator<BenchmarkKey> brief =
                key -> key.withBenchmark(key.shortName()).withJvmArgs("").withSource("");
        List<String> differences = matching.comparisons().stream()
                .flatMap(one -> brief.apply(one.a()).differences(brief.apply(one.b())).stream())
                .map(Difference::describe)
                .distinct()
                .toList();
        return List.of(
                shared.isEmpty() ? "" : "Every cell has " + Labels.params(shared) + ".",
                differences.isEmpty() ? "" : a + " and " + b + " differ in " + Formats.listed(differences) + ".");
    }

    /** One sentence, with an example from each side. */
    private String unmatched() {
        String sides = Stream.of(unmatched(a, matching.onlyInA()), unmatched(b, matching.onlyInB()))
                .flatMap(Optional::stream)
                .collect(Collectors.joining("; "));
        return sides.isEmpty() ? "" : "Left out for want of a partner: " + sides + ".";
    }

    private static Optional<String> unmatched(String side, List<Unmatched> cells) {
        String start = Formats.count(cells.size(), "cell") + " of " + side + (cells.size() == 1 ? ", " : ", such as ");
        return cells.stream().findFirst().map(first -> start + Labels.name(first.cell()));
    }

    public static String ratio(Ratio ratio) {
        return Formats.ratio(ratio.estimate()) + (ratio.restsOnForks() ? "" : "~");
    }

    /** Such as "Words.count:24 (+8330)", in bytecodes for each operation; empty unless the work grew. */
    public static String grownLines(Ratio ratio) {
        return ratio.grownLines().stream()
                .map(line -> LineGrowth.withoutPackage(line.place()) + " (+" + Formats.rounded(line.added()) + ")")
                .collect(Collectors.joining(", "));
    }

    /** Where the faster one changes, in words; empty if it never does. */
    static String crossovers(Comparison comparison, String a, String b) {
        String lower = comparison.b().quantity().lower();
        return comparison.crossovers().stream()
                .map(crossover -> (crossover.towardsB() ? b : a) + " becomes the " + lower + " at about "
                        + comparison.sizeParam() + " " + Formats.rounded(crossover.size()) + " (between "
                        + exact(crossover.from()) + " and " + exact(crossover.to()) + ")")
                .collect(Collectors.joining("; "));
    }
}
