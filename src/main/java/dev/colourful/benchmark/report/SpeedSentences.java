package dev.colourful.benchmark.report;

import dev.colourful.analysis.Estimate;
import dev.colourful.analysis.document.Formats;
import dev.colourful.benchmark.findings.SpeedFindings;
import dev.colourful.benchmark.findings.SpeedFindings.Ranking;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** Which backend and JVM to choose, a sentence each. A list is empty if the run compares none. */
final class SpeedSentences {
    private SpeedSentences() {}

    /** The ranking at the largest dimension, and what to choose at each size. */
    static List<String> backends(SpeedFindings speeds) {
        List<Ranking> rankings = speeds.headline();
        if (rankings.isEmpty()) {
            return List.of();
        }
        Ranking largest = rankings.get(rankings.size() - 1);
        List<String> places = new ArrayList<>();
        for (SpeedFindings.Place place : largest.places()) {
            String cost = places.isEmpty()
                    ? Formats.time(place.seconds())
                    : Formats.rounded(place.ratio().value()) + (places.size() == 1 ? " times as long" : "");
            places.add(place.backend() + " (" + cost + ")");
        }
        String choices = speeds.choices().stream()
                .map(choice -> Formats.either(choice.backends()) + " at d = " + choice.from()
                        + (choice.to() > choice.from() ? " to " + choice.to() : ""))
                .collect(Collectors.joining(", and "));
        return List.of("On " + describe(largest.task()) + (largest.jvm().isEmpty() ? "" : " with " + largest.jvm())
                + " the backends rank " + Formats.listed(places) + "; choose " + choices + ".");
    }

    /** All the JVMs against the first. */
    static List<String> jvms(SpeedFindings speeds) {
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
            List<String> backends = byWord.computeIfAbsent(word, key -> new ArrayList<>());
            String unit = backends.isEmpty() ? " times as long" : "";
            backends.add(one.backend() + (differs ? " (" + Formats.rounded(ratio.value()) + unit + ")" : ""));
        }
        return byWord.entrySet().stream()
                .map(entry -> entry.getKey() + " on " + Formats.listed(entry.getValue()))
                .collect(Collectors.joining(", and "));
    }

    private static String describe(SpeedFindings.Task task) {
        return "a step of " + task.algorithm().id() + " at d = " + task.dimension();
    }
}
