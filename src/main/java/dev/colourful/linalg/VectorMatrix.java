package dev.colourful.linalg;

import dev.ludovic.netlib.blas.BLAS;
import java.util.Arrays;

/**
 * The factorisation of {@link JavaMatrix} on one column-major array, with the BLAS's dgemv as the long loop.
 */
final class VectorMatrix extends LuMatrix {
    private static final int GROUP = 8;
    private static final int PANEL = 32;
    private static final int PAD = 4;

    private final BLAS blas;
    private final int stride;
    private final double[] a;
    private final int[] swaps;
    private final int[] inPivotOrder;
    private double[] inverse = {};

    VectorMatrix(BLAS blas, int n) {
        super(n);
        this.blas = blas;
        stride = (n + PAD - 1) / PAD * PAD;
        a = new double[stride * n];
        swaps = new int[n];
        inPivotOrder = new int[n];
    }

    @Override
    public void setColumn(int column, double[] values) {
        System.arraycopy(values, 0, a, column * stride, n);
    }

    @Override
    double pivot(int i) {
        return a[i * stride + i];
    }

    @Override
    void decompose() {
        for (int start = 0; start < n; start += PANEL) {
            int end = Math.min(start + PANEL, n);
            for (int group = 0; group < end; group += GROUP) {
                if (group >= start) {
                    factorGroup(group);
                }
                for (int j = Math.max(start, group + GROUP); j < end; j++) {
                    forward(group, GROUP, a, j * stride);
                }
            }
        }
    }

    private void factorGroup(int group) {
        int end = Math.min(group + GROUP, n);
        for (int k = group; k < end; k++) {
            int at = k * stride;
            forward(group, k - group, a, at);
            swaps[k] = Elimination.largest(a, at + k, at + n) - at;
            for (int j = group; j <= k; j++) {
                swap(a, j * stride, k);
            }
            Elimination.divide(a[at + k], a, at + k + 1, at + n);
        }
    }

    private void swap(double[] x, int at, int k) {
        double held = x[at + k];
        x[at + k] = x[at + swaps[k]];
        x[at + swaps[k]] = held;
    }

    /** Applies the swaps and the columns of L⁻¹ of a group's first {@code width} steps to the vector at x[at]. */
    private void forward(int group, int width, double[] x, int at) {
        int end = group + width;
        for (int k = group; k < end; k++) {
            swap(x, at, k);
        }
        for (int i = group + 1; i < end; i++) {
            double value = x[at + i];
            for (int k = group; k < i; k++) {
                value -= x[at + k] * a[k * stride + i];
            }
            x[at + i] = value;
        }
        if (end < n && width > 0) {
            blas.dgemv("N", n - end, width, -1, a, group * stride + end, stride, x, at + group, 1, 1, x, at + end, 1);
        }
    }

    private void backward(int group, double[] x, int at) {
        int end = group + width(group);
        for (int i = end - 1; i >= group; i--) {
            double value = x[at + i];
            for (int k = i + 1; k < end; k++) {
                value -= x[at + k] * a[k * stride + i];
            }
            x[at + i] = value / pivot(i);
        }
        if (group > 0) {
            blas.dgemv("N", group, end - group, -1, a, group * stride, stride, x, at + group, 1, 1, x, at, 1);
        }
    }

    private int width(int group) {
        return Math.min(GROUP, n - group);
    }

    private int lastGroup() {
        return (n - 1) / GROUP * GROUP;
    }

    @Override
    public void solve(double[] rhs) {
        for (int group = 0; group < n; group += GROUP) {
            forward(group, width(group), rhs, 0);
        }
        for (int group = lastGroup(); group >= 0; group -= GROUP) {
            backward(group, rhs, 0);
        }
    }

    @Override
    public void solveTransposed(double[] rhs) {
        for (int k = 0; k < n; k++) {
            rhs[k] = (rhs[k] - dot(k, rhs, 0, k)) / pivot(k);
        }
        for (int group = lastGroup(); group >= 0; group -= GROUP) {
            int last = group + width(group) - 1;
            for (int k = last; k >= group; k--) {
                rhs[k] -= dot(k, rhs, k + 1, n);
            }
            for (int k = last; k >= group; k--) {
                swap(rhs, 0, k);
            }
        }
    }

    private double dot(int column, double[] x, int from, int to) {
        return blas.ddot(to - from, a, column * stride + from, 1, x, from, 1);
    }

    @Override
    public void invert() {
        if (inverse.length == 0) {
            inverse = new double[a.length];
        }
        Arrays.fill(inverse, 0);
        for (int j = 0; j < n; j++) {
            inverse[j * stride + j] = 1;
            inPivotOrder[j] = j * stride;
        }
        for (int k = 0; k < n; k++) {
            int held = inPivotOrder[k];
            inPivotOrder[k] = inPivotOrder[swaps[k]];
            inPivotOrder[swaps[k]] = held;
        }
        for (int start = 0; start < n; start += PANEL) {
            int end = Math.min(start + PANEL, n);
            for (int j = start; j < end; j++) {
                for (int k = 0; k < start; k++) {
                    swap(inverse, inPivotOrder[j], k);
                }
            }
            for (int group = start; group < n; group += GROUP) {
                for (int j = start; j < end; j++) {
                    forward(group, width(group), inverse, inPivotOrder[j]);
                }
            }
            for (int group = lastGroup(); group >= 0; group -= GROUP) {
                for (int j = start; j < end; j++) {
                    backward(group, inverse, inPivotOrder[j]);
                }
            }
        }
    }

    @Override
    public void multiply(double[] x, double[] out) {
        blas.dgemv("N", n, n, 1, inverse, stride, x, 1, 0, out, 1);
    }

    @Override
    public void row(int row, double[] out) {
        for (int j = 0; j < n; j++) {
            out[j] = inverse[j * stride + row];
        }
    }

    @Override
    public void subtractOuter(double[] column, double[] row) {
        blas.dger(n, n, -1, column, 1, row, 1, inverse, stride);
    }
}
