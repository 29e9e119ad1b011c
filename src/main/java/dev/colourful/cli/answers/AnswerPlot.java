package dev.colourful.cli.answers;

import dev.colourful.analysis.document.Charts;
import dev.colourful.analysis.document.Figure;
import dev.colourful.analysis.document.Figure.Axis;
import dev.colourful.analysis.document.Figure.Point;
import dev.colourful.analysis.document.Figure.Style;
import dev.colourful.files.Instance;
import dev.colourful.input.BadInputException;
import dev.colourful.problem.Outcome;
import dev.colourful.problem.Separation;
import dev.colourful.problem.Solution;
import dev.colourful.solver.Listener;
import dev.colourful.support.AtomicFile;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Watches a solve and draws it: the points and the answer in the plane, and the convergence otherwise. */
public final class AnswerPlot implements Listener {
    /** More than this, of a colour or of a path, are thinned evenly. */
    private static final int MOST_POINTS = 2000;

    private static final int MOST_COLOURS = 40;
    private static final int MOST_IN_LEGEND = 12;
    private static final int BLACK = 6;

    private final Path file;
    private final List<Point> path = new ArrayList<>();
    private long stride = 1;
    private Point last = new Point(0, 0);

    /** Checks the file now, so that no solve is wasted on a wrong name. */
    public AnswerPlot(Path file, boolean replace) throws IOException {
        if (!hasEnding(file, ".svg") && !hasEnding(file, ".png")) {
            throw new BadInputException(file + ": a plot's name must end in .svg or .png");
        }
        AtomicFile.checkWritable(file, replace);
        this.file = file;
    }

    private static boolean hasEnding(Path file, String ending) {
        return file.toString().toLowerCase(Locale.ROOT).endsWith(ending);
    }

    @Override
    public void visit(long iteration, int[] points, double distance) {
        last = new Point((double) iteration, distance);
        if (iteration % stride == 0) {
            path.add(last);
        }
        if (path.size() > MOST_POINTS) {
            stride *= 2;
            path.removeIf(point -> point.x() % stride != 0);
        }
    }

    public void write(Instance instance, double[] target, Outcome outcome) throws IOException {
        Figure figure = instance.read(() -> figure(instance, target, outcome));
        byte[] image =
                hasEnding(file, ".svg") ? Charts.svg(figure).getBytes(StandardCharsets.UTF_8) : Charts.png(figure);
        AtomicFile.write(file, out -> out.write(image));
    }

    Figure figure(Instance instance, double[] target, Outcome outcome) {
        String title = outcome.algorithm() + ": " + outcome.status() + " at iteration " + outcome.iterations();
        return instance.dimension() == 2 ? plane(title, instance, target, outcome) : convergence(title);
    }

    private Figure convergence(String title) {
        List<Point> points = new ArrayList<>(path);
        if (!points.contains(last)) {
            points.add(last);
        }
        // A logarithmic axis cannot show the final 0, which is most of what a short run has to show.
        boolean brief = points.stream().filter(point -> point.y() > 0).count() < 4;
        return new Figure(title, Axis.linear("iteration"), new Axis("distance to the target", !brief, false))
                .add("", points.size() > 50 ? Style.LINE : Style.LINE_AND_POINTS, 0, points);
    }

    private static Figure plane(String title, Instance instance, double[] target, Outcome outcome) {
        Figure figure = new Figure(title, Axis.linear("x1"), Axis.linear("x2"));
        outcome.solution().ifPresent(solution -> figure.add("answer", Style.LINE, BLACK, outline(instance, solution)));
        outcome.separation()
                .ifPresent(found -> figure.add("separating line", Style.DASHED, BLACK, line(instance, target, found)));
        for (int c = 0; c < Math.min(instance.names().size(), MOST_COLOURS); c++) {
            List<Point> shown = thinned(instance, c).map(AnswerPlot::point).toList();
            figure.add(c < MOST_IN_LEGEND ? instance.names().get(c) : "", Style.POINTS, c < BLACK ? c : c + 1, shown);
        }
        return figure.add("target", Style.POINTS, BLACK, List.of(point(target)));
    }

    private static Stream<double[]> thinned(Instance instance, int colour) {
        int size = instance.source().size(colour);
        int step = (size - 1) / MOST_POINTS + 1;
        return IntStream.iterate(0, i -> i < size, i -> i + step)
                .mapToObj(i -> instance.source().point(colour, i));
    }

    /** The chosen triangle; of more than three colours, those that weigh most. */
    private static List<Point> outline(Instance instance, Solution solution) {
        int[] chosen = solution.points();
        double[] weights = solution.weights();
        List<Point> corners = new ArrayList<>(IntStream.range(0, chosen.length)
                .boxed()
                .sorted(Comparator.comparingDouble(c -> -weights[c]))
                .limit(3)
                .map(c -> point(instance.source().point(c, chosen[c])))
                .toList());
        corners.add(corners.get(0));
        return corners;
    }

    /** Through the target, and as long as the colour is far. */
    private static List<Point> line(Instance instance, double[] target, Separation separation) {
        double[] normal = separation.direction();
        double reach = thinned(instance, separation.colour())
                .mapToDouble(point -> Math.hypot(point[0] - target[0], point[1] - target[1]))
                .max()
                .orElseThrow();
        return List.of(
                new Point(target[0] - reach * normal[1], target[1] + reach * normal[0]),
                new Point(target[0] + reach * normal[1], target[1] - reach * normal[0]));
    }

    private static Point point(double[] coordinates) {
        return new Point(coordinates[0], coordinates[1]);
    }
}
