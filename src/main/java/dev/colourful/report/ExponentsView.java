package dev.colourful.report;

import dev.colourful.analysis.document.Figure;
import dev.colourful.analysis.document.Figure.Axis;
import dev.colourful.analysis.document.Formats;
import dev.colourful.analysis.document.Section;
import dev.colourful.analysis.document.SizeTable;
import dev.colourful.analysis.document.TextTable;
import dev.colourful.analysis.document.TextTable.Mark;
import dev.colourful.analysis.report.Plots;
import dev.colourful.analysis.statistics.Verdict;
import dev.colourful.run.claims.ClaimFinding;
import dev.colourful.run.claims.ClaimFindings;
import dev.colourful.run.claims.Exponent.Basis;
import dev.colourful.run.claims.Step;
import dev.colourful.run.claims.StepCounts;
import dev.colourful.run.claims.StepTimes;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Do the claimed exponents hold? */
final class ExponentsView {
    /** So many claims are named one by one, and more are only counted. */
    private static final int MOST_NAMED = 4;

    private final RunFindings run;
    private final ClaimFindings claims;

    ExponentsView(RunFindings run) {
        this.run = run;
        claims = run.claims();
    }

    Section summary() {
        Section section = new Section("Do the claimed exponents hold?");
        return claims.rows().isEmpty()
                ? section
                : section.answer(answer())
                        .table(table())
                        .text(key())
                        .trend("claims", figure())
                        .folded("The time of a step", times());
    }

    private String answer() {
        List<ClaimFinding> held = claims.with(Verdict.Kind.CONSISTENT);
        if (held.size() == claims.all().size()) {
            return held.isEmpty()
                    ? "No step that was counted has a claim."
                    : "Yes, every claim that was measured holds.";
        }
        return Names.sentences(
                naming("A step grows faster than claimed for %s.", claims.with(Verdict.Kind.ABOVE)),
                naming("A step grows more slowly than claimed for %s.", claims.with(Verdict.Kind.BELOW)),
                naming("The verdict is open for %s.", claims.with(Verdict.Kind.INCONCLUSIVE)),
                held.isEmpty() ? "" : "The other claims hold.");
    }

    /** Empty if there is no step to name. */
    private String naming(String sentence, List<ClaimFinding> findings) {
        List<String> names = findings.stream().map(one -> name(one.step())).toList();
        return names.isEmpty()
                ? ""
                : sentence.replace(
                        "%s", names.size() > MOST_NAMED ? names.size() + " rows of the table" : Formats.listed(names));
    }

    /** The algorithm, with whatever else tells the run's steps apart. */
    private String name(Step step) {
        return step.algorithm().id()
                + Stream.<Function<Step, String>>of(Step::generator, Step::backend, Step::jvm)
                        .filter(part -> Names.varies(claims.rows(), one -> part.apply(one.step())))
                        .map(part -> " " + part.apply(step))
                        .collect(Collectors.joining());
    }

    private TextTable table() {
        TextTable table = new TextTable(
                "step",
                "claim",
                "operations",
                "counted\nexponent",
                "timed\nexponent",
                "basis",
                "timed\nat d",
                "verdict");
        for (ClaimFinding one : claims.rows()) {
            boolean counted = one.counts().isPresent();
            table.row(
                            name(one.step()),
                            Names.claim(one),
                            one.counts()
                                    .flatMap(StepCounts::flops)
                                    .map(Names::formula)
                                    .orElse(""),
                            counted ? Formats.decimal(one.exponent().value().value(), 2) : "",
                            Formats.slope(
                                            counted
                                                    ? one.timeSlope()
                                                    : one.exponent().value())
                                    + Names.jitMark(jitWasBusy(one)),
                            counted ? "" : one.exponent().basis().toString(),
                            one.times().map(times -> Names.tail(times.fit())).orElse(""),
                            Names.verdict(one))
                    .mark(table.header().size() - 1, mark(one.verdict()));
        }
        return table;
    }

    private boolean jitWasBusy(ClaimFinding finding) {
        return finding.times().filter(run::jitWasBusy).isPresent();
    }

    private static Mark mark(Verdict verdict) {
        return verdict.contradicts() ? Mark.BAD : verdict.isDecided() ? Mark.GOOD : Mark.OPEN;
    }

    /** How to read the table, and what it cannot hold. */
    private List<String> key() {
        List<String> key = new ArrayList<>();
        claims.rows().stream()
                .filter(one -> !one.verdict().reason().isEmpty())
                .collect(Collectors.groupingBy(one -> one.verdict().reason(), TreeMap::new, Collectors.toList()))
                .forEach((reason, steps) -> key.add(naming("In doubt for %s: ", steps) + reason + "."));
        claims.refuted()
                .forEach(one -> one.line()
                        .ifPresent(line -> key.add(name(one.step()) + " grows fastest at " + line.shortPlace() + ".")));
        key.add(Names.sentences(
                claims.rows().stream()
                        .map(one -> one.exponent().basis())
                        .distinct()
                        .map(ExponentsView::meaning)
                        .collect(Collectors.joining(" ")),
                "A claim is consistent if the exponent's whole " + Formats.rounded(100 * claims.level())
                        + "% interval is within " + Verdict.MARGIN + " of it.",
                Names.jitKey(claims.rows().stream().anyMatch(this::jitWasBusy))));
        return key;
    }

    private static String meaning(Basis basis) {
        return switch (basis) {
            case COUNTED ->
                "The verdict rests on the counted exponent: that of the source line whose bytecodes grow fastest.";
            case CLOCK -> "The basis clock is the step's time on its thread's clock.";
            case PAIRED ->
                "A paired exponent adds the slope of a step's main call, such as one LU, to that of its cost in such calls.";
            case ASSUMED ->
                "An assumed exponent takes the power of a step's main call, such as one LU, from the textbook.";
            case RAW -> "A raw exponent is the slope of JMH's scores, which lower-order work flattens at small d.";
        };
    }

    private Figure figure() {
        List<ClaimFinding> sample = claims.sample();
        Figure figure = new Figure(
                "A step" + Names.onSetting(sample.get(0).step()), Plots.DIMENSION, Axis.time("time of a step"));
        sample.forEach(one ->
                one.times().ifPresent(times -> Names.addFit(figure, one.step().algorithm(), times.fit())));
        return figure;
    }

    private TextTable times() {
        SizeTable table = new SizeTable("d", "step");
        for (StepTimes times : claims.times()) {
            times.cells().forEach((d, cell) -> table.put(List.of(name(times.step())), d, run.time(cell, cell.value())));
        }
        return table.table();
    }
}
