package dev.colourful.solver.applications;

import dev.colourful.input.BadInputException;
import dev.colourful.linalg.Kernels;
import dev.colourful.problem.Check;
import dev.colourful.problem.Outcome;
import dev.colourful.problem.Solution;
import dev.colourful.problem.Status;
import dev.colourful.solver.Engine;
import dev.colourful.solver.Solver;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** Splits points into r parts whose hulls share a point, by solving their {@link Lifting}. */
public final class Tverberg {
    /**
     * A Tverberg partition, or why none was found; then the point and the lists are empty.
     *
     * @param point lies in the hull of every part
     * @param parts the indices of each part's points, from 0 and ascending
     * @param weights for each part, the convex weights with which its points give {@code point}
     * @param residual the largest relative error of any part on any axis
     */
    @SuppressWarnings("ArrayRecordComponent") // only printed, never compared
    public record Partition(
            Status status, String message, double[] point, List<int[]> parts, List<double[]> weights, double residual) {
        static Partition notFound(Status status, String message) {
            return new Partition(status, message, new double[0], List.of(), List.of(), Double.NaN);
        }
    }

    /** The largest (r − 1)(d + 1). */
    private static final int LIFTED_DIMENSION_LIMIT = 2000;

    /** Keeps the farthest point within the solver's range of distances. */
    private static final double LEAST_RELATIVE_SPREAD = 1e-100;

    private static final double LARGEST_COORDINATE = 1e300;

    private static final int ATTEMPTS = 5;

    private final double[][] points;
    private final int r;
    private final int d;

    /** The theorem's number of points. Only so many are lifted; any others cannot shrink a part's hull. */
    private final int lifted;

    private final double[] centre;
    private final double[] spread;

    private Tverberg(double[][] points, int r, int lifted) {
        this.points = points;
        this.r = r;
        this.lifted = lifted;
        d = points[0].length;
        centre = new double[d];
        spread = new double[d];
        for (int k = 0; k < d; k++) {
            measureAxis(k);
        }
    }

    /** Needs (r − 1)(d + 1) + 1 points or more. A solved partition has been checked in the caller's coordinates. */
    public static Partition partition(double[][] points, int r, Deadline deadline) {
        if (r < 2) {
            throw new BadInputException("the number of parts must be 2 or more, not " + r);
        }
        int d = points[0].length;
        long dimension = (r - 1L) * (d + 1);
        if (points.length <= dimension) {
            throw new BadInputException(r + " parts in dimension " + d + " need (r-1)(d+1)+1 = " + (dimension + 1)
                    + " points, and there are " + points.length);
        }
        if (dimension > LIFTED_DIMENSION_LIMIT) {
            throw new BadInputException("(r-1)(d+1) is " + dimension + "; the limit is " + LIFTED_DIMENSION_LIMIT);
        }
        try {
            return new Tverberg(points, r, (int) dimension + 1).solve(deadline);
        } catch (Deadline.Reached e) {
            return Partition.notFound(Status.LIMIT, String.valueOf(e.getMessage()));
        }
    }

    /** Medians, so that neither a distant origin, nor units, nor an outlier flattens the lifted points. */
    private void measureAxis(int k) {
        double[] values = IntStream.range(0, lifted)
                .mapToDouble(i -> points[i][k])
                .sorted()
                .toArray();
        if (Math.max(-values[0], values[lifted - 1]) > LARGEST_COORDINATE) {
            throw new BadInputException("coordinate " + (k + 1) + " of a point is beyond the limit of 1e300");
        }
        centre[k] = values[lifted / 2];
        double[] distances = Arrays.stream(values)
                .map(value -> Math.abs(value - centre[k]))
                .filter(distance -> distance > 0)
                .sorted()
                .toArray();
        int last = distances.length - 1;
        spread[k] = last < 0 ? 1 : Math.max(distances[last / 2], LEAST_RELATIVE_SPREAD * distances[last]);
    }

    private Partition solve(Deadline deadline) {
        for (int attempt = 1; ; attempt++) {
            double[][] standard = new double[lifted][];
            Arrays.setAll(standard, i -> standardised(points[i]));
            Outcome outcome = new Engine(new Lifting(standard, r), deadline.limit(Solver.create())).solve();
            if (outcome.solution().isEmpty()) {
                deadline.check();
            }
            Partition partition = outcome.solution()
                    .map(this::partition)
                    .orElseGet(() -> Partition.notFound(
                            Status.NUMERICAL_FAILURE, "in the lifted problem, " + outcome.message()));
            if (partition.status() == Status.SOLVED || attempt == ATTEMPTS) {
                return partition;
            }
            refocus(outcome.solution().map(Solution::weights).orElse(Kernels.filled(lifted, 1.0 / lifted)));
        }
    }

    /** Among distant clusters the medians may miss the common point; a rough answer shows where it is. */
    private void refocus(double[] shares) {
        for (int k = 0; k < d; k++) {
            centre[k] += offset(IntStream.range(0, lifted).toArray(), shares, centre, k);
            double mean = 0;
            double farthest = 0;
            for (int i = 0; i < lifted; i++) {
                double distance = Math.abs(points[i][k] - centre[k]);
                mean += shares[i] * distance;
                farthest = Math.max(farthest, distance);
            }
            spread[k] = Math.max(mean > 0 ? mean : spread[k], LEAST_RELATIVE_SPREAD * farthest);
        }
    }

    private double[] standardised(double[] point) {
        double[] standard = new double[d];
        Arrays.setAll(standard, k -> (point[k] - centre[k]) / spread[k]);
        return standard;
    }

    private Partition partition(Solution solution) {
        List<int[]> parts = parts(solution.points());
        double[] shares = Arrays.copyOf(solution.weights(), points.length);
        List<double[]> weights = new ArrayList<>();
        for (int[] part : parts) {
            double sum = Arrays.stream(part).mapToDouble(i -> shares[i]).sum();
            weights.add(Arrays.stream(part).mapToDouble(i -> shares[i] / sum).toArray());
        }
        double[] point = commonPoint(parts, weights);
        double residual = 0;
        for (int p = 0; p < r; p++) {
            residual = Math.max(residual, residual(parts.get(p), weights.get(p), point));
        }
        if (!(residual <= Check.TOLERANCE)) {
            return Partition.notFound(
                    Status.NUMERICAL_FAILURE, "rounding left the parts apart by a relative " + residual);
        }
        return new Partition(Status.SOLVED, "the hulls of the parts share the point", point, parts, weights, residual);
    }

    /** Measured from the heaviest point of any part, so that a part of one point gives exactly that point. */
    private double[] commonPoint(List<int[]> parts, List<double[]> weights) {
        double[] point = new double[d];
        double heaviest = 0;
        for (int p = 0; p < r; p++) {
            for (int i = 0; i < parts.get(p).length; i++) {
                if (weights.get(p)[i] > heaviest) {
                    heaviest = weights.get(p)[i];
                    double[] from = points[parts.get(p)[i]];
                    for (int k = 0; k < d; k++) {
                        point[k] = from[k] + offset(parts.get(p), weights.get(p), from, k);
                    }
                }
            }
        }
        return point;
    }

    /** Points that were not lifted each join the smallest part. The parts come in order of their first points. */
    private List<int[]> parts(int[] choice) {
        List<List<Integer>> parts = IntStream.range(0, r)
                .<List<Integer>>mapToObj(p -> new ArrayList<>())
                .toList();
        for (int i = 0; i < points.length; i++) {
            List<Integer> part = i < lifted
                    ? parts.get(choice[i])
                    : parts.stream().min(Comparator.comparingInt(List::size)).orElseThrow();
            part.add(i);
        }
        return parts.stream()
                .map(part -> part.stream().mapToInt(Integer::intValue).toArray())
                .sorted(Arrays::compare)
                .toList();
    }

    private double offset(int[] part, double[] weights, double[] from, int k) {
        return IntStream.range(0, part.length)
                .filter(i -> weights[i] != 0)
                .mapToDouble(i -> weights[i] * (points[part[i]][k] - from[k]))
                .sum();
    }

    /** Axis by axis, so that a large one hides no error in a small one; the point's own rounding is forgiven. */
    private double residual(int[] part, double[] weights, double[] point) {
        double worst = part.length == 0 ? Double.NaN : 0;
        for (int k = 0; k < d; k++) {
            double error = Math.abs(offset(part, weights, point, k)) - Math.ulp(point[k]);
            worst = Math.max(worst, error / spread[k]);
        }
        return worst;
    }
}
