package dev.colourful.analysis.report;

import dev.colourful.analysis.LineGrowth;
import dev.colourful.analysis.LineGrowth.Line;
import dev.colourful.analysis.document.Formats;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** What the source lines show of a series of counted bytecodes. Any other series has no lines, and gives no text. */
record LinesView(LineGrowth growth) {
    static final List<String> CSV_COLUMNS = List.of("line", "lineSlope", "lineShare", "startingLine", "uncounted");

    private static final int MOST_UNCOUNTED = 5;

    /** The line that grows fastest, and then whatever may hide a faster one. */
    List<String> sentences() {
        List<String> sentences = new ArrayList<>();
        growth.fastest()
                .ifPresent(line -> sentences.add("The line that grows fastest is " + line.shortPlace()
                        + ", with the slope " + Formats.slope(line.slope()) + " " + range() + " and " + share(line)
                        + " of the work." + reached(line.path())));
        growth.starting()
                .ifPresent(line -> sentences.add(line.shortPlace() + " has " + share(line)
                        + " of the work but does not run at every size " + range()
                        + ", so it has no slope and may grow faster; add larger sizes." + reached(line.path())));
        List<Map.Entry<String, Double>> uncounted = uncounted();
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

    /** The most called first. */
    private List<Map.Entry<String, Double>> uncounted() {
        return growth.uncounted().entrySet().stream()
                .sorted(Map.Entry.<String, Double>comparingByValue().reversed())
                .toList();
    }

    JsonFields addTo(JsonFields json) {
        return json.put("fastestLine", growth.fastest().map(this::json).orElse(null))
                .put("startingLine", growth.starting().map(this::json).orElse(null))
                .put("uncounted", growth.uncounted().isEmpty() ? null : growth.uncounted());
    }

    List<String> csvCells() {
        Optional<Line> fastest = growth.fastest();
        return List.of(
                fastest.map(Line::place).orElse(""),
                fastest.map(line -> Formats.decimal(line.slope().value(), 4)).orElse(""),
                fastest.map(line -> Formats.decimal(line.share(), 4)).orElse(""),
                growth.starting().map(Line::place).orElse(""),
                String.join("; ", uncounted().stream().map(Map.Entry::getKey).toList()));
    }

    private JsonFields json(Line line) {
        return new JsonFields()
                .put("line", line.place())
                .putUnlessEmpty("path", line.path())
                .put("share", line.share())
                .put("from", growth.fitted().firstKey())
                .putEstimate("slope", "interval", line.slope());
    }

    /** A sentence to append; none for a line of the benchmark method itself. */
    private static String reached(List<String> path) {
        return path.size() < 2 ? "" : " It is reached through " + LineGrowth.shortPath(path) + ".";
    }

    private String range() {
        return "from " + Formats.exact(growth.fitted().firstKey()) + " to "
                + Formats.exact(growth.fitted().lastKey());
    }

    private static String share(Line line) {
        return Formats.decimal(100 * line.share(), 0) + "%";
    }
}
