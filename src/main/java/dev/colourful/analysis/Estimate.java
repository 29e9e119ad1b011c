package dev.colourful.analysis;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A value with its interval, which is at 95% unless its maker was given another level. Whatever could not be estimated is NaN. */
public record Estimate(double value, double low, double high) {
    public static final Estimate NONE = new Estimate(Double.NaN, Double.NaN, Double.NaN);

    public Estimate plus(double constant) {
        return new Estimate(value + constant, low + constant, high + constant);
    }

    /** Whether the whole interval lies on one side of this. */
    public boolean excludes(double other) {
        return low > other || high < other;
    }

    public boolean hasInterval() {
        return Double.isFinite(low) && Double.isFinite(high);
    }

    /** The value for JSON, which has no NaN. */
    public @Nullable Double valueOrNull() {
        return Double.isFinite(value) ? value : null;
    }

    public @Nullable List<Double> intervalOrNull() {
        return hasInterval() ? List.of(low, high) : null;
    }

    Estimate exp() {
        return new Estimate(Math.exp(value), Math.exp(low), Math.exp(high));
    }
}
