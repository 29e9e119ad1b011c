package dev.colourful.problem;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** One point of each colour, and the weights that combine them into the target. Immutable. */
public final class Solution {
    private final int[] points;
    private final double[] weights;
    private final double residual;
    private final int[] excusedAxes;
    private final boolean proved;

    Solution(int[] points, double[] weights, double residual, int[] excusedAxes, boolean proved) {
        this.proved = proved;
        this.points = points;
        this.weights = weights;
        this.residual = residual;
        this.excusedAxes = excusedAxes;
    }

    /** {@return for each colour, the index of its chosen point, from 0} */
    public int[] points() {
        return points.clone();
    }

    /** {@return for each colour, its weight in the caller's own coordinates; 0 for a colour that is not needed} */
    public double[] weights() {
        return weights.clone();
    }

    /** {@return the norm of Σ w(x − target) divided by Σ w‖x − target‖, at most 1e-9} */
    public double residual() {
        return residual;
    }

    /**
     * {@return the axes, from 0, along which the weights miss the target by more than that axis's own units allow, but
     * by no more than the rounding of the largest coordinates; usually none}
     */
    public int[] excusedAxes() {
        return excusedAxes.clone();
    }

    /**
     * {@return whether the hull of the chosen points is proved to hold the target} Otherwise the weights have only passed
     * the floating-point tolerance. A proof is sought for whole numbers, and for any data if the solver is told to.
     */
    public boolean proved() {
        return proved;
    }

    Solution asProved() {
        return new Solution(points, weights, residual, new int[0], true);
    }

    boolean excusesAnAxis() {
        return excusedAxes.length > 0;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Solution that
                && Arrays.equals(points, that.points)
                && Arrays.equals(weights, that.weights);
    }

    @Override
    public int hashCode() {
        return 31 * Arrays.hashCode(points) + Arrays.hashCode(weights);
    }

    @Override
    public String toString() {
        return "points " + Arrays.toString(points) + " with weights " + Arrays.toString(weights);
    }
}
