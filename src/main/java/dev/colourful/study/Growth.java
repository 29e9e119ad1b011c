package dev.colourful.study;

import java.util.List;
import java.util.function.ToDoubleFunction;

/**
 * The least-squares slope of ln(mean) on ln(d), with the standard error that sampling gives it. The error says
 * nothing of whether a power law fits: A7 grows exponentially.
 */
public record Growth(double exponent, double standardError) {
    /** A mean at one dimension. */
    public record Mean(int dimension, double value, double standardError) {}

    /** NaN with fewer than two means. */
    public static Growth of(List<Mean> means) {
        double centre = sum(means, mean -> Math.log(mean.dimension())) / means.size();
        ToDoubleFunction<Mean> offset = mean -> Math.log(mean.dimension()) - centre;
        double scatter = sum(means, mean -> Math.pow(offset.applyAsDouble(mean), 2));
        double moment = sum(means, mean -> offset.applyAsDouble(mean) * Math.log(mean.value()));
        double variance =
                sum(means, mean -> Math.pow(offset.applyAsDouble(mean) * mean.standardError() / mean.value(), 2));
        return new Growth(moment / scatter, Math.sqrt(variance) / scatter);
    }

    private static double sum(List<Mean> means, ToDoubleFunction<Mean> term) {
        return means.stream().mapToDouble(term).sum();
    }
}
