package dev.colourful.benchmark.report.paper;

import dev.colourful.analysis.document.Figure;
import dev.colourful.analysis.document.Figure.Axis;
import dev.colourful.analysis.document.Figure.Style;
import dev.colourful.analysis.document.Formats;
import dev.colourful.analysis.document.Section;
import dev.colourful.analysis.document.TextTable;
import dev.colourful.benchmark.findings.paper.Conclusions;
import dev.colourful.benchmark.findings.paper.Statement.Conclusion;
import dev.colourful.benchmark.findings.paper.TubeGrowth;
import dev.colourful.benchmark.report.DimensionTable;
import dev.colourful.benchmark.report.Names;
import dev.colourful.benchmark.study.Paper;
import dev.colourful.benchmark.study.Result;
import dev.colourful.solver.Algorithm;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** Iterations as the tubes narrow. */
final class TubeSection {
    private TubeSection() {}

    static Section of(Conclusions conclusions) {
        Section section = new Section("Which algorithms withstand narrow tubes?")
                .answer(ConclusionSentences.answer(conclusions, Conclusion.NARROW_TUBES))
                .text(
                        "In a tube all points lie near one axis, and the narrower it is, the worse the instance is conditioned."
                                + " A legend gives the k for which the mean iterations grow as (1/angle)^k. An algorithm withstands"
                                + " the tubes if the 95% interval of k is under " + TubeGrowth.STEEP
                                + ", and suffers if it is above.");
        conclusions.tubes().stream()
                .collect(Collectors.groupingBy(
                        tube -> Names.generator(tube.column().generator()) + ", d = "
                                + tube.column().dimension(),
                        LinkedHashMap::new,
                        Collectors.toList()))
                .forEach((title, tubes) -> section.figure("tubes-" + title, figure(title, tubes)));
        return section.folded("Mean iterations at each angle", table(conclusions.tubes()));
    }

    static TextTable table(List<TubeGrowth> tubes) {
        DimensionTable table =
                new DimensionTable(List.of("generator", "algorithm", "d", "exponent of 1/angle"), "angle");
        for (TubeGrowth tube : tubes) {
            Map<Double, String> cells = new TreeMap<>();
            for (Result result : tube.results()) {
                cells.put(
                        TubeGrowth.angle(result),
                        (result.tally().unsolved() > 0 ? ">=" : "")
                                + Formats.rounded(result.tally().mean()));
            }
            TubeGrowth.Column column = tube.column();
            table.row(
                    List.of(
                            column.generator(),
                            column.algorithm().id(),
                            String.valueOf(column.dimension()),
                            Formats.slope(tube.exponent())),
                    cells);
        }
        return table.table();
    }

    private static Figure figure(String title, List<TubeGrowth> tubes) {
        Figure figure = new Figure(title, Axis.log("tube angle (radians)"), Axis.log("mean iterations"));
        for (TubeGrowth tube : tubes) {
            Algorithm algorithm = tube.column().algorithm();
            figure.add(
                    algorithm.id() + " " + Formats.decimal(tube.exponent().value(), 2),
                    algorithm.id(),
                    Style.LINE_AND_POINTS,
                    Paper.ALGORITHMS.indexOf(algorithm.original().id()),
                    IterationGrowth.points(tube.means()));
        }
        return figure;
    }
}
