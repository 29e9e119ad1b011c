package dev.colourful.report;

import dev.colourful.analysis.Fit;
import dev.colourful.analysis.Measurement;
import dev.colourful.analysis.document.Figure;
import dev.colourful.analysis.document.Figure.Axis;
import dev.colourful.analysis.document.Formats;
import dev.colourful.analysis.document.Section;
import dev.colourful.analysis.document.SizeTable;
import dev.colourful.analysis.document.TextTable;
import dev.colourful.analysis.report.Plots;
import dev.colourful.benchmark.SolveBenchmark;
import dev.colourful.solver.Algorithm;
import java.util.Comparator;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Which algorithm solves fastest, and what does a caller of the library get? */
final class SolvesView {
    /** The summary shows two generators: the plain one and the hardest, where the run has them. */
    private static final List<String> SHOWN_FIRST = List.of("G1", "G3");

    private final RunFindings run;
    private final SolveFindings solves;

    SolvesView(RunFindings run) {
        this.run = run;
        solves = run.solves();
    }

    Section summary() {
        List<SolveRanking> shown = solves.fullest().stream()
                .sorted(Comparator.comparing(
                        one -> !SHOWN_FIRST.contains(one.instances().generator())))
                .limit(SHOWN_FIRST.size())
                .toList();
        TextTable winners = winners();
        Section section = new Section("Which algorithm solves fastest?")
                .answer(answer())
                .table(winners)
                .text(
                        winners.isEmpty() || shown.isEmpty()
                                ? ""
                                : "Here are all the algorithms, at the largest size that the most of them share.")
                .table(everyAlgorithm(shown))
                .text(
                        "A time is that of a whole solve, from an instance that is laid out to a checked answer. The slope is that of this time on d, log-log."
                                + jitKey(Stream.concat(shown.stream(), solves.decisive().stream())
                                        .flatMap(one -> one.entrants().stream())
                                        .map(SolveCell::cell)));
        shown.forEach(ranking -> section.trend("solve-" + ranking.instances().generator(), figure(ranking)));
        return section;
    }

    private TextTable winners() {
        TextTable winners = new TextTable("generator", "d", "fastest", "ms", "next", "its time over that");
        solves.decisive()
                .forEach(one -> winners.row(
                        Names.generator(one.instances().generator()),
                        String.valueOf(one.instances().dimension()),
                        one.fastest().algorithm().id(),
                        millis(one.fastest().cell(), one.fastest().cell().value()),
                        one.entrants().get(1).algorithm().id(),
                        Formats.ratio(one.lead())));
        return winners;
    }

    private TextTable everyAlgorithm(List<SolveRanking> shown) {
        TextTable table = new TextTable(
                "generator", "d", "algorithm", "ms", "over the fastest", "iterations", "ms for each", "slope");
        for (SolveRanking ranking : shown) {
            for (SolveCell one : ranking.entrants()) {
                table.row(
                        one.instances().generator(),
                        String.valueOf(one.instances().dimension()),
                        one.algorithm().id(),
                        millis(one.cell(), one.cell().value()),
                        overFastest(one, ranking),
                        Formats.rounded(one.iterations()),
                        Formats.rounded(1e3 * one.cell().value() / one.iterations()),
                        Formats.decimal(solves.growth(one).tail().value(), 2));
            }
        }
        return table;
    }

    private String millis(Measurement cell, double seconds) {
        return Formats.rounded(1e3 * seconds) + Names.jitMark(run.jitWasBusy(cell));
    }

    private String answer() {
        List<SolveRanking> all = solves.decisive();
        List<SolveRanking> won = all.stream()
                .collect(Collectors.groupingBy(one -> one.fastest().algorithm(), TreeMap::new, Collectors.toList()))
                .values()
                .stream()
                .max(Comparator.comparingInt(List::size))
                .orElse(List.of());
        if (won.isEmpty()) {
            return "";
        }
        Algorithm winner = won.get(0).fastest().algorithm();
        List<SolveRanking> clear =
                won.stream().filter(one -> one.lead().excludes(1)).toList();
        String name = winner == Algorithm.AUTO ? "Our default solver, auto," : winner.id();
        String where = " at d = "
                + Formats.span(won.stream().mapToDouble(one -> one.instances().dimension()), Formats::exact);
        if (won.stream().noneMatch(one -> one.lead().hasInterval())) {
            return "No lead is shown, since one fork gives no interval.";
        }
        List<SolveRanking> ties =
                won.stream().filter(one -> !clear.contains(one)).toList();
        List<SolveRanking> lost = all.stream().filter(one -> !won.contains(one)).toList();
        String lead = clear.isEmpty()
                ? name + " ties with the next" + where + " on " + generators(ties) + "."
                : name + " is "
                        + Formats.span(
                                clear.stream().mapToDouble(one -> one.lead().value()),
                                factor -> Formats.decimal(factor, 1))
                        + " times as fast as the next" + where + " on " + generators(clear) + "."
                        + (ties.isEmpty() ? "" : " It ties on " + generators(ties) + ".");
        return lead
                + lost.stream()
                        .map(one -> " " + one.fastest().algorithm().id()
                                + (one.lead().excludes(1) ? " leads on " : " ties for the lead on ")
                                + one.instances().generator() + ".")
                        .collect(Collectors.joining());
    }

    private static String generators(List<SolveRanking> rankings) {
        return Formats.listed(
                rankings.stream().map(one -> one.instances().generator()).toList());
    }

    private String time(SolveCell one) {
        return Formats.time(one.cell().value()) + Names.jitMark(run.jitWasBusy(one.cell()));
    }

    private String jitKey(Stream<Measurement> shown) {
        return shown.anyMatch(run::jitWasBusy) ? " " + Names.JIT_KEY : "";
    }

    private static String overFastest(SolveCell one, SolveRanking ranking) {
        return one.equals(ranking.fastest()) ? "1" : Formats.ratio(one.over(ranking.fastest()));
    }

    private Figure figure(SolveRanking ranking) {
        Figure figure = new Figure(
                Names.generator(ranking.instances().generator()), Plots.DIMENSION, Axis.time("time to solution"));
        for (SolveCell one : ranking.entrants().stream()
                .sorted(Comparator.comparing(SolveCell::algorithm))
                .toList()) {
            Fit fit = solves.growth(one);
            if (fit.points() > 1) {
                Plots.addFit(
                        figure,
                        one.algorithm().id() + " " + Formats.decimal(fit.tail().value(), 2),
                        Names.colour(one.algorithm()),
                        fit);
            }
        }
        return figure;
    }

    Section details() {
        SizeTable controls = new SizeTable("d", "generator", "JVM");
        solves.controls()
                .forEach((where, ratio) ->
                        controls.put(List.of(where.generator(), where.jvm()), where.dimension(), Formats.ratio(ratio)));
        return new Section("How long does every solve take?")
                .text("Ratios are over the forks that both algorithms have, with 95% intervals."
                        + " The control is the default solver against itself, and its intervals should hold 1.")
                .data("Every time to solution", everySolve())
                .data("The control of the solves", controls.table());
    }

    private TextTable everySolve() {
        TextTable table = new TextTable(
                "generator",
                "d",
                "JVM",
                "threads",
                "algorithm",
                "backend",
                "time",
                "over the fastest",
                "in passes",
                "iterations",
                "pivots",
                "time of an iteration",
                "exponent up to this d",
                "exponent of the iterations");
        for (SolveRanking ranking : solves.rankings()) {
            SolveCell.Instances where = ranking.instances();
            for (SolveCell one : ranking.cells()) {
                Fit fit = solves.growth(one);
                table.row(
                        where.generator(),
                        String.valueOf(where.dimension()),
                        where.jvm(),
                        where.threads() == 1 ? "" : String.valueOf(where.threads()),
                        one.algorithm().id(),
                        one.backend(),
                        time(one),
                        overFastest(one, ranking),
                        Formats.rounded(solves.inPasses(one)),
                        Formats.rounded(one.iterations()),
                        Formats.rounded(one.pivots()),
                        Formats.time(one.cell().value() / one.iterations()),
                        Formats.slope(fit.tail()),
                        Formats.decimal(fit.tailSlopeOf(SolveBenchmark.ITERATIONS::in), 2));
            }
        }
        return table;
    }

    Section library() {
        List<CallerSpeed> all = solves.callerSpeeds();
        int largest = all.stream().mapToInt(CallerSpeed::dimension).max().orElse(0);
        List<CallerSpeed> top =
                all.stream().filter(one -> one.dimension() == largest).toList();
        TextTable table = new TextTable("generator", "d", "threads", "JVM", "ms", "in passes");
        all.forEach(one -> table.row(
                one.generator(),
                String.valueOf(one.dimension()),
                String.valueOf(one.threads()),
                one.jvm(),
                millis(one.cell(), one.seconds()),
                Formats.ratio(one.passes())));
        return new Section("How long does the library's Solver.solve take?")
                .answer(
                        all.isEmpty()
                                ? ""
                                : "At d = " + largest + ", Solver.solve takes "
                                        + Formats.span(top.stream().mapToDouble(CallerSpeed::seconds), Formats::time)
                                        + ", which is "
                                        + Formats.span(
                                                top.stream()
                                                        .mapToDouble(one ->
                                                                one.passes().value()),
                                                Formats::rounded)
                                        + " times as long as one read of the points.")
                .table(table)
                .text(
                        "The time runs from a caller's arrays to a checked answer. A pass is one read of all the points, timed in turns with the solves."
                                + jitKey(all.stream().map(CallerSpeed::cell)));
    }
}
