package dev.colourful.analysis;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.hipparchus.stat.StatUtils;
import org.hipparchus.stat.regression.OLSMultipleLinearRegression;

/** Least-squares slopes of ln(time) on ln(size) for one series. docs/method.md gives the reasoning. */
public final class Fit {
    /** The tail is the fewest largest sizes that number this many and span this factor. */
    static final int TAIL_SIZES = 3;

    static final int TAIL_SPAN = 4;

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
        y = logs(Measurement::seconds);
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
        return weightedSum(weights(tailStart, x.length), logs(quantity), tailStart);
    }

    /** Seconds on the line fitted to the tail. */
    public double tailLineAt(double size) {
        int count = x.length - tailStart;
        double offset = Math.log(size) - StatUtils.mean(x, tailStart, count);
        return Math.exp(StatUtils.mean(y, tailStart, count) + tailSlopeOf(Measurement::seconds) * offset);
    }

    private double[] logs(ToDoubleFunction<Measurement> quantity) {
        return cells.stream().mapToDouble(quantity).map(Math::log).toArray();
    }

    /** A slope is a weighted sum of the cells' logarithms, so its variance follows from theirs. */
    private Estimate slope(int from, int to) {
        if (to - from < 2) {
            return Estimate.NONE;
        }
        double[] weights = weights(from, to);
        double slope = weightedSum(weights, y, from);
        List<LogVariance> terms = IntStream.range(from, to)
                .mapToObj(i -> cells.get(i).noise().weighted(weights[i - from]))
                .toList();
        if (restsOnForks) {
            return LogVariance.ofSum(terms).around(slope);
        }
        // A few sizes can line up by luck, so the cells' own noise sets a floor.
        Estimate scattered =
                scatter.weighted(Math.sqrt(StatUtils.sumSq(weights))).around(slope);
        List<LogVariance> known = terms.stream().filter(LogVariance::isKnown).toList();
        Estimate floor = LogVariance.ofSum(known).around(slope);
        if (!scattered.hasInterval()) {
            return known.size() == terms.size() ? floor : scattered;
        }
        return floor.high() > scattered.high() ? floor : scattered;
    }

    private double[] weights(int from, int to) {
        return weights(Arrays.copyOfRange(x, from, to));
    }

    /** The least-squares slope on {@code x} is the sum of the values with these weights. */
    static double[] weights(double[] x) {
        double mean = StatUtils.mean(x);
        double[] centred = Arrays.stream(x).map(v -> v - mean).toArray();
        double squares = StatUtils.sumSq(centred);
        return Arrays.stream(centred).map(v -> v / squares).toArray();
    }

    static double weightedSum(double[] weights, double[] values, int from) {
        return IntStream.range(0, weights.length)
                .mapToDouble(i -> weights[i] * values[from + i])
                .sum();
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
