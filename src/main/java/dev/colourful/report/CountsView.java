package dev.colourful.report;

import dev.colourful.analysis.document.Figure;
import dev.colourful.analysis.document.Figure.Axis;
import dev.colourful.analysis.document.Figure.Point;
import dev.colourful.analysis.document.Figure.Style;
import dev.colourful.analysis.document.Formats;
import dev.colourful.analysis.document.Section;
import dev.colourful.analysis.document.TextTable;
import dev.colourful.analysis.report.Plots;
import dev.colourful.analysis.statistics.SampleMean;
import dev.colourful.solver.Algorithm;
import dev.colourful.study.Agreement;
import dev.colourful.study.Paper;
import dev.colourful.study.Result;
import dev.colourful.study.Study;
import dev.colourful.study.StudyCell;
import dev.colourful.study.StudyFolder;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Are the paper's iteration counts reproduced? */
final class CountsView {
    private final Study study;

    CountsView(Study study) {
        this.study = study;
    }

    Section summary() {
        return new Section("Are the paper's iteration counts reproduced?")
                .answer(answer())
                .table(byGenerator())
                .text(
                        "A cell agrees closely if it is within 5% of the paper's, and its sampling error could not hide 25%. It differs if the gap is beyond both 5% and that error."
                                + " The study's " + StudyFolder.MARKDOWN + " has every cell.")
                .text(String.join(" ", StudyTables.facts(study)))
                .text(StudyTables.SOURCE);
    }

    Section withFigures() {
        Section section = summary()
                .text(
                        "A legend gives the exponent of d, with the paper's in brackets; A7 grows exponentially, except on G4.");
        List<CountGrowth> columns = CountGrowth.of(study);
        generators().forEach(generator -> section.figure("paper-iterations-" + generator, figure(generator, columns)));
        return section;
    }

    List<String> generators() {
        return study.plan().cells().stream()
                .map(StudyCell::generator)
                .distinct()
                .toList();
    }

    /** The cells that agree closely, that are too noisy to tell, and that differ. */
    private static List<Long> tally(List<Result> results) {
        Map<Agreement, Long> counts =
                results.stream().collect(Collectors.groupingBy(Result::verdict, Collectors.counting()));
        return List.of(
                counts.getOrDefault(Agreement.AGREES, 0L) + counts.getOrDefault(Agreement.CLOSE, 0L),
                counts.getOrDefault(Agreement.NOISY, 0L),
                counts.getOrDefault(Agreement.DIFFERS, 0L));
    }

    String answer() {
        List<Long> tally = tally(study.results());
        long compared = tally.stream().mapToLong(Long::longValue).sum();
        return compared == 0
                ? "No mean iteration count of this study can be compared with the paper's."
                : String.format(
                        Locale.ROOT,
                        "Of %d mean iteration counts compared with the paper's%s, %d agree closely, %d are too noisy to tell and %d differ.",
                        compared,
                        study.isComplete() ? "" : " so far",
                        tally.get(0),
                        tally.get(1),
                        tally.get(2));
    }

    private TextTable byGenerator() {
        TextTable table = new TextTable("generator", "agree closely", "too noisy to tell", "differ");
        for (String generator : generators()) {
            List<Long> tally = tally(study.results().stream()
                    .filter(result -> result.cell().generator().equals(generator))
                    .toList());
            if (tally.stream().anyMatch(count -> count > 0)) {
                table.row(Stream.concat(
                                Stream.of(Names.generator(generator)),
                                tally.stream().map(String::valueOf))
                        .toList());
            }
        }
        return table;
    }

    private static Figure figure(String generator, List<CountGrowth> columns) {
        Figure figure = new Figure(
                Names.generator(generator) + ": ours and the paper's (dashed)",
                Plots.DIMENSION,
                Axis.log("mean iterations"));
        List<CountGrowth> shown = columns.stream()
                .filter(column -> column.generator().equals(generator))
                .toList();
        for (CountGrowth column : shown) {
            int colour = Names.colour(Algorithm.stored(column.algorithm()));
            List<Point> papers = Paper.column(generator, column.algorithm()).stream()
                    .map(count -> new Point(count.dimension(), count.mean()))
                    .toList();
            String slopes = column.papersShared().size() >= 2
                    ? exponent(column.oursShared()) + " (" + exponent(column.papersShared()) + ")"
                    : exponent(column.ours());
            figure.add("", "the paper's " + column.algorithm(), Style.DASHED, colour, papers);
            figure.add(
                    column.algorithm() + " " + slopes,
                    column.algorithm(),
                    Style.LINE_AND_POINTS,
                    colour,
                    points(column.ours()));
        }
        return figure;
    }

    TextTable growth() {
        TextTable table =
                new TextTable("column", "shared d", "exponent", "paper's exponent", "all d", "exponent over all d");
        CountGrowth.of(study).stream()
                .filter(column -> column.ours().size() >= 2)
                .forEach(column -> table.row(
                        column.generator() + " " + column.algorithm(),
                        range(column.oursShared()),
                        Formats.slope(SampleMean.slope(column.oursShared()).estimate()),
                        exponent(column.papersShared()),
                        range(column.ours()),
                        exponent(column.ours())));
        return table.withoutBlankColumns();
    }

    static List<Point> points(List<SampleMean> means) {
        return means.stream()
                .map(mean -> Plots.point(mean.size(), mean.estimate()))
                .toList();
    }

    /** Blank with fewer than two means. */
    static String exponent(List<SampleMean> means) {
        return Formats.decimal(SampleMean.slope(means).estimate().value(), 2);
    }

    static String range(List<SampleMean> means) {
        return means.size() < 2 ? "" : Formats.span(means.stream().mapToDouble(SampleMean::size), Formats::exact);
    }
}
