package dev.colourful.generator;

import java.util.Arrays;

/** One colour of G1 to G5. */
final class Families {
    private Families() {}

    static double[][] uniform(int d, Draws draws) {
        double[][] points = new double[d + 1][];
        for (int i = 0; i < d; i++) {
            points[i] = draws.direction(d, d, 1);
        }
        return draws.close(points);
    }

    static double[][] tube(int d, double widestAngle, double side, Draws draws) {
        double[][] points = new double[d + 1][];
        for (int i = 0; i < d; i++) {
            double angle = widestAngle * draws.uniform();
            // StrictMath gives the same bits on every processor.
            points[i] = draws.direction(d, d - 1, StrictMath.sin(angle));
            points[i][d - 1] = side * StrictMath.cos(angle);
        }
        return draws.shuffle(draws.close(points));
    }

    static double[][] aroundOneVertex(int d, int colour, double jitter, Draws draws) {
        double[] vertex = Sphere.simplexVertex(d, d, colour);
        double[][] points = new double[d + 1][];
        for (int i = 0; i < d; i++) {
            points[i] = draws.jitter(vertex, jitter / d);
        }
        return draws.shuffle(draws.close(points));
    }

    static double[][] onEveryVertex(int d, double jitter, Draws draws) {
        double[][] points = new double[d + 1][];
        Arrays.setAll(points, i -> draws.jitter(Sphere.simplexVertex(d, d, i), jitter / d));
        return draws.shuffle(points);
    }
}
