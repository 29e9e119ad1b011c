package dev.colourful.problem;

import dev.colourful.input.BadInputException;

/** Estimates the heap that work needs, and refuses what cannot fit before any of it is done. Internal. */
public final class Heap {
    private static final long MEBIBYTE = 1 << 20;
    private static final long LEAST_ROOM = 6 * MEBIBYTE;
    private static final long MOST_ROOM = 32 * MEBIBYTE;

    private Heap() {}

    /** The heap that d+1 built colours of d+1 points take, with one solve's workspace. */
    public static long instanceBytes(int d) {
        return (d + 1) * (Colour.pointBytes(d + 1, d) + Colour.layoutBytes(d + 1, d)) + workspaceBytes(d + 1, d);
    }

    /**
     * For work on colours of d+1 points that are made on demand. The work's own estimate is a bound that it seldom
     * reaches, so only that must fit. The advice also covers the colour in use, the next, and those that are kept.
     */
    public static void requireOnDemand(int d, long workBytes) {
        if (!holds(workBytes)) {
            long held = workBytes + 2 * Colour.pointBytes(d + 1, d);
            require(held + Math.min(held / 4, OnDemandPoints.MOST_KEPT_BYTES), "the work in dimension " + d);
        }
    }

    /** For the bound on rounding: the simplex, its factors, its inverse, and room for their copies. */
    public static long proofBytes(long d) {
        return 4 * Double.BYTES * (d + 1) * (d + 1);
    }

    public static long workspaceBytes(long colours, long d) {
        return Double.BYTES * (d + 1) * (colours + 5 * Math.min(colours, d + 1));
    }

    /**
     * The heap that holds this much live data and still leaves room for the collector and the program. That room grows
     * with the data up to 32 MiB, so a small heap can still solve a small instance.
     */
    public static long needed(long bytes) {
        return bytes + bytes / 10 + Math.min(LEAST_ROOM + bytes, MOST_ROOM);
    }

    /** What is left beside this much live data. */
    public static long spare(long bytes) {
        return Runtime.getRuntime().maxMemory() - needed(bytes);
    }

    public static boolean holds(long bytes) {
        return spare(bytes) >= 0;
    }

    public static void require(long bytes, String what) {
        long available = Runtime.getRuntime().maxMemory();
        if (!holds(bytes)) {
            // Some collectors report a thirtieth less than -Xmx, so the advice has room for that.
            long advice = needed(bytes) / MEBIBYTE * 21 / 20 + 1;
            throw new BadInputException(
                    what + " does not fit the heap of " + available / MEBIBYTE + " MiB; it needs -Xmx" + advice + "m");
        }
    }
}
