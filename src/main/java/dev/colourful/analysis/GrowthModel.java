package dev.colourful.analysis;

import java.util.Arrays;
import org.hipparchus.stat.StatUtils;

/**
 * A constant plus a multiple of an order of growth, fitted to a series by least squares in the logarithms, which is by
 * relative error. A model may have a step: from one size on it is dearer by a factor, as when the data leaves a cache.
 *
 * @param stepFrom the first size that has the step; infinite if there is none
 * @param squares the sum of the squared relative errors
 */
public record GrowthModel(
        Order order, double constant, double coefficient, double stepFrom, double step, double squares) {

    /** A smaller step could pass for a logarithm, and a larger one for a power. */
    private static final double LEAST_STEP = 1.5;

    static final double GREATEST_STEP = 5;

    /** The constant is sought from this share of the smallest time. */
    private static final double LEAST_CONSTANT = 1e-5;

    private static final int GRID = 24;
    private static final int REFINEMENTS = 4;

    /**
     * The sizes rise, and over them the model rises by at least {@code leastRise}, or as far as it can. A grid on the
     * constant's share is refined, since with a step the error has several minima.
     */
    static GrowthModel fit(Order order, double[] sizes, double[] logTimes, boolean stepped, double leastRise) {
        double[] terms = Arrays.stream(sizes).map(order::at).toArray();
        double top = terms[terms.length - 1];
        if (!(top > terms[0])) {
            return withConstant(order, sizes, terms, logTimes, 0, stepped);
        }
        double low = Math.log(LEAST_CONSTANT * Math.max(terms[0], LEAST_CONSTANT * terms[1]) + Double.MIN_NORMAL);
        double high =
                Math.max(low, Math.log(Math.max(Double.MIN_NORMAL, (top - leastRise * terms[0]) / (leastRise - 1))));
        GrowthModel best = withConstant(order, sizes, terms, logTimes, Math.exp(low), stepped);
        double bestAt = low;
        for (int round = 0; round < REFINEMENTS; round++) {
            double spacing = (high - low) / GRID;
            for (int i = 0; i <= GRID; i++) {
                GrowthModel model = withConstant(order, sizes, terms, logTimes, Math.exp(low + i * spacing), stepped);
                if (model.squares < best.squares) {
                    best = model;
                    bestAt = low + i * spacing;
                }
            }
            low = Math.max(low, bestAt - spacing);
            high = Math.min(high, bestAt + spacing);
        }
        return best;
    }

    /** With the constant given in units of the coefficient, the rest has a closed form. */
    private static GrowthModel withConstant(
            Order order, double[] sizes, double[] terms, double[] logTimes, double constant, boolean stepped) {
        int count = sizes.length;
        double[] errors = new double[count];
        Arrays.setAll(errors, i -> logTimes[i] - Math.log(constant + terms[i]));
        double mean = StatUtils.mean(errors);
        double squares = Arrays.stream(errors)
                .map(error -> (error - mean) * (error - mean))
                .sum();
        GrowthModel best = new GrowthModel(
                order,
                constant * Math.exp(mean),
                Math.exp(mean),
                Double.POSITIVE_INFINITY,
                1,
                stepped ? Double.POSITIVE_INFINITY : squares);
        double above = 0;
        for (int first = count - 1; stepped && first > 0; first--) {
            above += errors[first] - mean;
            double share = (double) (count - first) / count;
            double weight = first * share;
            double step = Math.max(Math.log(LEAST_STEP), Math.min(Math.log(GREATEST_STEP), above / weight));
            double left = Math.max(0, squares - 2 * step * above + step * step * weight);
            if (left < best.squares) {
                double scale = Math.exp(mean - step * share);
                best = new GrowthModel(order, constant * scale, scale, sizes[first], Math.exp(step), left);
            }
        }
        return best;
    }

    /** The multiple of the order alone that meets this share of the series at its largest size. */
    static GrowthModel leadingTerm(Order order, Series series, double share) {
        double coefficient = share * series.largest().value() / order.at(series.largestSize());
        return new GrowthModel(order, 0, coefficient, Double.POSITIVE_INFINITY, 1, Double.NaN);
    }

    public boolean hasStep() {
        return step > 1;
    }

    /** Whether it is a constant alone. */
    boolean isFlat() {
        return parameters() == 1;
    }

    int parameters() {
        return (order.equals(Order.CLASSES.get(0)) ? 1 : 2) + (hasStep() ? 2 : 0);
    }

    public double at(double size) {
        return (constant + coefficient * order.at(size)) * (size >= stepFrom ? step : 1);
    }
}
