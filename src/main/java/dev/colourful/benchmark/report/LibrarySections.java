package dev.colourful.benchmark.report;

import dev.colourful.analysis.Estimate;
import dev.colourful.analysis.document.Figure;
import dev.colourful.analysis.document.Figure.Axis;
import dev.colourful.analysis.document.Figure.Point;
import dev.colourful.analysis.document.Figure.Style;
import dev.colourful.analysis.document.Formats;
import dev.colourful.analysis.document.Section;
import dev.colourful.analysis.document.TextTable;
import dev.colourful.analysis.report.CompareReport;
import dev.colourful.analysis.report.Labels;
import dev.colourful.analysis.report.Plots;
import dev.colourful.benchmark.findings.CallerSpeed;
import dev.colourful.benchmark.findings.OwnSeries;
import dev.colourful.benchmark.findings.SolveFindings;
import dev.colourful.benchmark.findings.SolveRanking;
import dev.colourful.benchmark.findings.SolveRanking.Lead;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** The parts of a report that are about what a caller of the library gets. */
final class LibrarySections {
    private final SolveFindings solves;

    LibrarySections(SolveFindings solves) {
        this.solves = solves;
    }

    Section auto() {
        TextTable table = new TextTable(
                "generator",
                "d",
                "JVM",
                "threads",
                "auto's backend",
                "auto",
                "fastest other",
                "its time",
                "its time over auto's");
        Map<String, Map<Integer, Point>> lines = new TreeMap<>();
        for (Lead lead : solves.autoLeads()) {
            SolveRanking.InstanceKey ground = lead.contest().ground();
            table.row(
                    ground.generator(),
                    String.valueOf(ground.dimension()),
                    ground.jvm(),
                    ground.threads() == 1 ? "" : String.valueOf(ground.threads()),
                    lead.own().backend(),
                    Formats.time(lead.own().cell().seconds()),
                    lead.rival().algorithm().id() + " on " + lead.rival().backend(),
                    Formats.time(lead.rival().cell().seconds()),
                    CompareReport.ratio(lead.ratio()));
            addPoint(lines, ground.generator(), ground.dimension(), lead.ratio().estimate());
        }
        return new Section("Is the default solver the fastest?")
                .answer(String.join(" ", SolveSentences.auto(solves)))
                .text(
                        "Its rival is the fastest of all the others that this run timed at that d on the same JVM, the fast variants"
                                + " included, each on its best backend. Ratios have 95% intervals; ~ marks one fork.")
                .trend(
                        "auto",
                        figure("The lead of auto", Axis.log("the rival's time over auto's"), lines)
                                .level("equal", 1))
                .folded("Every comparison", table.withoutBlankColumns());
    }

    Section caller() {
        TextTable table = new TextTable("generator", "d", "threads", "JVM", "time", "in passes");
        Map<String, Map<Integer, Point>> lines = new TreeMap<>();
        for (CallerSpeed one : solves.callerSpeeds()) {
            table.row(
                    one.generator(),
                    String.valueOf(one.dimension()),
                    String.valueOf(one.threads()),
                    one.jvm(),
                    Formats.time(one.seconds()),
                    Formats.ratio(one.passes()));
            addPoint(
                    lines,
                    Labels.joined(
                            List.of(one.generator(), one.threads() == 1 ? "" : "threads=" + one.threads(), one.jvm())),
                    one.dimension(),
                    one.passes());
        }
        return new Section("How long does the library's Solver.solve take?")
                .answer(String.join(" ", SolveSentences.caller(solves)))
                .text(
                        "The time runs from a caller's arrays to a checked answer. Each solve took turns with a pass: one read of"
                                + " all the points in such arrays. Intervals are 95%.")
                .trend(
                        "library-solve",
                        figure("Solver.solve", Axis.log("time in passes"), lines)
                                .level("one pass", 1))
                .folded("Every time", table.withoutBlankColumns());
    }

    Section building() {
        SeriesTable table = new SeriesTable("benchmark");
        List<String> largest = new ArrayList<>();
        Map<String, Map<Integer, Point>> lines = new LinkedHashMap<>();
        for (OwnSeries series : Stream.concat(solves.passes().stream(), solves.building().stream())
                .toList()) {
            String benchmark = series.subject().shortName();
            table.row(series, benchmark, (d, cell) -> SolveSections.timeAndPasses(solves, series, d, cell));
            String word = benchmark.substring(benchmark.indexOf('.') + 1);
            if (!series.cells().isEmpty() && !lines.containsKey(word)) {
                largest.add(word + " takes "
                        + Formats.time(series.series().largest().seconds()) + " at d = "
                        + Formats.exact(series.series().largestSize()));
                series.cells().forEach((d, cell) -> addPoint(lines, word, d.intValue(), cell.time()));
            }
        }
        return new Section("What do reading and building an instance cost?")
                .answer(largest.isEmpty() ? "" : "One " + Formats.listed(largest) + ".")
                .text(
                        "A pass reads all the points once, configure lays out a caller's points, and generate also draws them. The"
                                + " figure has the first series of each; the table has all, with passes in brackets.")
                .trend("building", figure("Before a solve", Axis.time("time"), lines))
                .folded("Every time", table.table());
    }

    /** Of several points at one dimension, the first is drawn. */
    private static void addPoint(Map<String, Map<Integer, Point>> lines, String name, int dimension, Estimate value) {
        lines.computeIfAbsent(name, key -> new TreeMap<>()).putIfAbsent(dimension, Plots.point(dimension, value));
    }

    private static Figure figure(String title, Axis quantity, Map<String, Map<Integer, Point>> lines) {
        Figure figure = new Figure(title, Plots.DIMENSION, quantity);
        lines.forEach((name, points) ->
                figure.add(name, Style.LINE_AND_POINTS, figure.traces.size(), List.copyOf(points.values())));
        return figure;
    }
}
