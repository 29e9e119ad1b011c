package dev.colourful.report;

import dev.colourful.analysis.document.Figure;
import dev.colourful.analysis.document.Figure.Axis;
import dev.colourful.analysis.document.Figure.Style;
import dev.colourful.analysis.document.Formats;
import dev.colourful.analysis.document.Section;
import dev.colourful.analysis.document.TextTable;
import dev.colourful.analysis.report.Plots;
import dev.colourful.analysis.statistics.SampleMean;
import dev.colourful.benchmark.SolveBenchmark;
import dev.colourful.report.Statement.Measured;
import dev.colourful.report.Statement.Standing;
import dev.colourful.solver.Algorithm;
import dev.colourful.study.Paper;
import dev.colourful.study.Study;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Do the paper's other statements hold, and how do its times of an iteration stand beside ours? */
final class PaperView {
    private final List<RunFindings> runs;
    private final List<Statement> statements;
    private final boolean cold;

    PaperView(List<RunFindings> runs, List<Study> studies) {
        this.runs = runs;
        statements = PaperStatements.test(runs, studies);
        cold = PaperMeasures.of(runs, studies).cold();
    }

    Section statements() {
        TextTable table = new TextTable("statement", "section", "the paper's", "holds if", "ours", "d", "outcome");
        for (Statement one : statements) {
            table.row(
                            one.text(),
                            one.section(),
                            one.papersFigure(),
                            range(one.range()),
                            Formats.span(
                                    one.measured().stream()
                                            .mapToDouble(found -> found.value().value()),
                                    value -> Formats.decimal(value, 2)),
                            Formats.span(one.measured().stream().mapToDouble(Measured::dimension), Formats::exact),
                            outcome(one))
                    .mark(table.header().size() - 1, mark(one.standing()));
        }
        return new Section("Do the paper's other statements hold?")
                .answer(answer())
                .table(table)
                .text(
                        "Ours is a ratio of what the statement compares, or an exponent, with its range over the generators. A statement holds if the whole 95% interval is in its range, and fails if none of it is.")
                .text(
                        cold
                                ? "The times of A1, A3 and A5 are those of A1-cold, A3-cold and A5-cold, which start an active-set method cold in each iteration, as the paper's quadprog did."
                                : "Any times of A1, A3 and A5 are with JOptimizer's interior-point method, where the paper had an active-set method. A run with A1-cold, A3-cold and A5-cold is a fairer test.");
    }

    /** Such as "fails on G3; holds on G1 and G2". */
    private static String outcome(Statement statement) {
        return statement.measured().stream()
                .collect(Collectors.groupingBy(
                        statement::standing,
                        TreeMap::new,
                        Collectors.mapping(Measured::generator, Collectors.toList())))
                .entrySet()
                .stream()
                .map(one -> one.getKey().name().toLowerCase(Locale.ROOT) + " on " + Formats.listed(one.getValue()))
                .collect(Collectors.joining("; "));
    }

    private static TextTable.Mark mark(Standing standing) {
        return switch (standing) {
            case HOLDS -> TextTable.Mark.GOOD;
            case FAILS -> TextTable.Mark.BAD;
            case OPEN -> TextTable.Mark.OPEN;
        };
    }

    /** Empty if the data allow no test. */
    String answer() {
        List<Standing> found = statements.stream().map(Statement::standing).toList();
        return found.isEmpty()
                ? ""
                : "Of " + found.size() + " of the paper's statements, " + Collections.frequency(found, Standing.HOLDS)
                        + " hold on every generator tried, " + Collections.frequency(found, Standing.FAILS)
                        + " fail on some, and "
                        + Collections.frequency(found, Standing.OPEN) + " are open.";
    }

    private static String range(Statement.Range range) {
        String low = Formats.decimal(range.low(), 2);
        String high = Formats.decimal(range.high(), 2);
        return high.isEmpty() ? "over " + low : low.isEmpty() ? "under " + high : low + " to " + high;
    }

    /** The paper's seventh figure. */
    Section iterationTimes() {
        Figure figure =
                new Figure("G1: ours and the paper's (dashed)", Plots.DIMENSION, Axis.time("time per iteration"));

        for (String id : Paper.ALGORITHMS) {
            Algorithm algorithm = Algorithm.named(id);
            List<SampleMean> papers = Paper.times().stream()
                    .filter(time -> time.algorithm().equals(id))
                    .map(time -> SampleMean.bare(time.dimension(), time.seconds()))
                    .toList();
            List<SampleMean> ours = ours(algorithm);
            int colour = Names.colour(algorithm);
            String legend = Names.sentences(id, lastSlope(ours), "(" + lastSlope(papers) + ")");
            figure.add(
                    ours.isEmpty() ? legend : "", "the paper's " + id, Style.DASHED, colour, CountsView.points(papers));
            figure.add(legend, id, Style.LINE_AND_POINTS, colour, CountsView.points(ours));
        }
        return new Section("How does the paper's time per iteration grow?")
                .figure("paper-time-per-iteration", figure)
                .text(
                        "Both divide a solve's time by its iterations; the paper timed MATLAB. A legend gives the slope between the last two sizes, with the paper's in brackets. Ours come from a folder of run, if the report is given one.");
    }

    /** From the first run that solved G1 with the algorithm. */
    private List<SampleMean> ours(Algorithm algorithm) {
        return runs.stream()
                .flatMap(run -> Stream.ofNullable(run.solves().longestOn("G1").get(algorithm)))
                .limit(1)
                .flatMap(fit -> fit.series().bySize().entrySet().stream())
                .map(cell -> SampleMean.bare(
                        cell.getKey(), cell.getValue().value() / SolveBenchmark.ITERATIONS.overForks(cell.getValue())))
                .filter(mean -> mean.value() > 0)
                .toList();
    }

    private static String lastSlope(List<SampleMean> means) {
        return CountsView.exponent(means.subList(Math.max(0, means.size() - 2), means.size()));
    }
}
