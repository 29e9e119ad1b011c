package dev.colourful.applications;

import dev.colourful.exact.ExactHull;
import dev.colourful.exact.Integers;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.Stream;

/** The colourful simplicial depth: how many choices of one point from each colour hold the target, counted exactly. */
public final class Depth {
    /** The most that choices × (d+1)² × max(colours, d+1) may be; d+1 colours of d+1 points fit up to d = 6. */
    private static final double WORK_LIMIT = 5e8;

    /** Below this many choices a subtree is not worth sharing between threads. */
    private static final long PARALLEL_FROM = 1000;

    private final BigInteger[][][] colours;

    /** The number of choices among the colours from an index on. */
    private final long[] choicesFrom;

    private Depth(double[][][] points, double[] target) {
        // Small colours first, so that the most choices share the longest beginnings.
        double[][][] sorted = points.clone();
        Arrays.sort(sorted, Comparator.comparingInt(colour -> colour.length));
        BigInteger[][] columns =
                Integers.columns(Arrays.stream(sorted).flatMap(Arrays::stream).toArray(double[][]::new), target);
        colours = new BigInteger[sorted.length][][];
        choicesFrom = new long[sorted.length + 1];
        choicesFrom[sorted.length] = 1;
        int end = columns.length;
        for (int c = sorted.length - 1; c >= 0; c--) {
            colours[c] = Arrays.copyOfRange(columns, end - sorted[c].length, end);
            end -= sorted[c].length;
            choicesFrom[c] = choicesFrom[c + 1] * sorted[c].length;
        }
    }

    /** A choice with the target on its boundary counts, and so does a flat one. */
    public static long count(double[][][] points, double[] target) {
        requireWithinLimit(points, target.length);
        Depth depth = new Depth(points, target);
        ExactHull hull = new ExactHull(target.length);
        int colour = 0;
        // In a loop, since there may be more colours of one point than the stack has frames.
        while (colour < points.length - 1 && depth.colours[colour].length == 1) {
            hull = hull.with(depth.colours[colour++][0]);
        }
        return depth.count(hull, colour);
    }

    private static void requireWithinLimit(double[][][] points, int d) {
        if (d > Verification.EXACT_DIMENSION_LIMIT) {
            throw new IllegalArgumentException("depth goes up to dimension " + Verification.EXACT_DIMENSION_LIMIT
                    + ", and this instance has " + d);
        }
        BigDecimal choices = BigDecimal.ONE;
        for (double[][] colour : points) {
            choices = choices.multiply(BigDecimal.valueOf(colour.length), MathContext.DECIMAL64);
        }
        long most = (long) (WORK_LIMIT / ((d + 1.0) * (d + 1) * Math.max(points.length, d + 1)));
        if (choices.doubleValue() > most) {
            throw new IllegalArgumentException("there are " + choices + " colourful simplices; with " + points.length
                    + " colours in dimension " + d + " the limit of depth is " + most);
        }
    }

    private long count(ExactHull hull, int colour) {
        if (hull.holdsTarget()) {
            return choicesFrom[colour];
        }
        Stream<BigInteger[]> points = Arrays.stream(colours[colour]);
        if (choicesFrom[colour] >= PARALLEL_FROM) {
            points = points.parallel();
        }
        return colour == colours.length - 1
                ? points.filter(hull::holdsTargetWith).count()
                : points.mapToLong(point -> count(hull.with(point), colour + 1)).sum();
    }
}
