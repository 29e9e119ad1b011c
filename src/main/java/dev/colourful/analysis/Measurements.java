package dev.colourful.analysis;

import dev.colourful.analysis.Measurement.Bin;
import dev.colourful.analysis.Measurement.Metric;
import dev.colourful.analysis.jmh.JmhNumbers;
import dev.colourful.analysis.jmh.JmhResult;
import dev.colourful.analysis.jmh.JmhResult.Score;
import dev.colourful.analysis.statistics.LogVariance;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** Makes measurements: from a file's results, from repeats of one cell, and from a secondary result. */
final class Measurements {
    /** Parts a JVM's version from the rest of its identity, until {@link Sources} gives it a short name. */
    static final String JVM_DETAIL = "\n";

    /** JMH's operation is a whole batch, but the work profiler's results are for one call already. */
    static final String WORK = "work.";

    private static final Pattern HEAP_SIZE = Pattern.compile("-Xm[sx].*");

    private Measurements() {}

    static Measurement of(JmhResult result) {
        JmhResult.Conditions run = result.conditions();
        String jvmArgs = run.jvmArgs().stream()
                .filter(HEAP_SIZE.asMatchPredicate().negate())
                .collect(Collectors.joining(" "));
        BenchmarkKey subject = new BenchmarkKey(
                "",
                String.join(JVM_DETAIL, run.jvm()),
                jvmArgs,
                result.benchmark(),
                result.mode(),
                run.threads(),
                result.params());
        Score score = result.primary();
        // JMH adds a throughput up over the threads, but averages a time.
        int callers = JmhNumbers.isRate(score.unit()) ? Math.max(1, run.threads()) : 1;
        DoubleUnaryOperator perCall =
                value -> callers * JmhNumbers.secondsPerOperation(value, score.unit()) / run.batch();
        List<Bin> samples = score.histogram().stream()
                .filter(bin -> bin.count() > 0 && bin.value() >= 0 && Double.isFinite(bin.value()))
                .map(bin -> new Bin(perCall.applyAsDouble(bin.value()), bin.count()))
                .toList();
        Map<String, Metric> metrics = new HashMap<>();
        result.secondary()
                .forEach((name, secondary) ->
                        metrics.put(name, metric(secondary, name.startsWith(WORK) ? 1 : run.batch())));
        Measurement timed = new Measurement(
                subject,
                perCall.applyAsDouble(score.value()),
                forkMeans(score.raw(), perCall),
                noise(score),
                metrics,
                samples,
                run.batch());
        // The profiler slows the code that it counts, so such a result's time is dropped before anything can show it.
        Metric bytecodes = metrics.get(LineGrowth.BYTECODES);
        return bytecodes == null ? timed : ofMetric(timed, LineGrowth.BYTECODES, bytecodes);
    }

    /** Each repeat ran in JVMs of its own, so together they are one cell with more forks. */
    static Measurement pooled(List<Measurement> repeats) {
        Measurement first = repeats.get(0);
        if (repeats.size() == 1) {
            return first;
        }
        List<Double> forks = repeats.stream()
                .flatMap(cell -> DoubleStream.of(cell.forkValues()).boxed())
                .toList();
        Map<String, Metric> metrics = new HashMap<>();
        first.metrics().forEach((name, metric) -> {
            List<Metric> alike = repeats.stream()
                    .flatMap(cell -> Stream.ofNullable(cell.metrics().get(name)))
                    .filter(other -> other.unit().equals(metric.unit()))
                    .toList();
            double score = mean(alike.stream().mapToDouble(Metric::score));
            List<double[]> raw =
                    alike.stream().flatMap(one -> one.raw().stream()).toList();
            metrics.put(name, new Metric(score, metric.unit(), metric.withinForks(), raw));
        });
        List<Bin> samples =
                repeats.stream().flatMap(cell -> cell.samples().stream()).toList();
        double seconds = mean(forks.stream().mapToDouble(Double::doubleValue));
        return new Measurement(first.key(), seconds, forks, first.withinForks(), metrics, samples, first.batch());
    }

    /** A cell that has a secondary result in place of its time. Times and rates are put in seconds, so that units may differ. */
    static Measurement ofMetric(Measurement cell, String name, Metric metric) {
        String unit = metric.unit();
        double second = JmhNumbers.isTimeOrRate(unit) ? JmhNumbers.secondsPerOperation(1, unit) : 1;
        DoubleUnaryOperator scaled = value -> JmhNumbers.isRate(unit) ? value / second : value * second;
        return new Measurement(
                cell.key().withQuantity(cell.key().quantity().secondary(name, unit)),
                scaled.applyAsDouble(metric.score()),
                forkMeans(metric.raw(), scaled),
                metric.withinForks(),
                cell.metrics(),
                List.of(),
                cell.batch());
    }

    /** Whether it is a time, or an amount for each second, that was taken under the work profiler. */
    static boolean isTimeOfCountedRun(Measurement cell, Metric metric) {
        String divisor = metric.unit().substring(metric.unit().lastIndexOf('/') + 1);
        return cell.key().quantity().counted()
                && (JmhNumbers.isTimeOrRate(metric.unit()) || JmhNumbers.isTimeOrRate(divisor));
    }

    /** Whether it is summed over the iterations, as JMH does with event counters, gc.count and gc.time. */
    static boolean isTotal(Metric metric) {
        String unit = metric.unit();
        return unit.equals("#") || unit.equals("counts") || (JmhNumbers.isTimeOrRate(unit) && !unit.contains("/"));
    }

    static boolean isUsable(double value) {
        return value > 0 && Double.isFinite(value);
    }

    static boolean areDistinct(List<Measurement> cells) {
        return cells.stream().map(Measurement::key).distinct().count() == cells.size();
    }

    /** The cells whose value has a logarithm. */
    static List<Measurement> usable(List<Measurement> cells) {
        return cells.stream().filter(cell -> isUsable(cell.value())).toList();
    }

    private static Metric metric(Score score, int batch) {
        double factor = score.unit().endsWith("/op") ? 1.0 / batch : JmhNumbers.isRate(score.unit()) ? batch : 1;
        List<double[]> raw = score.raw().stream()
                .map(fork -> DoubleStream.of(fork).map(value -> value * factor).toArray())
                .toList();
        return new Metric(score.value() * factor, score.unit(), noise(score), raw);
    }

    private static List<Double> forkMeans(List<double[]> raw, DoubleUnaryOperator convert) {
        return raw.stream()
                .map(fork -> convert.applyAsDouble(mean(DoubleStream.of(fork))))
                .filter(Measurements::isUsable)
                .toList();
    }

    private static LogVariance noise(Score score) {
        // With two iterations JMH states no error, though the raw data has one.
        if (score.raw().size() == 1 && score.histogram().isEmpty()) {
            return LogVariance.ofValues(DoubleStream.of(score.raw().get(0)));
        }
        LogVariance stated = LogVariance.ofJmhError(score.error() / score.value(), score.count());
        return new LogVariance(stated.variance() + Math.pow(score.rounding() / score.value(), 2) / 3, stated.freedom());
    }

    private static double mean(DoubleStream values) {
        return values.average().orElse(Double.NaN);
    }
}
