package dev.colourful.analysis.report;

import dev.colourful.analysis.BenchmarkKey;
import dev.colourful.analysis.Results;
import dev.colourful.input.BadInputException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/**
 * The class or ratio that {@code --at-most} holds each benchmark to.
 *
 * @param general that of a benchmark which no selection takes
 * @param chosen in the order given
 */
public record Bounds<T>(Optional<T> general, Map<Selection, T> chosen) {
    /** Each text is BOUND, or WHICH=BOUND with a term of a {@link Selection}. */
    public static <T> Bounds<T> parse(List<String> texts, Function<String, T> parser) {
        Optional<T> general = Optional.empty();
        Map<Selection, T> chosen = new LinkedHashMap<>();
        for (String text : texts) {
            int split = text.lastIndexOf('=');
            T bound = parser.apply(text.substring(split + 1));
            String which = text.substring(0, Math.max(0, split)).strip();
            boolean repeated =
                    which.isEmpty() ? general.isPresent() : chosen.put(new Selection(List.of(which)), bound) != null;
            if (repeated) {
                throw new BadInputException("--at-most gives two bounds for "
                        + (which.isEmpty() ? "every benchmark; name one, as in sort=" + text : "'" + which + "'"));
            }
            general = which.isEmpty() ? Optional.of(bound) : general;
        }
        return new Bounds<>(general, chosen);
    }

    /** A misspelt or renamed benchmark would otherwise leave the gate unseen. {@code kind} says what is judged. */
    public void requireMatches(Results results, List<BenchmarkKey> judged, String kind) {
        for (Selection selection : chosen.keySet()) {
            selection.from(results);
            if (judged.stream().noneMatch(selection::takes)) {
                throw new BadInputException(
                        "--at-most cannot judge '" + selection.terms().get(0) + "', which names no " + kind);
            }
        }
    }

    /** The last selection that takes it decides. */
    public Optional<T> of(BenchmarkKey subject) {
        return chosen.entrySet().stream()
                .filter(entry -> entry.getKey().takes(subject))
                .map(Map.Entry::getValue)
                .reduce((earlier, later) -> later)
                .or(() -> general);
    }
}
