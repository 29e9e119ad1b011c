package dev.colourful.report;

import dev.colourful.analysis.document.Figure;
import dev.colourful.analysis.document.Figure.Axis;
import dev.colourful.analysis.document.Figure.Point;
import dev.colourful.analysis.document.Figure.Style;
import dev.colourful.analysis.document.Formats;
import dev.colourful.analysis.document.Section;
import dev.colourful.analysis.document.SizeTable;
import dev.colourful.analysis.document.TextTable;
import dev.colourful.analysis.report.Plots;
import dev.colourful.report.TubeGrowth.Column;
import dev.colourful.solver.Algorithm;
import dev.colourful.study.Result;
import dev.colourful.study.Study;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** How do iterations grow with 1/ρ as the tubes narrow? */
final class TubesView {
    static final String TABLE = "Mean iterations in narrowing tubes";

    private final List<TubeGrowth> tubes;

    TubesView(Study study) {
        tubes = TubeGrowth.of(study);
    }

    Section section() {
        Section section = new Section("How do iterations grow with 1/ρ?")
                .answer(answer())
                .text(
                        "ρ is the radius of the largest ball around the target inside every colour's hull, as a median over the"
                                + " instances. It shrinks with the angle of a tube, in which all points lie near one axis. A legend gives the"
                                + " exponent of 1/ρ, fitted to its last three values, or more to span a factor of 4. Algorithms that do not slow down lie close together.");
        Map<String, Figure> figures = new LinkedHashMap<>();
        for (TubeGrowth tube : tubes) {
            String title = Names.generator(tube.column().generator()) + ", d = "
                    + tube.column().dimension();
            draw(
                    tube,
                    figures.computeIfAbsent(
                            title, key -> new Figure(title, Axis.log("1/ρ"), Axis.log("mean iterations"))));
        }
        figures.forEach((title, figure) -> section.figure("tubes-" + title, figure));
        return section.folded(TABLE, table());
    }

    private String answer() {
        return tubes.stream()
                .filter(tube -> tube.isTelling() && tube.tail().size() > 1)
                .max(Comparator.comparingDouble(tube -> tube.rhoExponent().value()))
                .map(tube -> "The steepest growth is "
                        + tube.column().algorithm().id() + "'s on "
                        + tube.column().generator() + ", with the exponent " + (tube.isCutShort() ? "at least " : "")
                        + Formats.decimal(tube.rhoExponent().value(), 2) + "; the paper's bound on A1 and A2 is 2.")
                .orElse("");
    }

    private static void draw(TubeGrowth tube, Figure figure) {
        Algorithm algorithm = tube.column().algorithm();
        String legend =
                algorithm.id() + " " + Formats.decimal(tube.rhoExponent().value(), 2);
        // The axis is labelled with the points' own values, so they are rounded.
        List<Point> points = tube.means().stream()
                .map(mean -> Plots.point(Double.parseDouble(Formats.rounded(mean.size())), mean.estimate()))
                .toList();
        figure.add(legend, algorithm.id(), Style.LINE_AND_POINTS, Names.colour(algorithm), points);
    }

    /** The algorithms of one generator and dimension follow a row with the 1/ρ of each angle. */
    TextTable table() {
        SizeTable table = new SizeTable("angle", "generator", "d", "", "exponent of 1/ρ");
        for (TubeGrowth tube : tubes) {
            Column column = tube.column();
            String d = String.valueOf(column.dimension());
            List<String> labels =
                    List.of(column.generator(), d, column.algorithm().id(), Formats.slope(tube.rhoExponent()));
            for (Result result : tube.results()) {
                double angle = TubeGrowth.angle(result);
                table.put(
                        List.of(column.generator(), d, "1/ρ", ""),
                        angle,
                        Formats.rounded(1 / tube.study().rho(result.cell())));
                table.put(
                        labels,
                        angle,
                        (result.tally().unsolved() > 0 ? ">=" : "")
                                + Formats.rounded(result.tally().mean()));
            }
        }
        return table.table();
    }
}
