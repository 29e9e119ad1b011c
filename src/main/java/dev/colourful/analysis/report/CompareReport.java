package dev.colourful.analysis.report;

import static dev.colourful.analysis.document.Formats.exact;

import dev.colourful.analysis.Comparison;
import dev.colourful.analysis.Comparison.Ratio;
import dev.colourful.analysis.LineGrowth;
import dev.colourful.analysis.document.Formats;
import dev.colourful.analysis.document.Page;
import dev.colourful.analysis.document.TextTable;
import dev.colourful.analysis.report.Matching.Unmatched;
import dev.colourful.support.SafeText;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** Two runs cell by cell, as terminal text or JSON. */
public final class CompareReport {
    public static final String ONE_FORK =
            "~ marks a cell with one fork, or from CSV or text. Its interval covers only the noise between"
                    + " iterations, not that between forks, and is too narrow to prove a small difference. A count"
                    + " has no interval then, as it may differ in the next JVM.";

    /** Fields that the heading gives otherwise, or that are too long for it. */
    private static final Set<String> NOT_IN_HEADING = Set.of("benchmark", "jvm", "jvmArgs", "source");

    private static final int WIDTH = 120;

    private final ChangesView changes;
    private final Matching matching;
    private final List<Comparison> comparisons;

    public CompareReport(ChangesView changes) {
        this.changes = changes;
        matching = changes.matching();
        comparisons = matching.comparisons();
    }

    /** The summary alone, as for a pull request. */
    public String markdown() {
        return Page.markdown(changes.section());
    }

    public String text() {
        StringBuilder text = new StringBuilder(changes.section().text(WIDTH).stripTrailing() + "\n\n");
        List<String> notes = new ArrayList<>();
        changes.changes().forEach(one -> notes.add(key(new QuantityText(one.quantity()))));

        comparisons.stream()
                .filter(one -> !one.a().jvm().isEmpty() && !one.b().jvm().isEmpty())
                .filter(one -> !one.a().jvm().equals(one.b().jvm()))
                .map(one -> "JDK " + one.a().jvm() + " in A is compared with JDK "
                        + one.b().jvm() + " in B.")
                .distinct()
                .forEach(note -> notes.add(SafeText.printable(note)));

        comparisons.stream()
                .collect(Collectors.groupingBy(CompareReport::benchmarks, LinkedHashMap::new, Collectors.toList()))
                .forEach((benchmark, group) ->
                        text.append(SafeText.printable(heading(benchmark, group)) + "\n" + textOf(group) + "\n"));
        return text + Formats.paragraphs(notes);
    }

    public String json() {
        return CompareJson.text(matching, changes.changes());
    }

    private static String key(QuantityText words) {
        return "A and B are " + (words.quantity().isTime() ? "times per operation" : words.heading())
                + ". B/A has a 95% interval; neither is called " + words.lower() + " while that holds 1.";
    }

    private static String benchmarks(Comparison comparison) {
        String a = comparison.a().benchmark();
        String b = comparison.b().benchmark();
        return Labels.joined(List.of(a.equals(b) ? a : "A: " + a + ", B: " + b, Labels.metric(comparison.b())));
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
        String lower = new QuantityText(comparison.b().quantity()).lower();
        return comparison.crossovers().stream()
                .map(crossover -> (crossover.towardsB() ? b : a) + " becomes the " + lower + " at about "
                        + comparison.sizeParam() + " " + Formats.rounded(crossover.size()) + " (between "
                        + exact(crossover.from()) + " and " + exact(crossover.to()) + ")")
                .collect(Collectors.joining("; "));
    }

    /** A cell, and how the nearest cell on the other side differs from it. */
    public static String describe(Unmatched unmatched) {
        String differences = unmatched.nearest().stream()
                .map(one -> one.field() + " (" + orNone(one.mine()) + " against " + orNone(one.theirs()) + ")")
                .collect(Collectors.joining(" and "));
        return Labels.name(unmatched.cell())
                + (differences.isEmpty() ? "" : " differs from the nearest cell in " + differences);
    }

    private static String orNone(String value) {
        return value.isEmpty() ? "no value" : value;
    }

    /** With the parameters that every row shares, as the rows show only what differs. */
    private static String heading(String benchmark, List<Comparison> group) {
        List<String> parts = new ArrayList<>(List.of(benchmark));
        Comparison first = group.get(0);
        first.b().params().forEach((name, value) -> {
            if (group.stream()
                    .allMatch(one -> one.a().param(name).equals(value)
                            && one.b().param(name).equals(value))) {
                parts.add(name + "=" + value);
            }
        });
        first.a().differences(first.b()).stream()
                .filter(difference -> !NOT_IN_HEADING.contains(difference.field()))
                .filter(difference -> group.stream()
                        .allMatch(one -> one.a().differences(one.b()).contains(difference)))
                .forEach(difference -> parts.add("(" + difference.field() + ": " + orNone(difference.mine()) + " in A, "
                        + orNone(difference.theirs()) + " in B)"));
        return Labels.joined(parts);
    }

    private static String textOf(List<Comparison> group) {
        Labels ofA = new Labels(group.stream().map(Comparison::a).toList());
        Labels ofB = new Labels(group.stream().map(Comparison::b).toList());
        String size =
                group.stream().map(Comparison::sizeParam).max(String::compareTo).orElseThrow();
        TextTable table = new TextTable(
                "series",
                size,
                "A",
                "B",
                "B/A",
                new QuantityText(group.get(0).b().quantity()).lower());
        List<String> changes = new ArrayList<>();
        for (Comparison one : group) {
            String a = ofA.of(one.a());
            String b = ofB.of(one.b());
            String label = b.startsWith(a) ? b : a.startsWith(b) ? a : a + " | " + b;
            for (Ratio ratio : one.ratios()) {
                table.row(
                        label,
                        one.sizeParam().isEmpty() ? "" : exact(ratio.size()),
                        QuantityText.of(ratio.a()),
                        QuantityText.of(ratio.b()),
                        ratio(ratio),
                        faster(ratio));
            }
            if (!one.crossovers().isEmpty()) {
                changes.add((label.isEmpty() ? "" : label + ": ") + crossovers(one, "A", "B"));
            }
        }
        return table.withoutBlankColumns().text() + Formats.paragraphs(changes);
    }

    static String faster(Ratio ratio) {
        return !ratio.differs() ? "" : ratio.favoursB() ? "B" : "A";
    }
}
