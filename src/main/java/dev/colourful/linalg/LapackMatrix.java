package dev.colourful.linalg;

/** What follows from LAPACK's column-major LU, wherever it is stored. */
abstract class LapackMatrix implements Matrix {
    /** Lets dgetri work in blocks of its usual 64 columns. */
    static final int WORK_COLUMNS = 64;

    final int n;

    LapackMatrix(int n) {
        this.n = n;
    }

    abstract double entry(int index);

    abstract void getrf();

    abstract void getrs(boolean transposed, double[] rhs);

    @Override
    public final boolean factor() {
        getrf();
        for (int i = 0; i < n; i++) {
            double pivot = entry(i * n + i);
            if (pivot == 0 || !Double.isFinite(pivot)) {
                return false;
            }
        }
        return true;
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
    public final double logAbsDeterminant() {
        double sum = 0;
        for (int i = 0; i < n; i++) {
            sum += Math.log(Math.abs(entry(i * n + i)));
        }
        return sum;
    }

    @Override
    public final void row(int row, double[] out) {
        for (int j = 0; j < n; j++) {
            out[j] = entry(j * n + row);
        }
    }
}
