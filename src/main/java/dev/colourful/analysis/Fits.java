package dev.colourful.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The fit of every series in some results.
 *
 * @param notes what was left out, and which parameter was taken for the size where there was a choice
 * @param doubts one line for each benchmark that had to be fitted over several parameters in turn
 */
public record Fits(List<Fit> all, List<String> notes, List<String> doubts) {
    /** Fits over {@code sizeParam}, or over the likeliest size of each benchmark if it is null. */
    public static Fits of(Results results, @Nullable String sizeParam) {
        Fits fits = new Fits(new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
        results.byBenchmark().values().forEach(cells -> fits.add(cells, sizeParam));
        return fits;
    }

    /** As {@link #of}, but refuses results in which there is nothing to fit. */
    public static Fits required(Results results, @Nullable String sizeParam) {
        Fits fits = of(results, sizeParam);
        if (fits.all.isEmpty()) {
            String params = results.measurements().stream()
                    .flatMap(cell -> cell.subject().params().keySet().stream())
                    .distinct()
                    .collect(Collectors.joining(", "));
            throw new IllegalArgumentException(results.origin() + ": "
                    + (sizeParam == null
                            ? "no parameter takes two or more positive numbers, so there is no size to fit over"
                            : "no positive number is given for the parameter '" + sizeParam + "'")
                    + (params.isEmpty() ? "" : "; the parameters are " + params));
        }
        return fits;
    }

    private void add(List<Measurement> cells, @Nullable String sizeParam) {
        String name = cells.get(0).subject().shortName();
        List<String> candidates = sizeParam == null ? Sizes.candidates(cells) : List.of(sizeParam);
        List<String> chosen = Sizes.likeliest(candidates);
        String choice = name + ": the size could be " + String.join(" or ", candidates);
        if (chosen.isEmpty()) {
            notes.add(name + ": not fitted, as no parameter takes two or more positive numbers");
        } else if (chosen.size() > 1) {
            doubts.add(choice);
        } else if (candidates.size() > 1) {
            notes.add(choice + "; took " + chosen.get(0));
        }
        for (String param : chosen) {
            Sizes.refuseGroupedDigits(cells, param);
            List<Series> series = Series.group(cells, param);
            series.forEach(one -> all.add(new Fit(one)));
            int unused = cells.size()
                    - series.stream().mapToInt(one -> one.bySize().size()).sum();
            if (unused > 0) {
                notes.add(name + ": left out " + unused + " of " + cells.size() + " results, whose " + param
                        + " is missing, repeated or not a positive number");
            }
        }
    }
}
