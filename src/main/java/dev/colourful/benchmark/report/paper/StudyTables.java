package dev.colourful.benchmark.report.paper;

import static dev.colourful.analysis.document.Formats.decimal;

import dev.colourful.analysis.document.Formats;
import dev.colourful.analysis.document.TextTable;
import dev.colourful.benchmark.findings.paper.Conclusions;
import dev.colourful.benchmark.findings.paper.CountGrowth;
import dev.colourful.benchmark.findings.paper.TubeGrowth;
import dev.colourful.benchmark.study.Agreement;
import dev.colourful.benchmark.study.Paper;
import dev.colourful.benchmark.study.Result;
import dev.colourful.benchmark.study.Study;
import dev.colourful.benchmark.study.StudyCell;
import dev.colourful.benchmark.study.StudyFolder;
import dev.colourful.benchmark.study.Tally;
import dev.colourful.support.AtomicFile;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

/** A study's cells beside the paper's, for the terminal and as Markdown. */
public final class StudyTables {
    static final String SOURCE = "The paper's figures are from the appendices of Deza, Huang, Stephen and Terlaky,"
            + " \"The Colourful Feasibility Problem\".";

    private static final String LEGEND =
            "The mean is of iterations, and steps is the mean number of pivots. A cell agrees"
                    + " when its gap to the paper is within three standard errors, which with few samples is a wide margin."
                    + " The worst seed makes generate draw an unsolved instance if there is one, and else the longest.";

    private StudyTables() {}

    /** Every cell, for the terminal. */
    public static String cells(Study study) {
        return table(study, result -> true).text() + "\n" + Formats.paragraphs(List.of(LEGEND));
    }

    public static String summary(Study study) {
        return Formats.paragraphs(sentences(study));
    }

    private static List<String> sentences(Study study) {
        List<String> sentences = new ArrayList<>(StudySentences.details(study));
        sentences.add(StudySentences.headline(study));
        sentences.addAll(ConclusionSentences.overall(Conclusions.of(List.of(), List.of(study))));
        return sentences;
    }

    /** Writes iterations.md. */
    public static void write(Study study, Path folder) throws IOException {
        StringBuilder page = new StringBuilder("# Iteration counts beside the paper's\n\n" + SOURCE + "\n\n");
        sentences(study).forEach(line -> page.append("- ").append(line).append('\n'));
        noteworthy(study).forEach((title, table) -> append(page, title, table));
        TextTable tubes = TubeSection.table(TubeGrowth.of(study));
        if (!tubes.isEmpty()) {
            append(page, "Mean iterations in narrowing tubes", tubes);
        }
        for (String generator : generators(study)) {
            append(
                    page,
                    "All cells of " + generator,
                    table(study, r -> r.cell().generator().equals(generator)));
        }
        AtomicFile.writeText(folder.resolve(StudyFolder.MARKDOWN), page.toString());
    }

    private static void append(StringBuilder page, String title, TextTable table) {
        page.append("\n## ").append(title).append("\n\n").append(table.markdown());
    }

    static List<String> generators(Study study) {
        return study.plan().cells().stream()
                .map(StudyCell::generator)
                .distinct()
                .toList();
    }

    /** The tables that deserve a look, by title; none is empty. */
    static Map<String, TextTable> noteworthy(Study study) {
        Map<String, TextTable> tables = new LinkedHashMap<>();
        tables.put("Cells beyond sampling error and 5%", table(study, r -> r.verdict() == Agreement.DIFFERS));
        tables.put("Cells beyond sampling error but within 5%", table(study, r -> r.verdict() == Agreement.CLOSE));
        tables.put("Cells that the paper does not have", table(study, r -> r.verdict() == Agreement.NEW));
        tables.put("Cells with unsolved instances", table(study, r -> r.tally().unsolved() > 0));
        tables.put("Growth exponents", IterationGrowth.table(CountGrowth.of(study)));
        tables.values().removeIf(TextTable::isEmpty);
        return tables;
    }

    private static TextTable table(Study study, Predicate<Result> wanted) {
        TextTable table = new TextTable(
                "cell",
                "d",
                "samples",
                "mean",
                "stderr",
                "paper",
                "ratio",
                "verdict",
                "median",
                "p99",
                "max",
                "paper\nmax",
                "steps",
                "cycles",
                "limits",
                "failures",
                "worst seed");
        study.results().stream().filter(wanted).forEach(result -> table.row(row(result)));
        return table.withoutBlankColumns();
    }

    private static List<String> row(Result result) {
        Tally tally = result.tally();
        boolean sampled = tally.samples() > 0;
        return List.of(
                result.cell().generator() + " " + result.cell().algorithm(),
                Integer.toString(result.cell().dimension()),
                Long.toString(tally.samples()),
                (tally.unsolved() > 0 ? ">=" : "") + decimal(tally.mean(), 2),
                decimal(tally.standardError(), 3),
                result.paper()
                        .map(count -> count.measured() ? decimal(count.mean(), 2) : count.status())
                        .orElse(""),
                decimal(result.ratio(), 2),
                result.verdict().toString(),
                sampled ? Long.toString(tally.percentile(50)) : "",
                sampled ? Long.toString(tally.percentile(99)) : "",
                sampled ? Long.toString(tally.max()) : "",
                unlessZero(result.paper().map(Paper.Count::max).orElse(0L)),
                decimal(tally.meanSteps(), 2),
                unlessZero(tally.cycles()),
                unlessZero(tally.limits()),
                unlessZero(tally.failures()),
                tally.worstSeed());
    }

    private static String unlessZero(long count) {
        return count == 0 ? "" : Long.toString(count);
    }
}
