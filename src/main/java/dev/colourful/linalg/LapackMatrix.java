package dev.colourful.linalg;

/** What follows from LAPACK's column-major LU, wherever it is stored. */
abstract class LapackMatrix extends LuMatrix {
    /** Lets dgetri work in blocks of its usual 64 columns. */
    static final int WORK_COLUMNS = 64;

    LapackMatrix(int n) {
        super(n);
    }

    abstract double entry(int index);

    abstract void getrs(boolean transposed, double[] rhs);

    @Override
    final double pivot(int i) {
        return entry(i * n + i);
    }

    @Override
    public final void solve(double[] rhs) {
        getrs(false, rhs);
    }

    @Override
    public final void solveTransposed(double[] rhs) {
        getrs(true, rhs);
    }

    @Override
    public final void row(int row, double[] out) {
        for (int j = 0; j < n; j++) {
            out[j] = entry(j * n + row);
        }
    }
}
