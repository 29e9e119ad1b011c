package dev.colourful.benchmark.report;

import dev.colourful.analysis.BenchmarkKey;
import dev.colourful.analysis.Comparison;
import dev.colourful.analysis.Results;
import dev.colourful.analysis.document.Formats;
import dev.colourful.analysis.document.Section;
import dev.colourful.analysis.document.TextTable;
import dev.colourful.analysis.report.CompareReport;
import dev.colourful.analysis.report.Labels;
import dev.colourful.benchmark.findings.OwnSeries;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Backend against backend and JVM against JVM, as tables of raw times within one run. */
final class RatioSections {
    private static final String BACKEND = "backend";
    private static final String BASELINE = "ejml";

    private RatioSections() {}

    /** Against EJML, or the first backend in the alphabet where that is absent. */
    static Section backends(Results results) {
        Results named = results.where(subject -> !subject.param(BACKEND).isEmpty());
        String baseline = named.measurements().stream()
                .map(cell -> cell.subject().param(BACKEND))
                .min(Comparator.<String, Boolean>comparing(name -> !name.equals(BASELINE))
                        .thenComparing(Comparator.naturalOrder()))
                .orElse("");
        return section(
                "How do the backends compare?",
                Comparison.ofParam(named, BACKEND, baseline),
                subject -> subject.param(BACKEND));
    }

    static Section jvms(Results results) {
        String baseline = results.jvms().stream().findFirst().orElse("");
        return section(
                "How do the JVMs compare?", Comparison.ofJvms(results, baseline), subject -> "JDK " + subject.jvm());
    }

    private static Section section(String title, List<Comparison> comparisons, Function<BenchmarkKey, String> side) {
        Section section =
                new Section(title).text("Ratios of times, with 95% intervals: under 1, the first named is the faster.");
        if (CompareReport.anyRestsOnOneFork(comparisons)) {
            section.text(CompareReport.ONE_FORK);
        }
        Map<String, List<Comparison>> groups = comparisons.stream()
                .sorted(Comparator.comparing(one -> one.b().params() + one.b().jvm()))
                .collect(Collectors.groupingBy(
                        one -> one.b().shortName() + ": " + side.apply(one.b()) + " / " + side.apply(one.a()),
                        TreeMap::new,
                        Collectors.toList()));
        for (Map.Entry<String, List<Comparison>> entry : groups.entrySet()) {
            List<Comparison> group = entry.getValue();
            Labels labels = new Labels(group.stream().map(Comparison::b).toList());
            section.heading(entry.getKey());
            section.table(table(group, labels, side));
        }
        return section;
    }

    private static TextTable table(List<Comparison> group, Labels labels, Function<BenchmarkKey, String> side) {
        String size = group.get(0).sizeParam();
        DimensionTable table =
                new DimensionTable(List.of("series", "crossover"), size.equals(OwnSeries.DIMENSION) ? "d" : size);
        for (Comparison one : group) {
            Map<Double, String> cells = new TreeMap<>();
            one.ratios().forEach(ratio -> cells.put(ratio.size(), CompareReport.ratio(ratio)));
            String crossovers = one.crossovers().stream()
                    .map(at ->
                            side.apply(at.towardsB() ? one.b() : one.a()) + " from about " + Formats.rounded(at.size()))
                    .collect(Collectors.joining("; "));
            table.row(List.of(labels.brief(one.b()), crossovers), cells);
        }
        return table.table();
    }
}
