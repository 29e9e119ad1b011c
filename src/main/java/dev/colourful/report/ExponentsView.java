package dev.colourful.report;

import dev.colourful.analysis.LineGrowth;
import dev.colourful.analysis.document.Figure;
import dev.colourful.analysis.document.Figure.Axis;
import dev.colourful.analysis.document.Formats;
import dev.colourful.analysis.document.Section;
import dev.colourful.analysis.document.SizeTable;
import dev.colourful.analysis.document.TextTable;
import dev.colourful.analysis.document.TextTable.Mark;
import dev.colourful.analysis.report.Plots;
import dev.colourful.analysis.statistics.Estimate;
import dev.colourful.analysis.statistics.Verdict;
import dev.colourful.run.claims.ClaimFinding;
import dev.colourful.run.claims.ClaimFindings;
import dev.colourful.run.claims.Exponent.Basis;
import dev.colourful.run.claims.Step;
import dev.colourful.run.claims.StepCounts;
import dev.colourful.run.claims.StepTimes;
import dev.colourful.solver.Claim;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Do the claimed exponents hold? */
final class ExponentsView {
    /** So many claims are named one by one, and more are only counted. */
    private static final int MOST_NAMED = 6;

    private final RunFindings run;
    private final ClaimFindings claims;

    /** Those that this section shows. */
    private final List<ClaimFinding> rows;

    ExponentsView(RunFindings run, List<ClaimFinding> rows) {
        this.run = run;
        this.rows = rows;
        claims = run.claims();
    }

    Section summary() {
        boolean all = rows.size() == claims.rows().size();
        Section section = new Section(all ? "Do the claimed exponents hold?" : "Do the other claimed exponents hold?");
        return rows.isEmpty()
                ? section
                : section.answer(answer())
                        .table(table())
                        .text(remarks())
                        .text(all ? key() : "")
                        .trend("claims", figure())
                        .folded("The line behind each counted exponent", lines())
                        .folded("The time of each step", times());
    }

    String answer() {
        List<ClaimFinding> held = with(Verdict.Kind.CONSISTENT);
        String doubts = Names.sentences(
                naming("A step grows faster than claimed for %s.", with(Verdict.Kind.ABOVE)),
                naming("A step grows more slowly than claimed for %s.", with(Verdict.Kind.BELOW)),
                naming("The verdict is open for %s.", with(Verdict.Kind.INCONCLUSIVE)));
        if (doubts.isEmpty()) {
            String witness = held.stream().allMatch(one -> one.counts().isPresent()) ? "counts" : "measurements";
            return held.isEmpty() ? "None of these steps has a claim." : "The " + witness + " confirm each claim.";
        }
        return Names.sentences(doubts, held.isEmpty() ? "" : "The rest hold.");
    }

    private List<ClaimFinding> with(Verdict.Kind kind) {
        return claims.with(kind).stream().filter(rows::contains).toList();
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

    TextTable table() {
        TextTable table = new TextTable(
                "step",
                "claim",
                "operations",
                "counted\nexponent",
                "line's\nshare",
                "all\nlines",
                "timed\nexponent",
                "basis",
                "timed\nat d",
                "verdict");
        for (ClaimFinding one : rows) {
            boolean counted = one.counts().isPresent();
            table.row(
                            name(one.step()),
                            Names.claim(one),
                            one.counts()
                                    .flatMap(StepCounts::flops)
                                    .map(Names::formula)
                                    .orElse(""),
                            counted ? Formats.decimal(one.exponent().value().value(), 2) : "",
                            one.line()
                                    .map(line -> Math.round(100 * line.share()) + "%")
                                    .orElse(""),
                            one.counts()
                                    .map(counts ->
                                            Formats.decimal(counts.total().value(), 2))
                                    .orElse(""),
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

    /** What the table cannot hold: why a verdict is open, where a refuted step's work is, and where the clock disagrees. */
    List<String> remarks() {
        List<String> remarks = new ArrayList<>();
        rows.stream()
                .filter(one -> !one.verdict().reason().isEmpty())
                .collect(Collectors.groupingBy(one -> one.verdict().reason(), TreeMap::new, Collectors.toList()))
                .forEach((reason, steps) -> remarks.add(naming("In doubt for %s: ", steps) + reason + "."));
        rows.stream()
                .filter(one -> one.verdict().contradicts() && one.counts().isPresent())
                .forEach(one -> remarks.add(name(one.step()) + " grows fastest " + place(one) + "."));
        remarks.add(naming(
                "The clock does not meet the claim for %s. The time grows more slowly, as lower-order work still takes much of it at these sizes.",
                offTheClock(Verdict.Kind.BELOW)));
        remarks.add(naming(
                "The clock does not meet the claim for %s. The time grows faster than the work, as it does when data outgrow a cache.",
                offTheClock(Verdict.Kind.ABOVE)));
        remarks.add(Names.jitKey(rows.stream().anyMatch(this::jitWasBusy)));
        return remarks;
    }

    private static String place(ClaimFinding finding) {
        return finding.line()
                .filter(line -> !finding.counts().orElseThrow().isSpread())
                .map(line -> "at " + (line.path().isEmpty() ? line.shortPlace() : LineGrowth.shortPath(line.path())))
                .orElse("on many small lines");
    }

    /** The steps whose counts meet their claims, and whose timed exponent lies outside the margin on this side. */
    private List<ClaimFinding> offTheClock(Verdict.Kind side) {
        return with(Verdict.Kind.CONSISTENT).stream()
                .filter(one -> one.counts().isPresent())
                .filter(one -> {
                    Claim claim = one.claim().orElseThrow();
                    return Verdict.ofExponent(
                                            Estimate.exactly(one.timeSlope().value()),
                                            claim.exponent(),
                                            claim.atLeast())
                                    .kind()
                            == side;
                })
                .toList();
    }

    /** How to read the run's tables of exponents. */
    String key() {
        return Names.sentences(
                claims.rows().stream()
                        .map(one -> one.exponent().basis())
                        .distinct()
                        .map(ExponentsView::meaning)
                        .collect(Collectors.joining(" ")),
                "A claim is consistent if the exponent's whole " + Formats.rounded(100 * claims.level())
                        + "% interval is within " + Verdict.MARGIN + " of it.");
    }

    private static String meaning(Basis basis) {
        return switch (basis) {
            case COUNTED ->
                "Operations are floating-point. A verdict rests on the counted exponent: that of the bytecodes of all lines, or of the fastest-growing line if that is steeper.";
            case CLOCK -> "The basis clock is the step's time on its thread's clock.";
            case PAIRED ->
                "A paired exponent adds the slope of a step's main call, such as one LU, to that of its cost in such calls.";
            case ASSUMED ->
                "An assumed exponent takes the power of a step's main call, such as one LU, from the textbook.";
            case RAW -> "A raw exponent is the slope of JMH's scores, which lower-order work flattens at small d.";
        };
    }

    private Figure figure() {
        Step first = claims.sample().get(0).step();
        Figure figure = new Figure("A step" + Names.onSetting(first), Plots.DIMENSION, Axis.time("time of a step"));
        rows.stream()
                .filter(one -> one.step().sharesSettingWith(first))
                .forEach(one -> one.times()
                        .ifPresent(times -> Names.addFit(figure, one.step().algorithm(), times.fit())));
        return figure;
    }

    TextTable lines() {
        TextTable table = new TextTable("step", "counted at d", "line that grows fastest", "reached through");
        for (ClaimFinding one : rows) {
            one.line()
                    .ifPresent(line -> table.row(
                            name(one.step()),
                            Names.span(one.fittedFrom(), one.series().largestSize()),
                            line.shortPlace(),
                            LineGrowth.shortPath(line.path())));
        }
        return table;
    }

    private TextTable times() {
        SizeTable table = new SizeTable("d", "step");
        for (StepTimes times : claims.times()) {
            times.cells().forEach((d, cell) -> table.put(List.of(name(times.step())), d, run.time(cell, cell.value())));
        }
        return table.table();
    }
}
