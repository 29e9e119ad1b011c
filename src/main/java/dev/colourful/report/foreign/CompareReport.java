package dev.colourful.report.foreign;

import static dev.colourful.document.Formats.exact;

import dev.colourful.analysis.Comparison;
import dev.colourful.analysis.Comparison.Ratio;
import dev.colourful.analysis.Measurement;
import dev.colourful.analysis.Results;
import dev.colourful.document.Formats;
import dev.colourful.document.TextTable;
import dev.colourful.support.Json;
import dev.colourful.support.SafeText;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Two runs cell by cell, as terminal text or JSON. */
public final class CompareReport {
    public static final String ONE_FORK =
            "~ marks a cell with one fork, or from CSV. Its interval covers only the noise between"
                    + " iterations, not that between forks, and is too narrow to prove a small difference.";

    private final List<Comparison> comparisons;
    private final long onlyInA;
    private final long onlyInB;

    public CompareReport(Results a, Results b) {
        comparisons = Comparison.ofRuns(a, b);
        onlyInA = a.measurements().size() - matched(Ratio::a);
        onlyInB = b.measurements().size() - matched(Ratio::b);
    }

    public String text() {
        StringBuilder text = new StringBuilder();
        List<String> notes = new ArrayList<>();
        notes.add(
                "A and B are times per operation. B/A has a 95% interval; neither is called faster while that holds 1.");
        if (anyRestsOnOneFork(comparisons)) {
            notes.add(ONE_FORK);
        }
        comparisons.stream()
                .filter(one -> !one.a().jvm().isEmpty() && !one.b().jvm().isEmpty())
                .filter(one -> !one.a().jvm().equals(one.b().jvm()))
                .map(one -> "JDK " + one.a().jvm() + " in A is compared with JDK "
                        + one.b().jvm() + " in B.")
                .distinct()
                .forEach(note -> notes.add(SafeText.printable(note)));
        if (onlyInA + onlyInB > 0) {
            notes.add("Cells with no partner: " + onlyInA + " in A, " + onlyInB + " in B.");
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
        json.put("comparisons", comparisons.stream().map(CompareReport::jsonOf).toList());
        json.put("onlyInA", onlyInA);
        json.put("onlyInB", onlyInB);
        return Json.text(json);
    }

    static Map<String, List<Comparison>> byBenchmark(List<Comparison> comparisons) {
        return comparisons.stream()
                .collect(Collectors.groupingBy(one -> one.b().benchmark(), LinkedHashMap::new, Collectors.toList()));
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

    private long matched(Function<Ratio, Measurement> side) {
        return comparisons.stream()
                .flatMap(one -> one.ratios().stream())
                .map(ratio -> side.apply(ratio).subject())
                .distinct()
                .count();
    }

    /** With the parameters that every row shares, as the rows show only what differs. */
    private static String heading(String benchmark, List<Comparison> group) {
        List<String> parts = new ArrayList<>(List.of(benchmark));
        group.get(0).b().params().forEach((name, value) -> {
            if (group.stream()
                    .allMatch(one -> one.a().param(name).equals(value)
                            && one.b().param(name).equals(value))) {
                parts.add(name + "=" + value);
            }
        });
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
