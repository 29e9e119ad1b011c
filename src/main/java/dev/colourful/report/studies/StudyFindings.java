package dev.colourful.report.studies;

import dev.colourful.study.Agreement;
import dev.colourful.study.Result;
import dev.colourful.study.Study;
import dev.colourful.study.StudyCell;
import dev.colourful.study.StudyPlan;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** What a study comes to, in a few sentences. */
final class StudyFindings {
    private StudyFindings() {}

    static List<String> of(Study study) {
        List<Result> results = study.results();
        List<String> sentences = new ArrayList<>(List.of(setup(study.plan())));
        if (!study.isComplete()) {
            sentences.add(format(
                    "Partial: %,d of the study's %,d solves are here. Merge the other shards, or resume, for the rest.",
                    study.solvesDone(), study.solvesPlanned()));
        }
        long agree = count(results, Agreement.AGREES);
        long close = count(results, Agreement.CLOSE);
        long differ = count(results, Agreement.DIFFERS);
        if (agree + close + differ > 0) {
            sentences.add(format(
                    "Cells compared with the paper: %d. Within sampling error and rounding: %d. Beyond that but"
                            + " within 5%%: %d. Differing by more: %d.",
                    agree + close + differ, agree, close, differ));
        }
        addCount(sentences, results, Agreement.TOO_FEW, "Cells with too few samples to compare");
        addCount(sentences, results, Agreement.OTHER_SETUP, "Cells not judged, since their setup is not the paper's");
        for (String status : List.of("unstable", "large")) {
            List<Result> gaps = results.stream()
                    .filter(r ->
                            r.paper().filter(p -> p.status().equals(status)).isPresent())
                    .toList();
            if (!gaps.isEmpty()) {
                sentences.add(format(
                        "Cells that the paper marks %s: %d, of which computed here: %d.",
                        status, gaps.size(), count(gaps, Agreement.NEW)));
            }
        }
        addCount(sentences, results, Agreement.OVER_BUDGET, "Cells not run, since one instance is over the --budget");
        sentences.add(unsolved(results));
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

    private static String unsolved(List<Result> results) {
        long cycles = results.stream().mapToLong(r -> r.tally().cycles()).sum();
        long limits = results.stream().mapToLong(r -> r.tally().limits()).sum();
        long failures = results.stream().mapToLong(r -> r.tally().failures()).sum();
        return format("Cycles: %,d. Stopped at a limit: %,d. Failures: %,d.", cycles, limits, failures)
                + (cycles + limits + failures == 0
                        ? ""
                        : " Each counts with the iterations it had made, so its cell's mean is a lower bound (>=).");
    }

    private static void addCount(List<String> sentences, List<Result> results, Agreement verdict, String what) {
        if (count(results, verdict) > 0) {
            sentences.add(what + ": " + count(results, verdict) + ".");
        }
    }

    private static long count(List<Result> results, Agreement verdict) {
        return results.stream().filter(r -> r.verdict() == verdict).count();
    }

    private static String format(String pattern, Object... values) {
        return String.format(Locale.ROOT, pattern, values);
    }
}
