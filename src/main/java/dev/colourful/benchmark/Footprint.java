package dev.colourful.benchmark;

import dev.colourful.problem.Configuration;
import dev.colourful.problem.Heap;

/** How many instances each benchmark holds, and the heap that they take. Both depend on the dimension alone. */
public final class Footprint {
    private static final long MEBIBYTE = 1 << 20;

    /** Recorded states, workspaces, JMH itself and room for garbage. */
    private static final long OTHER_BYTES = 256 * MEBIBYTE;

    private Footprint() {}

    /** Enough runs for their steps to vary, and to reach beyond the private caches. */
    static int iterationPool(int d) {
        return clamp(24 * MEBIBYTE / Configuration.bytes(d), 1, 32);
    }

    /** At least four instances while they fit in 3 GiB, and from d = 48 enough to push each other out of the cache. */
    static int solvePool(int d) {
        long bytes = Configuration.bytes(d);
        return clamp(128 * MEBIBYTE / bytes, clamp(3072 * MEBIBYTE / bytes, 1, 4), 64);
    }

    /** The same cache regime as the solves, without holding gigabytes for it. */
    static int floorPool(int d) {
        return clamp(256 * MEBIBYTE / Configuration.bytes(d), 1, solvePool(d));
    }

    private static int clamp(long value, int least, int most) {
        return (int) Math.max(least, Math.min(most, value));
    }

    /** The -Xmx for a fork of the benchmark class with this simple name. */
    public static long heapBytes(String benchmark, int dimension) {
        int instances = switch (benchmark) {
            case "IterationBenchmark", "PairedBenchmark", "RatioBenchmark" -> iterationPool(dimension);
            case "SolveBenchmark", "ApiBenchmark" -> solvePool(dimension);
            case "FloorBenchmark" -> floorPool(dimension);
            // The source arrays, the result, and the last result while it awaits collection.
            default -> 3;
        };
        return Heap.needed(instances * Configuration.bytes(dimension)) + OTHER_BYTES;
    }
}
