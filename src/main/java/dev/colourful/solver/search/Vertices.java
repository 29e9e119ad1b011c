package dev.colourful.solver.search;

import dev.colourful.input.BadInputException;
import dev.colourful.linalg.Kernels;
import dev.colourful.problem.Check;
import dev.colourful.problem.Configuration;
import dev.colourful.problem.Points;
import dev.colourful.problem.Residual;
import dev.colourful.problem.Rounding;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Every point of an instance under one numbering, as a vertex: less the target, with the axes balanced, scaled to the
 * unit sphere, and with a last coordinate of 1. None of that changes which points hold the target.
 */
final class Vertices {
    /** What copying a coordinate is charged. It bounds the copy at 32 MB under the default budget. */
    private static final int COPY_OPERATIONS = 25;

    /** The arrays that the search keeps beside a vertex, in doubles. */
    private static final int OVERHEAD = 8;

    /** Keeps a scaled direction, times a coordinate, inside the range of a double. */
    private static final int MOST_SCALE_EXPONENT = 500;

    /** The largest coordinates of ordinary data are a few times the typical one, and each has its rounding. */
    static final double NOISE = 16 * Residual.ROUNDING;

    private static final int VERTICES_PER_CHECK = 1024;

    final Points points;
    final double[] target;

    /** Whether every coordinate is exact as it was written. */
    final boolean holdNoRounding;

    /** The heap that a search takes without its proof: these, the caller's points if they are there, and a hull's face. */
    final long bytes;

    private final Budget budget;
    private final int[] firstIds;
    private final int[] colours;
    private final double[][] vertices;
    private final double[] factors;

    /** How far the points reach from the target along each axis. */
    private final double[] extents;

    private final double typicalSize;
    private final double[] scales;

    /** Unless {@code literal}, an axis is left out where every point equals the target up to its last digit. */
    Vertices(Points points, double[] target, boolean literal, Budget budget) {
        this.points = points;
        this.target = target;
        this.budget = budget;
        firstIds = new int[points.colours() + 1];
        long count = 0;
        for (int c = 0; c < points.colours(); c++) {
            budget.spend(COPY_OPERATIONS * (long) points.size(c) * (target.length + OVERHEAD));
            count += points.size(c);
            firstIds[c + 1] = (int) Math.min(count, Integer.MAX_VALUE);
        }
        long copies = points.arrays(0) == null ? 1 : 2;
        long face = Math.min(count, target.length + 1L) * 2 * (target.length + 1);
        bytes = Double.BYTES * (copies * count * (target.length + OVERHEAD) + face);
        budget.reserve(bytes, "the search's copy of the points");
        vertices = new double[Math.toIntExact(count)][];
        colours = new int[vertices.length];
        boolean exact = Rounding.isAbsent(target);
        for (int c = 0; c < points.colours(); c++) {
            budget.spend(0);
            for (int id = firstIds[c]; id < firstIds[c + 1]; id++) {
                checkLimits(id);
                colours[id] = c;
                requireFinite(id);
                // Of the point itself, since taking the target from it may round.
                exact = exact && Rounding.isAbsent(original(id));
                vertices[id] = Arrays.copyOf(offset(id), target.length + 1);
            }
        }
        holdNoRounding = exact;
        typicalSize = typicalSize();
        factors = Kernels.filled(vertices.length, 1);
        extents = measure();
        scales = new double[target.length];
        Arrays.setAll(
                scales,
                k -> !literal && !holdNoRounding && extents[k] <= Residual.ROUNDING * Math.abs(target[k]) ? 0 : 1);
        // Twice, since one distant point decides the first extents alone.
        balance(extents);
        balance(measure());
        Arrays.stream(vertices).forEach(vertex -> vertex[target.length] = 1);
    }

    private void checkLimits(int id) {
        if (id % VERTICES_PER_CHECK == 0) {
            budget.spend(0);
        }
    }

    /** A colour that is made on demand may not have been checked yet. */
    private void requireFinite(int id) {
        for (double coordinate : original(id)) {
            if (!Double.isFinite(coordinate)) {
                throw new BadInputException(
                        Configuration.place(colour(id), point(id)) + " has a coordinate that is not finite");
            }
        }
    }

    /** The lower quartile of the points' largest offsets, which a few huge values do not move. */
    private double typicalSize() {
        double[] sizes = IntStream.range(0, vertices.length)
                .mapToDouble(id -> {
                    checkLimits(id);
                    return largest(vertices[id]);
                })
                .filter(size -> size > 0)
                .sorted()
                .toArray();
        return Math.max(largest(target), sizes.length == 0 ? 0 : sizes[sizes.length / 4]);
    }

    private static double largest(double[] coordinates) {
        return Arrays.stream(coordinates).map(Math::abs).max().orElse(0);
    }

    private double[] measure() {
        double[] largest = new double[target.length];
        for (int id = 0; id < vertices.length; id++) {
            checkLimits(id);
            double[] vertex = vertices[id];
            for (int k = 0; k < largest.length; k++) {
                largest[k] = Math.max(largest[k], Math.abs(vertex[k]));
            }
        }
        return largest;
    }

    /** By powers of two, which scale without rounding. */
    private void balance(double[] largest) {
        double[] growth = new double[scales.length];
        for (int k = 0; k < growth.length; k++) {
            if (scales[k] > 0 && largest[k] > 0) {
                int wanted = Math.getExponent(scales[k]) - Math.getExponent(largest[k]);
                int exponent = Math.max(-MOST_SCALE_EXPONENT, Math.min(wanted, MOST_SCALE_EXPONENT));
                growth[k] = Math.scalb(1.0, exponent) / scales[k];
            }
            scales[k] *= growth[k];
        }
        for (int id = 0; id < vertices.length; id++) {
            checkLimits(id);
            double[] vertex = vertices[id];
            for (int k = 0; k < growth.length; k++) {
                vertex[k] *= growth[k];
            }
            double norm = Kernels.norm(vertex);
            if (norm >= Double.MIN_NORMAL) {
                Kernels.scale(1 / norm, vertex);
                factors[id] /= norm;
            }
        }
    }

    int count() {
        return vertices.length;
    }

    int id(int colour, int point) {
        return firstIds[colour] + point;
    }

    int colour(int id) {
        return colours[id];
    }

    int point(int id) {
        return id - firstIds[colours[id]];
    }

    /** To be read only. */
    double[] vertex(int id) {
        return vertices[id];
    }

    /** The caller's own coordinates, to be read only. */
    double[] original(int id) {
        return points.point(colour(id), point(id));
    }

    double[] offset(int id) {
        return Check.offset(original(id), target, new double[target.length]);
    }

    /** What turns a weight on the vertex into one on the caller's point. */
    double factor(int id) {
        return factors[id];
    }

    /** A direction among the vertices, as a unit vector on the caller's axes. */
    double[] callersDirection(double[] direction) {
        double[] unit = new double[scales.length];
        Arrays.setAll(unit, k -> direction[k] * scales[k]);
        return Kernels.normalise(unit);
    }

    /** Whether all that the points and the target differ along the axis could be rounding of an ordinary coordinate. */
    boolean isNoise(int axis) {
        return extents[axis] <= NOISE * typicalSize;
    }
}
