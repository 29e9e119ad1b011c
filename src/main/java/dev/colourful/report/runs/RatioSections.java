package dev.colourful.report.runs;

import dev.colourful.analysis.Comparison;
import dev.colourful.analysis.Results;
import dev.colourful.analysis.Subject;
import dev.colourful.document.Figure;
import dev.colourful.document.Figure.Axis;
import dev.colourful.document.Figure.Point;
import dev.colourful.document.Figure.Style;
import dev.colourful.document.Formats;
import dev.colourful.document.Section;
import dev.colourful.document.TextTable;
import dev.colourful.report.foreign.CompareReport;
import dev.colourful.report.foreign.Labels;
import dev.colourful.report.foreign.Plots;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Backend against backend and JVM against JVM, within one run. */
public final class RatioSections {
    private static final String BACKEND = "backend";
    private static final int MOST_FIGURES = 8;

    private RatioSections() {}

    /** Against EJML, or the first backend in the alphabet where that is absent. */
    public static Section backends(Results results) {
        Results named = results.where(subject -> !subject.param(BACKEND).isEmpty());
        String baseline = named.measurements().stream()
                .map(cell -> cell.subject().param(BACKEND))
                .min(Comparator.<String, Boolean>comparing(name -> !name.equals(OwnRun.BASELINE))
                        .thenComparing(Comparator.naturalOrder()))
                .orElse("");
        return section("Backends", Comparison.ofParam(named, BACKEND, baseline), subject -> subject.param(BACKEND));
    }

    public static Section jvms(Results results) {
        String baseline = results.jvms().stream().findFirst().orElse("");
        return section("JVMs", Comparison.ofJvms(results, baseline), subject -> "JDK " + subject.jvm());
    }

    private static Section section(String title, List<Comparison> comparisons, Function<Subject, String> side) {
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
            List<Comparison> drawn = group.stream()
                    .filter(one -> one.ratios().size() > 1)
                    .filter(one -> !OwnRun.owns(one.b())
                            || isTypical(one.a(), group.get(0).a()))
                    .toList();
            Plots.perFigure(drawn).stream()
                    .limit(MOST_FIGURES)
                    .forEach(part ->
                            section.figure("ratio-" + side.apply(part.get(0).b()), figure(part, labels, side)));
            section.table(table(group, labels, side));
        }
        return section;
    }

    /** Of a full run's many series, the steps with an exact claim in the first setting; the table has them all. */
    private static boolean isTypical(Subject subject, Subject first) {
        return subject.shortName().equals(OwnRun.STEP)
                && subject.jvm().equals(first.jvm())
                && subject.param(BACKEND).equals(first.param(BACKEND))
                && Claims.of(subject.param("algorithm"))
                        .filter(claim -> !claim.atLeast())
                        .isPresent();
    }

    private static TextTable table(List<Comparison> group, Labels labels, Function<Subject, String> side) {
        String size = group.get(0).sizeParam();
        DimensionTable table =
                new DimensionTable(List.of("series", "crossover"), size.equals(OwnRun.DIMENSION) ? "d" : size);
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

    private static Figure figure(List<Comparison> part, Labels labels, Function<Subject, String> side) {
        Comparison first = part.get(0);
        Figure figure = new Figure(
                side.apply(first.b()) + " / " + side.apply(first.a()),
                Axis.log(first.sizeParam()),
                Axis.log("ratio of times"));
        DoubleSummaryStatistics sizes = new DoubleSummaryStatistics();
        for (int i = 0; i < part.size(); i++) {
            List<Point> points = part.get(i).ratios().stream()
                    .map(ratio -> Plots.point(ratio.size(), ratio.estimate()))
                    .toList();
            points.forEach(point -> sizes.accept(point.x()));
            figure.add(labels.brief(part.get(i).b()), Style.LINE_AND_POINTS, i, points);
        }
        return figure.add("equal", Style.GUIDE, 1, List.of(new Point(sizes.getMin(), 1), new Point(sizes.getMax(), 1)));
    }
}
