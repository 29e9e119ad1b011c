package dev.colourful.analysis;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/** The measurements, by size, that differ in nothing but the size parameter. */
public record Series(Subject subject, String sizeParam, NavigableMap<Double, Measurement> bySize) {
    /** In order of first appearance. A measurement with no positive size is left out. */
    public static List<Series> group(Collection<Measurement> measurements, String sizeParam) {
        Map<Subject, Series> series = new LinkedHashMap<>();
        for (Measurement measurement : measurements) {
            double size = JmhNumbers.parse(measurement.subject().param(sizeParam));
            if (size > 0) {
                series.computeIfAbsent(
                                measurement.subject().without(sizeParam),
                                subject -> new Series(subject, sizeParam, new TreeMap<>()))
                        .bySize()
                        .put(size, measurement);
            }
        }
        return List.copyOf(series.values());
    }

    public double largestSize() {
        return bySize.lastKey();
    }

    public Measurement largest() {
        return bySize.lastEntry().getValue();
    }
}
