package dev.colourful.analysis;

import dev.colourful.analysis.jmh.Quantity;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * A source line that does more work in one build than in another.
 *
 * @param place as in {@link LineGrowth.Line}, with its number in the later build
 * @param added bytecodes in one operation
 * @param path the calls that lead to it in the later build; empty if none was recorded
 */
public record GrownLine(String place, double added, List<String> path) {
    private static final int MOST_NAMED = 3;

    /** A line is named if it adds this share of what the whole operation adds. */
    private static final double LEAST_SHARE = 0.05;

    /** Two counts this close are taken for the same line's, whatever its numbers. */
    private static final double SAME = 0.005;

    private record Count(String place, int number, double value) {}

    /** Those that add the most, largest first; none unless both cells are counts of bytecodes and the total grew. */
    public static List<GrownLine> between(Measurement before, Measurement after) {
        double added = after.value() - before.value();
        if (!after.key().quantity().equals(Quantity.BYTECODES) || added <= 0) {
            return List.of();
        }
        Map<String, List<Count>> earlier = byMethod(before);
        List<GrownLine> grown = new ArrayList<>();
        byMethod(after)
                .forEach((method, lines) -> grown.addAll(inMethod(earlier.getOrDefault(method, List.of()), lines)));
        return grown.stream()
                .filter(line -> line.added >= LEAST_SHARE * added)
                .sorted(Comparator.comparingDouble(GrownLine::added).reversed().thenComparing(GrownLine::place))
                .limit(MOST_NAMED)
                .map(line -> new GrownLine(line.place, line.added, LineGrowth.pathTo(line.place, after)))
                .toList();
    }

    /**
     * An edit renumbers the lines below it, so lines are paired first by their counts. The rest are paired in order if they
     * are as many, and else by number.
     */
    private static List<GrownLine> inMethod(List<Count> before, List<Count> after) {
        List<Count> gone = new ArrayList<>(before);
        List<Count> changed = new ArrayList<>();
        // From the end, since the lines that an edit moved are the ones below it.
        for (int i = after.size() - 1; i >= 0; i--) {
            Count line = after.get(i);
            gone.stream()
                    .filter(old -> Math.abs(old.value - line.value) <= SAME * line.value)
                    .reduce((upper, lower) -> lower)
                    .ifPresentOrElse(gone::remove, () -> changed.add(0, line));
        }
        List<GrownLine> grown = new ArrayList<>();
        for (int i = 0; i < changed.size(); i++) {
            Count line = changed.get(i);
            double was = gone.size() == changed.size()
                    ? gone.get(i).value
                    : gone.stream()
                            .filter(old -> old.number == line.number)
                            .mapToDouble(Count::value)
                            .sum();
            grown.add(new GrownLine(line.place, line.value - was, List.of()));
        }
        return grown;
    }

    /** Each method's lines, in the order of the source. */
    private static Map<String, List<Count>> byMethod(Measurement cell) {
        Map<String, List<Count>> methods = new HashMap<>();
        cell.metrics().forEach((name, metric) -> {
            int colon = name.lastIndexOf(':');
            String number = name.substring(colon + 1);
            if (name.startsWith(LineGrowth.LINE) && number.matches("\\d{1,9}") && metric.score() > 0) {
                methods.computeIfAbsent(name.substring(0, colon), method -> new ArrayList<>())
                        .add(new Count(
                                name.substring(LineGrowth.LINE.length()), Integer.parseInt(number), metric.score()));
            }
        });
        methods.values().forEach(lines -> lines.sort(Comparator.comparingInt(Count::number)));
        return methods;
    }
}
