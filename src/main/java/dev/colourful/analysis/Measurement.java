package dev.colourful.analysis;

import java.util.List;
import java.util.Map;

/**
 * One cell of JMH's results, as seconds per operation whatever its mode and unit.
 *
 * @param forks each fork's mean; empty where the file does not tell them apart
 * @param withinForks the noise as JMH sees it, taking iterations as independent
 * @param secondary the secondary results' scores, by name
 * @param samples the times of single operations, in sample mode
 */
public record Measurement(
        Subject subject,
        double seconds,
        List<Double> forks,
        Noise withinForks,
        Map<String, Double> secondary,
        List<Bin> samples) {
    /** So many operations took this long. */
    public record Bin(double seconds, long count) {}

    boolean hasSeveralForks() {
        return forks.size() > 1;
    }

    /** Between forks if there are several; otherwise only what one fork's iterations show. */
    Noise noise() {
        return hasSeveralForks() ? Noise.ofValues(forks.stream().mapToDouble(Double::doubleValue)) : withinForks;
    }

    /** Seconds per operation, with its 95% interval. */
    public Estimate time() {
        return noise().around(Math.log(seconds)).exp();
    }

    /** One counter's total over another's; NaN if either is missing or zero. */
    public double per(String counter, String unitCounter) {
        double ratio = secondary.getOrDefault(counter, 0.0) / secondary.getOrDefault(unitCounter, 0.0);
        return ratio > 0 && Double.isFinite(ratio) ? ratio : Double.NaN;
    }

    Measurement about(Subject other) {
        return new Measurement(other, seconds, forks, withinForks, secondary, samples);
    }
}
