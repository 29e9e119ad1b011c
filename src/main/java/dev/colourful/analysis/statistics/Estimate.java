package dev.colourful.analysis.statistics;

/**
 * A value with its interval. Whatever could not be estimated is NaN.
 *
 * @param level the share of such intervals that hold the truth
 */
public record Estimate(double value, double low, double high, double level) {
    public static final double USUAL_LEVEL = 0.95;
    public static final Estimate NONE = new Estimate(Double.NaN, Double.NaN, Double.NaN);

    public Estimate(double value, double low, double high) {
        this(value, low, high, USUAL_LEVEL);
    }

    /** A value that is taken as it is. */
    public static Estimate exactly(double value) {
        return new Estimate(value, value, value);
    }

    public Estimate plus(double constant) {
        return new Estimate(value + constant, low + constant, high + constant, level);
    }

    /** Whether the whole interval lies on one side of this. */
    public boolean excludes(double other) {
        return low > other || high < other;
    }

    public boolean hasInterval() {
        return Double.isFinite(low) && Double.isFinite(high);
    }
}
