package dev.colourful.benchmark.report;

import dev.colourful.analysis.Verdict;
import dev.colourful.analysis.document.Formats;
import dev.colourful.benchmark.findings.ClaimFinding;
import dev.colourful.benchmark.findings.ClaimFindings;
import dev.colourful.solver.claim.Claim;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;

/** What a run shows of the claims, in plain sentences. Each list is empty if the run has no such data. */
final class ClaimSentences {
    /** Of more refuted claims than this, the exponents are left to the table. */
    private static final int MOST_SPELT_OUT = 3;

    private ClaimSentences() {}

    /** At most two: the count of verdicts with what is borne out, and what is refuted. */
    static List<String> verdicts(ClaimFindings findings) {
        if (findings.all().isEmpty()) {
            return List.of();
        }
        List<String> sentences = new ArrayList<>(List.of(count(findings) + costs(findings) + "."));
        List<ClaimFinding> refuted = findings.refuted();
        if (!refuted.isEmpty()) {
            boolean raw = refuted.stream().allMatch(one -> one.basis() == ClaimFinding.Basis.RAW);
            sentences.add("Refuted" + (raw ? " by raw times, which a library's growing efficiency flattens" : "") + ": "
                    + refutations(refuted, findings) + ".");
        }
        return sentences;
    }

    private static String count(ClaimFindings findings) {
        int all = findings.all().size();
        int consistent = findings.with(Verdict.Kind.CONSISTENT).size();
        List<ClaimFinding> open = findings.with(Verdict.Kind.INCONCLUSIVE);
        List<String> reasons =
                open.stream().map(one -> one.verdict().reason()).distinct().toList();
        String why = reasons.size() == 1 ? " (" + reasons.get(0) + ")" : "";
        if (open.size() == all) {
            return "No claim is decided" + why;
        }
        return "The claimed cost is borne out in " + consistent + " of " + all + (all == 1 ? " verdict" : " verdicts")
                + (open.isEmpty() ? "" : ", with " + open.size() + " open" + why);
    }

    /** Only of the claims that no backend or JVM refutes. */
    private static String costs(ClaimFindings findings) {
        Map<String, List<String>> byPower = new LinkedHashMap<>();
        findings.byClaim().stream()
                .filter(group -> ClaimFindings.decided(group).equals(Set.of(Verdict.Kind.CONSISTENT)))
                .map(group -> group.get(0))
                .sorted(ClaimFinding.BY_POWER)
                .forEach(one -> byPower.computeIfAbsent(power(one.claim()), key -> new ArrayList<>())
                        .add(name(one, findings)));
        return byPower.isEmpty()
                ? ""
                : byPower.entrySet().stream()
                        .map(entry -> entry.getKey() + " in " + Formats.listed(entry.getValue()))
                        .collect(Collectors.joining("; ", ": a step costs ", ""));
    }

    private static String refutations(List<ClaimFinding> refuted, ClaimFindings findings) {
        List<List<ClaimFinding>> groups = findings.byClaim().stream()
                .map(group -> group.stream().filter(refuted::contains).toList())
                .filter(group -> !group.isEmpty())
                .toList();
        if (groups.size() > MOST_SPELT_OUT) {
            return "the claims for "
                    + Formats.listed(groups.stream()
                            .map(group -> name(group.get(0), findings))
                            .toList()) + ", in " + refuted.size() + " verdicts";
        }
        return groups.stream()
                .map(group -> power(group.get(0).claim()) + " for " + name(group.get(0), findings) + " (exponent "
                        + span(group, one -> one.exponent().value(), 1) + " on "
                        + Formats.listed(group.stream()
                                .map(one -> one.step().backend())
                                .distinct()
                                .toList()) + ")")
                .collect(Collectors.joining("; "));
    }

    /** For each claimed power, the exponents that were judged, and the raw slopes where those are something else. */
    static String exponents(ClaimFindings findings) {
        return findings.all().stream()
                .filter(one -> Double.isFinite(one.exponent().value()))
                .sorted(ClaimFinding.BY_POWER)
                .collect(Collectors.groupingBy(one -> power(one.claim()), LinkedHashMap::new, Collectors.toList()))
                .entrySet()
                .stream()
                .map(group -> "Where " + group.getKey() + " is claimed, the exponent is "
                        + span(group.getValue(), one -> one.exponent().value(), 2)
                        + (findings.isRaw()
                                ? ""
                                : " (raw slope "
                                        + span(
                                                group.getValue(),
                                                one -> one.step().times().tail().value(),
                                                2) + ")")
                        + ".")
                .collect(Collectors.joining(" "));
    }

    /** Says that some lower bounds rest on a part of the step, and how large that part is. Empty if none does. */
    static String newtonSystems(ClaimFindings findings) {
        List<ClaimFinding> partial = findings.all().stream()
                .filter(one -> one.basis() == ClaimFinding.Basis.NEWTON_SYSTEMS
                        && Double.isFinite(one.exponent().value()))
                .toList();
        if (partial.isEmpty()) {
            return "";
        }
        return "The lower bound for "
                + Formats.listed(partial.stream()
                        .map(one -> one.step().algorithm().id())
                        .distinct()
                        .toList())
                + " is judged on a part of the step, its Newton systems, which take "
                + span(partial, one -> 100 * one.step().newtonShare(one.step().largest()), 0)
                + "% of its time at the largest d; the whole step has the exponent "
                + span(partial, one -> one.step().exponent().value(), 2) + " at these sizes.";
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

    private static String power(Claim claim) {
        return (claim.atLeast() ? "at least " : "") + Names.power(claim.exponent());
    }

    private static String span(List<ClaimFinding> findings, ToDoubleFunction<ClaimFinding> value, int places) {
        return Formats.span(findings.stream().mapToDouble(value), end -> Formats.decimal(end, places));
    }
}
