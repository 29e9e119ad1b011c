package dev.colourful.solver.simplex;

import dev.colourful.linalg.Kernels;
import dev.colourful.linalg.Matrix;
import dev.colourful.linalg.NotInlined;
import dev.colourful.problem.Configuration;
import dev.colourful.problem.Termination;
import java.util.Arrays;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * One chosen point of each colour. A <em>vertex</em> is a chosen point scaled to the unit sphere, with a last
 * coordinate of 1. Choosing is cheap: vertices, and the parts that depend on them, catch up when they are asked.
 */
public final class Simplex {
    private final Configuration configuration;
    private final BooleanSupplier cutShort;
    private final int dimension;
    private final int[] chosen;
    private final int[] loaded;
    private final double[][] vertices;

    private int loading;

    /** Made once, so that loading a vertex allocates nothing. */
    @SuppressWarnings("UnnecessaryLambda")
    private final Runnable loader = () -> load(loading);

    /** The loaded points less the target, held so that checking an answer makes no colour again. */
    private final double[][] offsets;

    private final double[] inverseNorms;
    private double[] axisScales = {};

    /** {@code cutShort} tells whether the solve is out of time or interrupted. */
    public Simplex(Configuration configuration, BooleanSupplier cutShort) {
        this.cutShort = cutShort;
        this.configuration = configuration;
        dimension = configuration.dimension();
        chosen = new int[configuration.colours()];
        loaded = new int[chosen.length];
        Arrays.fill(loaded, -1);
        vertices = new double[chosen.length][];
        offsets = new double[chosen.length][];
        inverseNorms = new double[chosen.length];
    }

    public Configuration configuration() {
        return configuration;
    }

    /** Asked during work that takes longer than a factorisation. If true, the solve has ended and any result will do. */
    public boolean isCutShort() {
        return cutShort.getAsBoolean();
    }

    /** d+1: the order of the vertex matrix, which takes the first d+1 colours. */
    public int order() {
        return dimension + 1;
    }

    public int chosen(int colour) {
        return chosen[colour];
    }

    /** The live array, to be read only. */
    public int[] chosen() {
        return chosen;
    }

    public void choose(int colour, int point) {
        chosen[colour] = point;
    }

    /** Chooses these points for the first colours. */
    public void chooseAll(int[] points) {
        System.arraycopy(points, 0, chosen, 0, points.length);
    }

    /** Scales each axis before points are scaled to the sphere; an empty array scales none. */
    public void scaleAxes(double[] scales) {
        axisScales = scales;
        Arrays.fill(loaded, -1);
    }

    /** The live array, to be read only. */
    public double[] vertex(int colour) {
        if (loaded[colour] != chosen[colour]) {
            loading = colour;
            NotInlined.run(loader);
        }
        return vertices[colour];
    }

    private void load(int colour) {
        if (vertices[colour] == null) {
            vertices[colour] = new double[dimension + 1];
        }
        offsets[colour] = configuration.point(colour, chosen[colour]);
        inverseNorms[colour] = lift(colour, chosen[colour], offsets[colour], vertices[colour]);
        loaded[colour] = chosen[colour];
    }

    /** The live arrays, of which the first {@code count} are current. */
    public double[][] vertices(int count) {
        for (int c = 0; c < count; c++) {
            vertex(c);
        }
        return vertices;
    }

    /** A new array with any point, scaled to the sphere. */
    public double[] onSphere(int colour, int point) {
        double[] vertex = new double[order()];
        lift(colour, point, vertex);
        return Arrays.copyOf(vertex, dimension);
    }

    /** Writes any point as a vertex, and returns the factor that scaled it to the sphere. */
    double lift(int colour, int point, double[] out) {
        return lift(colour, point, configuration.point(colour, point), out);
    }

    private double lift(int colour, int point, double[] coordinates, double[] out) {
        double factor = configuration.inverseNorm(colour, point, coordinates);
        for (int k = 0; k < dimension; k++) {
            out[k] = factor * coordinates[k];
        }
        if (axisScales.length > 0 && factor > 0) {
            out[dimension] = 0;
            applyAxisScales(out);
            double again = 1 / Kernels.norm(out);
            Kernels.scale(again, out);
            factor *= again;
        }
        out[dimension] = 1;
        return factor;
    }

    /** Applies the axis scales to a point, or takes a direction back to the caller's axes. */
    public void applyAxisScales(double[] out) {
        for (int k = 0; k < axisScales.length; k++) {
            out[k] *= axisScales[k];
        }
    }

    /** The termination that these weights on the vertices give, or null if they fail the check. */
    public @Nullable Termination solvedBy(double[] weights, boolean strict) {
        double[] proportions = new double[chosen.length];
        for (int c = 0; c < weights.length; c++) {
            if (weights[c] != 0) {
                vertex(c);
                proportions[c] = weights[c] * inverseNorms[c];
            }
        }
        return Termination.solved(configuration.target(), chosen, offsets, proportions, strict);
    }

    /** Makes the vertices the columns of the matrix. */
    void fill(Matrix matrix) {
        for (int c = 0; c <= dimension; c++) {
            matrix.setColumn(c, vertex(c));
        }
    }
}
