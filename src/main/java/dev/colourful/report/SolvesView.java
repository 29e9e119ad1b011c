package dev.colourful.report;

import dev.colourful.analysis.Fit;
import dev.colourful.analysis.document.Figure;
import dev.colourful.analysis.document.Figure.Axis;
import dev.colourful.analysis.document.Formats;
import dev.colourful.analysis.document.Section;
import dev.colourful.analysis.document.SizeTable;
import dev.colourful.analysis.document.TextTable;
import dev.colourful.analysis.report.Plots;
import dev.colourful.benchmark.SolveBenchmark;
import dev.colourful.solver.Algorithm;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** How does the time to solution grow, and what does a caller of the library get? */
final class SolvesView {
    /** The plainest generator and the worst conditioned. The rows of the others are folded away if the run has both. */
    private static final List<String> SHOWN = List.of("G1", "G3");

    /** With more curves than this, a figure leaves the variants to the table. */
    private static final int MOST_CURVES = 9;

    private final RunFindings run;
    private final SolveFindings solves;

    /** The largest cell of each series. */
    private final List<SolveCell> rows;

    SolvesView(RunFindings run) {
        this.run = run;
        solves = run.solves();
        rows = solves.largestOfEachSeries();
    }

    Section summary() {
        List<String> generators =
                rows.stream().map(one -> one.instances().generator()).distinct().toList();
        List<String> shown = generators.containsAll(SHOWN) ? SHOWN : generators;
        Section section = new Section("How does the time to solution grow?")
                .answer(Names.sentences(
                        shown.stream()
                                .map(this::growth)
                                .collect(Collectors.joining(" "))
                                .strip(),
                        winners()))
                .table(table(shown::contains))
                .text(Names.sentences(
                        "A time runs from an instance that is laid out to a checked answer. It is that of the largest d, and is set"
                                + " against the fastest on the same instances. The two exponents of d differ by that of an iteration's time.",
                        "Small sizes flatten the time's exponent.",
                        Names.jitKey(rows.stream().anyMatch(one -> run.jitWasBusy(one.cell())))));
        generators.forEach(generator -> section.trend("solve-" + generator, figure(generator)));
        return section.folded("The other generators", table(generator -> !shown.contains(generator)))
                .folded("The time at every size", everySize());
    }

    /** The least and the greatest exponent. A7 has none to speak of, since its iterations grow exponentially. */
    private String growth(String generator) {
        Map<Algorithm, Fit> fits = solves.longestOn(generator);
        List<String> rising = fits.entrySet().stream()
                .filter(one -> one.getKey() != Algorithm.A7 && one.getValue().hasFullTail())
                .sorted(Comparator.comparingDouble(one -> one.getValue().tail().value()))
                .map(one -> "d^" + Formats.decimal(one.getValue().tail().value(), 2) + " for "
                        + one.getKey().id())
                .toList();
        if (rising.isEmpty()) {
            return "";
        }
        String how = rising.size() == 1
                ? "as " + rising.get(0)
                : "from " + rising.get(0) + " to " + rising.get(rising.size() - 1);
        String aside = fits.containsKey(Algorithm.A7) ? ", leaving out A7." : ".";
        return "On " + Names.generator(generator) + " it grows " + how + aside;
    }

    /** The generators on which an algorithm is shown to lead, by how much, and those with no clear leader. */
    private String winners() {
        Map<Boolean, List<SolveRanking>> byLead = solves.decisive().stream()
                .collect(Collectors.partitioningBy(one -> one.lead().excludes(1)));
        List<String> sentences = new ArrayList<>();
        byLead.getOrDefault(true, List.of()).stream()
                .collect(Collectors.groupingBy(one -> one.fastest().algorithm(), TreeMap::new, Collectors.toList()))
                .forEach((winner, won) -> sentences.add(winner.id() + " is "
                        + Formats.span(
                                won.stream().mapToDouble(one -> one.lead().value()),
                                factor -> Formats.decimal(factor, 1))
                        + " times as fast as the next" + where(won)));
        List<SolveRanking> tied = byLead.getOrDefault(false, List.of());
        if (!tied.isEmpty()) {
            sentences.add("No algorithm is shown to lead" + where(tied));
        }
        return String.join(" ", sentences);
    }

    private static String where(List<SolveRanking> rankings) {
        return " at d = "
                + Formats.span(
                        rankings.stream().mapToDouble(one -> one.instances().dimension()), Formats::exact) + " on "
                + Formats.listed(rankings.stream()
                        .map(one -> one.instances().generator())
                        .toList()) + ".";
    }

    /** The generator and algorithm, with whatever else tells the run's series apart. */
    private String name(SolveCell cell) {
        return cell.instances().generator() + " " + cell.algorithm().id()
                + Stream.<Function<SolveCell, String>>of(
                                SolveCell::backend,
                                one -> one.instances().jvm(),
                                one -> Formats.count(one.instances().threads(), "thread"))
                        .filter(part -> Names.varies(rows, part))
                        .map(part -> " " + part.apply(cell))
                        .collect(Collectors.joining())
                + (!cell.instances().paired()
                                && Names.varies(rows, one -> one.instances().paired())
                        ? " alone"
                        : "");
    }

    private TextTable table(Predicate<String> generators) {
        TextTable table = new TextTable(
                "solve",
                "d",
                "time",
                "times slower",
                "iterations",
                "exponent\nof the time",
                "exponent of\nthe iterations");
        rows.stream()
                .filter(one -> generators.test(one.instances().generator()))
                .forEach(one -> {
                    SolveCell fastest = solves.rankingOf(one).fastest();
                    Fit fit = solves.growth(one);
                    table.row(
                            name(one),
                            Names.tail(fit),
                            run.time(one.cell(), one.cell().value()),
                            one.equals(fastest) ? "1" : Formats.ratio(one.over(fastest)),
                            Formats.rounded(one.iterations()),
                            Formats.slope(fit.tail()),
                            Formats.decimal(fit.tailSlopeOf(SolveBenchmark.ITERATIONS::overForks), 2));
                });
        return table;
    }

    private Figure figure(String generator) {
        Figure figure = new Figure(Names.generator(generator), Plots.DIMENSION, Axis.time("time to solution"));
        Map<Algorithm, Fit> curves = solves.longestOn(generator);
        curves.forEach((algorithm, fit) -> {
            if (curves.size() <= MOST_CURVES || !Names.sharesItsColour(algorithm)) {
                Names.addFit(figure, algorithm, fit);
            }
        });
        return figure;
    }

    private TextTable everySize() {
        SizeTable table = new SizeTable("d", "solve");
        for (SolveCell one : rows) {
            solves.growth(one)
                    .series()
                    .bySize()
                    .forEach((d, cell) -> table.put(List.of(name(one)), d, run.time(cell, cell.value())));
        }
        solves.controls()
                .forEach((where, ratio) -> table.put(
                        List.of(Names.sentences(where.generator(), "auto over itself", where.jvm())),
                        where.dimension(),
                        Formats.ratio(ratio)));
        return table.table();
    }

    Section library() {
        List<CallerSpeed> all = solves.callerSpeeds();
        Section section = new Section("How long does the library's Solver.solve take?");
        if (all.isEmpty()) {
            return section;
        }
        int largest = all.stream().mapToInt(CallerSpeed::dimension).max().orElseThrow();
        List<CallerSpeed> top =
                all.stream().filter(one -> one.dimension() == largest).toList();
        TextTable table = new TextTable("generator", "d", "threads", "JVM", "time", "in passes");
        all.forEach(one -> table.row(
                one.generator(),
                String.valueOf(one.dimension()),
                String.valueOf(one.threads()),
                one.jvm(),
                run.time(one.cell(), one.seconds()),
                Formats.ratio(one.passes())));
        String time = Formats.span(top.stream().mapToDouble(CallerSpeed::seconds), Formats::time);
        String passes =
                Formats.span(top.stream().mapToDouble(one -> one.passes().value()), Formats::rounded);
        return section.answer("At d = " + largest + ", Solver.solve takes " + time + ", which is " + passes
                        + " times as long as one read of the points.")
                .table(table)
                .text(Names.sentences(
                        "The time runs from a caller's arrays to a checked answer. A pass is one read of all the points, timed in turns with the solves.",
                        Names.jitKey(all.stream().anyMatch(one -> run.jitWasBusy(one.cell())))));
    }
}
