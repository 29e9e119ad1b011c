package dev.colourful.benchmark.report;

import dev.colourful.analysis.Measurement;
import dev.colourful.analysis.document.Figure;
import dev.colourful.analysis.document.Figure.Axis;
import dev.colourful.analysis.document.Figure.Style;
import dev.colourful.analysis.document.Formats;
import dev.colourful.analysis.document.Section;
import dev.colourful.analysis.document.TextTable;
import dev.colourful.analysis.report.Plots;
import dev.colourful.benchmark.claims.StepSeries;
import dev.colourful.benchmark.findings.OwnSeries;
import dev.colourful.benchmark.findings.SolveFindings;
import dev.colourful.benchmark.findings.SolveGrowth;
import dev.colourful.solver.Algorithm;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The parts of a report that compare the algorithms on whole solves. */
final class SolveSections {
    private final SolveFindings solves;

    SolveSections(SolveFindings solves) {
        this.solves = solves;
    }

    Section fastest() {
        List<String> answer = Stream.concat(
                        SolveSentences.fastest(solves).stream(), SolveSentences.fastestOfAll(solves).stream())
                .distinct()
                .toList();
        Section section = new Section("Which algorithm solves fastest?")
                .answer(String.join(" ", answer))
                .text(
                        "Each generator is judged at the largest d that has two algorithms, but not past the last d of one that was winning. A time runs from a built configuration to a checked answer. Algorithms whose 95% intervals do not tell"
                                + " them apart are named together. In a table, the time in passes is in brackets, where the run timed"
                                + " a pass: one read of all the points.");
        Section variants = new Section("The same for the variants");
        furthest().forEach((generator, growths) -> {
            section.figure(
                    "solve-" + generator, times(generator, growths, algorithm -> algorithm.original() == algorithm));
            variants.figure(
                    "solve-variants-" + generator,
                    times(generator, growths, algorithm -> algorithm.original() != algorithm));
        });
        SeriesTable table = new SeriesTable();
        solves.solves().forEach(solve -> table.row(solve, "", (d, cell) -> timeAndPasses(solves, solve, d, cell)));
        return section.figures().isEmpty()
                ? section.table(table.table()).folded(variants)
                : section.folded(variants).folded("Every time to solution", table.table());
    }

    static String timeAndPasses(SolveFindings solves, OwnSeries series, double d, Measurement cell) {
        double passes = solves.inPasses(series, d, cell);
        return Formats.time(cell.seconds()) + (Double.isNaN(passes) ? "" : " (" + Formats.rounded(passes) + ")");
    }

    private Figure times(String generator, List<SolveGrowth> growths, Predicate<Algorithm> wanted) {
        Figure figure = new Figure(Names.generator(generator), Plots.DIMENSION, Axis.time("time to solution"));
        growths.stream()
                .filter(one -> wanted.test(one.algorithm()))
                .forEach(one -> figure.add(
                        one.algorithm().id(),
                        Style.LINE_AND_POINTS,
                        Names.colour(one.algorithm()),
                        Plots.times(one.solve().series())));
        solves.passes().stream()
                .filter(pass -> !figure.isEmpty())
                .findFirst()
                .ifPresent(pass -> figure.add("one pass", Style.GUIDE, 1, Plots.times(pass.series())));
        return figure;
    }

    Section growth() {
        Map<String, List<SolveGrowth>> furthest = furthest();
        Section section = new Section("How does the time to solution grow with d?")
                .answer(exponents(
                        furthest.values().stream().flatMap(List::stream).toList()))
                .text(
                        "Each exponent is fitted to the raw times at the largest dimensions, and is no claim about larger ones."
                                + " A solve's is not the sum of those of its iterations and its step, since its early iterations are"
                                + " cheaper than a step. A7's iterations grow exponentially on most generators, so its slope is no exponent.");
        Section others = new Section("The fits on the other generators");
        furthest.forEach((generator, growths) -> (section.figures().isEmpty() ? section : others)
                .figure("solve-fit-" + generator, fits(generator, growths)));
        TextTable table = new TextTable(
                "generator",
                "algorithm",
                "backend",
                "JVM",
                "threads",
                "d",
                "whole solve",
                "iterations",
                "pivots",
                "step",
                "step's raw slope",
                "step timed on");
        for (SolveGrowth one : solves.growth()) {
            OwnSeries solve = one.solve();
            table.row(
                    solve.generator(),
                    one.algorithm().id(),
                    solve.backend(),
                    solve.jvm(),
                    solve.threads() == 1 ? "" : String.valueOf(solve.threads()),
                    Formats.exact(one.fit().tailFrom()) + ".."
                            + Formats.exact(solve.cells().lastKey()),
                    Formats.slope(one.time()),
                    Formats.decimal(one.iterations(), 2),
                    Formats.decimal(one.pivots(), 2),
                    one.step()
                            .filter(StepSeries::paired)
                            .map(step -> Formats.slope(step.exponent().value()))
                            .orElse(""),
                    one.step()
                            .map(step -> Formats.decimal(step.times().tail().value(), 2))
                            .orElse(""),
                    one.step()
                            .map(step -> step.generator() + ", " + Names.setting(step))
                            .orElse(""));
        }
        return section.folded(others)
                .folded(
                        "The exponent of each solve, beside those of its iterations and its step",
                        table.withoutBlankColumns());
    }

    private static String exponents(List<SolveGrowth> growths) {
        List<String> spans = growths.stream()
                .collect(Collectors.groupingBy(SolveGrowth::algorithm, TreeMap::new, Collectors.toList()))
                .entrySet()
                .stream()
                .map(group -> Formats.span(
                                group.getValue().stream()
                                        .mapToDouble(one -> one.time().value()),
                                end -> Formats.decimal(end, 1))
                        + " for " + group.getKey().id())
                .toList();
        return spans.isEmpty() ? "" : "Over the generators timed, the exponent of d is " + Formats.listed(spans) + ".";
    }

    /** The variants are left to the table, unless there is nothing else. */
    private static Figure fits(String generator, List<SolveGrowth> growths) {
        List<SolveGrowth> originals = growths.stream()
                .filter(one -> one.algorithm().original() == one.algorithm())
                .toList();
        Figure figure =
                new Figure("Fits on " + Names.generator(generator), Plots.DIMENSION, Axis.time("time to solution"));
        for (SolveGrowth one : originals.isEmpty() ? growths : originals) {
            Plots.addFit(
                    figure,
                    one.algorithm().id() + " " + Formats.decimal(one.time().value(), 2),
                    Names.colour(one.algorithm()),
                    one.fit());
        }
        return figure;
    }

    private Map<String, List<SolveGrowth>> furthest() {
        return solves.furthest().stream()
                .collect(Collectors.groupingBy(one -> one.solve().generator(), TreeMap::new, Collectors.toList()));
    }
}
