package dev.colourful.report.runs;

import dev.colourful.analysis.Comparison.Ratio;
import dev.colourful.analysis.Fit;
import dev.colourful.analysis.Measurement;
import dev.colourful.document.Figure;
import dev.colourful.document.Figure.Axis;
import dev.colourful.document.Formats;
import dev.colourful.document.Section;
import dev.colourful.document.TextTable;
import dev.colourful.report.foreign.CompareReport;
import dev.colourful.report.foreign.Plots;
import dev.colourful.solver.Algorithm;
import dev.colourful.solver.Claim;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.stream.Collectors;

/** The parts of a report that are about one iteration. */
public final class StepSections {
    private static final Axis TIME = Axis.log("time per iteration (s)");

    private final OwnRun run;
    private final List<Line> steps;

    public StepSections(OwnRun run) {
        this.run = run;
        steps = run.lines(OwnRun.STEP);
    }

    public Section slopes() {
        return new Section("Raw slopes").figure("claims", overview());
    }

    public Section times() {
        Section section = new Section("Time per iteration")
                .text(
                        "Bars are 95% intervals. A solid line is fitted to the tail; a dashed one has the claimed slope.");
        steps.stream()
                .filter(step -> step.cells().size() > 1)
                .collect(Collectors.groupingBy(
                        step -> step.name() + " on " + step.generator(), LinkedHashMap::new, Collectors.toList()))
                .forEach((title, lines) ->
                        Plots.perFigure(lines).forEach(part -> section.figure("step-" + title, figure(title, part))));
        return section.table(table((step, cell) -> Formats.time(cell.seconds())));
    }

    public Section efficiency() {
        return new Section("GFLOP/s")
                .text("Counted operations over time. While a row rises, its timed slope stays under its counted one.")
                .table(table((step, cell) -> Formats.rounded(OwnRun.gigaflops(step, cell))));
    }

    public Section candidates() {
        return new Section("Candidates per step")
                .text("The colours whose exchange one step of A6 weighs. Their growth with d is its extra power of d.")
                .table(table((step, cell) -> Formats.rounded(cell.per("candidates", "steps"))));
    }

    public Section fastSteps() {
        List<String> headings = new ArrayList<>(Line.HEADINGS);
        headings.add(1, "over");
        DimensionTable table = new DimensionTable(headings, "d");
        for (Line paper : steps) {
            String fastId =
                    paper.algorithm().map(Algorithm::fast).map(Algorithm::id).orElse("");
            for (Line fast : steps) {
                if (fast.name().equals(fastId)
                        && !paper.name().equals(fastId)
                        && fast.subject().differsOnlyIn("algorithm", paper.subject())) {
                    List<String> labels = new ArrayList<>(paper.labels());
                    labels.add(1, fastId);
                    table.row(labels, ratios(paper, fast));
                }
            }
        }
        return new Section("Fast steps")
                .text(
                        "The time of the paper's step over that of its fast variant, with 95% intervals; ~ marks one fork.")
                .table(table.table());
    }

    public Section papersMeasure() {
        List<String> headings = new ArrayList<>(Line.HEADINGS);
        headings.add("measure");
        DimensionTable table = new DimensionTable(headings, "d");
        for (Line step : steps) {
            run.lines(OwnRun.SOLVE).stream()
                    .filter(solve -> solve.sharesRowWith(step) && solve.isOnOneThread())
                    .filter(solve -> solve.generator().equals(step.generator()))
                    .findFirst()
                    .ifPresent(solve -> {
                        table.row(
                                measure(step, "general step"),
                                step.texts(cell -> Formats.time(cell.getValue().seconds())));
                        table.row(
                                measure(step, "time / iterations"), solve.texts(cell -> perIteration(cell.getValue())));
                    });
        }
        return new Section("The paper's measure")
                .text(
                        "The paper divides a solve's time by its iterations (their mean number is in brackets). That mixes"
                                + " cheap iterations with general steps, and one iteration of a multi-update rule makes many.")
                .table(table.table());
    }

    private static List<String> measure(Line line, String name) {
        List<String> labels = new ArrayList<>(line.labels());
        labels.add(name);
        return labels;
    }

    private static String perIteration(Measurement solve) {
        double iterations = solve.per("iterations", "solves");
        return Double.isNaN(iterations)
                ? ""
                : Formats.time(solve.seconds() / iterations) + " (" + Formats.rounded(iterations) + ")";
    }

    private static Map<Double, String> ratios(Line paper, Line fast) {
        Map<Double, String> ratios = new TreeMap<>();
        paper.cells()
                .forEach((d, slow) -> Optional.ofNullable(fast.cells().get(d))
                        .ifPresent(quick -> ratios.put(d, CompareReport.ratio(new Ratio(d, quick, slow)))));
        return ratios;
    }

    private TextTable table(BiFunction<Line, Measurement, String> format) {
        DimensionTable table = DimensionTable.ofLines();
        for (Line step : steps) {
            if (step.cells().values().stream()
                    .anyMatch(cell -> !format.apply(step, cell).isEmpty())) {
                table.row(step.labels(), step.texts(cell -> format.apply(step, cell.getValue())));
            }
        }
        return table.table();
    }

    /** Every claim on one backend, JVM and generator: those with the most claims, and EJML if it is there. */
    private Figure overview() {
        List<Line> lines = steps.stream()
                .filter(step ->
                        step.cells().size() > 1 && Claims.of(step.name()).isPresent())
                .collect(Collectors.groupingBy(
                        step -> step.generator() + ", " + step.setting(), TreeMap::new, Collectors.toList()))
                .values()
                .stream()
                .max(Comparator.<List<Line>, Boolean>comparing(
                                group -> group.get(0).backend().equals(OwnRun.BASELINE))
                        .thenComparing(List::size))
                .orElse(List.of());
        String setting = lines.isEmpty()
                ? ""
                : lines.get(0).generator() + ", " + lines.get(0).setting();
        Figure figure = new Figure("Timed slope (claim) on " + setting, Plots.DIMENSION, TIME);
        for (int i = 0; i < lines.size(); i++) {
            Line line = lines.get(i);
            Fit fit = new Fit(line.series());
            Claim claim = Claims.of(line.name()).orElseThrow();
            String slopes = Formats.decimal(fit.tail().value(), 2) + " (" + ClaimsTable.claim(claim) + ")";
            Plots.addFit(figure, line.name() + ": " + slopes, i, fit);
        }
        return figure;
    }

    private static Figure figure(String title, List<Line> lines) {
        Figure figure = new Figure(title, Plots.DIMENSION, TIME);
        for (int i = 0; i < lines.size(); i++) {
            Plots.addFit(figure, lines.get(i).setting(), i, new Fit(lines.get(i).series()));
        }
        Claims.of(lines.get(0).name())
                .ifPresent(claim -> Plots.addGuide(
                        figure, (int) claim.exponent(), 1, new Fit(lines.get(0).series()), 3));
        return figure;
    }
}
