package dev.colourful.analysis;

import dev.colourful.input.BadInputException;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The fit of every series in some results.
 *
 * @param notes what was left out, and which parameter was taken for the size where there was a choice
 * @param doubts one line for each benchmark that had to be fitted over several parameters in turn
 * @param flaws why these fits may not be the ones that were meant, and so must not pass a check
 */
public record Fits(List<Fit> all, List<String> notes, List<String> doubts, List<String> flaws) {
    private static final int MOST_QUOTED = 5;

    /** Fits over {@code sizeParam}, or over the likeliest size of each benchmark if it is null. */
    public static Fits of(Results results, @Nullable String sizeParam) {
        Fits fits =
                new Fits(new ArrayList<>(), new ArrayList<>(), new ArrayList<>(), new ArrayList<>(results.losses()));
        results.by(BenchmarkKey::benchmark).values().forEach(cells -> fits.add(cells, sizeParam));
        return fits;
    }

    /** As {@link #of}, but refuses results in which there is nothing to fit. */
    public static Fits required(Results results, @Nullable String sizeParam) {
        Fits fits = of(results, sizeParam);
        if (fits.all.isEmpty()) {
            String params = results.subjects()
                    .flatMap(subject -> subject.params().keySet().stream())
                    .distinct()
                    .collect(Collectors.joining(", "));
            throw new BadInputException(results.origin() + ": "
                    + (sizeParam == null
                            ? whyNoSize(results) + ", so there is no size to fit over"
                            : "no positive number is given for the parameter '" + sizeParam + "'")
                    + (params.isEmpty() ? "" : "; the parameters are " + params)
                    + fits.flaws.stream().findFirst().map(flaw -> "; " + flaw).orElse(""));
        }
        return fits;
    }

    private static String whyNoSize(Results results) {
        return Sizes.candidates(results.measurements()).stream()
                .findFirst()
                .map(axis -> "each benchmark has only one " + axis.param() + ", and a series is of one benchmark")
                .or(() -> Sizes.unreadable(results.measurements()).findFirst().map(Fits::unreadable))
                .orElse("no parameter takes two or more positive numbers");
    }

    private void add(List<Measurement> cells, @Nullable String sizeParam) {
        String name = cells.get(0).key().shortName() + ": ";
        for (SizeAxis axis : sizeParam == null ? choose(name, cells) : List.of(new SizeAxis(cells, sizeParam))) {
            SizeText.doubtful(axis.sizes()).ifPresent(size -> {
                throw new BadInputException("the " + axis.param() + " '" + size + "' may be thousands or a fraction;"
                        + " write it with no separator, or with a fourth decimal");
            });
            if (sizeParam == null && Sizes.looksLikeALogarithm(axis)) {
                flaw(name + axis.param() + " looks like a logarithm; --param '"
                        + (axis.param().contains("10") ? "10^" : "2^") + axis.param()
                        + "' fits over the size that it stands for, and --param " + axis.param() + " over itself");
            }
            List<Series> series = Series.group(cells, axis);
            series.forEach(one -> all.add(new Fit(one)));
            noteReading(name, axis);
            noteLeftOut(name, cells, axis, series);
            noteStray(name, series);
            if (axis.positiveSizes() > 1
                    && series.size() > 1
                    && series.stream().allMatch(one -> one.bySize().size() < 2)) {
                flaw(name + "no two sizes form a series, as they also differ in " + splitters(series));
            }
        }
    }

    private List<SizeAxis> choose(String name, List<Measurement> cells) {
        List<SizeAxis> candidates = Sizes.candidates(cells);
        List<SizeAxis> chosen = Sizes.likeliest(candidates);
        if (chosen.stream().noneMatch(Sizes::isSurelyASize)) {
            // The real size may be given in words, such as small and large.
            Optional<SizeAxis> inWords =
                    Sizes.unreadable(cells).filter(Sizes::isNamedLikeASize).findFirst();
            inWords.ifPresent(axis -> flaw(name + unreadable(axis)));
        }
        String choice = name + "the size could be "
                + candidates.stream().map(SizeAxis::param).collect(Collectors.joining(" or "));
        if (chosen.isEmpty()) {
            Optional<SizeAxis> threads = Sizes.threads(cells);
            if (threads.isPresent()) {
                flaw(name + "took the thread count for the size, as no parameter is one; --param threads confirms it");
                return List.of(threads.get());
            }
            notes.add(name + "not fitted, as no parameter takes two or more positive numbers");
        } else if (chosen.size() > 1) {
            doubts.add(choice);
        } else if (candidates.size() > 1) {
            notes.add(choice + "; took " + chosen.get(0).param()
                    + ", and the growth in any other is not judged unless --param names it");
        }
        if (chosen.size() > 1 || (chosen.size() == 1 && !Sizes.isBeyondDoubt(chosen.get(0), candidates))) {
            flaws.add(choice + "; choose with --param");
        }
        return chosen;
    }

    private void noteReading(String name, SizeAxis axis) {
        axis.sizes().entrySet().stream()
                .filter(size -> size.getValue() > 0 && !SizeText.isPlain(size.getKey()))
                .max(Map.Entry.comparingByValue())
                .ifPresent(size -> notes.add(name + "read the " + axis.param() + " " + size.getKey() + " as "
                        + Math.round(size.getValue()) + ", and the others likewise"));
        if (!axis.companions().isEmpty()) {
            notes.add(name + "each series also varies " + String.join(" and ", axis.companions()) + ", together with "
                    + axis.param());
        }
    }

    /** A size of 0 has no logarithm, and a baseline may have no size; neither was misread. */
    private void noteLeftOut(String name, List<Measurement> cells, SizeAxis axis, List<Series> series) {
        long sized = cells.stream().filter(cell -> axis.sizeOf(cell.key()) > 0).count();
        long fitted = series.stream().mapToLong(one -> one.bySize().size()).sum();
        if (!axis.unreadable().isEmpty()) {
            flaw(name + unreadable(axis));
        }
        if (fitted < sized) {
            flaw(name + "two values of " + axis.param() + " come to the same size, and only the later is fitted");
        }
        if (fitted < cells.size()) {
            notes.add(name + "left out " + (cells.size() - fitted) + " of " + cells.size() + " results, whose "
                    + axis.param() + " is missing, repeated or not a positive number");
        }
    }

    /** One cell whose mode or parameter is spelt another way would leave its series unseen. */
    private void noteStray(String name, List<Series> series) {
        Stream<Series> lone = series.stream().filter(one -> one.bySize().size() == 1);
        for (Series stray : lone.limit(MOST_QUOTED).toList()) {
            series.stream()
                    .filter(home -> home.bySize().size() > 1 && !home.bySize().containsKey(stray.largestSize()))
                    .map(home -> stray.key().differences(home.key()))
                    .filter(differences -> differences.size() == 1)
                    .map(differences -> differences.get(0))
                    .filter(difference -> letters(difference.mine()).equals(letters(difference.theirs())))
                    .findFirst()
                    .ifPresent(difference -> notes.add(name + "a result stands outside the series that lacks its size,"
                            + " as its " + difference.field() + " is '" + difference.mine() + "' and not '"
                            + difference.theirs() + "'"));
        }
    }

    /** What is left of a value without its case, accents, spaces and a final full stop. */
    private static String letters(String value) {
        return Normalizer.normalize(value, Normalizer.Form.NFKD)
                .replaceAll("[\\p{M}\\s]|\\.$", "")
                .toLowerCase(Locale.ROOT);
    }

    private void flaw(String text) {
        flaws.add(text);
        notes.add(text);
    }

    private static String unreadable(SizeAxis axis) {
        return "cannot read the " + axis.param() + " "
                + axis.unreadable().stream().limit(MOST_QUOTED).collect(Collectors.joining("', '", "'", "'"))
                + " as a number";
    }

    private static String splitters(List<Series> series) {
        return series.stream()
                .flatMap(one -> series.get(0).key().differences(one.key()).stream())
                .map(BenchmarkKey.Difference::field)
                .distinct()
                .collect(Collectors.joining(" and "));
    }
}
