package dev.colourful.solver.exact;

import java.math.BigInteger;
import java.util.Arrays;

/** Turns doubles into integers without changing which points hold the target. */
public final class Integers {
    /** Every double is a whole multiple of 2 to the minus this. */
    private static final int UNIT_EXPONENT = 1074;

    private static final int FRACTION_BITS = 52;

    private Integers() {}

    /**
     * Each point less the target, and then a 1. Scaling a point or an axis keeps 0 inside or outside a hull, so each
     * is divided by the power of two that makes its integers shortest.
     */
    public static BigInteger[][] columns(double[][] points, double[] target) {
        int d = target.length;
        BigInteger[][] columns = new BigInteger[points.length][];
        int[] axisZeros = new int[d];
        Arrays.fill(axisZeros, Integer.MAX_VALUE);
        for (int i = 0; i < points.length; i++) {
            columns[i] = Arrays.copyOf(ray(points[i], target), d + 1);
            for (int k = 0; k < d; k++) {
                axisZeros[k] = Math.min(axisZeros[k], zeros(columns[i][k]));
            }
            columns[i][d] = BigInteger.ONE;
        }
        for (BigInteger[] column : columns) {
            for (int k = 0; k < d; k++) {
                column[k] = column[k].shiftRight(axisZeros[k]);
            }
        }
        return columns;
    }

    /** The exact difference, in units of the smallest double. */
    static BigInteger[] offset(double[] point, double[] target) {
        BigInteger[] offset = new BigInteger[target.length];
        Arrays.setAll(offset, k -> units(point[k]).subtract(units(target[k])));
        return offset;
    }

    /** The same difference up to a positive factor, in the shortest integers that a power of two gives. */
    public static BigInteger[] ray(double[] point, double[] target) {
        BigInteger[] offset = offset(point, target);
        int zeros = commonZeros(offset);
        Arrays.setAll(offset, k -> offset[k].shiftRight(zeros));
        return offset;
    }

    /** The exponent of the greatest power of two that divides them all; 0 if they are all 0. */
    static int commonZeros(BigInteger[] values) {
        int zeros = Arrays.stream(values).mapToInt(Integers::zeros).min().orElseThrow();
        return zeros == Integer.MAX_VALUE ? 0 : zeros;
    }

    public static BigInteger dot(BigInteger[] a, BigInteger[] b) {
        BigInteger sum = BigInteger.ZERO;
        for (int k = 0; k < a.length; k++) {
            sum = sum.add(a[k].multiply(b[k]));
        }
        return sum;
    }

    private static BigInteger units(double value) {
        int exponent = Math.max(Math.getExponent(value), Double.MIN_EXPONENT) - FRACTION_BITS;
        return BigInteger.valueOf((long) Math.scalb(value, -exponent)).shiftLeft(exponent + UNIT_EXPONENT);
    }

    private static int zeros(BigInteger value) {
        return value.signum() == 0 ? Integer.MAX_VALUE : value.getLowestSetBit();
    }
}
