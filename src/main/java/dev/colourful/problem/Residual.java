package dev.colourful.problem;

import dev.colourful.linalg.Kernels;
import java.util.Arrays;
import java.util.Optional;

/**
 * How far weighted points miss the target: in norm, and along each axis in that axis's own units, since a norm says
 * nothing of an axis that is ten digits smaller than another. Internal.
 */
public final class Residual {
    /** Two to four units in the last place, relative to a coordinate. */
    public static final double ROUNDING = 2 * Math.ulp(1.0);

    /** What a computed weight may be off by. On a boundary, it is all that some weights consist of. */
    private static final double WEIGHT_NOISE = 1e-12;

    private final double residual;
    private int[] excusedAxes = {};
    private boolean neededAllowance;
    private int failedAxis = -1;
    private double failedBy;

    /** Takes the chosen points less the target, and reads only those with weight. */
    Residual(double[][] offsets, double[] target, double[] weights) {
        double[] sums = new double[target.length];
        double[] sizes = new double[target.length];
        double scale = 0;
        for (int c = 0; c < weights.length; c++) {
            if (weights[c] != 0) {
                accumulate(weights[c], offsets[c], sums, sizes);
                scale += weights[c] * Kernels.norm(offsets[c]);
            }
        }
        residual = !Double.isFinite(scale) ? Double.NaN : scale == 0 ? 0 : Kernels.norm(sums) / scale;
        for (int k = 0; k < sums.length; k++) {
            if (Math.abs(sums[k]) > Check.TOLERANCE * sizes[k]) {
                neededAllowance = true;
                judge(sums, sizes, reaches(offsets, weights, scale, sums.length), rounding(offsets, target, weights));
                return;
            }
        }
    }

    private static void accumulate(double weight, double[] offset, double[] sums, double[] sizes) {
        for (int k = 0; k < sums.length; k++) {
            double term = weight * offset[k];
            sums[k] += term;
            sizes[k] += Math.abs(term);
        }
    }

    /** How far the points with weight lie along each axis; a distant one counts as if it were at the mean distance. */
    private static double[] reaches(double[][] offsets, double[] weights, double meanDistance, int dimension) {
        double[] reaches = new double[dimension];
        for (int c = 0; c < weights.length; c++) {
            double shrink = weights[c] == 0 ? 0 : Math.min(1, meanDistance / Kernels.norm(offsets[c]));
            for (int k = 0; k < dimension && shrink > 0; k++) {
                reaches[k] = Math.max(reaches[k], shrink * Math.abs(offsets[c][k]));
            }
        }
        return reaches;
    }

    /** The rounding of each point's largest coordinate, weighted. */
    private static double rounding(double[][] offsets, double[] target, double[] weights) {
        double sum = 0;
        for (int c = 0; c < weights.length; c++) {
            double largest = 0;
            for (int k = 0; k < target.length && weights[c] != 0; k++) {
                largest = Math.max(largest, Math.abs(offsets[c][k] + target[k]));
            }
            sum += weights[c] * largest;
        }
        return ROUNDING * sum;
    }

    private void judge(double[] sums, double[] sizes, double[] reaches, double rounding) {
        int[] excused = new int[sums.length];
        int count = 0;
        for (int k = 0; k < sums.length; k++) {
            double miss = Math.abs(sums[k]);
            if (miss > Check.TOLERANCE * sizes[k] + WEIGHT_NOISE * reaches[k]) {
                if (!(miss <= rounding)) {
                    failedAxis = k;
                    failedBy = miss;
                    return;
                }
                excused[count++] = k;
            }
        }
        excusedAxes = Arrays.copyOf(excused, count);
    }

    /** The norm of Σ w(x − p) divided by Σ w‖x − p‖; 0 where all the weight lies on the target. */
    public double residual() {
        return residual;
    }

    /** Whether some axis is missed by more than the tolerance alone. */
    boolean neededAllowance() {
        return neededAllowance;
    }

    boolean passes() {
        return residual <= Check.TOLERANCE && failedAxis < 0;
    }

    Optional<String> fault() {
        if (passes()) {
            return Optional.empty();
        }
        return Optional.of(
                residual <= Check.TOLERANCE
                        ? "the weights miss the target by " + failedBy + " along axis " + (failedAxis + 1)
                                + " (counting from 1)"
                        : "the relative residual is " + residual + ", above " + Check.TOLERANCE);
    }

    int[] excusedAxes() {
        return excusedAxes;
    }

    /** A clause that names the excused axes, to follow the claim that the target is met; empty if there are none. */
    public String exception() {
        if (excusedAxes.length == 0) {
            return "";
        }
        String axes = Arrays.toString(Arrays.stream(excusedAxes).map(k -> k + 1).toArray());
        return ", except along " + (excusedAxes.length == 1 ? "axis " : "axes ") + axes.substring(1, axes.length() - 1)
                + " (counting from 1), where the miss is within the rounding of the largest coordinates";
    }
}
