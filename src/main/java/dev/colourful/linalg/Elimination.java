package dev.colourful.linalg;

/** The steps that our two factorisations share, on a stretch of an array. */
final class Elimination {
    private Elimination() {}

    /** The first index of the largest magnitude. */
    static int largest(double[] a, int from, int to) {
        int best = from;
        double size = Math.abs(a[from]);
        for (int i = from + 1; i < to; i++) {
            if (Math.abs(a[i]) > size) {
                size = Math.abs(a[i]);
                best = i;
            }
        }
        return best;
    }

    static void swap(double[] a, int i, int j) {
        double held = a[i];
        a[i] = a[j];
        a[j] = held;
    }

    static void subtract(double p, double[] a, double[] x, int from, int to) {
        if (to - from < Kernels.SHORT) {
            ShortLoops.subtract(p, a, x, from, to);
            return;
        }
        for (int i = from; i < to; i++) {
            x[i] -= p * a[i];
        }
    }

    /** A true division, since the reciprocal of a tiny pivot overflows. */
    static void divide(double pivot, double[] a, int from, int to) {
        for (int i = from; i < to; i++) {
            a[i] /= pivot;
        }
    }
}
