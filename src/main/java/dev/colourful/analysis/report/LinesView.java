package dev.colourful.analysis.report;

import dev.colourful.analysis.LineGrowth;
import dev.colourful.analysis.LineGrowth.Line;
import dev.colourful.analysis.Series;
import dev.colourful.analysis.document.Formats;
import dev.colourful.analysis.jmh.Quantity;
import dev.colourful.analysis.statistics.Estimate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** What the source lines show of a series of counted bytecodes. Any other series has no lines, and gives no text. */
final class LinesView {
    static final List<String> CSV_COLUMNS = List.of("line", "lineSlope", "lineShare", "startingLine", "uncounted");

    private static final int MOST_UNCOUNTED = 5;

    private final Optional<LineGrowth> growth;
    private final Optional<Line> fastest;
    private final Optional<Line> starting;
    private final List<Map.Entry<String, Double>> uncounted;

    LinesView(Series series) {
        growth = series.key().quantity().equals(Quantity.BYTECODES)
                ? Optional.of(LineGrowth.of(series, 0, Estimate.USUAL_LEVEL))
                : Optional.empty();
        fastest = growth.flatMap(LineGrowth::fastest);
        starting = growth.flatMap(LineGrowth::starting);
        uncounted = growth.map(LineGrowth::uncounted).orElse(Map.of()).entrySet().stream()
                .sorted(Map.Entry.<String, Double>comparingByValue().reversed())
                .toList();
    }

    /** Such as "The line that grows fastest is Sorts.insert:12, with the slope 2.00 from 512 to 1024 and 40% of the work." */
    private List<String> fastestLine() {
        return fastest.stream()
                .map(line -> "The line that grows fastest is " + line.shortPlace() + ", with the slope "
                        + Formats.slope(line.slope()) + " " + range() + " and " + share(line) + " of the work."
                        + reached(line.path()))
                .toList();
    }

    /** The fastest line, and then whatever may hide a faster one. */
    List<String> sentences() {
        List<String> sentences = new ArrayList<>(fastestLine());
        starting.ifPresent(line -> sentences.add(line.shortPlace() + " has " + share(line)
                + " of the work but does not run at every size " + range()
                + ", so it has no slope and may grow faster; add larger sizes." + reached(line.path())));
        if (!uncounted.isEmpty()) {
            List<String> named = new ArrayList<>();
            uncounted.stream()
                    .limit(MOST_UNCOUNTED)
                    .forEach(one -> named.add(one.getKey() + " (" + Formats.rounded(one.getValue()) + " calls/op)"));
            if (uncounted.size() > MOST_UNCOUNTED) {
                named.add((uncounted.size() - MOST_UNCOUNTED) + " more");
            }
            sentences.add("The work inside " + Formats.listed(named) + " could not be counted.");
        }
        return sentences;
    }

    JsonFields addTo(JsonFields json) {
        return json.put("fastestLine", fastest.map(this::json).orElse(null))
                .put("startingLine", starting.map(this::json).orElse(null))
                .put(
                        "uncounted",
                        uncounted.isEmpty() ? null : growth.orElseThrow().uncounted());
    }

    List<String> csvCells() {
        return List.of(
                fastest.map(Line::place).orElse(""),
                fastest.map(line -> Formats.decimal(line.slope().value(), 4)).orElse(""),
                fastest.map(line -> Formats.decimal(line.share(), 4)).orElse(""),
                starting.map(Line::place).orElse(""),
                String.join("; ", uncounted.stream().map(Map.Entry::getKey).toList()));
    }

    private JsonFields json(Line line) {
        return new JsonFields()
                .put("line", line.place())
                .put("path", line.path().isEmpty() ? null : line.path())
                .put("share", line.share())
                .put("from", growth.orElseThrow().fitted().firstKey())
                .putEstimate("slope", "interval", line.slope());
    }

    /** A sentence to append; none for a line of the benchmark method itself. */
    private static String reached(List<String> path) {
        return path.size() < 2 ? "" : " It is reached through " + LineGrowth.shortPath(path) + ".";
    }

    private String range() {
        return "from " + Formats.exact(growth.orElseThrow().fitted().firstKey()) + " to "
                + Formats.exact(growth.orElseThrow().fitted().lastKey());
    }

    private static String share(Line line) {
        return Formats.decimal(100 * line.share(), 0) + "%";
    }
}
