package dev.colourful.problem;

import static java.util.Objects.requireNonNull;

import dev.colourful.input.BadInputException;
import dev.colourful.linalg.Parallel;
import java.util.ArrayDeque;
import java.util.Queue;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.IntFunction;

/** Colours made by a function. The last few are kept, and when they are asked for in order, threads work ahead. */
final class OnDemandPoints implements Points {
    static final long MOST_KEPT_BYTES = 256 << 20;

    /** One colour is kept whatever its size. */
    private static final long MOST_BYTES =
            Math.min(MOST_KEPT_BYTES, Runtime.getRuntime().maxMemory() / 8);

    /** Keeping less than one colour in this many saves little, and every young collection would copy them. */
    private static final int RAREST_HIT = 10;

    /** A smaller colour is made before a second thread wakes. */
    private static final long PARALLEL_FROM_BYTES = 1 << 18;

    private final IntFunction<double[][]> maker;
    private final int threads;
    private final int dimension;
    private final AtomicReferenceArray<double[][]> kept;
    private final Queue<Integer> oldestFirst = new ArrayDeque<>();
    private long keptBytes;
    private long largestBytes;
    private int nextInOrder = 1;

    OnDemandPoints(int colours, IntFunction<double[][]> maker, int threads) {
        ArrayPoints.requireColours(colours);
        Heap.require((long) Long.BYTES * colours, "a list of " + colours + " colours");
        this.maker = maker;
        this.threads = threads;
        kept = new AtomicReferenceArray<>(colours);
        double[][] first = ArrayPoints.requirePoints(0, maker.apply(0));
        dimension = first[0] == null ? 0 : first[0].length;
        keep(0, first);
    }

    private double[][] colour(int colour) {
        double[][] points = kept.get(colour);
        return points != null ? points : make(colour);
    }

    private synchronized double[][] make(int colour) {
        boolean ahead = colour == nextInOrder && largestBytes >= PARALLEL_FROM_BYTES;
        long most = ahead ? Math.max(1, Math.min(threads, MOST_BYTES / largestBytes)) : 1;
        double[][][] made = new double[(int) Math.min(most, colours() - colour)][][];
        if (largestBytes > RAREST_HIT * MOST_BYTES / colours()) {
            while (!oldestFirst.isEmpty()) {
                dropOldest();
            }
        }
        Parallel.forEach(made.length, threads, i -> {
            double[][] there = kept.get(colour + i);
            made[i] = there != null ? there : ArrayPoints.requirePoints(colour + i, maker.apply(colour + i));
        });
        // The one that was asked for comes last, so that it is not the one to make room.
        for (int i = made.length - 1; i >= 0; i--) {
            keep(colour + i, made[i]);
        }
        nextInOrder = colour + made.length;
        return made[0];
    }

    private void keep(int colour, double[][] points) {
        if (kept.getAndSet(colour, points) == null) {
            oldestFirst.add(colour);
            keptBytes += Colour.pointBytes(points.length, dimension);
            largestBytes = Math.max(largestBytes, Colour.pointBytes(points.length, dimension));
        }
        while (keptBytes > MOST_BYTES && oldestFirst.size() > 1) {
            dropOldest();
        }
    }

    private void dropOldest() {
        double[][] dropped = requireNonNull(kept.getAndSet(oldestFirst.remove(), null));
        keptBytes -= Colour.pointBytes(dropped.length, dimension);
    }

    @Override
    public int colours() {
        return kept.length();
    }

    @Override
    public int dimension() {
        return dimension;
    }

    @Override
    public int size(int colour) {
        return colour(colour).length;
    }

    @Override
    public double[] point(int colour, int index, double[] scratch) {
        double[][] points = colour(colour);
        if (index >= points.length) {
            throw new BadInputException(
                    Configuration.place(colour, index) + " is gone; the function must give the same points each time");
        }
        return ArrayPoints.checked(colour, index, points[index], dimension);
    }

    @Override
    public boolean madeOnDemand() {
        return true;
    }
}
