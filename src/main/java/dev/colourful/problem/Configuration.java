package dev.colourful.problem;

import dev.colourful.linalg.Parallel;
import java.util.function.IntFunction;

/** An instance laid out for solving, with the target moved to 0. Immutable, and so shareable. Internal. */
public final class Configuration {
    /** A matrix of this order still has int indices. */
    public static final int MAX_DIMENSION = 10_000;

    private static final long PARALLEL_FROM_BYTES = 1 << 20;
    private static final int ARRAY_OVERHEAD = 24;

    private final Colour[] colours;

    private Configuration(Colour[] colours) {
        this.colours = colours;
    }

    /** Copies {@code points[colour][point][coordinate]}. */
    public static Configuration of(double[][][] points, double[] target, int threads) {
        checkShape(points, target);
        long bytes = 0;
        for (double[][] colour : points) {
            bytes += colourBytes(colour.length, target.length);
        }
        // The caller's own arrays stay on the heap beside ours.
        long callers = bytes * 2 / 3;
        Heap.require(bytes + callers + workspaceBytes(points.length, target.length), "this instance");
        return build(points.length, bytes, threads, colour -> shifted(points[colour], target));
    }

    /** Takes over the arrays of d+1 colours of d+1 points around 0, made on demand. */
    public static Configuration adopt(int d, int threads, IntFunction<double[][]> colours) {
        Heap.require(bytes(d), "an instance of dimension " + d);
        return build(d + 1, bytes(d), threads, colours);
    }

    private static Configuration build(int count, long bytes, int threads, IntFunction<double[][]> points) {
        Colour[] colours = new Colour[count];
        Parallel.forEach(count, bytes < PARALLEL_FROM_BYTES ? 1 : threads, c -> {
            colours[c] = new Colour(c, points.apply(c));
        });
        return new Configuration(colours);
    }

    /** The heap that d+1 colours of d+1 points take, with one solve's workspace. */
    public static long bytes(int d) {
        return (d + 1) * colourBytes(d + 1, d) + workspaceBytes(d + 1, d);
    }

    private static long colourBytes(int size, int dimension) {
        long d = dimension;
        long blocks = Colour.blocks(size, dimension);
        long screen = blocks == 0 ? 0 : d * ((long) Float.BYTES * size + blocks * ARRAY_OVERHEAD);
        return size * (Double.BYTES * (d + 1) + ARRAY_OVERHEAD) + screen;
    }

    private static long workspaceBytes(long colours, long d) {
        return Double.BYTES * (d + 1) * (colours + 5 * Math.min(colours, d + 1));
    }

    private static void checkShape(double[][][] points, double[] target) {
        if (points.length == 0) {
            throw new IllegalArgumentException("there are no colours");
        }
        for (int c = 0; c < points.length; c++) {
            if (points[c] == null || points[c].length == 0) {
                throw new IllegalArgumentException("colour " + (c + 1) + " (counting from 1) has no points");
            }
            for (int i = 0; i < points[c].length; i++) {
                int length = points[c][i] == null ? 0 : points[c][i].length;
                if (length != target.length) {
                    throw new IllegalArgumentException(
                            place(c, i) + " has dimension " + length + ", but the target has " + target.length);
                }
            }
        }
        if (target.length < 1 || target.length > MAX_DIMENSION) {
            throw new IllegalArgumentException(
                    "the dimension is " + target.length + "; it must be from 1 to " + MAX_DIMENSION);
        }
        for (double coordinate : target) {
            if (!Double.isFinite(coordinate)) {
                throw new IllegalArgumentException("the target has the coordinate " + coordinate);
            }
        }
    }

    static String place(int colour, int point) {
        return "point " + (point + 1) + " of colour " + (colour + 1) + " (counting from 1)";
    }

    private static double[][] shifted(double[][] points, double[] target) {
        double[][] shifted = new double[points.length][];
        for (int i = 0; i < points.length; i++) {
            shifted[i] = Check.offset(points[i], target, new double[target.length]);
        }
        return shifted;
    }

    public int dimension() {
        return point(0, 0).length;
    }

    public int colours() {
        return colours.length;
    }

    public Colour colour(int colour) {
        return colours[colour];
    }

    public int size(int colour) {
        return colours[colour].size();
    }

    /** The point less the target; to be read only. */
    public double[] point(int colour, int point) {
        return colours[colour].points()[point];
    }
}
