package dev.colourful.solver.applications;

import dev.colourful.linalg.Kernels;
import dev.colourful.problem.Points;
import java.util.Arrays;

/**
 * Sarkaria's lifting, never stored. Point x becomes the colour of the r tensors (x, 1) ⊗ v, where the v are r vectors
 * whose only linear dependence is that they sum to 0. Choosing a tensor puts x in that part, and a colourful solution
 * gives every part the same weighted sum of (x, 1).
 *
 * <p>The v are the unit vectors and minus their sum, so the products are exact, and pricing a whole colour costs no
 * more than reading one of its points.
 */
public final class Lifting implements Points.Priced {
    /** Each point with its 1. */
    private final double[][] points;

    private final int parts;
    private final int width;

    public Lifting(double[][] points, int parts) {
        this.parts = parts;
        width = points[0].length + 1;
        this.points = new double[points.length][];
        for (int i = 0; i < points.length; i++) {
            this.points[i] = Arrays.copyOf(points[i], width);
            this.points[i][width - 1] = 1;
        }
    }

    @Override
    public int colours() {
        return points.length;
    }

    @Override
    public int dimension() {
        return (parts - 1) * width;
    }

    @Override
    public int size(int colour) {
        return parts;
    }

    @Override
    public double[] point(int colour, int part, double[] scratch) {
        if (part < parts - 1) {
            Arrays.fill(scratch, 0);
            System.arraycopy(points[colour], 0, scratch, part * width, width);
        } else {
            Arrays.setAll(scratch, k -> -points[colour][k % width]);
        }
        return scratch;
    }

    @Override
    public double[] prices(int colour, double[] direction) {
        double[] point = points[colour];
        double[] prices = new double[parts];
        double sum = 0;
        for (int part = 0; part < parts - 1; part++) {
            for (int k = 0; k < width; k++) {
                prices[part] += point[k] * direction[part * width + k];
            }
            sum += prices[part];
        }
        prices[parts - 1] = -sum / Math.sqrt(parts - 1);
        Kernels.scale(1 / Kernels.norm(point), prices);
        return prices;
    }
}
