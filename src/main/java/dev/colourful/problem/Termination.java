package dev.colourful.problem;

import dev.colourful.linalg.Kernels;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** How a run ends. The only way to a solution or a separation leads through its check. Internal. */
public final class Termination {
    final Status status;
    final String message;
    final @Nullable Solution solution;
    final @Nullable Separation separation;

    /** Present if no solution exists, and empty if the proof of that was too large to keep. */
    final @Nullable List<ProofNode> proof;

    /** What stopped an algorithm that could go no further, without a word on whether there is a solution. */
    private final @Nullable String obstacle;

    /** Of a solution: its points less the target, kept for the proof. Only those with weight are there. */
    private double[][] offsets = {};

    private Termination(
            Status status,
            String message,
            @Nullable Solution solution,
            @Nullable Separation separation,
            @Nullable List<ProofNode> proof,
            @Nullable String obstacle) {
        this.status = status;
        this.message = message;
        this.solution = solution;
        this.separation = separation;
        this.proof = proof;
        this.obstacle = obstacle;
    }

    private static Termination deadEnd(
            Status status, String obstacle, String outlook, @Nullable Separation separation) {
        return new Termination(status, obstacle + outlook, null, separation, null, obstacle);
    }

    /**
     * Takes weights in proportion, and returns null if they fail the check.
     *
     * @param offsets the chosen points less the target; only those with weight are read
     */
    public static @Nullable Termination solved(
            double[] target, int[] points, double[][] offsets, double[] proportions) {
        return solved(target, points, offsets, proportions, false);
    }

    /** The same; if strict, no axis is allowed anything for rounding or for noise in the weights. */
    public static @Nullable Termination solved(
            double[] target, int[] points, double[][] offsets, double[] proportions, boolean strict) {
        double sum = 0;
        for (double proportion : proportions) {
            sum += Math.max(proportion, 0);
        }
        double[] weights = new double[points.length];
        for (int c = 0; c < points.length; c++) {
            weights[c] = Math.max(proportions[c], 0) / sum;
        }
        if (!(sum > 0 && sum < Double.POSITIVE_INFINITY)) {
            return null;
        }
        Residual miss = new Residual(offsets, target, weights);
        if (!miss.passes() || (strict && miss.neededAllowance())) {
            return null;
        }
        Solution solution = new Solution(points.clone(), weights, miss.residual(), miss.excusedAxes(), false);
        String message = "the chosen points hold the target".concat(miss.exception());
        Termination ending = new Termination(Status.SOLVED, message, solution, null, null, null);
        ending.offsets = offsets;
        return ending;
    }

    /** The chosen point of a colour that has weight, less the target; to be read only. */
    public double[] offset(int colour) {
        return offsets[colour];
    }

    /** The same solution, now that its points are proved to hold the target. */
    public Termination proved() {
        return new Termination(
                status,
                "the chosen points hold the target",
                Objects.requireNonNull(solution).asProved(),
                null,
                null,
                null);
    }

    /** Returns null if the direction does not separate the colour from the target. */
    public static @Nullable Termination outsideCore(Configuration configuration, int colour, double[] direction) {
        double[] unit = Kernels.normalise(direction.clone());
        if (!Check.separates(configuration.source(), colour, configuration.target(), unit)) {
            return null;
        }
        return deadEnd(
                Status.OUTSIDE_CORE,
                "the target is outside the hull of colour " + (colour + 1) + " (counting from 1)",
                ", so the theorem promises nothing; a solution may still exist",
                new Separation(colour, unit));
    }

    public static Termination cycled() {
        return deadEnd(Status.CYCLED, "the algorithm returned to a simplex", "; auto cannot cycle", null);
    }

    public static Termination limit(String message) {
        return new Termination(Status.LIMIT, message, null, null, null, null);
    }

    /** A limit that the caller did not set, so that a search may follow. */
    public static Termination givenUp(String message) {
        return deadEnd(Status.LIMIT, message, "", null);
    }

    public static Termination tooFewColours(Configuration configuration) {
        int d = configuration.dimension();
        return deadEnd(
                Status.LIMIT,
                "too few colours: the theorem needs " + (d + 1) + " in dimension " + d + " and there are "
                        + configuration.colours(),
                "; a solution may still exist",
                null);
    }

    public static Termination numericalFailure(String message) {
        return deadEnd(Status.NUMERICAL_FAILURE, message, "", null);
    }

    /** The same dead end, where a search has since ruled out every choice. */
    public Termination refutedBy(List<ProofNode> nodes, Points points) {
        if (points.offersOneChoice()) {
            String all = "no solution exists: the target is outside the hull of all the points";
            return new Termination(status, all, null, separation, List.copyOf(nodes), null);
        }
        String claim = nodes.isEmpty()
                ? "no solution exists: a search ruled out every choice, but its proof was too large to keep"
                : "no solution exists: a search ruled out every choice";
        return new Termination(status, claim + "; " + obstacle, null, separation, List.copyOf(nodes), null);
    }

    /** The same, with more words at the end of its message. */
    public Termination remarking(String remark) {
        return new Termination(status, message.concat(remark), solution, separation, proof, obstacle);
    }

    public Status status() {
        return status;
    }

    public String message() {
        return message;
    }

    public @Nullable Solution solution() {
        return solution;
    }

    /** Whether the algorithm could go no further, as against having solved or met a limit of the caller's. */
    public boolean isDeadEnd() {
        return obstacle != null;
    }

    public boolean excusesAnAxis() {
        return solution != null && solution.excusesAnAxis();
    }

    public Outcome outcome(String algorithm, String backend, long iterations, long steps, long nodes) {
        // A copy, which does not keep the caller's points alive.
        return new Outcome(remarking(""), algorithm, backend, iterations, steps, nodes);
    }
}
