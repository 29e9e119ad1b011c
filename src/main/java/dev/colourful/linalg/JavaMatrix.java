package dev.colourful.linalg;

/**
 * A left-looking LU with partial pivoting, on one array per column.
 *
 * <p>Columns are factored in groups of four, and a group's row swaps reach only that group and the later columns, as
 * in LINPACK. Applying a group to a column is then four swaps, a tiny triangle and one long loop that C2 vectorises.
 * The factorisation, the solve and the inverse are all made of that step.
 */
final class JavaMatrix extends BlockedMatrix {
    /** C2 stops vectorising the loop at six fused columns. */
    private static final int GROUP = 4;

    /** A group is applied to this many columns while it is in the cache. A multiple of {@link #GROUP}. */
    private static final int PANEL = 16;

    /** The columns of the identity, by the row to which the swaps take their 1. */
    private final double[][] inPivotOrder;

    JavaMatrix(int n) {
        super(n, new double[n][n]);
        inPivotOrder = new double[n][];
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
                    forward(group, columns[j]);
                }
            }
        }
    }

    private void factorGroup(int group) {
        int end = Math.min(group + GROUP, n);
        for (int k = group; k < end; k++) {
            eliminate(k, group, end);
        }
    }

    /** Applies a group's swaps and its columns of L⁻¹. */
    private void forward(int group, double[] x) {
        if (group + GROUP > n) {
            forwardFrom(group, x);
            return;
        }
        swap(x, group);
        swap(x, group + 1);
        swap(x, group + 2);
        swap(x, group + 3);
        double[] a = columns[group];
        double[] b = columns[group + 1];
        double[] c = columns[group + 2];
        double p = x[group];
        double q = x[group + 1] - p * a[group + 1];
        double r = x[group + 2] - p * a[group + 2] - q * b[group + 2];
        double s = x[group + 3] - p * a[group + 3] - q * b[group + 3] - r * c[group + 3];
        x[group + 1] = q;
        x[group + 2] = r;
        x[group + 3] = s;
        subtract4(p, a, q, b, r, c, s, columns[group + 3], x, group + GROUP, n);
    }

    /** Applies a group's columns of U⁻¹. */
    private void backward(int group, double[] x) {
        if (group + GROUP > n) {
            backwardTo(group, x);
            return;
        }
        double[] a = columns[group];
        double[] b = columns[group + 1];
        double[] c = columns[group + 2];
        double[] d = columns[group + 3];
        double s = x[group + 3] / d[group + 3];
        double r = (x[group + 2] - s * d[group + 2]) / c[group + 2];
        double q = (x[group + 1] - s * d[group + 1] - r * c[group + 1]) / b[group + 1];
        double p = (x[group] - s * d[group] - r * c[group] - q * b[group]) / a[group];
        x[group] = p;
        x[group + 1] = q;
        x[group + 2] = r;
        x[group + 3] = s;
        subtract4(s, d, r, c, q, b, p, a, x, 0, group);
    }

    private int lastGroup() {
        return (n - 1) / GROUP * GROUP;
    }

    @Override
    public void solve(double[] rhs) {
        for (int group = 0; group < n; group += GROUP) {
            forward(group, rhs);
        }
        for (int group = lastGroup(); group >= 0; group -= GROUP) {
            backward(group, rhs);
        }
    }

    @Override
    public void solveTransposed(double[] rhs) {
        for (int k = 0; k < n; k++) {
            rhs[k] = (rhs[k] - dot(columns[k], rhs, 0, k)) / pivot(k);
        }
        for (int group = lastGroup(); group >= 0; group -= GROUP) {
            int last = Math.min(group + GROUP, n) - 1;
            for (int k = last; k >= group; k--) {
                rhs[k] -= dot(columns[k], rhs, k + 1, n);
            }
            for (int k = last; k >= group; k--) {
                swap(rhs, k);
            }
        }
    }

    @Override
    void solveIdentity(double[][] identity) {
        System.arraycopy(identity, 0, inPivotOrder, 0, n);
        for (int k = 0; k < n; k++) {
            swapColumns(inPivotOrder, k);
        }
        for (int start = 0; start < n; start += PANEL) {
            int end = Math.min(start + PANEL, n);
            // Until its 1 is the pivot a column meets only zero multipliers. Skipping them saves a third of the work.
            for (int j = start; j < end; j++) {
                applySwaps(0, start, inPivotOrder[j]);
            }
            for (int group = start; group < n; group += GROUP) {
                for (int j = start; j < end; j++) {
                    forward(group, inPivotOrder[j]);
                }
            }
            for (int group = lastGroup(); group >= 0; group -= GROUP) {
                for (int j = start; j < end; j++) {
                    backward(group, inPivotOrder[j]);
                }
            }
        }
    }

    /** No Math.fma: on a processor without the instruction it computes with BigDecimal. */
    private static void subtract4(
            double p,
            double[] a,
            double q,
            double[] b,
            double r,
            double[] c,
            double s,
            double[] d,
            double[] x,
            int from,
            int to) {
        if (to - from < Kernels.SHORT) {
            ShortLoops.subtract4(p, a, q, b, r, c, s, d, x, from, to);
            return;
        }
        for (int i = from; i < to; i++) {
            x[i] = x[i] - p * a[i] - q * b[i] - r * c[i] - s * d[i];
        }
    }

    /** C2 keeps the order of a sum, so four sums hide the latency of one. */
    private static double dot(double[] a, double[] x, int from, int to) {
        double first = 0;
        double second = 0;
        double third = 0;
        double fourth = 0;
        int i = from;
        for (; i < to - 3; i += 4) {
            first += a[i] * x[i];
            second += a[i + 1] * x[i + 1];
            third += a[i + 2] * x[i + 2];
            fourth += a[i + 3] * x[i + 3];
        }
        for (; i < to; i++) {
            first += a[i] * x[i];
        }
        return (first + second) + (third + fourth);
    }
}
