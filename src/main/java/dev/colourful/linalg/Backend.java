package dev.colourful.linalg;

/** A linear algebra library. Thread-safe; the matrices that it makes are not. */
public interface Backend {
    String id();

    /** The library, its version and its thread count, for the record of a run. */
    String description();

    /** Whether all its work is known to run on the calling thread. */
    default boolean isSingleThreaded() {
        return true;
    }

    /** False while its kernels run many times slower than they will once the optimising JIT has compiled them. */
    default boolean isCompiled() {
        return true;
    }

    /** A workspace of order {@code n}, to be reused and then closed. */
    Matrix matrix(int n);

    /**
     * Sets {@code out[i]} to the inner product of {@code x} with point i. Like the other scan, this is our own loop
     * on every backend: handing a colour to native code would copy it.
     */
    default void scan(double[][] points, double[] x, double[] out) {
        Kernels.dots(points, points.length, x, out);
    }

    /** The same in single precision, for points stored as one array per coordinate. */
    default void scan(float[][] coordinates, float[] x, float[] out) {
        Kernels.combine(coordinates, x, out);
    }
}
