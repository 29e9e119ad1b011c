package dev.colourful.analysis;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Finds the parameter that is a benchmark's size. */
public final class Sizes {
    private static final Pattern SURELY_A_SIZE = Pattern.compile("(?i)[nd]|size|dim|dimension|len|length");
    private static final Pattern LIKE_A_SIZE = Pattern.compile("(?i)^[nd]$|size|dim|len|count");
    private static final Pattern CONCURRENCY = Pattern.compile("(?i)thread|worker|parallel|concurren");

    private static final Pattern LIKE_A_LOGARITHM = Pattern.compile(
            "(?i:log2|log10|pow2|power|exponent|shift)|(?<!\\p{L})(?i:log|lg|exp|pow)(?!\\p{Ll})|\\p{Ll}(Log|Exp|Pow)(?!\\p{Ll})|^(?i:logn|lgn|logsize)$");

    /** No logarithm of a size is larger. */
    private static final int GREATEST_LOGARITHM = 63;

    private Sizes() {}

    static boolean looksLikeALogarithm(SizeAxis axis) {
        return LIKE_A_LOGARITHM.matcher(axis.param()).find()
                && axis.sizes().values().stream().allMatch(size -> size <= GREATEST_LOGARITHM);
    }

    /** The likeliest size; failing any, the thread count if that varies. */
    public static Optional<SizeAxis> find(Collection<Measurement> cells) {
        return likeliest(candidates(cells)).stream().findFirst().or(() -> threads(cells));
    }

    /**
     * The parameters, other than a seed, that take two or more positive sizes and few other values. Of several that
     * are proportional, one stands for all.
     */
    static List<SizeAxis> candidates(Collection<Measurement> cells) {
        List<SizeAxis> candidates = new ArrayList<>();
        axes(cells)
                .filter(axis -> axis.positiveSizes() > 1)
                .filter(axis -> isNamedLikeASize(axis) || axis.unreadable().size() < axis.positiveSizes())
                .sorted(Comparator.comparing(axis -> !isNamedLikeASize(axis)))
                .forEachOrdered(axis -> {
                    if (candidates.stream()
                            .noneMatch(earlier ->
                                    earlier.companions().contains(axis.param()) && earlier.isProportionalTo(axis))) {
                        candidates.add(axis);
                    }
                });
        return candidates;
    }

    static Optional<SizeAxis> threads(Collection<Measurement> cells) {
        return Optional.of(new SizeAxis(cells, SizeAxis.THREADS)).filter(axis -> axis.positiveSizes() > 1);
    }

    /** The candidates that are named like a size, or all of them if none is. */
    static List<SizeAxis> likeliest(List<SizeAxis> candidates) {
        List<SizeAxis> named =
                candidates.stream().filter(Sizes::isNamedLikeASize).toList();
        return named.isEmpty() ? candidates : named;
    }

    /** A name such as batchSize may well belong to something else, and is believed only where nothing else could be the size. */
    static boolean isBeyondDoubt(SizeAxis chosen, List<SizeAxis> candidates) {
        return isSurelyASize(chosen)
                || candidates.stream()
                        .allMatch(other -> other.param().equals(chosen.param())
                                || CONCURRENCY.matcher(other.param()).find());
    }

    /** The parameters that vary, but not in numbers. */
    static Stream<SizeAxis> unreadable(Collection<Measurement> cells) {
        return axes(cells)
                .filter(axis -> axis.sizes().size() > 1 && axis.positiveSizes() < 2)
                .filter(axis -> !axis.unreadable().isEmpty());
    }

    static boolean isSurelyASize(SizeAxis axis) {
        return SURELY_A_SIZE.matcher(axis.param()).matches();
    }

    private static Stream<SizeAxis> axes(Collection<Measurement> cells) {
        return cells.stream()
                .flatMap(cell -> cell.key().params().keySet().stream())
                .distinct()
                .filter(name -> !name.equalsIgnoreCase("seed"))
                .map(name -> new SizeAxis(cells, name));
    }

    static boolean isNamedLikeASize(SizeAxis axis) {
        return LIKE_A_SIZE.matcher(axis.param()).find()
                && !CONCURRENCY.matcher(axis.param()).find();
    }
}
