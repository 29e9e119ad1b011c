package dev.colourful.solver.search;

import dev.colourful.problem.Outcome;
import dev.colourful.problem.Points;
import dev.colourful.problem.ProofNode;
import dev.colourful.problem.Solution;
import dev.colourful.solver.Solver;
import dev.colourful.solver.applications.Verification;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleSupplier;
import java.util.random.RandomGenerator;

/** An instance and its target. */
final class Case {
    final double[][][] points;
    final double[] target;

    /** Colours of one size around the origin. */
    Case(int colours, int size, int d, DoubleSupplier coordinate) {
        points = new double[colours][size][d];
        target = new double[d];
        all().forEach(point -> Arrays.setAll(point, k -> coordinate.getAsDouble()));
    }

    List<double[]> all() {
        return Arrays.stream(points).flatMap(Arrays::stream).toList();
    }

    Case aimedAtACentroid(RandomGenerator random) {
        for (double[][] colour : points) {
            double[] point = colour[random.nextInt(colour.length)];
            Arrays.setAll(target, k -> target[k] + point[k] / points.length);
        }
        return this;
    }

    Outcome solve(Solver solver) {
        return solver.withTarget(target).solve(points);
    }

    boolean accepts(Solution solution, boolean exact) {
        double[][] chosen = new double[points.length][];
        Arrays.setAll(chosen, c -> points[c][solution.points()[c]]);
        return verification(exact).solution(chosen, solution.weights()).passed();
    }

    boolean accepts(List<ProofNode> proof, boolean exact) {
        return verification(exact).infeasibility(proof).passed();
    }

    private Verification verification(boolean exact) {
        return new Verification(Points.of(points, target.length), target, exact);
    }

    @Override
    public String toString() {
        return Arrays.deepToString(points) + " toward " + Arrays.toString(target);
    }
}
