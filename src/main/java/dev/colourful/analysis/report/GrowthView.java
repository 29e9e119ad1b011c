package dev.colourful.analysis.report;

import dev.colourful.analysis.BenchmarkKey;
import dev.colourful.analysis.Growth;
import dev.colourful.analysis.document.Formats;
import dev.colourful.analysis.document.Section;
import dev.colourful.analysis.document.TextTable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** The growth of each series that has enough sizes, the steepest first. */
final class GrowthView {
    private static final int MOST_NAMED = 8;

    private final List<Growth> growths;
    private final Map<String, Labels> labels;

    GrowthView(List<Growth> all) {
        growths = all.stream()
                .filter(growth -> !growth.orders().isEmpty())
                .sorted(Comparator.comparing(
                                (Growth growth) -> growth.orders().get(0).power())
                        .thenComparing(growth -> growth.fit().tail().value())
                        .reversed())
                .toList();
        labels = all.stream()
                .map(GrowthView::subject)
                .collect(Collectors.groupingBy(
                        BenchmarkKey::benchmark, Collectors.collectingAndThen(Collectors.toList(), Labels::new)));
    }

    private static BenchmarkKey subject(Growth growth) {
        return growth.fit().series().key();
    }

    private String label(Growth growth) {
        BenchmarkKey subject = subject(growth);
        return Labels.joined(List.of(
                labels.getOrDefault(subject.benchmark(), new Labels(List.of())).of(subject), Labels.metric(subject)));
    }

    /** One sentence, or none. Where the series are too many for it, each benchmark is named by its steepest. */
    List<String> findings() {
        Set<String> seen = new HashSet<>();
        List<Growth> told = growths.stream()
                .filter(growth -> seen.add(subject(growth).benchmark()) || growths.size() <= MOST_NAMED)
                .limit(MOST_NAMED)
                .toList();
        List<String> parts = new ArrayList<>();
        told.forEach(growth -> parts.add(
                Labels.joined(List.of(subject(growth).shortName(), label(growth))) + ": " + GrowthText.brief(growth)));
        if (told.size() < growths.size()) {
            parts.add((growths.size() - told.size()) + " more series below");
        }
        String opening = growths.size() == 1 ? "The growth of " : "Growth, the steepest first. ";
        return parts.isEmpty() ? List.of() : List.of(opening + String.join("; ", parts) + ".");
    }

    Section section() {
        TextTable table = new TextTable("benchmark", "with", "over", "growth", "slope at the largest sizes");
        growths.forEach(growth -> table.row(
                subject(growth).shortName(),
                label(growth),
                growth.fit().series().sizeParam(),
                GrowthText.brief(growth),
                Formats.slope(growth.fit().tail())));
        return new Section("How does each benchmark grow?")
                .table(table)
                .text(growths.stream().anyMatch(GrowthText::hidesALogarithm) ? GrowthText.LOGARITHM : "");
    }
}
