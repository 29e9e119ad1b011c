package dev.colourful.benchmark.report.paper;

import static dev.colourful.benchmark.report.paper.IterationGrowth.exponent;
import static dev.colourful.benchmark.report.paper.IterationGrowth.points;
import static dev.colourful.benchmark.report.paper.IterationGrowth.range;

import dev.colourful.analysis.document.Figure;
import dev.colourful.analysis.document.Figure.Axis;
import dev.colourful.analysis.document.Figure.Style;
import dev.colourful.analysis.document.Section;
import dev.colourful.analysis.document.TextTable;
import dev.colourful.analysis.report.Plots;
import dev.colourful.benchmark.findings.RunFindings;
import dev.colourful.benchmark.findings.paper.IterationTimes;
import dev.colourful.benchmark.findings.paper.IterationTimes.Measure;
import dev.colourful.benchmark.study.Paper;
import dev.colourful.solver.Algorithm;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The paper's figure of time per iteration on G1, with ours from JMH results if there are any. */
public final class PaperTimes {
    private static final List<Algorithm> ALGORITHMS =
            Paper.ALGORITHMS.stream().map(Algorithm::named).toList();

    private final List<IterationTimes> ours;

    public PaperTimes(List<RunFindings> runs) {
        ours = IterationTimes.ours(runs);
    }

    public Section section() {
        String slopes = ALGORITHMS.stream()
                .map(one -> one.id() + " "
                        + ours(one)
                                .findFirst()
                                .map(times -> slope(times) + " against ")
                                .orElse("")
                        + exponent(IterationTimes.papers(one).lastTwo()))
                .collect(Collectors.joining(", "));
        return new Section("How does the paper's time per iteration grow?")
                .answer((ours.isEmpty()
                                ? "Between its last two dimensions, the paper's times have these slopes: "
                                : "Between the last two dimensions, our raw slopes against the paper's are: ")
                        + slopes + ".")
                .text(
                        ours.isEmpty()
                                ? "reproduce counts and does not time. For our times beside the paper's, give the report command a"
                                        + " folder from run as well as this one."
                                : "Ours are JMH's times on " + ours.get(0).backend()
                                        + ". The paper divides a solve's time by its"
                                        + " iterations, in MATLAB. Where the run has no series of solves, one step stands in,"
                                        + " marked *; it is a different measure, most of all for A2, A4 and A5.")
                .figure("paper-time-per-iteration", figure())
                .folded("Slopes of time per iteration", table());
    }

    private Figure figure() {
        String title =
                IterationTimes.GENERATOR + (ours.isEmpty() ? ": the paper's times" : ": ours and the paper's (dashed)");
        Figure figure = new Figure(title, Plots.DIMENSION, Axis.time("time per iteration"));
        for (Algorithm algorithm : ALGORITHMS) {
            int colour = ALGORITHMS.indexOf(algorithm);
            IterationTimes papers = IterationTimes.papers(algorithm);
            String papersSlope = " (" + slope(papers) + ")";
            Optional<IterationTimes> own = ours(algorithm).findFirst();
            figure.add(
                    own.isEmpty() ? algorithm.id() + papersSlope : "",
                    "the paper's " + algorithm.id(),
                    Style.DASHED,
                    colour,
                    points(papers.means()));
            own.ifPresent(times -> figure.add(
                    algorithm.id() + " " + slope(times) + papersSlope,
                    algorithm.id(),
                    Style.LINE_AND_POINTS,
                    colour,
                    points(times.means())));
        }
        return figure;
    }

    TextTable table() {
        TextTable table = new TextTable("algorithm", "measure", "d", "exponent", "last two d", "exponent there");
        for (Algorithm algorithm : ALGORITHMS) {
            Stream.concat(Stream.of(IterationTimes.papers(algorithm)), ours(algorithm))
                    .forEach(times -> table.row(
                            algorithm.id(),
                            switch (times.measure()) {
                                case PAPERS -> "the paper's";
                                case SOLVE_OVER_ITERATIONS -> "time / iterations";
                                case GENERAL_STEP -> "step*";
                            },
                            range(times.means()),
                            exponent(times.means()),
                            range(times.lastTwo()),
                            exponent(times.lastTwo())));
        }
        return table;
    }

    private Stream<IterationTimes> ours(Algorithm algorithm) {
        return ours.stream().filter(times -> times.algorithm() == algorithm);
    }

    private static String slope(IterationTimes times) {
        return exponent(times.lastTwo()) + (times.measure() == Measure.GENERAL_STEP ? "*" : "");
    }
}
