package dev.colourful.report;

import dev.colourful.analysis.LineGrowth;
import dev.colourful.analysis.document.Figure;
import dev.colourful.analysis.document.Figure.Axis;
import dev.colourful.analysis.document.Figure.Point;
import dev.colourful.analysis.document.Figure.Style;
import dev.colourful.analysis.document.Formats;
import dev.colourful.analysis.report.Plots;
import dev.colourful.run.claims.ClaimFinding;
import dev.colourful.run.claims.StepCounts;
import dev.colourful.run.claims.StepTimes;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;

/** The counts and the times of the steps, as two log-log figures that give each algorithm the same colour. */
final class ExponentFigures {
    /** Guides end this factor past the data, so that their names stand clear of it. */
    private static final double GUIDE_OVERHANG = 1.2;

    private ExponentFigures() {}

    static Figure counts(List<ClaimFinding> findings) {
        return figure(
                new Figure(
                        "Counted work and its slope," + setting(findings),
                        Plots.DIMENSION,
                        Axis.log("bytecodes, fastest-growing line")),
                findings,
                ExponentFigures::countsOfTheLine,
                finding -> finding.exponent().value().value());
    }

    static Figure times(List<ClaimFinding> findings) {
        return figure(
                new Figure(
                        "Measured time and its slope," + setting(findings),
                        Plots.DIMENSION,
                        Axis.time("time of a step")),
                findings,
                finding -> finding.times().map(ExponentFigures::fittedTimes).orElse(List.of()),
                finding -> finding.timeSlope().value());
    }

    private static String setting(List<ClaimFinding> findings) {
        return Names.onSetting(findings.get(0).step());
    }

    private static List<Point> countsOfTheLine(ClaimFinding finding) {
        return finding.line().stream()
                .flatMap(line -> finding.series().bySize().tailMap(finding.fittedFrom()).entrySet().stream()
                        .map(cell -> new Point(
                                cell.getKey(), StepCounts.mean(cell.getValue(), LineGrowth.LINE + line.place()))))
                .toList();
    }

    private static List<Point> fittedTimes(StepTimes times) {
        return Plots.times(times.fit().series()).stream()
                .filter(point -> point.x() >= times.fit().tailFrom())
                .toList();
    }

    /** The legend gives each slope. Each guide runs just under the lowest line that claims its power. */
    private static Figure figure(
            Figure figure,
            List<ClaimFinding> findings,
            Function<ClaimFinding, List<Point>> pointsOf,
            ToDoubleFunction<ClaimFinding> slopeOf) {
        Map<Double, List<Point>> lowest = new TreeMap<>();
        for (int i = 0; i < findings.size(); i++) {
            ClaimFinding finding = findings.get(i);
            List<Point> points = pointsOf.apply(finding);
            if (!points.isEmpty()) {
                String id = finding.step().algorithm().id();
                figure.add(
                        id + " " + Formats.decimal(slopeOf.applyAsDouble(finding), 2),
                        id,
                        Style.LINE_AND_POINTS,
                        i,
                        points);
                finding.claim()
                        .map(claim -> Math.rint(claim.exponent()))
                        .ifPresent(power -> lowest.merge(
                                power, points, (a, b) -> constant(a, power) <= constant(b, power) ? a : b));
            }
        }
        lowest.forEach((power, line) -> {
            Point from = new Point(line.get(0).x(), line.get(0).y() / 2);
            double end = GUIDE_OVERHANG * line.get(line.size() - 1).x();
            figure.guide(Names.power(power), from, new Point(end, from.y() * Math.pow(end / from.x(), power)));
        });
        return figure.large();
    }

    private static double constant(List<Point> points, double power) {
        return points.get(0).y() / Math.pow(points.get(0).x(), power);
    }
}
