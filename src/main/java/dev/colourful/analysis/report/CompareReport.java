package dev.colourful.analysis.report;

import static dev.colourful.analysis.document.Formats.exact;

import dev.colourful.analysis.BenchmarkKey;
import dev.colourful.analysis.BenchmarkKey.Difference;
import dev.colourful.analysis.Comparison;
import dev.colourful.analysis.Comparison.Ratio;
import dev.colourful.analysis.document.Formats;
import dev.colourful.analysis.document.Page;
import dev.colourful.analysis.document.TextTable;
import dev.colourful.analysis.report.Matching.Unmatched;
import dev.colourful.support.Json;
import dev.colourful.support.SafeText;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Two runs cell by cell, as terminal text or JSON. */
public final class CompareReport {
    public static final String ONE_FORK =
            "~ marks a cell with one fork, or from CSV or text. Its interval covers only the noise between"
                    + " iterations, not that between forks, and is too narrow to prove a small difference.";

    private static final int MOST_UNMATCHED = 10;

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
        notes.add(
                "A and B are times per operation. B/A has a 95% interval; neither is called faster while that holds 1.");

        comparisons.stream()
                .filter(one -> !one.a().jvm().isEmpty() && !one.b().jvm().isEmpty())
                .filter(one -> !one.a().jvm().equals(one.b().jvm()))
                .map(one -> "JDK " + one.a().jvm() + " in A is compared with JDK "
                        + one.b().jvm() + " in B.")
                .distinct()
                .forEach(note -> notes.add(SafeText.printable(note)));
        if (!matching.onlyInA().isEmpty() || !matching.onlyInB().isEmpty()) {
            notes.add("Cells with no partner: " + matching.onlyInA().size() + " in A, "
                    + matching.onlyInB().size() + " in B.");
            notes.addAll(listed("A", matching.onlyInA()));
            notes.addAll(listed("B", matching.onlyInB()));
        }
        byBenchmark(comparisons)
                .forEach((benchmark, group) -> text.append(SafeText.printable(heading(benchmark, group)))
                        .append('\n')
                        .append(textOf(group))
                        .append('\n'));
        return text + Formats.paragraphs(notes);
    }

    public String json() {
        Map<String, Object> json = new LinkedHashMap<>();
        json.put("summary", changes.json());
        json.put("comparisons", comparisons.stream().map(CompareReport::jsonOf).toList());
        json.put("onlyInA", matching.onlyInA().size());
        json.put("onlyInB", matching.onlyInB().size());
        json.put(
                "unmatchedA",
                matching.onlyInA().stream().map(CompareReport::jsonOfUnmatched).toList());
        json.put(
                "unmatchedB",
                matching.onlyInB().stream().map(CompareReport::jsonOfUnmatched).toList());
        return Json.text(json);
    }

    static Map<String, List<Comparison>> byBenchmark(List<Comparison> comparisons) {
        return comparisons.stream()
                .collect(Collectors.groupingBy(CompareReport::benchmarks, LinkedHashMap::new, Collectors.toList()));
    }

    private static String benchmarks(Comparison comparison) {
        String a = comparison.a().benchmark();
        String b = comparison.b().benchmark();
        return a.equals(b) ? a : "A: " + a + ", B: " + b;
    }

    public static boolean anyRestsOnOneFork(List<Comparison> comparisons) {
        return !comparisons.stream().flatMap(one -> one.ratios().stream()).allMatch(Ratio::restsOnForks);
    }

    public static String ratio(Ratio ratio) {
        return Formats.ratio(ratio.estimate()) + (ratio.restsOnForks() ? "" : "~");
    }

    /** Where the faster one changes, in words; empty if it never does. */
    static String crossovers(Comparison comparison, String a, String b) {
        return comparison.crossovers().stream()
                .map(crossover -> (crossover.towardsB() ? b : a) + " becomes the faster at about "
                        + comparison.sizeParam() + " " + Formats.rounded(crossover.size()) + " (between "
                        + exact(crossover.from()) + " and " + exact(crossover.to()) + ")")
                .collect(Collectors.joining("; "));
    }

    /** A cell, and how the nearest cell on the other side differs from it. */
    public static String describe(Unmatched unmatched) {
        String differences = unmatched.nearest().stream()
                .map(one -> one.field() + " (" + orNone(one.mine()) + " against " + orNone(one.theirs()) + ")")
                .collect(Collectors.joining(" and "));
        return name(unmatched.cell())
                + (differences.isEmpty() ? "" : " differs from the nearest cell in " + differences);
    }

    public static String name(BenchmarkKey cell) {
        return Labels.joined(List.of(cell.benchmark(), Labels.full(cell), cell.source()));
    }

    private static String orNone(String value) {
        return value.isEmpty() ? "none" : value;
    }

    private static List<String> listed(String side, List<Unmatched> cells) {
        List<String> lines = new ArrayList<>();
        cells.stream()
                .limit(MOST_UNMATCHED)
                .forEach(cell -> lines.add("Only in " + side + ": " + describe(cell) + "."));
        if (cells.size() > MOST_UNMATCHED) {
            lines.add("Only in " + side + ": " + (cells.size() - MOST_UNMATCHED) + " more, which --json lists.");
        }
        return lines;
    }

    private static Map<String, @Nullable Object> jsonOfUnmatched(Unmatched unmatched) {
        Map<String, @Nullable Object> json = JsonFields.of(unmatched.cell());
        json.put(
                "differsIn", unmatched.nearest().stream().map(Difference::field).toList());
        return json;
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
        TextTable table = new TextTable("series", size, "A", "B", "B/A", "faster");
        List<String> changes = new ArrayList<>();
        for (Comparison one : group) {
            String a = ofA.of(one.a());
            String b = ofB.of(one.b());
            String label = b.startsWith(a) ? b : a.startsWith(b) ? a : a + " | " + b;
            for (Ratio ratio : one.ratios()) {
                table.row(
                        label,
                        one.sizeParam().isEmpty() ? "" : exact(ratio.size()),
                        Formats.time(ratio.a().seconds()),
                        Formats.time(ratio.b().seconds()),
                        ratio(ratio),
                        faster(ratio));
            }
            if (!one.crossovers().isEmpty()) {
                changes.add((label.isEmpty() ? "" : label + ": ") + crossovers(one, "A", "B"));
            }
        }
        return table.withoutBlankColumns().text() + Formats.paragraphs(changes);
    }

    private static String faster(Ratio ratio) {
        return !ratio.differs() ? "" : ratio.favoursB() ? "B" : "A";
    }

    private static Map<String, @Nullable Object> jsonOf(Comparison comparison) {
        Map<String, @Nullable Object> json = new LinkedHashMap<>();
        json.put("a", JsonFields.of(comparison.a()));
        json.put("b", JsonFields.of(comparison.b()));
        json.put("sizeParam", JsonFields.unlessEmpty(comparison.sizeParam()));
        List<Object> cells = new ArrayList<>();
        for (Ratio ratio : comparison.ratios()) {
            Map<String, @Nullable Object> cell = new LinkedHashMap<>();
            cell.put("size", ratio.size() > 0 ? ratio.size() : null);
            cell.put("secondsA", ratio.a().seconds());
            cell.put("secondsB", ratio.b().seconds());
            cell.put("ratio", ratio.estimate().valueOrNull());
            cell.put("interval", ratio.estimate().intervalOrNull());
            cell.put("intervalFrom", ratio.restsOnForks() ? "forks" : "iterations");
            cell.put("faster", JsonFields.unlessEmpty(faster(ratio)));
            cells.add(cell);
        }
        json.put("cells", cells);
        json.put(
                "crossovers",
                comparison.crossovers().stream()
                        .map(c -> new CrossoverJson(c.from(), c.to(), c.size(), c.towardsB() ? "B" : "A"))
                        .toList());
        return json;
    }

    record CrossoverJson(double from, double to, double size, String faster) {}
}
