package dev.colourful.benchmark.report.paper;

import dev.colourful.analysis.document.Figure;
import dev.colourful.analysis.document.Figure.Axis;
import dev.colourful.analysis.document.Figure.Point;
import dev.colourful.analysis.document.Figure.Style;
import dev.colourful.analysis.document.Formats;
import dev.colourful.analysis.document.Section;
import dev.colourful.analysis.document.TextTable;
import dev.colourful.analysis.document.TextTable.Mark;
import dev.colourful.analysis.report.Plots;
import dev.colourful.benchmark.findings.paper.Conclusions;
import dev.colourful.benchmark.findings.paper.Evidence;
import dev.colourful.benchmark.findings.paper.Statement;
import dev.colourful.benchmark.findings.paper.Statement.Conclusion;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** A section for each of the paper's conclusions that the data bear on. */
public final class ConclusionSections {
    private static final String JUDGED = " Each generator is judged at its largest dimension, by a 95% interval;"
            + " a time from one fork decides nothing.";

    private ConclusionSections() {}

    public static List<Section> of(Conclusions conclusions) {
        return List.of(
                ratios(
                        conclusions,
                        Conclusion.MULTI_UPDATES_GAIN,
                        "Do the multi-update algorithms gain over the originals?",
                        "A3 and A4 are A1 and A2 with several pivots in one iteration. A gain counts from 10%, the least"
                                + " that the paper calls one."),
                ratios(
                        conclusions,
                        Conclusion.A4_IS_FASTEST,
                        "Is A4 the fastest of the paper's algorithms?",
                        "The paper finds it so but on the worst-conditioned input, which we take to be the tubes, G2 and G3. Here its"
                                + " rival is the fastest of the paper's other algorithms that this run timed."),
                TubeSection.of(conclusions)
                        .folded("The tests", table(conclusions.decisive(Conclusion.NARROW_TUBES), "exponent")));
    }

    private static Section ratios(Conclusions conclusions, Conclusion conclusion, String question, String explanation) {
        Section section = new Section(question)
                .answer(ConclusionSentences.answer(conclusions, conclusion))
                .text(explanation + JUDGED);
        Map<Statement, List<Evidence>> byStatement = conclusions.all().stream()
                .filter(one -> one.statement().kind.conclusion == conclusion)
                .collect(Collectors.groupingBy(Evidence::statement, TreeMap::new, Collectors.toList()));
        byStatement.forEach((statement, tests) -> section.trend("conclusion-" + statement, figure(statement, tests)));
        return section.folded("The tests", table(conclusions.decisive(conclusion), "ratio"))
                .folded(
                        "The same at every dimension",
                        table(
                                byStatement.values().stream()
                                        .flatMap(List::stream)
                                        .toList(),
                                "ratio"));
    }

    private static Figure figure(Statement statement, List<Evidence> tests) {
        String rival = statement.original == null ? "The best rival" : statement.original.id();
        String measure = statement.kind == Statement.Kind.SAVES_ITERATIONS ? "iterations" : "time";
        Figure figure = new Figure(
                rival + "'s " + measure + " over " + statement.algorithm.id() + "'s",
                Plots.DIMENSION,
                Axis.log("ratio"));
        List<String> generators =
                tests.stream().map(Evidence::generator).distinct().sorted().toList();
        for (String generator : generators) {
            Map<Integer, Point> points = new TreeMap<>();
            tests.stream()
                    .filter(one -> one.generator().equals(generator))
                    .forEach(one -> points.putIfAbsent(one.dimension(), Plots.point(one.dimension(), one.estimate())));
            figure.add(generator, Style.LINE_AND_POINTS, generators.indexOf(generator), List.copyOf(points.values()));
        }
        return figure.level("equal", 1);
    }

    private static TextTable table(List<Evidence> tests, String measure) {
        TextTable table = new TextTable("result", "statement", "generator", "d", "rival", measure);
        for (Evidence one : tests) {
            table.row(
                            ConclusionSentences.word(one.standing()),
                            ConclusionSentences.words(one.statement()),
                            one.generator(),
                            String.valueOf(one.dimension()),
                            one.rival() == null ? "" : one.rival().id(),
                            one.rival() == null ? Formats.slope(one.estimate()) : Formats.ratio(one.estimate()))
                    .mark(
                            0,
                            switch (one.standing()) {
                                case HOLDS -> Mark.GOOD;
                                case FAILS -> Mark.BAD;
                                case OPEN, EXCEPTED -> Mark.OPEN;
                            });
        }
        return table.withoutBlankColumns();
    }
}
