package dev.colourful.problem;

import dev.colourful.linalg.Kernels;
import org.jspecify.annotations.Nullable;

/** How a run ends. The only way to a solution or a separation leads through its check. Internal. */
public final class Ending {
    final Status status;
    final String message;
    final @Nullable Solution solution;
    final @Nullable Separation separation;

    private Ending(Status status, String message, @Nullable Solution solution, @Nullable Separation separation) {
        this.status = status;
        this.message = message;
        this.solution = solution;
        this.separation = separation;
    }

    /**
     * Takes weights in proportion, and returns null if they fail the check.
     *
     * @param offsets the chosen points less the target; only those with weight are read
     */
    public static @Nullable Ending solved(int dimension, int[] points, double[][] offsets, double[] proportions) {
        double sum = 0;
        for (double proportion : proportions) {
            sum += Math.max(proportion, 0);
        }
        double[] weights = new double[points.length];
        for (int c = 0; c < points.length; c++) {
            weights[c] = Math.max(proportions[c], 0) / sum;
        }
        // Weights that are not numbers give a residual that is not one either.
        double residual = Check.residual(offsets, new double[dimension], weights);
        if (!(residual <= Check.TOLERANCE)) {
            return null;
        }
        Solution solution = new Solution(points.clone(), weights, residual);
        return new Ending(Status.SOLVED, "the chosen points hold the target", solution, null);
    }

    /** Returns null if the direction does not separate the colour from the target. */
    public static @Nullable Ending outsideCore(Configuration configuration, int colour, double[] direction) {
        double[] unit = direction.clone();
        Kernels.scale(1 / Kernels.norm(unit), unit);
        if (!Check.separates(configuration.source(), colour, configuration.target(), unit)) {
            return null;
        }
        String message = "the target is outside the hull of colour " + (colour + 1)
                + " (counting from 1), so the theorem promises nothing; a solution may still exist";
        return new Ending(Status.OUTSIDE_CORE, message, null, new Separation(colour, unit));
    }

    public static Ending cycled() {
        return new Ending(Status.CYCLED, "the algorithm returned to a simplex; auto cannot cycle", null, null);
    }

    public static Ending limit(String message) {
        return new Ending(Status.LIMIT, message, null, null);
    }

    public static Ending tooFewColours(Configuration configuration) {
        int d = configuration.dimension();
        return limit("too few colours: the theorem needs " + (d + 1) + " in dimension " + d + " and there are "
                + configuration.colours() + "; a solution may still exist, but deciding that is NP-complete");
    }

    public static Ending numericalFailure(String message) {
        return new Ending(Status.NUMERICAL_FAILURE, message, null, null);
    }

    public Status status() {
        return status;
    }

    public Outcome outcome(String algorithm, String backend, long iterations, long steps) {
        return new Outcome(this, algorithm, backend, iterations, steps);
    }
}
