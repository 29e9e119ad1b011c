package dev.colourful.analysis;

import java.util.Collection;
import java.util.List;
import java.util.regex.Pattern;

/** Finds the parameter that is a benchmark's size. */
final class Sizes {
    private static final Pattern SIZE_NAME = Pattern.compile("(?i)^[nd]$|size|dim|len|count");

    private Sizes() {}

    /** The parameters, other than a seed, that are always numbers and take two or more positive values. */
    static List<String> candidates(Collection<Measurement> cells) {
        return cells.stream()
                .flatMap(cell -> cell.subject().params().keySet().stream())
                .distinct()
                .filter(name -> !name.equalsIgnoreCase("seed") && isCandidate(name, cells))
                .toList();
    }

    /** The candidates that are named like a size, or all of them if none is. */
    static List<String> likeliest(List<String> candidates) {
        List<String> named = candidates.stream()
                .filter(name -> SIZE_NAME.matcher(name).find())
                .toList();
        return named.isEmpty() ? candidates : named;
    }

    /** A spreadsheet may have saved 1000 as 1,000 or 1.000, which read as 1 would ruin the fit unseen. */
    static void refuseGroupedDigits(Collection<Measurement> cells, String name) {
        List<String> sizes =
                cells.stream().map(cell -> cell.subject().param(name)).toList();
        if (sizes.stream().anyMatch(size -> size.matches("\\d{3}"))) {
            for (String size : sizes) {
                if (size.matches("[1-9]\\d{0,2}[.,]\\d{3}")) {
                    throw new IllegalArgumentException("the " + name + " '" + size + "' may be thousands or a fraction;"
                            + " write it with no separator, or with a fourth decimal");
                }
            }
        }
    }

    private static boolean isCandidate(String name, Collection<Measurement> cells) {
        List<Double> values = cells.stream()
                .map(cell -> cell.subject().param(name))
                .filter(value -> !value.isEmpty())
                .map(JmhNumbers::parse)
                .distinct()
                .toList();
        return !values.contains(Double.NaN)
                && values.stream().filter(value -> value > 0).count() > 1;
    }
}
