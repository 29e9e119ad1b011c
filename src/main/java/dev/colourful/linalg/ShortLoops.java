package dev.colourful.linalg;

/** The twins of the hot loops, for lengths under {@link Kernels#SHORT}. Each rounds exactly as its long twin does. */
final class ShortLoops {
    private ShortLoops() {}

    static void scale(double factor, double[] out) {
        for (int i = 0; i < out.length; i++) {
            out[i] *= factor;
        }
    }

    static void subtract(double p, double[] a, double[] x, int from, int to) {
        for (int i = from; i < to; i++) {
            x[i] -= p * a[i];
        }
    }

    static void add4(
            double p, double[] a, double q, double[] b, double r, double[] c, double s, double[] d, double[] out) {
        for (int i = 0; i < out.length; i++) {
            out[i] += (p * a[i] + q * b[i]) + (r * c[i] + s * d[i]);
        }
    }

    static void addSquares(double[] a, double[] b, double[] c, double[] d, double[] out) {
        for (int i = 0; i < out.length; i++) {
            out[i] += (a[i] * a[i] + b[i] * b[i]) + (c[i] * c[i] + d[i] * d[i]);
        }
    }

    static void subtract4(
            double p,
            double[] a,
            double q,
            double[] b,
            double r,
            double[] c,
            double s,
            double[] d,
            double[] x,
            int from,
            int to) {
        for (int i = from; i < to; i++) {
            x[i] = x[i] - p * a[i] - q * b[i] - r * c[i] - s * d[i];
        }
    }
}
