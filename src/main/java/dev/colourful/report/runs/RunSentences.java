package dev.colourful.report.runs;

import dev.colourful.analysis.Estimate;
import dev.colourful.analysis.Verdict;
import dev.colourful.document.Formats;
import dev.colourful.findings.ClaimFinding;
import dev.colourful.findings.ClaimFindings;
import dev.colourful.findings.SpeedFindings;
import dev.colourful.findings.StepSeries;
import dev.colourful.solver.Claim;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What a run shows about claims, backends and JVMs, in plain sentences. Each list is empty if the run has no such data. */
public final class RunSentences {
    /** More series than this are counted and not named. */
    private static final int MOST_NAMED = 4;

    private RunSentences() {}

    /** At most three: what is borne out, what is refuted, and what is open. */
    public static List<String> claims(ClaimFindings findings) {
        List<String> sentences = new ArrayList<>();
        List<ClaimFinding> held = findings.byClaim().stream()
                .filter(group -> ClaimFindings.decided(group).equals(Set.of(Verdict.Word.CONSISTENT)))
                .map(group -> group.get(0))
                .toList();
        int all = findings.all().size();
        int consistent = findings.with(Verdict.Word.CONSISTENT).size();
        if (consistent > 0) {
            sentences.add((consistent == all && all > 1 ? "All " + all : consistent + " of " + all)
                    + (all == 1 ? " verdict" : " verdicts") + (consistent == 1 ? " bears" : " bear") + " the claim out"
                    + (held.isEmpty() ? "" : ": a step costs " + costs(held, findings)) + ".");
        }
        List<ClaimFinding> refuted = findings.all().stream()
                .filter(one -> one.verdict().contradicts())
                .toList();
        if (!refuted.isEmpty()) {
            boolean raw = refuted.stream().allMatch(one -> one.basis() == ClaimFinding.Basis.RAW);
            sentences.add("Refuted" + (raw ? " by raw times, which a library's growing efficiency flattens" : "") + ": "
                    + refutations(refuted, findings) + ".");
        }
        List<ClaimFinding> open = findings.with(Verdict.Word.INCONCLUSIVE);
        if (!open.isEmpty()) {
            List<String> reasons =
                    open.stream().map(one -> one.verdict().reason()).distinct().toList();
            sentences.add("Inconclusive: "
                    + (open.size() > MOST_NAMED
                            ? open.size() + " of " + all + " verdicts"
                            : and(open.stream()
                                    .map(one -> name(one, findings) + " on " + setting(one.step()))
                                    .toList()))
                    + (reasons.size() == 1 ? " (" + reasons.get(0) + ")" : "") + ".");
        }
        return sentences;
    }

    private static String costs(List<ClaimFinding> held, ClaimFindings findings) {
        Map<String, List<String>> byPower = new LinkedHashMap<>();
        held.stream()
                .sorted(Comparator.comparing((ClaimFinding one) -> one.claim().atLeast())
                        .thenComparing(one -> one.claim().exponent()))
                .forEach(one -> byPower.computeIfAbsent(power(one.claim()), key -> new ArrayList<>())
                        .add(name(one, findings)));
        return byPower.entrySet().stream()
                .map(entry -> entry.getKey() + " in " + and(entry.getValue()))
                .collect(Collectors.joining("; "));
    }

    private static String refutations(List<ClaimFinding> refuted, ClaimFindings findings) {
        return findings.byClaim().stream()
                .map(group -> group.stream().filter(refuted::contains).toList())
                .filter(group -> !group.isEmpty())
                .map(group -> {
                    DoubleSummaryStatistics found = group.stream()
                            .mapToDouble(one -> one.exponent().value())
                            .summaryStatistics();
                    String least = Formats.decimal(found.getMin(), 1);
                    String most = Formats.decimal(found.getMax(), 1);
                    return power(group.get(0).claim()) + " for " + name(group.get(0), findings) + " (exponent "
                            + (least.equals(most) ? least : least + " to " + most) + " on "
                            + and(group.stream()
                                    .map(one -> one.step().backend())
                                    .distinct()
                                    .toList()) + ")";
                })
                .collect(Collectors.joining("; "));
    }

    private static String power(Claim claim) {
        return (claim.atLeast() ? "at least d^" : "d^") + Formats.exact(claim.exponent());
    }

    /** With its generator, where the run has several. */
    static String name(ClaimFinding finding, ClaimFindings findings) {
        boolean several = findings.all().stream()
                        .map(one -> one.step().generator())
                        .distinct()
                        .count()
                > 1;
        return finding.step().algorithm().id() + (several ? " " + finding.step().generator() : "");
    }

    static String setting(StepSeries step) {
        return step.backend() + (step.jvm().isEmpty() ? "" : " with " + step.jvm());
    }

    /** Says that some lower bounds rest on a part of the step, and how large that part is. */
    public static List<String> newtonSystems(ClaimFindings findings) {
        List<StepSeries> steps = findings.all().stream()
                .filter(one -> one.basis() == ClaimFinding.Basis.NEWTON_SYSTEMS)
                .map(ClaimFinding::step)
                .toList();
        if (steps.isEmpty()) {
            return List.of();
        }
        return List.of("The lower bound for "
                + and(steps.stream()
                        .map(step -> step.algorithm().id())
                        .distinct()
                        .toList())
                + " is judged on a part of the step: its Newton systems, which take "
                + range(steps, step -> 100 * step.newtonShare(step.largest()), 0)
                + "% of its time at the largest d. The whole step has the exponent "
                + range(steps, step -> step.exponent().value(), 2) + " at these sizes.");
    }

    private static String range(List<StepSeries> steps, ToDoubleFunction<StepSeries> value, int places) {
        DoubleSummaryStatistics values = steps.stream().mapToDouble(value).summaryStatistics();
        return Stream.of(values.getMin(), values.getMax())
                .map(end -> Formats.decimal(end, places))
                .distinct()
                .collect(Collectors.joining(" to "));
    }

    /** At most two: the ranking at the largest dimension, and from what size its first is the one to choose. */
    public static List<String> backends(SpeedFindings speeds) {
        List<SpeedFindings.Ranking> rankings = speeds.headline();
        if (rankings.isEmpty()) {
            return List.of();
        }
        SpeedFindings.Ranking largest = rankings.get(rankings.size() - 1);
        String best = largest.fastest().backend();
        String ranking = "The fastest backend for " + describe(largest.task())
                + (largest.jvm().isEmpty() ? "" : " with " + largest.jvm())
                + " is " + best + " (" + Formats.time(largest.fastest().seconds()) + "); in multiples of its time, "
                + and(largest.places().stream()
                        .skip(1)
                        .map(place -> place.backend() + " takes " + Formats.ratio(place.ratio()))
                        .toList())
                + ".";
        int from = rankings.size() - 1;
        while (from > 0 && rankings.get(from - 1).isLedBy(best)) {
            from--;
        }
        if (rankings.size() == 1) {
            return List.of(ranking);
        }
        String lead = "No backend is shown to beat " + best + " from d = "
                + rankings.get(from).task().dimension();
        if (from == 0) {
            return List.of(ranking, lead + ", the smallest measured.");
        }
        SpeedFindings.Ranking smaller = rankings.get(from - 1);
        return List.of(
                ranking,
                lead + "; at d = " + smaller.task().dimension() + " choose "
                        + smaller.fastest().backend() + ".");
    }

    /** One, on all the JVMs against the first. */
    public static List<String> jvms(SpeedFindings speeds) {
        List<SpeedFindings.JvmRatio> ratios = speeds.headlineJvmRatios();
        if (ratios.isEmpty()) {
            return List.of();
        }
        String others = ratios.stream()
                .collect(Collectors.groupingBy(SpeedFindings.JvmRatio::jvm, LinkedHashMap::new, Collectors.toList()))
                .entrySet()
                .stream()
                .map(jvm -> jvm.getKey() + " is " + standing(jvm.getValue()))
                .collect(Collectors.joining("; "));
        return List.of("Against " + ratios.get(0).baseline() + " on "
                + describe(ratios.get(0).task()) + ", " + others + ".");
    }

    private static String standing(List<SpeedFindings.JvmRatio> ratios) {
        Map<String, List<String>> byWord = new TreeMap<>();
        for (SpeedFindings.JvmRatio one : ratios) {
            Estimate ratio = one.ratio();
            boolean differs = ratio.low() > 1 || ratio.high() < 1;
            String word = !differs ? "not shown to differ" : ratio.value() < 1 ? "faster" : "slower";
            byWord.computeIfAbsent(word, key -> new ArrayList<>())
                    .add(one.backend() + (differs ? " (" + Formats.rounded(ratio.value()) + " times the time)" : ""));
        }
        return byWord.entrySet().stream()
                .map(entry -> entry.getKey() + " on " + and(entry.getValue()))
                .collect(Collectors.joining(", and "));
    }

    private static String describe(SpeedFindings.Task task) {
        return "a step of " + task.algorithm().id() + " at d = " + task.dimension();
    }

    private static String and(List<String> items) {
        int last = items.size() - 1;
        return last < 1
                ? String.join("", items)
                : String.join(", ", items.subList(0, last)) + " and " + items.get(last);
    }
}
