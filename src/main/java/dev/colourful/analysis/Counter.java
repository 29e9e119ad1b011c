package dev.colourful.analysis;

import dev.colourful.analysis.statistics.LogVariance;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hipparchus.stat.StatUtils;

/**
 * A quotient of two secondary results that are totals, such as nanoseconds for each call. The benchmark that reports them
 * defines it, so that their names stand in one place.
 */
public record Counter(String total, String per) {
    /** Over all the iterations; NaN if either result is missing or zero. */
    public double in(Measurement cell) {
        double ratio = score(cell, total) / score(cell, per);
        return Measurements.isUsable(ratio) ? ratio : Double.NaN;
    }

    /** As {@link #in}, but each fork weighs the same, however many iterations it made. For forks that differ in their inputs. */
    public double overForks(Measurement cell) {
        double mean = DoubleStream.of(means(cell)).average().orElse(Double.NaN);
        return Measurements.isUsable(mean) ? mean : in(cell);
    }

    /** The quotient as a secondary result in this unit; empty if either total is missing or zero. */
    public Optional<Measurement.Metric> asMetric(Measurement cell, String unit) {
        List<double[]> forks = iterations(cell);
        LogVariance noise =
                forks.size() == 1 ? LogVariance.ofValues(DoubleStream.of(forks.get(0))) : LogVariance.UNKNOWN;
        List<double[]> raw = DoubleStream.of(means(cell))
                .mapToObj(mean -> new double[] {mean})
                .toList();
        return Optional.of(new Measurement.Metric(in(cell), unit, noise, raw)).filter(metric -> metric.score() > 0);
    }

    /** The cell with this quotient, which is in nanoseconds, as its time; empty as for {@link #asMetric}. */
    public Optional<Measurement> asTime(Measurement cell) {
        return asMetric(cell, "ns/op")
                .map(metric -> Measurements.ofMetric(cell, total, metric).about(cell.key()));
    }

    private static double score(Measurement cell, String name) {
        Measurement.Metric metric = cell.metrics().get(name);
        return metric == null ? 0 : metric.score();
    }

    /** In each fork's median iteration; empty where the cell has no raw data of the two. */
    public double[] medians(Measurement cell) {
        return iterations(cell).stream()
                .mapToDouble(quotients -> StatUtils.percentile(quotients, 50))
                .toArray();
    }

    /** Over all the iterations of each fork. */
    public double[] means(Measurement cell) {
        List<double[]> totals = raw(cell, total);
        List<double[]> units = raw(cell, per);
        return IntStream.range(0, Math.min(totals.size(), units.size()))
                .mapToDouble(fork -> StatUtils.sum(totals.get(fork)) / StatUtils.sum(units.get(fork)))
                .toArray();
    }

    /** An array for each fork, with the quotient in each of its iterations. */
    List<double[]> iterations(Measurement cell) {
        return quotients(raw(cell, total), raw(cell, per));
    }

    static List<double[]> raw(Measurement cell, String name) {
        Measurement.Metric metric = cell.metrics().get(name);
        return metric == null ? List.of() : metric.raw();
    }

    /** For the forks and iterations that both have. */
    static List<double[]> quotients(List<double[]> above, List<double[]> below) {
        return IntStream.range(0, Math.min(above.size(), below.size()))
                .mapToObj(fork -> IntStream.range(0, Math.min(above.get(fork).length, below.get(fork).length))
                        .mapToDouble(i -> above.get(fork)[i] / below.get(fork)[i])
                        .toArray())
                .toList();
    }
}
