package dev.colourful.benchmark.report;

import dev.colourful.analysis.Comparison.Ratio;
import dev.colourful.analysis.Measurement;
import dev.colourful.analysis.document.Figure;
import dev.colourful.analysis.document.Figure.Axis;
import dev.colourful.analysis.document.Figure.Style;
import dev.colourful.analysis.document.Formats;
import dev.colourful.analysis.document.Section;
import dev.colourful.analysis.document.TextTable;
import dev.colourful.analysis.report.CompareReport;
import dev.colourful.analysis.report.Plots;
import dev.colourful.benchmark.claims.ClaimFindings;
import dev.colourful.benchmark.claims.StepSeries;
import dev.colourful.benchmark.findings.FastStep;
import dev.colourful.benchmark.findings.OwnSeries;
import dev.colourful.benchmark.findings.RunFindings;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;

/** The parts of a report that are about the raw time of one step. */
final class StepSections {
    private static final Axis TIME = Axis.time("time of a step");

    private final ClaimFindings claims;
    private final List<OwnSeries> solves;

    StepSections(RunFindings run) {
        claims = run.claims();
        solves = run.solves().solves();
    }

    Section times() {
        Section each = new Section("Each algorithm on every backend and JVM");
        claims.steps().stream()
                .filter(step -> step.cells().size() > 1)
                .collect(Collectors.groupingBy(
                        step -> step.algorithm().id() + " on " + step.generator(),
                        LinkedHashMap::new,
                        Collectors.toList()))
                .forEach((title, steps) -> Plots.perFigure(steps)
                        .forEach(part -> each.figure("step-" + title, figure(title, part, Names::setting))));
        SeriesTable times = new SeriesTable();
        SeriesTable rates = new SeriesTable();
        for (StepSeries step : claims.steps()) {
            times.row(step, "", cell -> Formats.time(cell.seconds()));
            rates.row(step, "", cell -> Formats.rounded(step.flopsPerSecond(cell) / 1e9));
        }
        List<StepSeries> sample = claims.sample();
        return new Section("How long does a step take?")
                .answer(extremes(sample))
                .text(
                        "A legend gives the raw slope, which is fitted to the largest dimensions. Bars are 95% intervals.")
                .trend(
                        "step-times",
                        figure(
                                "Raw times" + Names.setting(sample),
                                sample,
                                step -> step.algorithm().id()))
                .folded(each)
                .folded("Time of a step", times.table())
                .folded(
                        "Counted operations over time, in GFLOP/s; while a row rises, its raw slope is under its counted one",
                        rates.table())
                .folded(
                        "The paper's measure: a solve's time over its iterations, whose mean is in brackets",
                        papersMeasure());
    }

    /** At the largest dimension that all the series have. */
    private static String extremes(List<StepSeries> steps) {
        return steps.stream()
                .flatMap(step -> step.cells().keySet().stream())
                .filter(d -> steps.stream().allMatch(step -> step.cells().containsKey(d)))
                .max(Comparator.naturalOrder())
                .map(d -> {
                    List<String> times = steps.stream()
                            .sorted(Comparator.comparingDouble(step -> step.secondsAt(d)))
                            .map(step -> Formats.time(step.secondsAt(d)) + " in "
                                    + step.algorithm().id())
                            .toList();
                    return "At d = " + Formats.exact(d) + Names.setting(steps) + ", a step takes "
                            + (times.size() == 1 ? "" : "from " + times.get(0) + " to ") + times.get(times.size() - 1)
                            + ".";
                })
                .orElse("");
    }

    private static Figure figure(String title, List<StepSeries> steps, Function<StepSeries, String> name) {
        Figure figure = new Figure(title, Plots.DIMENSION, TIME);
        for (int i = 0; i < steps.size(); i++) {
            StepSeries step = steps.get(i);
            figure.add(
                    name.apply(step) + ": "
                            + Formats.decimal(step.times().tail().value(), 2),
                    name.apply(step),
                    Style.LINE_AND_POINTS,
                    i,
                    Plots.times(step.times().series()));
        }
        return figure;
    }

    private TextTable papersMeasure() {
        SeriesTable table = new SeriesTable();
        solves.stream()
                .filter(solve -> claims.steps().stream()
                        .anyMatch(step -> step.generator().equals(solve.generator())))
                .forEach(solve -> table.row(solve, "", (d, cell) -> perIteration(cell)));
        return table.table();
    }

    private static String perIteration(Measurement solve) {
        double iterations = solve.per("iterations", "solves");
        return Double.isNaN(iterations)
                ? ""
                : Formats.time(solve.seconds() / iterations) + " (" + Formats.rounded(iterations) + ")";
    }

    Section fastSteps() {
        List<FastStep> all = FastStep.among(claims.steps());
        SeriesTable table = new SeriesTable("over");
        for (FastStep one : all) {
            Map<Double, String> cells = new TreeMap<>();
            one.gains().forEach(gain -> cells.put(gain.size(), CompareReport.ratio(gain)));
            table.row(
                    one.slow().times().series().subject(),
                    one.slow().jvm(),
                    one.fast().algorithm().id(),
                    cells);
        }
        List<FastStep> shown = all.stream()
                .filter(one -> one.slow().sharesSettingWith(all.get(0).slow()))
                .toList();
        String setting = Names.setting(shown.stream().map(FastStep::slow).toList());
        Figure figure = new Figure("Gain of the fast variant" + setting, Plots.DIMENSION, Axis.log("ratio of times"));
        List<String> gains = new ArrayList<>();
        for (FastStep one : shown) {
            String id = one.slow().algorithm().id();
            figure.add(
                    id,
                    Style.LINE_AND_POINTS,
                    gains.size(),
                    one.gains().stream()
                            .map(gain -> Plots.point(gain.size(), gain.estimate()))
                            .toList());
            Ratio last = one.gains().get(one.gains().size() - 1);
            gains.add(Formats.rounded(last.estimate().value()) + " in " + id + " (d = " + Formats.exact(last.size())
                    + ")");
        }
        return new Section("What do the fast variants save?")
                .answer(
                        gains.isEmpty()
                                ? ""
                                : "A fast variant divides the time of a step" + setting + " by " + Formats.listed(gains)
                                        + ".")
                .text(
                        "A fast variant makes the same pivots, and keeps what it has computed from one step to the next. These"
                                + " are ratios of raw times, with 95% intervals; ~ marks one fork.")
                .trend("fast-steps", figure.level("equal", 1))
                .folded("Every backend and JVM", table.table());
    }
}
