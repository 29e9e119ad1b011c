package dev.colourful.linalg;

/** The pivoting step that our two factorisations share, on a stretch of an array. */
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

    /** A true division: a reciprocal can overflow, and its rounding would hide that two rows are equal. */
    static void divide(double pivot, double[] a, int from, int to) {
        for (int i = from; i < to; i++) {
            a[i] /= pivot;
        }
    }
}
