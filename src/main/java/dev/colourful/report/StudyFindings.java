package dev.colourful.report;

import dev.colourful.experiment.Cell;
import dev.colourful.experiment.Plan;
import dev.colourful.experiment.Result;
import dev.colourful.experiment.Study;
import dev.colourful.experiment.Verdict;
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
        long agree = count(results, Verdict.AGREES);
        long close = count(results, Verdict.CLOSE);
        long differ = count(results, Verdict.DIFFERS);
        if (agree + close + differ > 0) {
            sentences.add(format(
                    "Cells compared with the paper: %d. Within sampling error and rounding: %d. Beyond that but"
                            + " within 5%%: %d. Differing by more: %d.",
                    agree + close + differ, agree, close, differ));
        }
        addCount(sentences, results, Verdict.TOO_FEW, "Cells with too few samples to compare");
        addCount(sentences, results, Verdict.OTHER_SETUP, "Cells not judged, since their setup is not the paper's");
        for (String status : List.of("unstable", "large")) {
            List<Result> gaps = results.stream()
                    .filter(r ->
                            r.paper().filter(p -> p.status().equals(status)).isPresent())
                    .toList();
            if (!gaps.isEmpty()) {
                sentences.add(format(
                        "Cells that the paper marks %s: %d, of which computed here: %d.",
                        status, gaps.size(), count(gaps, Verdict.NEW)));
            }
        }
        addCount(sentences, results, Verdict.OVER_BUDGET, "Cells not run, since one instance is over the --budget");
        sentences.add(unsolved(results));
        return sentences;
    }

    private static String setup(Plan plan) {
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
        parts.add(plan.cells().stream().map(Cell::variant).distinct().collect(Collectors.joining(", ")) + " on "
                + plan.cells().stream().map(Cell::backend).distinct().collect(Collectors.joining(" and ")));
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

    private static void addCount(List<String> sentences, List<Result> results, Verdict verdict, String what) {
        if (count(results, verdict) > 0) {
            sentences.add(what + ": " + count(results, verdict) + ".");
        }
    }

    private static long count(List<Result> results, Verdict verdict) {
        return results.stream().filter(r -> r.verdict() == verdict).count();
    }

    private static String format(String pattern, Object... values) {
        return String.format(Locale.ROOT, pattern, values);
    }
}
