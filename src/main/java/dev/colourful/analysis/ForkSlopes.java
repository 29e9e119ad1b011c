package dev.colourful.analysis;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.hipparchus.stat.StatUtils;
import org.hipparchus.stat.regression.SimpleRegression;

/** One log-log slope from each fork, for sizes that were all measured in the same forks. */
public final class ForkSlopes {
    private final double[] slopes;

    /** Each array has a value for each fork. Only the forks that every size has had count. */
    public ForkSlopes(Map<Double, double[]> valuesBySize) {
        int forks = valuesBySize.values().stream()
                .mapToInt(values -> values.length)
                .min()
                .orElse(0);
        slopes = new double[valuesBySize.size() < 2 ? 0 : forks];
        Arrays.setAll(slopes, fork -> {
            SimpleRegression line = new SimpleRegression();
            valuesBySize.forEach((size, values) -> line.addData(Math.log(size), Math.log(values[fork])));
            return line.getSlope();
        });
    }

    /** With Student's interval. */
    public Estimate mean(double confidence) {
        return LogVariance.ofMean(slopes).around(StatUtils.mean(slopes), confidence);
    }

    /** The sum of the two means, with Welch's interval, which covers the noise of both. */
    public Estimate plus(ForkSlopes other, double confidence) {
        return LogVariance.ofSum(List.of(LogVariance.ofMean(slopes), LogVariance.ofMean(other.slopes)))
                .around(StatUtils.mean(slopes) + StatUtils.mean(other.slopes), confidence);
    }
}
