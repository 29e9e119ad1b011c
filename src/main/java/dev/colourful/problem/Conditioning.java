package dev.colourful.problem;

import dev.colourful.linalg.Backends;
import dev.colourful.linalg.Kernels;
import dev.colourful.linalg.Matrix;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The paper's ρ: with the points scaled to the unit sphere, the radius of the largest ball around 0 that every colour's hull
 * holds. Internal.
 */
public final class Conditioning {
    /** An instance costs d+1 inverses of order d+1, so this is a second or two. */
    private static final double MOST_WORK = 1e9;

    private Conditioning() {}

    public static boolean isAffordable(int dimension, int instances) {
        return instances * Math.pow(dimension + 1.0, 4) <= MOST_WORK;
    }

    /** NaN unless every colour is a simplex of d+1 points that holds 0, at a modest cost. */
    public static double rho(Points points) {
        int d = points.dimension();
        if (!isAffordable(d, 1) || IntStream.range(0, points.colours()).anyMatch(c -> points.size(c) != d + 1)) {
            return Double.NaN;
        }
        // EJML gives the same digits on every machine, so shards agree.
        try (Matrix matrix = Backends.load("ejml").matrix(d + 1)) {
            double least = IntStream.range(0, points.colours())
                    .mapToDouble(colour -> nearestFacet(points, colour, matrix))
                    .min()
                    .orElseThrow();
            return least >= 0 ? least : Double.NaN;
        }
    }

    /** Negative if 0 is outside. Where row j of the inverse is (a, b), the facet opposite point j is b/|a| from 0. */
    private static double nearestFacet(Points points, int colour, Matrix matrix) {
        int d = points.dimension();
        for (int j = 0; j <= d; j++) {
            double[] column = Arrays.copyOf(points.point(colour, j), d + 1);
            Kernels.scale(1 / Kernels.norm(column), column);
            column[d] = 1;
            matrix.setColumn(j, column);
        }
        if (!matrix.factor()) {
            return Double.NaN;
        }
        matrix.invert();
        double least = Double.POSITIVE_INFINITY;
        double[] row = new double[d + 1];
        for (int j = 0; j <= d; j++) {
            matrix.row(j, row);
            least = Math.min(least, row[d] / Kernels.norm(Arrays.copyOf(row, d)));
        }
        return least;
    }
}
