package dev.colourful.analysis;

import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;

/** One parameter taken as the size of some cells: what its values come to, and which parameters move with it. */
public final class SizeAxis {
    /** Names JMH's own thread count, unless a parameter has the name. */
    public static final String THREADS = "threads";

    /** Two values may move together by chance; names that hold the size, such as data100.txt, need a third. */
    private static final int FEWEST_NAMED = 3;

    /** As in 2^log2Size, for a parameter that is the logarithm of the size. */
    private static final Pattern POWER = Pattern.compile("(2|10)\\^(.+)");

    private final String label;
    private final String param;
    private final boolean overThreads;
    private final Map<String, Double> sizes;
    private final List<BenchmarkKey> sized;
    private final List<String> companions;

    public SizeAxis(Collection<Measurement> cells, String label) {
        this.label = label;
        Matcher power = POWER.matcher(label);
        param = power.matches() ? power.group(2) : label;
        List<BenchmarkKey> subjects = cells.stream().map(Measurement::key).toList();
        overThreads = param.equals(THREADS)
                && subjects.stream().noneMatch(subject -> subject.params().containsKey(param))
                && subjects.stream().map(BenchmarkKey::threads).distinct().count() > 1;
        sizes = SizeText.read(subjects.stream()
                .map(this::text)
                .filter(text -> !text.isEmpty())
                .toList());
        if (power.matches()) {
            sizes.replaceAll((text, exponent) -> {
                double size = Math.pow(Integer.parseInt(power.group(1)), exponent);
                return Double.isFinite(size) ? size : Double.NaN;
            });
        }
        sized = subjects.stream().filter(subject -> sizeOf(subject) > 0).toList();
        companions = sized.stream()
                .flatMap(subject -> subject.params().keySet().stream())
                .distinct()
                .filter(name -> !name.equals(param) && movesWithSize(name))
                .toList();
    }

    public String param() {
        return label;
    }

    /** NaN if the cell has none, or none that can be read. */
    public double sizeOf(BenchmarkKey subject) {
        return sizes.getOrDefault(text(subject), Double.NaN);
    }

    /** What all the cells of a series share. */
    public BenchmarkKey rest(BenchmarkKey subject) {
        BenchmarkKey rest = overThreads ? subject.withThreads(BenchmarkKey.VARYING_THREADS) : subject.without(param);
        for (String companion : companions) {
            rest = rest.without(companion);
        }
        return rest;
    }

    /** By the text of each value. */
    Map<String, Double> sizes() {
        return sizes;
    }

    List<String> companions() {
        return companions;
    }

    long positiveSizes() {
        return sizes.values().stream().filter(size -> size > 0).distinct().count();
    }

    List<String> unreadable() {
        return sizes.keySet().stream()
                .filter(text -> Double.isNaN(sizes.getOrDefault(text, 0.0)))
                .sorted()
                .toList();
    }

    /** Then both give the same slopes. */
    boolean isProportionalTo(SizeAxis other) {
        double[] ratios = sized.stream()
                .mapToDouble(subject -> other.sizeOf(subject) / sizeOf(subject))
                .toArray();
        return DoubleStream.of(ratios).allMatch(ratio -> Math.abs(ratio / ratios[0] - 1) < 1e-9);
    }

    private String text(BenchmarkKey subject) {
        return overThreads ? String.valueOf(subject.threads()) : subject.param(param);
    }

    /** Each size has one value of it, and no other size has that value. Words that merely differ name other series. */
    private boolean movesWithSize(String name) {
        Map<String, String> bySize = new HashMap<>();
        for (BenchmarkKey subject : sized) {
            if (!bySize.computeIfAbsent(text(subject), size -> subject.param(name))
                    .equals(subject.param(name))) {
                return false;
            }
        }
        if (bySize.size() < 2 || new HashSet<>(bySize.values()).size() < bySize.size()) {
            return false;
        }
        return !SizeText.read(bySize.values()).containsValue(Double.NaN)
                || (bySize.size() >= FEWEST_NAMED
                        && bySize.entrySet().stream()
                                .allMatch(pair -> pair.getValue().contains(pair.getKey())));
    }
}
