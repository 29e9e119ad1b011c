package dev.colourful.solver.simplex;

import dev.colourful.linalg.Kernels;

/**
 * The least-squares fit of (0, …, 0, 1) by the vertices of a face, as a QR factorisation that gains or loses a vertex
 * in O(d²). Its coefficients are in proportion to the weights of the point of the face's affine hull nearest 0, and
 * its residual to minus that point. Normal equations would square the condition number and lose thin tubes.
 */
final class FaceQr {
    /** A vertex closer than this to the span of the others adds only rounding noise. */
    private static final double DEPENDENT = 1e-14;

    private final int n;
    private final double[][] q;

    /** By columns. */
    private final double[][] r;

    private final double[] projection;
    private final double[] residual;
    private final double[] coefficients;
    private final double[] scratch;
    private int size;

    FaceQr(int n, int capacity) {
        this.n = n;
        q = new double[capacity][n];
        r = new double[capacity][capacity];
        projection = new double[capacity];
        coefficients = new double[capacity];
        residual = Kernels.unit(n - 1, new double[n]);
        scratch = new double[n];
    }

    int size() {
        return size;
    }

    double[] residual() {
        return residual;
    }

    void clear() {
        size = 0;
        Kernels.unit(n - 1, residual);
    }

    /** Appends a vertex, unless it depends on those present. */
    boolean add(double[] vertex) {
        if (size == q.length) {
            return false;
        }
        double[] direction = q[size];
        double[] column = r[size];
        System.arraycopy(vertex, 0, direction, 0, n);
        // Gram-Schmidt twice is enough for orthogonality to rounding (Giraud, Langou and Rozložník).
        orthogonalise(direction, column);
        orthogonalise(direction, coefficients);
        Kernels.add(1, coefficients, column);
        double length = Math.sqrt(Kernels.dot(direction, direction));
        if (!(length > DEPENDENT)) {
            return false;
        }
        Kernels.scale(1 / length, direction);
        column[size] = length;
        // Taken from the residual, a tiny projection keeps its relative accuracy.
        projection[size] = Kernels.dot(direction, residual);
        Kernels.add(-projection[size], direction, residual);
        size++;
        return true;
    }

    private void orthogonalise(double[] vector, double[] removed) {
        Kernels.dots(q, size, vector, removed);
        Kernels.combine(q, size, removed, scratch);
        Kernels.add(-1, scratch, vector);
    }

    /** Removes the rounding that has crept into the residual along the face, which matters once it is small. */
    void polish() {
        orthogonalise(residual, coefficients);
    }

    void remove(int position) {
        double[] spare = r[position];
        System.arraycopy(r, position + 1, r, position, size - position - 1);
        r[--size] = spare;
        for (int k = position; k < size; k++) {
            double length = Math.sqrt(r[k][k] * r[k][k] + r[k][k + 1] * r[k][k + 1]);
            double cos = r[k][k] / length;
            double sin = r[k][k + 1] / length;
            for (int j = k; j < size; j++) {
                rotate(cos, sin, r[j], k);
            }
            rotate(cos, sin, projection, k);
            Kernels.rotate(cos, sin, q[k], q[k + 1]);
        }
        Kernels.add(projection[size], q[size], residual);
    }

    private static void rotate(double cos, double sin, double[] vector, int k) {
        double first = vector[k];
        vector[k] = cos * first + sin * vector[k + 1];
        vector[k + 1] = cos * vector[k + 1] - sin * first;
    }

    /** The coefficients of the fit, in the order of the face; valid until the next call of any method. */
    double[] fit() {
        double[] x = coefficients;
        System.arraycopy(projection, 0, x, 0, size);
        for (int j = size - 1; j >= 0; j--) {
            double[] column = r[j];
            double value = x[j] / column[j];
            x[j] = value;
            for (int i = 0; i < j; i++) {
                x[i] -= value * column[i];
            }
        }
        return x;
    }
}
