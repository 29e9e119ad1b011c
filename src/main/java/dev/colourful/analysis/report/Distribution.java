package dev.colourful.analysis.report;

import dev.colourful.analysis.Measurement;
import org.HdrHistogram.Histogram;

/** The times of single operations in a sample-mode cell, to three significant digits. */
final class Distribution {
    private static final double NANOS_PER_SECOND = 1e9;

    /** Thirty years, which keeps an absurd sample inside the histogram's range. */
    private static final long MOST_NANOS = 1_000_000_000_000_000_000L;

    private final Histogram nanos = new Histogram(3);

    Distribution(Measurement cell) {
        for (Measurement.Bin bin : cell.samples()) {
            nanos.recordValueWithCount(Math.min(MOST_NANOS, Math.round(bin.seconds() * NANOS_PER_SECOND)), bin.count());
        }
    }

    long count() {
        return nanos.getTotalCount();
    }

    /** In seconds; 100 gives the maximum. */
    double percentile(double percent) {
        return nanos.getValueAtPercentile(percent) / NANOS_PER_SECOND;
    }
}
