package dev.colourful.report;

import dev.colourful.analysis.document.Figure;
import dev.colourful.analysis.document.Figure.Axis;
import dev.colourful.analysis.document.Figure.Point;
import dev.colourful.analysis.document.Figure.Style;
import dev.colourful.analysis.document.Formats;
import dev.colourful.analysis.document.Section;
import dev.colourful.analysis.document.TextTable;
import dev.colourful.report.InstanceFindings.Attempt;
import dev.colourful.report.InstanceFindings.Ratio;
import dev.colourful.run.store.Cell;
import dev.colourful.solver.Algorithm;
import dev.colourful.support.SafeCsv;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.hipparchus.stat.StatUtils;

/** Which algorithm is best on the user's own instances? */
final class InstancesView {
    static final String FILE = "instances.csv";

    /** How the file begins, by which a later report knows that it may replace it. */
    static final String CSV_START = "instance,dimension,algorithm,backend,jvm,status,";

    /** The curves run on past the last step, so that their final heights can be read. */
    private static final double OVERHANG = 2;

    private final InstanceFindings findings;
    private final Map<String, List<Ratio>> times;

    InstancesView(InstanceFindings findings) {
        this.findings = findings;
        times = findings.profiles(attempt -> attempt.seconds().value());
    }

    Section summary() {
        Section section = new Section("Which algorithm is best on your instances?");
        if (findings.attempts().isEmpty()) {
            return section;
        }
        return section.answer(answer())
                .figure("profile-time", profile("time", times))
                .figure("profile-iterations", profile("iterations", Attempt::iterations))
                .figure("profile-pivots", profile("pivots", Attempt::steps))
                .table(table())
                .text(
                        "Each time is taken over that of the fastest algorithm on the same instance. A performance profile"
                                + " (Dolan and Moré) shows the share of the instances that an algorithm solves within each such"
                                + " factor. Where an iteration can make many pivots, the pivots follow in brackets. "
                                + FILE
                                + " has a row for each instance and algorithm, with the pivots as steps.");
    }

    private String answer() {
        return times.entrySet().stream()
                .filter(profile -> !profile.getValue().isEmpty())
                .max(Map.Entry.comparingByValue(
                        Comparator.<List<Ratio>>comparingInt(List::size).thenComparingLong(InstancesView::wins)))
                .map(best -> best.getKey() + " solves " + best.getValue().size() + " of the "
                        + Formats.count(findings.instances(), "instance") + ", and is the fastest on "
                        + wins(best.getValue()) + ".")
                .orElse("No algorithm solves any of them.");
    }

    private static long wins(List<Ratio> ratios) {
        return ratios.stream().filter(ratio -> ratio.overBest() == 1).count();
    }

    private TextTable table() {
        TextTable table = new TextTable(
                "algorithm",
                "solved",
                "fastest",
                "median\nfactor",
                "worst\nfactor",
                "on",
                "iterations\nthere",
                "not solved");
        times.forEach((solver, ratios) -> {
            Optional<Ratio> worst = ratios.stream().reduce((earlier, later) -> later);
            table.row(
                    solver,
                    String.valueOf(ratios.size()),
                    String.valueOf(wins(ratios)),
                    Formats.rounded(StatUtils.percentile(
                            ratios.stream().mapToDouble(Ratio::overBest).toArray(), 50)),
                    worst.map(ratio -> Formats.rounded(ratio.overBest())).orElse(""),
                    worst.map(ratio -> ratio.attempt().cell().instance()).orElse(""),
                    worst.map(ratio -> counts(ratio.attempt())).orElse(""),
                    failures(solver));
        });
        return table;
    }

    /** Such as "3 (40847)": a whole flip-flop can hide in one iteration. */
    private static String counts(Attempt attempt) {
        return Formats.exact(attempt.iterations())
                + (attempt.steps() > attempt.iterations() ? " (" + Formats.exact(attempt.steps()) + ")" : "");
    }

    /** Such as "1 cycled, 2 limit". */
    private String failures(String solver) {
        return findings.attempts().stream()
                .filter(attempt -> attempt.solver().equals(solver) && !attempt.solved())
                .collect(Collectors.groupingBy(Attempt::status, TreeMap::new, Collectors.counting()))
                .entrySet()
                .stream()
                .map(status -> status.getValue() + " " + status.getKey())
                .collect(Collectors.joining(", "));
    }

    /** A start that is a solution takes no iteration and no pivot, and counts as one here. */
    private Figure profile(String count, ToDoubleFunction<Attempt> of) {
        return profile(count, findings.profiles(attempt -> Math.max(1, of.applyAsDouble(attempt))));
    }

    private Figure profile(String cost, Map<String, List<Ratio>> profiles) {
        Figure figure = new Figure(
                "Performance profile: " + cost,
                Axis.log(cost + " over the best algorithm's"),
                Axis.linear("% of the instances solved"));
        double end = OVERHANG
                * profiles.values().stream()
                        .flatMap(List::stream)
                        .mapToDouble(Ratio::overBest)
                        .max()
                        .orElse(1);
        profiles.forEach((solver, ratios) -> {
            List<Point> steps = new ArrayList<>(List.of(new Point(1, 0)));
            for (int i = 0; i < ratios.size(); i++) {
                steps.add(new Point(ratios.get(i).overBest(), percent(i)));
                steps.add(new Point(ratios.get(i).overBest(), percent(i + 1)));
            }
            steps.add(new Point(end, percent(ratios.size())));
            Algorithm algorithm = findings.attempts().stream()
                    .filter(one -> one.solver().equals(solver))
                    .map(one -> Algorithm.stored(one.cell().algorithm()))
                    .findFirst()
                    .orElseThrow();
            figure.add(
                    solver,
                    Names.sharesItsColour(algorithm) ? Style.DASHED : Style.LINE,
                    Names.colour(algorithm),
                    steps);
        });
        return figure;
    }

    private double percent(int solved) {
        return 100.0 * solved / (double) findings.instances();
    }

    static String csv(List<RunFindings> runs) {
        List<List<String>> rows = new ArrayList<>();
        rows.add(List.of((CSV_START + "iterations,steps,seconds,low,high,source,rho").split(",", -1)));
        for (RunFindings run : runs) {
            for (Attempt one : run.instances().attempts()) {
                Cell cell = one.cell();
                rows.add(List.of(
                        cell.instance(),
                        String.valueOf(cell.dimension()),
                        cell.algorithm(),
                        cell.backend(),
                        one.jvm(),
                        one.status(),
                        Formats.exact(one.iterations()),
                        Formats.exact(one.steps()),
                        Formats.rounded(one.seconds().value()),
                        Formats.rounded(one.seconds().low()),
                        Formats.rounded(one.seconds().high()),
                        run.source(),
                        Formats.rounded(run.instances().rhoByInstance().getOrDefault(cell.instance(), Double.NaN))));
            }
        }
        return SafeCsv.text(rows);
    }
}
