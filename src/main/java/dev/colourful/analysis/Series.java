package dev.colourful.analysis;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;

/** The measurements, by size, that differ in nothing but the size and what moves with it. */
public record Series(BenchmarkKey key, String sizeParam, NavigableMap<Double, Measurement> bySize) {
    /** In order of first appearance. A measurement with no positive size is left out. */
    public static List<Series> group(Collection<Measurement> measurements, String sizeParam) {
        return group(measurements, new SizeAxis(measurements, sizeParam));
    }

    public static List<Series> group(Collection<Measurement> measurements, SizeAxis axis) {
        Map<BenchmarkKey, Series> series = new LinkedHashMap<>();
        for (Measurement measurement : measurements) {
            double size = axis.sizeOf(measurement.key());
            if (size > 0) {
                series.computeIfAbsent(
                                axis.rest(measurement.key()),
                                subject -> new Series(subject, axis.param(), new TreeMap<>()))
                        .bySize()
                        .put(size, measurement);
            }
        }
        return List.copyOf(series.values());
    }

    /** The series must have this size. */
    public Measurement at(double size) {
        return Objects.requireNonNull(bySize.get(size));
    }

    public double largestSize() {
        return bySize.lastKey();
    }

    public Measurement largest() {
        return bySize.lastEntry().getValue();
    }
}
