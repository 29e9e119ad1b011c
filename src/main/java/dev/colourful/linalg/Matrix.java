package dev.colourful.linalg;

/**
 * A square workspace that goes through three states: filled by {@link #setColumn}, factored, and inverted. Filling
 * every column starts again. Only the arguments named {@code out} or {@code rhs} are modified.
 */
public interface Matrix extends AutoCloseable {
    void setColumn(int column, double[] values);

    /** LU with partial pivoting. Returns false if a pivot is zero or not finite; near-singularity goes unnoticed. */
    boolean factor();

    /** When factored: replaces {@code rhs} by the x with Ax = rhs. */
    void solve(double[] rhs);

    /** When factored: replaces {@code rhs} by the x with xA = rhs. */
    void solveTransposed(double[] rhs);

    /** When factored. A logarithm, since the determinants of large simplices underflow. */
    double logAbsDeterminant();

    /** When factored: turns the workspace into the inverse B. */
    void invert();

    /** When inverted: out = Bx. */
    void multiply(double[] x, double[] out);

    /** When inverted: copies a row of B. */
    void row(int row, double[] out);

    /** When inverted: subtracts the outer product of a column and a row from B. */
    void subtractOuter(double[] column, double[] row);

    /** Frees native memory, which the garbage collector would do too late for a loop of solves. */
    @Override
    default void close() {}
}
