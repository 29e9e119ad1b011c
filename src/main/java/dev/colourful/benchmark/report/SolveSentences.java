package dev.colourful.benchmark.report;

import dev.colourful.analysis.document.Formats;
import dev.colourful.benchmark.findings.CallerSpeed;
import dev.colourful.benchmark.findings.SolveFindings;
import dev.colourful.benchmark.findings.SolveRanking.Lead;
import dev.colourful.solver.Algorithm;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What a run shows of whole solves, a sentence each. A list is empty if the run has no such data. */
final class SolveSentences {
    private SolveSentences() {}

    /** Among the paper's algorithms; among all, if fewer than two of those met. */
    static List<String> fastest(SolveFindings solves) {
        return solves.papersWinners().isEmpty()
                ? fastestOfAll(solves)
                : winners("Of the paper's algorithms, the fastest to a solution is ", solves.papersWinners());
    }

    static List<String> fastestOfAll(SolveFindings solves) {
        return winners("Of all that were timed, the fastest is ", solves.winners());
    }

    private static List<String> winners(String start, List<Lead> leads) {
        if (leads.isEmpty()) {
            return List.of();
        }
        String winners = grouped(
                        leads,
                        lead -> Formats.either(lead.contest().front().stream()
                                .map(Algorithm::id)
                                .toList()))
                .map(group -> group.getKey() + " on " + generators(group.getValue()))
                .collect(Collectors.joining("; "));
        return List.of(start + winners + ground(leads) + ".");
    }

    static List<String> auto(SolveFindings solves) {
        List<Lead> leads = solves.largestAutoLeads();
        if (leads.isEmpty()) {
            return List.of();
        }
        String standings = grouped(
                        leads,
                        lead -> lead.isLevel()
                                ? "not shown to differ"
                                : lead.ratio().favoursB() ? "behind" : "ahead")
                .map(group -> group.getKey() + " on " + generators(group.getValue()) + ", at "
                        + Formats.span(
                                group.getValue().stream()
                                        .mapToDouble(
                                                lead -> lead.ratio().estimate().value()),
                                Formats::rounded)
                        + " times the speed")
                .collect(Collectors.joining("; "));
        return List.of("Against the fastest of all the other algorithms, the default solver, auto, is " + standings
                + ground(leads) + ".");
    }

    static List<String> caller(SolveFindings solves) {
        List<CallerSpeed> speeds = solves.largestCallerSpeeds();
        if (speeds.isEmpty()) {
            return List.of();
        }
        CallerSpeed first = speeds.get(0);
        return List.of("The library's Solver.solve takes "
                + Formats.span(speeds.stream().mapToDouble(CallerSpeed::seconds), Formats::time) + " at d = "
                + first.dimension() + " on "
                + Formats.listed(
                        speeds.stream().map(CallerSpeed::generator).distinct().toList())
                + ", which is "
                + Formats.span(speeds.stream().mapToDouble(one -> one.passes().value()), Formats::rounded)
                + " times as long as one read of the points.");
    }

    private static Stream<Map.Entry<String, List<Lead>>> grouped(List<Lead> leads, Function<Lead, String> word) {
        return leads.stream()
                .collect(Collectors.groupingBy(word, LinkedHashMap::new, Collectors.toList()))
                .entrySet()
                .stream();
    }

    private static String generators(List<Lead> leads) {
        return Formats.listed(
                leads.stream().map(lead -> lead.contest().ground().generator()).toList());
    }

    private static String ground(List<Lead> leads) {
        return " (d = "
                + Formats.span(
                        leads.stream()
                                .mapToDouble(lead -> lead.contest().ground().dimension()),
                        Formats::exact)
                + (leads.stream().allMatch(lead -> lead.ratio().restsOnForks()) ? "" : ", from one fork") + ")";
    }
}
