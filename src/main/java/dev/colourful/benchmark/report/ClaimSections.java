package dev.colourful.benchmark.report;

import dev.colourful.analysis.document.Figure;
import dev.colourful.analysis.document.Figure.Axis;
import dev.colourful.analysis.document.Figure.Point;
import dev.colourful.analysis.document.Figure.Style;
import dev.colourful.analysis.document.Formats;
import dev.colourful.analysis.document.Section;
import dev.colourful.analysis.report.Plots;
import dev.colourful.benchmark.findings.ClaimFindings;
import dev.colourful.benchmark.findings.StepSeries;
import java.util.List;
import java.util.stream.IntStream;

/** The parts of a report that judge the claims. */
final class ClaimSections {
    /** Guides end this factor past the data, so that their names stand clear of it. */
    private static final double GUIDE_OVERHANG = 1.25;

    private final ClaimFindings claims;

    ClaimSections(ClaimFindings claims) {
        this.claims = claims;
    }

    /** The short table, the figure of the powers, and how to read both. */
    Section overview() {
        Section section = new Section("Claims");
        if (claims.all().isEmpty()) {
            return section;
        }
        ClaimsTable table = new ClaimsTable(claims);
        return section.table(table.brief(ClaimsTable.Room.AMPLE))
                .trend("claims", powers())
                .text((table.key() + " " + ClaimSentences.newtonSystems(claims)).strip());
    }

    Section exponents() {
        SeriesTable costs = new SeriesTable("yardstick");
        SeriesTable newtonSteps = new SeriesTable();
        SeriesTable candidates = new SeriesTable();
        for (StepSeries step : claims.steps()) {
            costs.row(
                    step,
                    step.algorithm().yardstick().word(),
                    cell -> step.cost(cell).map(Formats::ratio).orElse(""));
            newtonSteps.row(step, "", cell -> Formats.rounded(step.newtonSteps(cell)));
            candidates.row(step, "", cell -> Formats.rounded(step.candidates(cell)));
        }
        return new Section("How does the cost of a step grow with d?")
                .answer(ClaimSentences.exponents(claims))
                .text(
                        claims.isRaw()
                                ? "No yardstick was timed, so an exponent is the slope of the raw times over the largest dimensions."
                                : "Each step was timed in turns with a yardstick: the call that it mostly makes, whose power of d is"
                                        + " known. The exponent is that power plus the slope of the step's cost in yardsticks, so a"
                                        + " flat line below means the yardstick's power. The raw slope is what a clock sees; it differs"
                                        + " where a library's efficiency changes with d. The exponents' intervals are "
                                        + Formats.rounded(100 * claims.confidence()) + "%, and all others 95%.")
                .trend("cost-in-yardsticks", costs())
                .folded("Every verdict, with its interval, raw slope and counted slope", new ClaimsTable(claims).full())
                .folded("Cost of a step in yardsticks", costs.table())
                .folded("Newton steps in a step of A1, A3 and A5", newtonSteps.table())
                .folded("Colours that a step of A6 weighs, whose growth is its extra power of d", candidates.table());
    }

    /** Every series starts from 1 at the start of its tail, so that the powers fan out from one point. */
    private Figure powers() {
        List<StepSeries> steps = claims.sample();
        Figure figure = new Figure(
                "Growth of a step's cost" + Names.setting(steps),
                Axis.log("d, in multiples of the first d fitted"),
                Axis.log("cost, in multiples of the first"));
        double widest = 1;
        for (int i = 0; i < steps.size(); i++) {
            StepSeries step = steps.get(i);
            double from = step.times().tailFrom();
            figure.add(
                    step.algorithm().id(),
                    Style.LINE_AND_POINTS,
                    i,
                    step.cells().tailMap(from).keySet().stream()
                            .map(d -> new Point(d / from, step.growth(from, d)))
                            .toList());
            widest = Math.max(widest, step.cells().lastKey() / from);
        }
        double end = GUIDE_OVERHANG * widest;
        IntStream.of(2, 3, 4)
                .forEach(k -> figure.guide(Names.power(k), new Point(1, 1), new Point(end, Math.pow(end, k))));
        return figure;
    }

    private Figure costs() {
        List<StepSeries> steps = claims.sample();
        Figure figure = new Figure(
                "Cost in yardsticks" + Names.setting(steps), Plots.DIMENSION, Axis.log("step over yardstick"));
        for (int i = 0; i < steps.size(); i++) {
            StepSeries step = steps.get(i);
            figure.add(
                    step.algorithm().id() + " / " + step.algorithm().yardstick().word(),
                    Style.LINE_AND_POINTS,
                    i,
                    step.cells().entrySet().stream()
                            .flatMap(cell ->
                                    step.cost(cell.getValue()).map(cost -> Plots.point(cell.getKey(), cost)).stream())
                            .toList());
        }
        return figure;
    }
}
