package dev.colourful.report;

import static dev.colourful.analysis.document.Formats.decimal;

import dev.colourful.analysis.document.Formats;
import dev.colourful.analysis.document.TextTable;
import dev.colourful.study.Agreement;
import dev.colourful.study.Result;
import dev.colourful.study.Study;
import dev.colourful.study.StudyCell;
import dev.colourful.study.StudyFolder;
import dev.colourful.study.StudyPlan;
import dev.colourful.study.Tally;
import dev.colourful.support.AtomicFile;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A study's cells beside the paper's, for the terminal and as Markdown. */
public final class StudyTables {
    static final String SOURCE = "The paper's figures are from the appendices of Deza, Huang, Stephen and Terlaky,"
            + " \"The Colourful Feasibility Problem\".";

    private static final String LEGEND =
            "The mean is of iterations; iterations.csv has percentiles and pivots too. A cell agrees"
                    + " when it is within 5% of the paper's, and is noisy when it has too few samples to tell."
                    + " The worst seed makes generate draw an unsolved instance if there is one, and else the longest.";

    private static final Map<Agreement, String> NOT_COMPARED = new EnumMap<>(Map.of(
            Agreement.TOO_FEW,
            "Cells with too few samples to compare",
            Agreement.OTHER_SETUP,
            "Cells not judged, since their setup is not the paper's",
            Agreement.NEW,
            "Cells computed for which the paper has no figure",
            Agreement.OVER_BUDGET,
            "Cells not run, since one instance is over the --budget"));

    private StudyTables() {}

    /** Every cell, for the terminal. */
    public static String cells(Study study) {
        return table(study, result -> true).text() + "\n" + Formats.paragraphs(List.of(LEGEND));
    }

    public static String summary(Study study) {
        return Formats.paragraphs(sentences(study));
    }

    private static List<String> sentences(Study study) {
        return Stream.concat(
                        facts(study).stream(),
                        Stream.of(new CountsView(study).answer(), new PaperView(List.of(), List.of(study)).answer()))
                .filter(sentence -> !sentence.isEmpty())
                .toList();
    }

    /** The set-up, and the cells and solves that gave no comparison. */
    static List<String> facts(Study study) {
        List<String> facts = new ArrayList<>(List.of(setup(study.plan())));
        if (!study.isComplete()) {
            facts.add(String.format(
                    Locale.ROOT,
                    "Partial: %,d of the study's %,d solves are here. Merge the other shards, or resume, for the rest.",
                    study.solvesDone(),
                    study.solvesPlanned()));
        }
        NOT_COMPARED.forEach((verdict, words) -> {
            long count = study.results().stream()
                    .filter(result -> result.verdict() == verdict)
                    .count();
            if (count > 0) {
                facts.add(words + ": " + count + ".");
            }
        });
        List<Result> results = Stream.concat(study.results().stream(), study.tubeResults().stream())
                .toList();
        List<Tally> all = results.stream().map(Result::tally).toList();
        List<String> unsolving = results.stream()
                .filter(result -> result.tally().unsolved() > 0)
                .map(result -> result.cell().algorithm())
                .distinct()
                .sorted()
                .toList();
        facts.add(
                String.format(
                                Locale.ROOT,
                                "Cycles: %,d. Stopped at a limit: %,d. Failures: %,d.",
                                all.stream().mapToLong(Tally::cycles).sum(),
                                all.stream().mapToLong(Tally::limits).sum(),
                                all.stream().mapToLong(Tally::failures).sum())
                        + (unsolving.isEmpty()
                                ? ""
                                : " These are solves by " + Formats.listed(unsolving)
                                        + ". Each counts with the iterations it had made, so its cell's mean is a lower bound (>=)."));
        return facts;
    }

    private static String setup(StudyPlan plan) {
        return "Seed " + plan.seed() + (plan.angle() == null ? "" : "; tube angle " + plan.angle())
                + (plan.spread() == null ? "" : "; spread " + plan.spread())
                + (plan.jitter() == null ? "" : "; jitter " + Formats.exact(plan.jitter()) + "/d")
                + (plan.sweepStart() ? "; started after a sweep" : "") + "; "
                + plan.cells().stream().map(StudyCell::variant).distinct().collect(Collectors.joining(", ")) + " on "
                + plan.cells().stream().map(StudyCell::backend).distinct().collect(Collectors.joining(" and ")) + ".";
    }

    /** Writes iterations.md. */
    public static void write(Study study, Path folder) throws IOException {
        StringBuilder page = new StringBuilder("# Iteration counts beside the paper's\n\n" + SOURCE + "\n\n");
        sentences(study).forEach(line -> page.append("- ").append(line).append('\n'));
        append(page, "Cells that differ", table(study, r -> r.verdict() == Agreement.DIFFERS));
        CountsView counts = new CountsView(study);
        append(page, "Growth exponents", counts.growth());
        append(page, TubesView.TABLE, new TubesView(study).table());
        for (String generator : counts.generators()) {
            append(
                    page,
                    "All cells of " + generator,
                    table(study, r -> r.cell().generator().equals(generator)));
        }
        AtomicFile.writeText(folder.resolve(StudyFolder.MARKDOWN), page.toString());
    }

    private static void append(StringBuilder page, String title, TextTable table) {
        if (!table.isEmpty()) {
            page.append("\n## ").append(title).append("\n\n").append(table.markdown());
        }
    }

    private static TextTable table(Study study, Predicate<Result> wanted) {
        TextTable table = new TextTable(
                "cell", "d", "samples", "mean", "stderr", "paper", "ratio", "verdict", "max", "unsolved", "worst seed");
        study.results().stream().filter(wanted).forEach(result -> table.row(row(result)));
        return table.withoutBlankColumns();
    }

    private static List<String> row(Result result) {
        Tally tally = result.tally();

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
                tally.samples() > 0 ? Long.toString(tally.max()) : "",
                tally.unsolved() > 0 ? Long.toString(tally.unsolved()) : "",
                tally.worstSeed());
    }
}
