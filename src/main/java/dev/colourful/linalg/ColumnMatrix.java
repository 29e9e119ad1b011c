package dev.colourful.linalg;

/** A matrix whose inverse is held as one array per column, over which the JIT vectorises. */
abstract class ColumnMatrix extends LuMatrix {
    double[][] inverse = {};

    ColumnMatrix(int n) {
        super(n);
    }

    /** At least n columns of at least n rows. */
    double[][] newColumns() {
        return new double[n][n];
    }

    /** Replaces the columns of the identity by those of the inverse. */
    abstract void solveIdentity(double[][] identity);

    @Override
    public final void invert() {
        if (inverse.length == 0) {
            inverse = newColumns();
        }
        for (int j = 0; j < n; j++) {
            Kernels.unit(j, inverse[j]);
        }
        solveIdentity(inverse);
    }

    @Override
    public void multiply(double[] x, double[] out) {
        Kernels.combine(inverse, n, x, out);
    }

    @Override
    public final void row(int row, double[] out) {
        for (int j = 0; j < n; j++) {
            out[j] = inverse[j][row];
        }
    }

    @Override
    public void subtractOuter(double[] column, double[] row) {
        for (int j = 0; j < n; j++) {
            Kernels.add(-row[j], column, inverse[j]);
        }
    }
}
