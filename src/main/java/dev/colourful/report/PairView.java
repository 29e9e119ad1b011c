package dev.colourful.report;

import dev.colourful.analysis.Fit;
import dev.colourful.analysis.Measurement;
import dev.colourful.analysis.document.Figure;
import dev.colourful.analysis.document.Figure.Axis;
import dev.colourful.analysis.document.Formats;
import dev.colourful.analysis.document.Section;
import dev.colourful.analysis.document.TextTable;
import dev.colourful.analysis.report.Plots;
import dev.colourful.analysis.statistics.Estimate;
import dev.colourful.run.claims.ClaimFinding;
import dev.colourful.run.claims.StepCounts;
import dev.colourful.run.claims.StepTimes;
import dev.colourful.solver.Algorithm;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The paper's one new idea: a step of A2 costs d³, where Bárány and Onn's, which A2-quartic makes, cost d⁴. */
final class PairView {
    private static final List<Algorithm> PAIR = List.of(Algorithm.A2, Algorithm.A2_QUARTIC);

    private final RunFindings run;

    /** The cubic step and the quartic one, on one setting. Like the two lists of their times, it has both or is empty. */
    private final List<ClaimFinding> pair;

    private final List<Fit> steps;
    private final List<Fit> solves;

    PairView(RunFindings run) {
        this.run = run;
        pair = both(run.claims().sample().stream()
                .filter(one -> PAIR.contains(one.step().algorithm())));
        steps = both(pair.stream().flatMap(one -> one.times().stream()).map(StepTimes::fit));
        solves = both(pair.stream().flatMap(one -> run.solves().growthOn(one.step()).stream()));
    }

    private static <T> List<T> both(Stream<T> found) {
        List<T> all = found.toList();
        return all.size() == PAIR.size() ? all : List.of();
    }

    /** The steps that are left for the next section. */
    List<ClaimFinding> others() {
        return run.claims().rows().stream().filter(one -> !pair.contains(one)).toList();
    }

    Section summary() {
        Section section = new Section("Is a step of A2 cubic, where Bárány and Onn's is quartic?");
        if (pair.isEmpty()) {
            return section;
        }
        ExponentsView exponents = new ExponentsView(run, pair);
        boolean anyOverTheLine = Stream.of(steps, solves)
                .anyMatch(
                        fits -> sizes(fits).anyMatch(d -> !overTheLine(fits, d).isEmpty()));
        return section.answer(Names.sentences(operations(), gain(), exponents.answer()))
                .table(exponents.table())
                .text(exponents.remarks())
                .text(exponents.key())
                .trend("pair-steps", figure("A step", steps))
                .trend("pair-solves", figure("A whole solve", solves))
                .table(times())
                .text(anyOverTheLine ? "A ~ marks a size at which A2's time is read from its fitted line." : "")
                .folded("The line behind each counted exponent", exponents.lines());
    }

    private String operations() {
        List<String> terms = both(pair.stream()
                .flatMap(one -> one.counts().flatMap(StepCounts::flops).stream())
                .map(flops -> Names.term(flops.leading(), flops.power())));
        return terms.isEmpty()
                ? ""
                : "A step of A2 takes " + terms.get(0) + " operations, and Bárány and Onn's (A2-quartic) takes "
                        + terms.get(1) + ".";
    }

    /** At the largest size at which both were timed. */
    private String gain() {
        return sizes(steps)
                .filter(d -> ratio(steps, d).isPresent())
                .max(Comparator.naturalOrder())
                .map(d -> "At d = " + Formats.exact(d) + " the quartic step takes "
                        + Formats.rounded(ratio(steps, d).orElseThrow().value()) + " times as long.")
                .orElse("");
    }

    private static Stream<Double> sizes(List<Fit> fits) {
        return fits.stream().flatMap(fit -> fit.series().bySize().keySet().stream());
    }

    /** The quartic's time over A2's, on the same instances in the same forks. */
    private static Optional<Estimate> ratio(List<Fit> fits, double d) {
        List<Measurement> cells = both(fits.stream()
                .flatMap(fit -> Stream.ofNullable(fit.series().bySize().get(d))));
        return cells.isEmpty()
                ? Optional.empty()
                : Optional.of(cells.get(1).logOfForks().over(cells.get(0).logOfForks()));
    }

    private TextTable times() {
        TextTable table =
                new TextTable("time of", "d", PAIR.get(0).id(), PAIR.get(1).id(), "times slower");
        addRows(table, "a step", steps);
        addRows(table, "a whole solve", solves);
        return table;
    }

    private void addRows(TextTable table, String what, List<Fit> fits) {
        sizes(fits)
                .distinct()
                .sorted()
                .forEach(d -> table.row(
                        what,
                        Formats.exact(d),
                        time(fits.get(0), d),
                        time(fits.get(1), d),
                        ratio(fits, d).map(Formats::ratio).orElseGet(() -> overTheLine(fits, d))));
    }

    private String time(Fit fit, double d) {
        Measurement cell = fit.series().bySize().get(d);
        return cell == null ? "" : run.time(cell, cell.value());
    }

    /** Only between the sizes that the line was fitted to. */
    private static String overTheLine(List<Fit> fits, double d) {
        Fit cubic = fits.get(0);
        Measurement quartic = fits.get(1).series().bySize().get(d);
        return quartic != null
                        && !cubic.series().bySize().containsKey(d)
                        && cubic.tailFrom() < d
                        && d < cubic.series().largestSize()
                ? "~" + Formats.rounded(quartic.value() / cubic.tailLineAt(d))
                : "";
    }

    private Figure figure(String what, List<Fit> fits) {
        Figure figure = new Figure(what + Names.onSetting(pair.get(0).step()), Plots.DIMENSION, Axis.time("time"));
        IntStream.range(0, fits.size()).forEach(i -> Names.addFit(figure, PAIR.get(i), fits.get(i)));
        return figure;
    }
}
