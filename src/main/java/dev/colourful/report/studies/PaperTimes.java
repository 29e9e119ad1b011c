package dev.colourful.report.studies;

import static dev.colourful.report.studies.IterationGrowth.exponent;
import static dev.colourful.report.studies.IterationGrowth.points;
import static dev.colourful.report.studies.IterationGrowth.range;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import dev.colourful.analysis.Results;
import dev.colourful.document.Figure;
import dev.colourful.document.Figure.Axis;
import dev.colourful.document.Figure.Style;
import dev.colourful.document.TextTable;
import dev.colourful.report.foreign.Plots;
import dev.colourful.report.runs.Line;
import dev.colourful.report.runs.OwnRun;
import dev.colourful.study.Growth.Mean;
import dev.colourful.study.Paper;
import java.util.Comparator;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Stream;

/** The paper's figure of time per iteration on G1, with ours from JMH results if there are any. */
final class PaperTimes {
    private static final String GENERATOR = "G1";

    /** The times of one algorithm by one measure. */
    private record Times(String measure, List<Mean> means) {}

    /** All from one machine, JVM and backend: the one with most cells. */
    private final List<Line> lines;

    PaperTimes(Results results) {
        OwnRun run = new OwnRun(results, List.of());
        lines = Stream.concat(run.lines(OwnRun.SOLVE).stream(), run.lines(OwnRun.STEP).stream())
                .filter(line -> line.generator().equals(GENERATOR) && line.isOnOneThread())
                .filter(line ->
                        Paper.ALGORITHMS.contains(line.name()) && line.cells().size() > 1)
                .collect(groupingBy(
                        line -> String.join(" ", line.subject().source(), line.backend(), line.jvm()),
                        TreeMap::new,
                        toList()))
                .values()
                .stream()
                .max(Comparator.comparingInt(group ->
                        group.stream().mapToInt(line -> line.cells().size()).sum()))
                .orElse(List.of());
    }

    String caption() {
        return lines.isEmpty()
                ? "reproduce counts and does not time. For our times over the paper's, give the report command a"
                        + " folder from run as well as this one."
                : "Ours are JMH's times on " + lines.get(0).backend() + ". The paper divides a solve's time by its"
                        + " iterations, in MATLAB. Where the run has no series of solves, one general step stands in,"
                        + " marked *; it is a different measure, most of all for A2, A4 and A5.";
    }

    Figure figure() {
        String title = GENERATOR + (lines.isEmpty() ? ": the paper's times" : ": ours and the paper's (dashed)");
        Figure figure = new Figure(title, Plots.DIMENSION, Axis.time("time per iteration"));
        for (int i = 0; i < Paper.ALGORITHMS.size(); i++) {
            String algorithm = Paper.ALGORITHMS.get(i);
            List<Mean> papers = papers(algorithm).means();
            String papersExponent = " (" + exponent(tail(papers)) + ")";
            List<Times> ours = ours(algorithm);
            figure.add(ours.isEmpty() ? algorithm + papersExponent : "", Style.DASHED, i, points(papers));
            if (!ours.isEmpty()) {
                Times times = ours.get(0);
                String mark = times.measure().endsWith("*") ? "* " : " ";
                String legend = algorithm + mark + exponent(tail(times.means())) + papersExponent;
                figure.add(legend, Style.LINE_AND_POINTS, i, points(times.means()));
            }
        }
        return figure;
    }

    TextTable table() {
        TextTable table = new TextTable("algorithm", "measure", "d", "exponent", "last two d", "exponent there");
        for (String algorithm : Paper.ALGORITHMS) {
            Stream.concat(Stream.of(papers(algorithm)), ours(algorithm).stream())
                    .forEach(times -> table.row(
                            algorithm,
                            times.measure(),
                            range(times.means()),
                            exponent(times.means()),
                            range(tail(times.means())),
                            exponent(tail(times.means()))));
        }
        return table;
    }

    private static Times papers(String algorithm) {
        return new Times(
                "the paper's",
                Paper.times().stream()
                        .filter(time -> time.algorithm().equals(algorithm))
                        .map(time -> new Mean(time.dimension(), time.seconds(), 0))
                        .toList());
    }

    /** The paper's own measure comes first. */
    private List<Times> ours(String algorithm) {
        return lines.stream()
                .filter(line -> line.name().equals(algorithm))
                .map(PaperTimes::times)
                .filter(times -> times.means().size() > 1)
                .toList();
    }

    private static Times times(Line line) {
        boolean solves = line.subject().shortName().equals(OwnRun.SOLVE);
        return new Times(
                solves ? "time / iterations" : "general step*",
                line.cells().entrySet().stream()
                        .map(cell -> new Mean(
                                cell.getKey().intValue(),
                                cell.getValue().seconds()
                                        / (solves ? cell.getValue().per("iterations", "solves") : 1),
                                0))
                        .filter(mean -> mean.value() > 0)
                        .toList());
    }

    private static List<Mean> tail(List<Mean> means) {
        return means.subList(means.size() - 2, means.size());
    }
}
