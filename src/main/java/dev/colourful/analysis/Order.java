package dev.colourful.analysis;

import dev.colourful.analysis.document.Formats;
import dev.colourful.input.BadInputException;
import java.text.Normalizer;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * An order of growth, n^power, times log n if {@code logarithm}.
 */
public record Order(double power, boolean logarithm) implements Comparable<Order> {
    /** The classes that a series is fitted to, slowest first. */
    public static final List<Order> CLASSES = List.of(
            new Order(0, false),
            new Order(0, true),
            new Order(0.5, false),
            new Order(1, false),
            new Order(1, true),
            new Order(2, false),
            new Order(3, false),
            new Order(4, false));

    /** Faster than every power. */
    public static final Order EXPONENTIAL = new Order(Double.POSITIVE_INFINITY, false);

    private static final Pattern WRAPPED = Pattern.compile("(?:o|θ|theta)\\((.*)\\)");
    private static final Pattern TERM =
            Pattern.compile("(?:(sqrtn|√n)|(n)\\^?(\\d{1,2}(?:\\.\\d{1,6})?)?)?((?:log2?|lg|ln)n)?");
    private static final Pattern EXPONENT = Pattern.compile("[-+]?(\\d{1,9}\\.?\\d*|\\.\\d+)(e[-+]?\\d{1,2})?");

    private static final Map<String, String> WORDS = Map.of(
            "constant", "n0",
            "logarithmic", "logn",
            "linear", "n",
            "linearithmic", "nlogn",
            "quadratic", "n2",
            "cubic", "n3",
            "quartic", "n4");

    /** As people type it: nlogn, "n log n", O(n^2), n² or sqrt(n). A bare number is an exponent, so 1 is n, and O(1) is not. */
    public static Order parse(String text) {
        String plain = Normalizer.normalize(text, Normalizer.Form.NFKC)
                .toLowerCase(Locale.ROOT)
                .replaceAll("\\s", "");
        if (plain.equals(EXPONENTIAL.toString())) {
            return EXPONENTIAL;
        }
        if (EXPONENT.matcher(plain).matches()) {
            return new Order(Double.parseDouble(plain) + 0.0, false);
        }
        Matcher wrapped = WRAPPED.matcher(plain);
        String inner = (wrapped.matches() ? wrapped.group(1) : plain).replaceAll("[()*·×]", "");
        Matcher term = TERM.matcher(inner.equals("1") ? "n0" : WORDS.getOrDefault(inner, inner));
        if (inner.isEmpty() || !term.matches()) {
            throw new BadInputException(
                    "'" + text
                            + "' is neither a finite exponent nor a class such as O(1), 'log n', 'sqrt n', n, 'n log n' or n^2");
        }
        double power = term.group(1) != null
                ? 0.5
                : term.group(2) == null ? 0 : term.group(3) == null ? 1 : Double.parseDouble(term.group(3));
        return new Order(power, term.group(4) != null);
    }

    /** Logarithms are to the base 2, and 0 below 1. */
    public double at(double n) {
        return Math.pow(n, power) * (logarithm ? Math.log(Math.max(1, n)) / Math.log(2) : 1);
    }

    /** Its log-log slope near this size. */
    double slopeAt(double n) {
        return power + (logarithm ? 1 / Math.log(Math.max(2, n)) : 0);
    }

    @Override
    public int compareTo(Order other) {
        return Comparator.comparingDouble(Order::power)
                .thenComparing(Order::logarithm)
                .compare(this, other);
    }

    /** With a root sign and superscripts. */
    public String typeset() {
        return toString()
                .replace("sqrt ", "√")
                .replaceFirst("\\^2$", "²")
                .replaceFirst("\\^3$", "³")
                .replaceFirst("\\^4$", "⁴");
    }

    /** As JSON has it, such as "n log n" or "n^2". */
    @Override
    public String toString() {
        if (Double.isInfinite(power)) {
            return "exponential";
        }
        String base = power == 0 ? "" : power == 0.5 ? "sqrt n" : power == 1 ? "n" : "n^" + Formats.exact(power);
        String whole = (base + (logarithm ? " log n" : "")).strip();
        return whole.isEmpty() ? "1" : whole;
    }
}
