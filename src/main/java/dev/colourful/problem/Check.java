package dev.colourful.problem;

import java.util.Optional;

/** The floating-point checks that every reported answer has passed. Internal. */
public final class Check {
    /** The largest relative residual of a solution, in norm and along each axis. */
    public static final double TOLERANCE = 1e-9;

    private static final double WEIGHT_SUM_TOLERANCE = 1e-12;

    private Check() {}

    /** Reads only the points with weight. */
    public static Residual residual(double[][] chosen, double[] target, double[] weights) {
        double[][] offsets = new double[chosen.length][];
        for (int i = 0; i < chosen.length; i++) {
            if (weights[i] != 0) {
                offsets[i] = offset(chosen[i], target, new double[target.length]);
            }
        }
        return new Residual(offsets, target, weights);
    }

    /** Says what is wrong with a solution, if anything. */
    public static Optional<String> fault(double[][] chosen, double[] target, double[] weights) {
        double sum = 0;
        for (int i = 0; i < weights.length; i++) {
            if (!(weights[i] >= 0)) {
                return Optional.of("the weight of colour " + (i + 1) + " is " + weights[i] + ", not 0 or more");
            }
            sum += weights[i];
        }
        if (!(Math.abs(sum - 1) <= WEIGHT_SUM_TOLERANCE)) {
            return Optional.of("the weights sum to " + sum + ", not 1");
        }
        return residual(chosen, target, weights).fault();
    }

    /** Whether every point of the colour lies beyond the target along the direction. */
    public static boolean separates(Points points, int colour, double[] target, double[] direction) {
        double[] scratch = new double[target.length];
        for (int i = 0; i < points.size(colour); i++) {
            if (!isBeyond(points.point(colour, i, scratch), target, direction)) {
                return false;
            }
        }
        return true;
    }

    /** Whether the point lies beyond the target along the direction, by more than rounding can explain. */
    public static boolean isBeyond(double[] point, double[] target, double[] direction) {
        double sum = 0;
        double size = 0;
        for (int k = 0; k < target.length; k++) {
            double term = direction[k] * (point[k] - target[k]);
            sum += term;
            size += Math.abs(term);
        }
        return sum > (target.length + 2) * Math.ulp(1.0) * size + Double.MIN_NORMAL;
    }

    public static double[] offset(double[] point, double[] target, double[] out) {
        for (int k = 0; k < out.length; k++) {
            out[k] = point[k] - target[k];
        }
        return out;
    }
}
