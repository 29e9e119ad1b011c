package dev.colourful.analysis;

import dev.colourful.analysis.jmh.Quantity;
import dev.colourful.analysis.statistics.Estimate;
import dev.colourful.analysis.statistics.LogVariance;
import dev.colourful.analysis.statistics.Statistic;
import java.util.Arrays;
import java.util.List;
import java.util.Map;

/**
 * One cell of JMH's results, whatever its mode and unit.
 *
 * @param value in the key's {@link Quantity}: seconds per operation, unless that is a secondary result
 * @param forks each fork's mean; empty where the file does not tell them apart
 * @param withinForks the noise as JMH sees it, taking iterations as independent
 * @param metrics the secondary results, by name
 * @param samples the times of single operations, in sample mode
 * @param batch the calls that one of the file's scores stood for; every value here is already per call
 */
public record Measurement(
        BenchmarkKey key,
        double value,
        List<Double> forks,
        LogVariance withinForks,
        Map<String, Metric> metrics,
        List<Bin> samples,
        int batch) {
    /** So many operations took this long. */
    public record Bin(double seconds, long count) {}

    /**
     * A secondary result, in its own unit.
     *
     * @param raw one array for each fork, with a value for each iteration; empty where the file has no raw data
     */
    public record Metric(double score, String unit, LogVariance withinForks, List<double[]> raw) {}

    boolean hasSeveralForks() {
        return forks.size() > 1;
    }

    /** Between forks if there are several; otherwise only what one fork's iterations show. */
    LogVariance noise() {
        return hasSeveralForks() ? LogVariance.ofValues(Arrays.stream(forkValues())) : withinForks;
    }

    /** The value, with its 95% interval. */
    public Estimate time() {
        return log().exp();
    }

    /** The value with its unit. */
    public String amount() {
        return key.quantity().amount(value);
    }

    Statistic log() {
        return Statistic.logOf(value, noise());
    }

    /** The logarithm of the forks' geometric mean, which can be paired with another cell's forks. */
    public Statistic logOfForks() {
        return Statistic.logOfForks(forkValues());
    }

    public Measurement withMetrics(Map<String, Metric> others) {
        return new Measurement(key, value, forks, withinForks, others, samples, batch);
    }

    /** The same cell on another clock, which gave these seconds in its forks. */
    public Measurement withForks(double[] times) {
        double mean = Arrays.stream(times).average().orElse(value);
        List<Double> ofForks = Arrays.stream(times).boxed().toList();
        return new Measurement(key, mean, ofForks, LogVariance.UNKNOWN, metrics, samples, batch);
    }

    /** Each fork's value, or the score where the file does not tell forks apart. */
    public double[] forkValues() {
        return forks.isEmpty()
                ? new double[] {value}
                : forks.stream().mapToDouble(Double::doubleValue).toArray();
    }

    public Measurement about(BenchmarkKey other) {
        return new Measurement(other, value, forks, withinForks, metrics, samples, batch);
    }
}
