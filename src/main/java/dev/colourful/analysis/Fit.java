package dev.colourful.analysis;

import dev.colourful.analysis.jmh.Quantity;
import dev.colourful.analysis.statistics.Estimate;
import dev.colourful.analysis.statistics.LogVariance;
import dev.colourful.analysis.statistics.Statistic;
import dev.colourful.analysis.statistics.Verdict;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.hipparchus.stat.StatUtils;
import org.hipparchus.stat.regression.OLSMultipleLinearRegression;

/** Least-squares slopes of ln(time) on ln(size) for one series. docs/method.md gives the reasoning. */
public final class Fit {
    /** The tail is the fewest largest sizes that number this many and span this factor. */
    static final int TAIL_SIZES = 3;

    static final int TAIL_SPAN = 4;

    private static final int FEWEST_JUDGED_SIZES = 4;

    /** From this many sizes a parabola leaves enough freedom to measure the scatter about it. */
    private static final int SIZES_FOR_PARABOLA = 5;

    /** The slope between two neighbouring sizes. */
    public record Local(double from, double to, Estimate slope) {}

    private final Series series;
    private final List<Double> sizes;
    private final List<Measurement> cells;
    private final double[] x;
    private final double[] y;
    private final int tailStart;
    private final LogVariance scatter;
    private final boolean restsOnForks;

    public Fit(Series series) {
        this.series = series;
        sizes = List.copyOf(series.bySize().keySet());
        cells = List.copyOf(series.bySize().values());
        x = sizes.stream().mapToDouble(Math::log).toArray();
        y = cells.stream().mapToDouble(cell -> Math.log(cell.value())).toArray();
        tailStart = tailStart(sizes);
        scatter = scatter(x, y);
        restsOnForks = cells.stream().allMatch(Measurement::hasSeveralForks);
    }

    /** The index at which the tail of these rising sizes starts. */
    public static int tailStart(List<Double> sizes) {
        int start = Math.max(0, sizes.size() - TAIL_SIZES);
        while (start > 0 && sizes.get(start) * TAIL_SPAN > sizes.get(sizes.size() - 1)) {
            start--;
        }
        return start;
    }

    public Series series() {
        return series;
    }

    public Quantity quantity() {
        return series.key().quantity();
    }

    public int points() {
        return x.length;
    }

    /** Whether the intervals rest on the differences between forks, rather than on the scatter of the sizes. */
    public boolean restsOnForks() {
        return restsOnForks;
    }

    boolean statesNoise() {
        return cells.stream().allMatch(cell -> cell.noise().isKnown());
    }

    /** The root mean square of the cells' own relative errors; 0 where they state none. */
    double typicalNoise() {
        return Math.sqrt(cells.stream()
                .map(Measurement::noise)
                .filter(LogVariance::isKnown)
                .mapToDouble(LogVariance::variance)
                .average()
                .orElse(0));
    }

    public Estimate overall() {
        return slope(0, x.length);
    }

    public Estimate tail() {
        return slope(tailStart, x.length);
    }

    /** Whether the tail has as many sizes, over as wide a range, as it should. */
    public boolean hasFullTail() {
        return x.length >= TAIL_SIZES && tailFrom() * TAIL_SPAN <= series.largestSize();
    }

    /** Why this series can support no verdict, whatever the claim. */
    public Optional<String> obstacle() {
        return obstacle(FEWEST_JUDGED_SIZES);
    }

    /** Why this series has no class of growth. */
    public Optional<String> obstacleToAClass() {
        return obstacle(TAIL_SIZES);
    }

    private Optional<String> obstacle(int fewestSizes) {
        if (points() < fewestSizes) {
            return Optional.of("too few sizes: a verdict needs " + fewestSizes);
        }
        return hasFullTail()
                ? Optional.empty()
                : Optional.of("too narrow a range: the sizes must span a factor of " + TAIL_SPAN);
    }

    /** The verdict on an estimate of the exponent over the tail, such as {@link #tail}. */
    public Verdict judge(Estimate slope, double exponent, boolean atLeast) {
        return obstacle().map(Verdict::open).orElseGet(() -> Verdict.ofExponent(slope, exponent, atLeast));
    }

    public double tailFrom() {
        return sizes.get(tailStart);
    }

    public List<Local> local() {
        return IntStream.range(1, x.length)
                .mapToObj(i -> new Local(sizes.get(i - 1), sizes.get(i), slope(i - 1, i + 1)))
                .toList();
    }

    /** The slope over the same tail of another quantity, such as counted operations; NaN if a cell lacks it. */
    public double tailSlopeOf(ToDoubleFunction<Measurement> quantity) {
        return slope(tailStart, x.length, cell -> Statistic.logOf(quantity.applyAsDouble(cell), LogVariance.UNKNOWN))
                .value();
    }

    /** Seconds on the line fitted to the tail. */
    public double tailLineAt(double size) {
        int count = x.length - tailStart;
        double offset = Math.log(size) - StatUtils.mean(x, tailStart, count);
        return Math.exp(StatUtils.mean(y, tailStart, count) + tailSlopeOf(Measurement::value) * offset);
    }

    private Estimate slope(int from, int to) {
        Statistic slope = slope(from, to, Measurement::log);
        if (restsOnForks || to - from < 2) {
            return slope.estimate();
        }
        double leverage = Math.sqrt(StatUtils.sumSq(Statistic.slopeWeights(sizes.subList(from, to))));
        Estimate scattered = slope.withNoise(scatter.weighted(leverage)).estimate();
        if (!scattered.hasInterval()) {
            return slope.estimate();
        }
        // A few sizes can line up by luck, so the cells' own noise sets a floor.
        Estimate floor = slope(
                        from,
                        to,
                        cell -> cell.noise().isKnown() ? cell.log() : cell.log().withNoise(LogVariance.NONE))
                .estimate();
        return floor.high() > scattered.high() ? floor : scattered;
    }

    private Statistic slope(int from, int to, Function<Measurement, Statistic> log) {
        SortedMap<Double, Statistic> logs = new TreeMap<>();
        IntStream.range(from, to).forEach(i -> logs.put(sizes.get(i), log.apply(cells.get(i))));
        return Statistic.slope(logs);
    }

    /** Each size ran in a fork of its own, so scatter about a smooth curve includes the noise between forks. */
    private static LogVariance scatter(double[] x, double[] y) {
        int degree = x.length >= SIZES_FOR_PARABOLA ? 2 : 1;
        int freedom = x.length - degree - 1;
        if (freedom < 1) {
            return LogVariance.UNKNOWN;
        }
        double mean = StatUtils.mean(x);
        double[][] powers = Arrays.stream(x)
                .mapToObj(v -> Arrays.copyOf(new double[] {v - mean, (v - mean) * (v - mean)}, degree))
                .toArray(double[][]::new);
        OLSMultipleLinearRegression regression = new OLSMultipleLinearRegression();
        regression.newSampleData(y, powers);
        return new LogVariance(regression.calculateResidualSumOfSquares() / freedom, freedom);
    }
}
