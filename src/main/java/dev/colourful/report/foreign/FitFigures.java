package dev.colourful.report.foreign;

import dev.colourful.analysis.Fit;
import dev.colourful.analysis.Series;
import dev.colourful.document.Figure;
import dev.colourful.document.Figure.Axis;
import dev.colourful.document.Section;
import java.util.Comparator;
import java.util.List;

/** Log-log figures of any benchmark's fits. */
public final class FitFigures {
    private static final int MOST_FIGURES = 60;

    private FitFigures() {}

    public static Section of(List<Fit> fits) {
        Section section = new Section("Log-log plots")
                .text("Bars are 95% intervals. A solid line is fitted to the tail; dashed ones have whole slopes.");
        List<List<Fit>> parts =
                FitReport.groups(fits.stream().filter(fit -> fit.points() > 1).toList()).values().stream()
                        .flatMap(group -> Plots.perFigure(group).stream())
                        .toList();
        if (parts.size() > MOST_FIGURES) {
            section.text("These are the first " + MOST_FIGURES + " of " + parts.size() + " figures.");
        }
        parts.stream()
                .limit(MOST_FIGURES)
                .forEach(part ->
                        section.figure("fit-" + part.get(0).series().subject().shortName(), figure(part, fits)));
        return section;
    }

    private static Figure figure(List<Fit> part, List<Fit> all) {
        Series first = part.get(0).series();
        Labels labels = FitReport.labels(all.stream()
                .filter(fit -> fit.series()
                                .subject()
                                .benchmark()
                                .equals(first.subject().benchmark())
                        && fit.series().sizeParam().equals(first.sizeParam()))
                .toList());
        Figure figure = new Figure(
                first.subject().shortName(), Axis.log(first.sizeParam()), Axis.log("time per operation (s)"));
        for (int i = 0; i < part.size(); i++) {
            Plots.addFit(figure, labels.brief(part.get(i).series().subject()), i, part.get(i));
        }
        Fit slowest = part.stream()
                .max(Comparator.comparingDouble(fit -> fit.series().largest().seconds()))
                .orElseThrow();
        int below = (int) Math.floor(slowest.tail().value());
        Plots.addGuide(figure, below, 0, slowest, 2);
        Plots.addGuide(figure, below + 1, 1, slowest, 2);
        return figure;
    }
}
