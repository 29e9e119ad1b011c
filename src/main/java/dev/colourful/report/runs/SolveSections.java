package dev.colourful.report.runs;

import dev.colourful.analysis.Comparison.Ratio;
import dev.colourful.analysis.Measurement;
import dev.colourful.document.Figure;
import dev.colourful.document.Figure.Axis;
import dev.colourful.document.Figure.Style;
import dev.colourful.document.Formats;
import dev.colourful.document.Section;
import dev.colourful.document.TextTable;
import dev.colourful.report.foreign.CompareReport;
import dev.colourful.report.foreign.Plots;
import dev.colourful.solver.Algorithm;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** The parts of a report that are about whole solves. */
public final class SolveSections {
    private final OwnRun run;
    private final Map<String, List<Line>> byGenerator;

    public SolveSections(OwnRun run) {
        this.run = run;
        byGenerator = run.lines(OwnRun.SOLVE).stream()
                .collect(Collectors.groupingBy(Line::generator, TreeMap::new, Collectors.toList()));
    }

    public Section times() {
        Section section = new Section("Time to solution")
                .text("From a built configuration to a checked answer. A figure shows each algorithm on the backend"
                        + " and JVM that took it furthest. In brackets is the time in passes: one pass reads the"
                        + " instance once (FloorBenchmark, same run and JVM).");
        byGenerator.forEach((generator, lines) -> section.figure("solve-" + generator, figure(generator, lines)));
        for (List<Line> lines : byGenerator.values()) {
            DimensionTable table = DimensionTable.ofLines();
            lines.forEach(line -> table.row(line.labels(), timesAndPasses(line)));
            section.table(table.table());
        }
        return section;
    }

    public Section costs() {
        List<String> headings = new ArrayList<>(Line.HEADINGS);
        headings.set(0, "benchmark");
        DimensionTable table = new DimensionTable(headings, "d");
        for (String benchmark : List.of(OwnRun.PASS, OwnRun.CONFIGURE, OwnRun.GENERATE)) {
            for (Line line : run.lines(benchmark)) {
                List<String> labels = new ArrayList<>(line.labels());
                labels.set(0, benchmark);
                table.row(labels, timesAndPasses(line));
            }
        }
        return new Section("Building an instance")
                .text("What time to solution leaves out, with passes in brackets: configure copies and lays out a"
                        + " caller's points, and generate also draws them.")
                .table(table.table());
    }

    public Section auto() {
        TextTable table = new TextTable(
                "generator",
                "d",
                "backend",
                "JDK",
                "variant",
                "auto",
                "auto in passes",
                "configure in passes",
                "best of A1-A7",
                "its time",
                "best / auto");
        byGenerator
                .values()
                .forEach(lines -> lines.stream()
                        .filter(line -> line.name().equals(Algorithm.AUTO.id()))
                        .forEach(auto -> auto.cells().forEach((d, cell) -> table.row(autoRow(auto, d, cell, lines)))));
        return new Section("auto against the paper's algorithms")
                .text(
                        "The best is the fastest of A1 to A7, on any backend, among those that this run timed at that d on"
                                + " the same JVM. Ratios have 95% intervals; ~ marks one fork.")
                .table(table.withoutBlankColumns());
    }

    private List<String> autoRow(Line auto, double d, Measurement cell, List<Line> rivals) {
        List<String> row = new ArrayList<>(List.of(auto.generator(), Formats.exact(d), auto.backend(), auto.jvm()));
        row.addAll(List.of(auto.variant(), Formats.time(cell.seconds())));
        Optional<Measurement> pass = run.yardstick(OwnRun.PASS, auto, d);
        row.add(pass.map(one -> CompareReport.ratio(new Ratio(d, one, cell))).orElse(""));
        row.add(run.yardstick(OwnRun.CONFIGURE, auto, d)
                .flatMap(configure -> pass.map(one -> Formats.rounded(configure.seconds() / one.seconds())))
                .orElse(""));
        row.addAll(rivals.stream()
                .filter(rival -> rival.name().matches("A\\d") && rival.jvm().equals(auto.jvm()))
                .filter(rival -> rival.isOnOneThread() == auto.isOnOneThread())
                .flatMap(rival -> Optional.ofNullable(rival.cells().get(d)).stream())
                .min(Comparator.comparingDouble(Measurement::seconds))
                .map(best -> List.of(
                        best.subject().param("algorithm") + " " + best.subject().param("backend"),
                        Formats.time(best.seconds()),
                        CompareReport.ratio(new Ratio(d, cell, best))))
                .orElse(List.of("", "", "")));
        return row;
    }

    private Map<Double, String> timesAndPasses(Line line) {
        return line.texts(cell -> Formats.time(cell.getValue().seconds())
                + run.yardstick(OwnRun.PASS, line, cell.getKey())
                        .map(pass -> " (" + Formats.rounded(cell.getValue().seconds() / pass.seconds()) + ")")
                        .orElse(""));
    }

    private Figure figure(String generator, List<Line> lines) {
        Comparator<Line> reach = Comparator.<Line>comparingDouble(
                        line -> line.series().largestSize())
                .thenComparingDouble(line -> -line.series().largest().seconds());
        Map<String, Line> furthest = new LinkedHashMap<>();
        lines.stream()
                .filter(line -> !line.cells().isEmpty() && line.isOnOneThread())
                .forEach(line -> furthest.merge(line.name(), line, (a, b) -> reach.compare(a, b) >= 0 ? a : b));
        Figure figure = new Figure("Time to solution on " + generator, Plots.DIMENSION, Axis.time("time"));
        furthest.forEach((name, line) -> figure.add(
                name,
                Style.LINE_AND_POINTS,
                line.algorithm().map(List.of(Algorithm.values())::indexOf).orElse(0),
                Plots.times(line.series())));
        run.lines(OwnRun.PASS).stream()
                .filter(pass -> !figure.isEmpty())
                .findFirst()
                .ifPresent(pass -> figure.add("one pass", Style.GUIDE, 1, Plots.times(pass.series())));
        return figure;
    }
}
