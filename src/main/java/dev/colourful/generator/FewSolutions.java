package dev.colourful.generator;

import dev.colourful.linalg.Kernels;

/**
 * One colour of G6, which has d²+1 solutions: the cones of the first d colours cover the south pole once, and the
 * antipode of each of the last colour's other points d times.
 *
 * <p>The paper gives no coordinates. The two constants below were fitted to its table.
 */
final class FewSolutions {
    private static final double LAST_COLOUR_DEPTH = 0.9;
    private static final double DEFAULT_SPREAD = 3;

    private final int d;
    private final double epsilon;
    private final Draws draws;

    private FewSolutions(int d, Draws draws) {
        this.d = d;
        this.draws = draws;
        epsilon = 1.0 / (100 * d);
    }

    static double[][] colour(int d, int colour, Shape shape, Draws draws) {
        FewSolutions maker = new FewSolutions(d, draws);
        double spread = shape.spread().orElse(DEFAULT_SPREAD * maker.epsilon);
        return draws.shuffle(colour < d ? maker.polarColour(colour, spread) : maker.lastColour());
    }

    private double[][] polarColour(int colour, double spread) {
        double[][] points = new double[d + 1][];
        // Mere jittered copies of the pole would lose 0 from the core to rounding by d = 48.
        double[] turn = d > 2 ? draws.direction(d, d - 2, 1) : new double[d];
        double[] mirror = mirrorOnto(equator(colour));
        for (int i = 0; i < d - 1; i++) {
            double[] direction = Sphere.reflect(mirror, Sphere.reflect(turn, Sphere.simplexVertex(d, d - 2, i)));
            points[i] = jitter(Sphere.lift(direction, StrictMath.sin(spread), StrictMath.cos(spread)));
        }
        points[d - 1] = jitter(atHeight(Sphere.antipode(equator(colour)), epsilon));
        double[] closing = points[d - 1].clone();
        Kernels.add(epsilon, draws.combination(points, d - 1, 1), closing);
        points[d] = Sphere.antipode(closing);
        return points;
    }

    /** The reflection that takes the equator's last axis to ±direction, and so the other axes to its complement. */
    private double[] mirrorOnto(double[] direction) {
        direction[d - 2] += Math.copySign(1, direction[d - 2]);
        return Kernels.normalise(direction);
    }

    private double[][] lastColour() {
        double[][] points = new double[d + 1][];
        for (int k = 0; k < d; k++) {
            points[k] = jitter(atHeight(equator(k), -LAST_COLOUR_DEPTH * epsilon));
        }
        points[d] = jitter(atHeight(new double[d], 1));
        return points;
    }

    private double[] equator(int index) {
        return Sphere.simplexVertex(d, d - 1, index);
    }

    private static double[] atHeight(double[] direction, double height) {
        return Sphere.lift(direction, Math.sqrt(1 - height * height), height);
    }

    private double[] jitter(double[] point) {
        return draws.jitter(point, epsilon / (100 * d));
    }
}
