package dev.colourful.linalg;

/** What follows from the pivots of an LU factorisation, whichever library made it. */
abstract class LuMatrix implements Matrix {
    final int n;

    LuMatrix(int n) {
        this.n = n;
    }

    abstract void decompose();

    abstract double pivot(int i);

    /** The pivots decide, since EJML reports success on a singular matrix and LAPACK on one that is not finite. */
    @Override
    public final boolean factor() {
        decompose();
        for (int i = 0; i < n; i++) {
            if (pivot(i) == 0 || !Double.isFinite(pivot(i))) {
                return false;
            }
        }
        return true;
    }

    @Override
    public final double logAbsDeterminant() {
        double sum = 0;
        for (int i = 0; i < n; i++) {
            sum += Math.log(Math.abs(pivot(i)));
        }
        return sum;
    }
}
