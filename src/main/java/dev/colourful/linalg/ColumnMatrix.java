package dev.colourful.linalg;

import java.util.Arrays;

/** A matrix whose inverse is held as one array per column, over which the JIT vectorises. */
abstract class ColumnMatrix extends LuMatrix {
    private double[][] inverse = {};

    ColumnMatrix(int n) {
        super(n);
    }

    /** Replaces the columns of the identity by those of the inverse. */
    abstract void solveIdentity(double[][] identity);

    @Override
    public final void invert() {
        if (inverse.length == 0) {
            inverse = new double[n][n];
        }
        for (int j = 0; j < n; j++) {
            Arrays.fill(inverse[j], 0);
            inverse[j][j] = 1;
        }
        solveIdentity(inverse);
    }

    @Override
    public final void multiply(double[] x, double[] out) {
        Kernels.combine(inverse, n, x, out);
    }

    @Override
    public final void row(int row, double[] out) {
        for (int j = 0; j < n; j++) {
            out[j] = inverse[j][row];
        }
    }

    @Override
    public final void subtractOuter(double[] column, double[] row) {
        for (int j = 0; j < n; j++) {
            Kernels.add(-row[j], column, inverse[j]);
        }
    }
}
