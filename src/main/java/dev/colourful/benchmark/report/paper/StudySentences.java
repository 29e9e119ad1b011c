package dev.colourful.benchmark.report.paper;

import dev.colourful.benchmark.findings.paper.Reproduction;
import dev.colourful.benchmark.study.Agreement;
import dev.colourful.benchmark.study.Study;
import dev.colourful.benchmark.study.StudyCell;
import dev.colourful.benchmark.study.StudyPlan;
import dev.colourful.benchmark.study.Tally;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What a study comes to, in a few sentences. */
public final class StudySentences {
    private StudySentences() {}

    /** One sentence, on how much of the paper's tables is reproduced. */
    public static String headline(Study study) {
        Reproduction all = Reproduction.of(study);
        if (all.compared() == 0) {
            return "No mean iteration count of this study can be compared with the paper's.";
        }
        return format(
                "The paper's mean iteration count is reproduced within sampling error in %d of %d cells compared%s, and within 5%% in %d more; the gap is wider in %d.",
                all.count(Agreement.AGREES),
                all.compared(),
                study.isComplete() ? "" : " so far",
                all.count(Agreement.CLOSE),
                all.count(Agreement.DIFFERS));
    }

    /** The set-up, and the cells that were not compared. */
    static List<String> details(Study study) {
        Reproduction all = Reproduction.of(study);
        List<String> sentences = new ArrayList<>(List.of(setup(study.plan())));
        if (!study.isComplete()) {
            sentences.add(format(
                    "Partial: %,d of the study's %,d solves are here. Merge the other shards, or resume, for the rest.",
                    study.solvesDone(), study.solvesPlanned()));
        }
        addCount(sentences, all.count(Agreement.TOO_FEW), "Cells with too few samples to compare");
        addCount(sentences, all.count(Agreement.OTHER_SETUP), "Cells not judged, since their setup is not the paper's");
        for (String status : List.of("unstable", "large")) {
            Reproduction gaps = all.marked(status);
            if (!gaps.results().isEmpty()) {
                sentences.add(format(
                        "Cells that the paper marks %s: %d, of which computed here: %d.",
                        status, gaps.results().size(), gaps.count(Agreement.NEW)));
            }
        }
        addCount(sentences, all.count(Agreement.OVER_BUDGET), "Cells not run, since one instance is over the --budget");
        sentences.add(unsolved(new Reproduction(Stream.concat(study.results().stream(), study.tubeResults().stream())
                .toList())));
        return sentences;
    }

    private static String setup(StudyPlan plan) {
        List<String> parts = new ArrayList<>(List.of("Seed " + plan.seed()));
        if (plan.angle() != null) {
            parts.add("tube angle " + plan.angle());
        }
        if (plan.spread() != null) {
            parts.add("spread " + plan.spread());
        }
        if (plan.sweepStart()) {
            parts.add("started after a sweep");
        }
        parts.add(plan.cells().stream().map(StudyCell::variant).distinct().collect(Collectors.joining(", ")) + " on "
                + plan.cells().stream().map(StudyCell::backend).distinct().collect(Collectors.joining(" and ")));
        return String.join("; ", parts) + ".";
    }

    private static String unsolved(Reproduction all) {
        return format(
                        "Cycles: %,d. Stopped at a limit: %,d. Failures: %,d.",
                        all.total(Tally::cycles), all.total(Tally::limits), all.total(Tally::failures))
                + (all.total(Tally::unsolved) == 0
                        ? ""
                        : " Each counts with the iterations it had made, so its cell's mean is a lower bound (>=).");
    }

    private static void addCount(List<String> sentences, long count, String what) {
        if (count > 0) {
            sentences.add(what + ": " + count + ".");
        }
    }

    private static String format(String pattern, Object... values) {
        return String.format(Locale.ROOT, pattern, values);
    }
}
