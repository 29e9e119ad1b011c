package dev.colourful.analysis;

import dev.colourful.analysis.Measurement.Metric;
import dev.colourful.analysis.jmh.Quantity;
import dev.colourful.analysis.statistics.Estimate;
import dev.colourful.analysis.statistics.SampleMean;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.hipparchus.stat.StatUtils;

/**
 * How the work of each source line grows, from the work profiler's results. One line's count is nearly a pure power, so
 * the leading term shows long before it dominates the total. The idea is that of Goldsmith, Aiken and Wilkerson,
 * "Measuring Empirical Computational Complexity".
 *
 * @param fitted the fewest largest sizes that span {@link #SPAN}, or all if they span less
 * @param lines those that hold at least 1% of the work at the largest size
 */
public record LineGrowth(NavigableMap<Double, Measurement> fitted, List<Line> lines) {
    public static final String BYTECODES = "work.bytecodes";
    public static final String FLOPS = "work.flops";
    public static final String LINE = "work.line:";
    public static final String PATH = "work.path:";
    public static final String UNCOUNTED = "work.uncounted:";

    /** Counts have no noise from the machine, so a doubling of the size is enough for a slope. */
    public static final int SPAN = 2;

    private static final double LEAST_SHARE = 0.01;

    /** The frame that stands for the middle of a long path. */
    private static final String DROPPED = "...";

    /** The sign also ends a constructor's name, as in {@code A.<init>:3}. */
    private static final Pattern BETWEEN_FRAMES = Pattern.compile(">(?!:)");

    /** A line's own lower-order terms move its slope this far, so closer slopes are not told apart. */
    private static final double RESOLUTION = 0.05;

    /**
     * One source line.
     *
     * @param place its class, method and number, as in {@code java.util.ArrayList.fastRemove:642}
     * @param share of the work at the largest size
     * @param slope has no value if the line does not run at every fitted size
     * @param path the calls from the benchmark method down to the place, which is the last; empty if none was recorded
     */
    public record Line(String place, double share, Estimate slope, List<String> path) {
        /** Without the package. */
        public String shortPlace() {
            return withoutPackage(place);
        }

        boolean isSlowerThan(Line other) {
            double high = slope.hasInterval() ? slope.high() : slope.value();
            double otherLow = other.slope.hasInterval() ? other.slope.low() : other.slope.value();
            return high + RESOLUTION < otherLow;
        }
    }

    public static String withoutPackage(String place) {
        return place.equals(DROPPED) ? place : place.substring(place.lastIndexOf('.', place.lastIndexOf('.') - 1) + 1);
    }

    /** Such as "Page.parse:12 > Parser.scope:80 > String.equals:1825". */
    public static String shortPath(List<String> path) {
        return path.stream().map(LineGrowth::withoutPackage).collect(Collectors.joining(" > "));
    }

    /** Forks may reach a line by different paths, of which this is the one with the most work. */
    static List<String> pathTo(String place, Measurement cell) {
        return cell.metrics().entrySet().stream()
                .filter(one -> one.getKey().equals(PATH + place)
                        || (one.getKey().startsWith(PATH) && one.getKey().endsWith(">" + place)))
                .max(Map.Entry.<String, Metric>comparingByValue(Comparator.comparingDouble(Metric::score))
                        .thenComparing(Map.Entry.comparingByKey()))
                .map(one -> List.of(BETWEEN_FRAMES.split(one.getKey().substring(PATH.length()), -1)))
                .orElse(List.of());
    }

    /** Against the size itself. Only a series of counted bytecodes has lines. */
    public static LineGrowth of(Series series) {
        return series.key().quantity().equals(Quantity.BYTECODES)
                ? of(series, 0, Estimate.USUAL_LEVEL)
                : new LineGrowth(new TreeMap<>(), List.of());
    }

    /** Slopes are against the size plus {@code offset}, and their intervals are over the forks. */
    public static LineGrowth of(Series series, double offset, double confidence) {
        Double from = series.bySize().floorKey(series.largestSize() / SPAN);
        NavigableMap<Double, Measurement> fitted =
                from == null ? series.bySize() : series.bySize().tailMap(from, true);
        double total = StatUtils.mean(ofEachFork(series.largest(), BYTECODES));
        List<Line> lines = new ArrayList<>();
        for (String name : new TreeSet<>(series.largest().metrics().keySet())) {
            double share = name.startsWith(LINE) ? StatUtils.mean(ofEachFork(series.largest(), name)) / total : 0;
            if (share >= LEAST_SHARE) {
                String place = name.substring(LINE.length());
                Estimate slope = slope(fitted, name, offset, confidence);
                lines.add(new Line(place, share, slope, pathTo(place, series.largest())));
            }
        }
        return new LineGrowth(fitted, lines);
    }

    /** The log-log slope of one count, such as {@link #FLOPS}; none if it is 0 at some size. */
    public static Estimate slope(Map<Double, Measurement> cells, String name, double offset, double confidence) {
        List<SampleMean> means = new ArrayList<>();
        cells.forEach((size, cell) -> {
            double[] counts = ofEachFork(cell, name);
            double error = Math.sqrt(StatUtils.variance(counts) / counts.length);
            means.add(
                    counts.length > 1
                            ? SampleMean.of(size + offset, StatUtils.mean(counts), error, counts.length)
                            : SampleMean.bare(size + offset, counts[0]));
        });
        return means.stream().allMatch(mean -> mean.value() > 0)
                ? SampleMean.slope(means).estimate(confidence)
                : Estimate.NONE;
    }

    /** A count in each fork, or its score where the file does not tell forks apart. A line that a fork lacks did not run. */
    public static double[] ofEachFork(Measurement cell, String name) {
        Metric total = cell.metrics().get(BYTECODES);
        Metric metric = cell.metrics().get(name);
        int forks = total == null ? 0 : total.raw().size();
        if (metric == null || forks == 0) {
            return new double[] {metric == null ? 0 : metric.score()};
        }
        return Arrays.copyOf(metric.raw().stream().mapToDouble(StatUtils::mean).toArray(), forks);
    }

    public boolean spansEnough() {
        return fitted.firstKey() * SPAN <= fitted.lastKey();
    }

    /**
     * The line that grows fastest. Of those that no other is shown to outgrow, it is the one with the most work, so that a
     * small, noisy line does not win by chance.
     */
    public Optional<Line> fastest() {
        List<Line> sloped = lines.stream()
                .filter(line -> Double.isFinite(line.slope.value()))
                .toList();
        return sloped.stream()
                .filter(line -> sloped.stream().noneMatch(line::isSlowerThan))
                .max(Comparator.comparingDouble(Line::share));
    }

    /** The line with the most work among those that start to run within the fitted sizes, and so have no slope. */
    public Optional<Line> starting() {
        return fitted.size() < 2
                ? Optional.empty()
                : lines.stream()
                        .filter(line -> !Double.isFinite(line.slope.value()))
                        .max(Comparator.comparingDouble(Line::share));
    }

    /** What ran at the fitted sizes and could not be counted, with its most calls in an operation. */
    public Map<String, Double> uncounted() {
        Map<String, Double> calls = new TreeMap<>();
        for (Measurement cell : fitted.values()) {
            cell.metrics().forEach((name, metric) -> {
                if (name.startsWith(UNCOUNTED) && metric.score() > 0) {
                    calls.merge(name.substring(UNCOUNTED.length()), metric.score(), Math::max);
                }
            });
        }
        return calls;
    }
}
