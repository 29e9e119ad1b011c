package dev.colourful.analysis;

import dev.colourful.analysis.jmh.JmhNumbers;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Sizes as people write them. One may be read in two ways, so a parameter's values are read together. */
public final class SizeText {
    private static final int LONGEST = 60;
    private static final String PREFIXES = "kmgt";
    private static final Pattern SUFFIXED = Pattern.compile("(\\d+(?:\\.\\d+)?)[ _]?(?:([kmgt])(i)?)?(b|bytes?)?");
    private static final Pattern DIGIT_GROUPS =
            Pattern.compile("\\d+(_+\\d+)*l?|\\d{1,3}([' \\x{a0}\\x{202f}]\\d{3})+|\\d{1,3}([.,]\\d{3}){2,}");
    private static final Pattern ONE_GROUP = Pattern.compile("[1-9]\\d{0,2}[.,]\\d{3}");
    private static final Pattern POWER = Pattern.compile("(\\d+) ?(?:\\^|\\*\\*) ?(\\d+)");
    private static final Pattern HEXADECIMAL = Pattern.compile("0x(\\p{XDigit}{1,15})");
    private static final Pattern TIMES = Pattern.compile(" ?[x×*] ?");

    /** Whether K is 1024, as it is among powers of two. Among other numbers, or 1, 2 and 3 alone, it is 1000. */
    private final boolean binary;

    /** Whether some value, such as 1,000,000, shows that digits are grouped. */
    private final boolean grouped;

    /** Whether B may mean billions. */
    private final boolean countsMillions;

    private SizeText(List<String> texts) {
        List<Matcher> numbers =
                texts.stream().map(SUFFIXED::matcher).filter(Matcher::matches).toList();
        binary = numbers.stream()
                        .mapToDouble(number -> JmhNumbers.parse(number.group(1)))
                        .allMatch(SizeText::isBinary)
                && numbers.stream()
                        .anyMatch(number -> number.group(4) != null || JmhNumbers.parse(number.group(1)) > 3);
        grouped = texts.stream().anyMatch(text -> text.matches("\\d{1,3}([.,]\\d{3}){2,}"));
        countsMillions = !binary && texts.stream().anyMatch(text -> text.endsWith("m"));
    }

    /** Each value's size; NaN where it has none. */
    public static Map<String, Double> read(Collection<String> values) {
        List<String> texts = values.stream().distinct().toList();
        List<List<String>> sides = texts.stream().map(SizeText::sides).toList();
        SizeText style = new SizeText(sides.stream().flatMap(List::stream).toList());
        List<double[]> shapes = sides.stream()
                .map(shape -> shape.stream().mapToDouble(style::number).toArray())
                .toList();
        List<double[]> readable = shapes.stream()
                .filter(shape -> !Double.isNaN(DoubleStream.of(shape).sum()))
                .toList();
        int[] counted = countedSides(readable);
        Map<String, Double> sizes = new HashMap<>();
        for (int i = 0; i < texts.size(); i++) {
            double[] shape = shapes.get(i);
            boolean fits = !Double.isNaN(DoubleStream.of(shape).sum()) && shape.length == readable.get(0).length;
            double product = fits
                    ? IntStream.of(counted).mapToDouble(side -> shape[side]).reduce(1, (a, b) -> a * b)
                    : Double.NaN;
            sizes.put(texts.get(i), Double.isFinite(product) ? Math.pow(product, 1.0 / counted.length) : Double.NaN);
        }
        return sizes;
    }

    public static boolean isPlain(String value) {
        return !Double.isNaN(JmhNumbers.parse(value));
    }

    /** A spreadsheet may have saved 1000 as 1,000 or 1.000, which read as 1 would ruin the fit unseen. */
    public static Optional<String> doubtful(Map<String, Double> sizes) {
        boolean hundreds = sizes.keySet().stream().anyMatch(size -> size.matches("\\d{3}"));
        boolean wholes = sizes.keySet().stream().anyMatch(size -> size.matches("\\d+"));
        return sizes.entrySet().stream()
                .filter(size -> ONE_GROUP.matcher(size.getKey()).matches() && size.getValue() < 1000)
                .map(Map.Entry::getKey)
                .filter(size -> hundreds || (wholes && size.endsWith("000")))
                .sorted()
                .findFirst();
    }

    /** The sides whose geometric mean is a shape's size: those that vary, or the first of them if they keep in step. */
    private static int[] countedSides(List<double[]> readable) {
        if (readable.isEmpty()) {
            return new int[] {0};
        }
        double[] first = readable.get(0);
        List<double[]> shapes =
                readable.stream().filter(shape -> shape.length == first.length).toList();
        int[] varying = IntStream.range(0, first.length)
                .filter(side -> shapes.stream().anyMatch(shape -> shape[side] != first[side]))
                .toArray();
        int lead = varying.length == 0 ? 0 : varying[0];
        boolean inStep = shapes.stream()
                .allMatch(shape ->
                        IntStream.of(varying).allMatch(side -> shape[side] * first[lead] == first[side] * shape[lead]));
        return inStep ? new int[] {lead} : varying;
    }

    private static List<String> sides(String value) {
        String text = value.length() > LONGEST ? "" : value.strip().toLowerCase(Locale.ROOT);
        return HEXADECIMAL.matcher(text).matches() || text.contains("**")
                ? List.of(text)
                : List.of(TIMES.split(text, -1));
    }

    private double number(String text) {
        if (DIGIT_GROUPS.matcher(text).matches()
                || (grouped && ONE_GROUP.matcher(text).matches())) {
            return JmhNumbers.parse(text.replaceAll("\\D", ""));
        }
        Matcher power = POWER.matcher(text);
        if (power.matches()) {
            return Math.pow(JmhNumbers.parse(power.group(1)), JmhNumbers.parse(power.group(2)));
        }
        Matcher hexadecimal = HEXADECIMAL.matcher(text);
        if (hexadecimal.matches()) {
            return (double) Long.parseLong(hexadecimal.group(1), 16);
        }
        Matcher suffixed = SUFFIXED.matcher(text);
        if (!suffixed.matches()) {
            return JmhNumbers.parse(text);
        }
        String prefix = suffixed.group(2);
        if (prefix == null && countsMillions && text.endsWith("b")) {
            return Double.NaN;
        }
        int thousands = prefix == null ? 0 : PREFIXES.indexOf(prefix) + 1;
        return JmhNumbers.parse(suffixed.group(1))
                * Math.pow(binary || suffixed.group(3) != null ? 1024 : 1000, thousands);
    }

    /** A power of two, or halfway between two, as 96 is. */
    private static boolean isBinary(double number) {
        return number == 0
                || (number == Math.rint(number) && Long.bitCount((long) (number % 3 == 0 ? number / 3 : number)) == 1);
    }
}
