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
import dev.colourful.report.Statement.Nearest;
import dev.colourful.report.Statement.Standing;
import dev.colourful.solver.Algorithm;
import dev.colourful.study.Paper;
import dev.colourful.study.Study;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** Do the paper's other statements hold, and how do its times of an iteration stand beside ours? */
final class PaperView {
    private final List<RunFindings> runs;
    private final List<Statement.Test> tests;

    PaperView(List<RunFindings> runs, List<Study> studies) {
        this.runs = runs;
        tests = PaperStatements.test(runs, studies);
    }

    Section statements() {
        TextTable table = new TextTable(
                "statement",
                "section",
                "generator",
                "d",
                "the paper's",
                "holds if",
                "ours",
                "with JOptimizer",
                "outcome");
        TextTable counts = new TextTable("statement", "generator", "counts");
        for (Statement.Test test : tests) {
            Statement statement = test.statement();
            Statement.Measured measured = test.measured();
            table.row(
                    statement.text(),
                    statement.section(),
                    measured.generator(),
                    String.valueOf(measured.dimension()),
                    statement.papersFigure(),
                    range(statement),
                    Formats.slope(measured.value()),
                    withJOptimizer(test),
                    test.standing().name().toLowerCase(Locale.ROOT).replace('_', ' '));
            mark(test.standing()).ifPresent(mark -> table.mark(table.header().indexOf("outcome"), mark));
            if (test.standing() == Standing.FAILS && !measured.counts().isEmpty()) {
                counts.row(statement.text(), measured.generator(), measured.counts());
            }
        }
        return new Section("Do the paper's other statements hold?")
                .answer(answer())
                .table(table)
                .text(
                        "Ours is a ratio of what the statement compares, or an exponent. A statement holds if the whole 95% interval is in its range, and fails if none of it is.")
                .text(nearestPoints())
                .list(constructions())
                .data("Counts behind the statements that fail", counts);
    }

    private static Optional<TextTable.Mark> mark(Standing standing) {
        return switch (standing) {
            case HOLDS -> Optional.of(TextTable.Mark.GOOD);
            case FAILS -> Optional.of(TextTable.Mark.BAD);
            case OPEN -> Optional.of(TextTable.Mark.OPEN);
            case BY_CONSTRUCTION -> Optional.empty();
        };
    }

    private String withJOptimizer(Statement.Test test) {
        return test.measured().nearest() == Nearest.JOPTIMIZER && uses(Nearest.COLD)
                ? "as ours"
                : test.withJOptimizer().map(Formats::slope).orElse("");
    }

    private boolean uses(Nearest nearest) {
        return tests.stream().anyMatch(test -> test.measured().nearest() == nearest);
    }

    private String nearestPoints() {
        if (uses(Nearest.COLD)) {
            return "Our times of A1, A3 and A5 are those of A1-cold, A3-cold and A5-cold, which start an active-set method cold in each iteration, as the paper's quadprog did."
                    + (uses(Nearest.JOPTIMIZER)
                            ? " A row marked \"as ours\" lacks them, and is judged on JOptimizer."
                            : "");
        }
        return uses(Nearest.JOPTIMIZER)
                ? "These times of A1, A3 and A5 are with JOptimizer's interior-point method, where the paper had an active-set method. A run with A1-cold, A3-cold and A5-cold is a fairer test."
                : "";
    }

    private List<String> constructions() {
        return tests.stream()
                .map(Statement.Test::statement)
                .filter(statement -> !statement.construction().isEmpty())
                .map(statement ->
                        "\"" + statement.text() + "\" is decided by construction. " + statement.construction())
                .distinct()
                .toList();
    }

    /** Empty if the data allow no test. */
    String answer() {
        List<String> sentences = new ArrayList<>();
        for (Statement.Kind kind : Statement.Kind.values()) {
            List<Standing> found = tests.stream()
                    .filter(test -> test.statement().kind() == kind)
                    .map(Statement.Test::standing)
                    .toList();
            String topic = kind == Statement.Kind.TIME ? "time" : "iterations";
            int untested = Collections.frequency(found, Standing.BY_CONSTRUCTION);
            if (found.size() > untested) {
                sentences.add(String.format(
                        Locale.ROOT,
                        "The paper's statements about %s hold in %d of %s, fail in %d and are open in %d.",
                        topic,
                        Collections.frequency(found, Standing.HOLDS),
                        Formats.count(found.size() - untested, "test"),
                        Collections.frequency(found, Standing.FAILS),
                        Collections.frequency(found, Standing.OPEN)));
            }
            if (untested > 0) {
                sentences.add("Our implementation decides " + Formats.count(untested, "comparison") + " of " + topic
                        + " by construction, which is no test of the paper.");
            }
        }
        return String.join(" ", sentences);
    }

    private static String range(Statement statement) {
        String low = Formats.decimal(statement.low(), 2);
        String high = Formats.decimal(statement.high(), 2);
        return high.isEmpty()
                ? "over " + low
                : low.isEmpty() || statement.low() == 0 ? "under " + high : low + " to " + high;
    }

    /** The paper's seventh figure. */
    Section iterationTimes() {
        Figure figure =
                new Figure("G1: ours and the paper's (dashed)", Plots.DIMENSION, Axis.time("time per iteration"));
        TextTable table =
                new TextTable("algorithm", "the paper's last two d", "its slope", "our last two d", "our slope");
        for (String id : Paper.ALGORITHMS) {
            Algorithm algorithm = Algorithm.named(id);
            List<SampleMean> papers = Paper.times().stream()
                    .filter(time -> time.algorithm().equals(id))
                    .map(time -> SampleMean.bare(time.dimension(), time.seconds()))
                    .toList();
            List<SampleMean> ours = ours(algorithm);
            figure.add(
                            ours.isEmpty() ? id : "",
                            "the paper's " + id,
                            Style.DASHED,
                            Names.colour(algorithm),
                            CountsView.points(papers))
                    .add(id, Style.LINE_AND_POINTS, Names.colour(algorithm), CountsView.points(ours));
            table.row(
                    id,
                    CountsView.range(lastTwo(papers)),
                    CountsView.exponent(lastTwo(papers)),
                    CountsView.range(lastTwo(ours)),
                    CountsView.exponent(lastTwo(ours)));
        }
        return new Section("How does the paper's time per iteration grow?")
                .table(table)
                .figure("paper-time-per-iteration", figure)
                .text(
                        "Both divide a solve's time by its iterations; the paper timed MATLAB. Ours come from a folder of run, if the report is given one.");
    }

    /** From the first run that solved G1 with the algorithm. */
    private List<SampleMean> ours(Algorithm algorithm) {
        return runs.stream()
                .flatMap(run -> run
                        .solves()
                        .largest(one -> one.instances().generator().equals("G1")
                                && one.of(algorithm).isPresent())
                        .stream()
                        .map(one -> run.solves().growth(one.of(algorithm).orElseThrow())))
                .limit(1)
                .flatMap(fit -> fit.series().bySize().entrySet().stream())
                .map(cell -> SampleMean.bare(
                        cell.getKey(), cell.getValue().value() / SolveBenchmark.ITERATIONS.overForks(cell.getValue())))
                .filter(mean -> mean.value() > 0)
                .toList();
    }

    private static List<SampleMean> lastTwo(List<SampleMean> means) {
        return means.subList(Math.max(0, means.size() - 2), means.size());
    }
}
