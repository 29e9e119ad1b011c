package dev.colourful.analysis;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.stat.StatUtils;
import org.hipparchus.stat.descriptive.moment.Mean;

/**
 * Work that was timed in turns with other work, one pair in each JMH iteration. The forks are the units of
 * independence: each gives one ratio, or one slope of ratios, and an interval rests on how these differ.
 *
 * @param work names the counters of the work that is measured
 * @param unit names those of the work that it is measured in
 */
public record Pairs(Counters work, Counters unit) {
    /** The secondary results that hold an iteration's time, and the number of calls that took it. */
    public record Counters(String nanos, String calls) {
        /** The first counter over the second in each fork's median iteration; empty where the cell lacks them. */
        public double[] medians(Measurement cell) {
            List<double[]> times = cell.counters().getOrDefault(nanos, List.of());
            List<double[]> counts = cell.counters().getOrDefault(calls, List.of());
            double[] medians = new double[Math.min(times.size(), counts.size())];
            Arrays.setAll(medians, fork -> StatUtils.percentile(quotients(times.get(fork), counts.get(fork)), 50));
            return medians;
        }

        private static double[] quotients(double[] times, double[] counts) {
            return IntStream.range(0, Math.min(times.length, counts.length))
                    .mapToDouble(i -> times[i] / counts[i])
                    .toArray();
        }
    }

    /** Whether the cell has both sides of every pair. */
    public boolean areIn(Measurement cell) {
        return cell.counters().keySet().containsAll(List.of(work.nanos, work.calls, unit.nanos, unit.calls))
                && Arrays.stream(meanRatios(cell)).allMatch(ratio -> ratio > 0 && Double.isFinite(ratio));
    }

    /** Each fork's mean cost of a call, in the units of its own pair. A rare, dear call counts in full. */
    public double[] meanRatios(Measurement cell) {
        return ofForks(cell, (ratios, calls) -> new Mean().evaluate(ratios, calls));
    }

    /**
     * The cost in each fork's median pair, for pairs of a few milliseconds. A host that takes the core away is not always
     * seen by the CPU clock, and would move a mean of so few by a tenth.
     */
    public double[] medianRatios(Measurement cell) {
        return ofForks(cell, (ratios, calls) -> StatUtils.percentile(ratios, 50));
    }

    private double[] ofForks(Measurement cell, ToDoubleBiFunction<double[], double[]> ofRatiosAndCalls) {
        Map<String, List<double[]>> counters = cell.counters();
        List<List<double[]>> raw = Stream.of(work.nanos, work.calls, unit.nanos, unit.calls)
                .map(name -> counters.getOrDefault(name, List.of()))
                .toList();
        int forks = raw.stream().mapToInt(List::size).min().orElseThrow();
        return IntStream.range(0, forks)
                .mapToDouble(fork -> {
                    double[][] values =
                            raw.stream().map(counter -> counter.get(fork)).toArray(double[][]::new);
                    double[] ratios = ratios(values);
                    boolean sound =
                            ratios.length > 0 && Arrays.stream(ratios).allMatch(r -> r > 0 && Double.isFinite(r));
                    boolean counted = Arrays.stream(values[1]).allMatch(calls -> calls > 0);
                    return sound && counted
                            ? ofRatiosAndCalls.applyAsDouble(ratios, Arrays.copyOf(values[1], ratios.length))
                            : Double.NaN;
                })
                .toArray();
    }

    private static double[] ratios(double[][] values) {
        int pairs =
                Arrays.stream(values).mapToInt(counter -> counter.length).min().orElseThrow();
        return IntStream.range(0, pairs)
                .mapToDouble(i -> values[0][i] / values[1][i] / (values[2][i] / values[3][i]))
                .toArray();
    }

    /** The geometric mean of independent ratios, with its 95% interval. */
    public static Estimate mean(double[] ratios) {
        return LogVariance.ofValues(Arrays.stream(ratios))
                .around(meanLog(ratios))
                .exp();
    }

    /** The same of {@code b[k] / a[k]}, where fork k measured both. */
    public static Estimate quotientWithinForks(double[] b, double[] a) {
        return mean(IntStream.range(0, Math.min(a.length, b.length))
                .mapToDouble(fork -> b[fork] / a[fork])
                .toArray());
    }

    /** The quotient of the means of two separate sets of forks, with Welch's interval. */
    public static Estimate quotientAcrossForks(double[] b, double[] a) {
        return LogVariance.ofSum(
                        List.of(LogVariance.ofValues(Arrays.stream(a)), LogVariance.ofValues(Arrays.stream(b))))
                .around(meanLog(b) - meanLog(a))
                .exp();
    }

    private static double meanLog(double[] values) {
        return Arrays.stream(values).map(Math::log).average().orElse(Double.NaN);
    }
}
