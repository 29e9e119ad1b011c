package dev.colourful.problem;

import dev.colourful.linalg.Kernels;
import java.util.Arrays;

/**
 * One thread's sweep over a range of a colour's points, where they lie. It reads four at a time, a quarter of the range
 * apart, since four long streams suit the prefetcher. Internal.
 */
public final class Scan {
    private static final int STREAMS = 4;

    /** A squared distance between these is in range whatever its rounding. */
    private static final double LEAST_SQUARE = 2 * Configuration.NEAREST * Configuration.NEAREST;

    private static final double GREATEST_SQUARE = Configuration.FARTHEST * Configuration.FARTHEST / 2;

    private final Configuration configuration;
    private final double[][] scratch;
    private final double[][] rows = new double[STREAMS][];
    private final double[] sums = new double[2 * STREAMS];
    private final double[] squares;
    private int choice;
    private double price;

    public Scan(Configuration configuration) {
        this.configuration = configuration;
        scratch = new double[STREAMS][configuration.dimension()];
        squares = new double[configuration.dimension()];
    }

    public int choice() {
        return choice;
    }

    public double price() {
        return price;
    }

    /** Finds the point of least inner product on the unit sphere, and checks each. Ties go to the lowest index. */
    public void findBest(int colour, int from, int to, double[] direction) {
        choice = from;
        price = Double.POSITIVE_INFINITY;
        int stride = (to - from + STREAMS - 1) / STREAMS;
        for (int first = from; first < from + stride; first++) {
            for (int s = 0; s < STREAMS; s++) {
                rows[s] = configuration.read(colour, Math.min(first + s * stride, to - 1), scratch[s]);
            }
            Kernels.dotsAndSquares(rows[0], rows[1], rows[2], rows[3], direction, sums);
            for (int s = 0; s < STREAMS; s++) {
                int index = Math.min(first + s * stride, to - 1);
                double square = sums[STREAMS + s];
                double value = square > LEAST_SQUARE && square < GREATEST_SQUARE
                        ? sums[s] / Math.sqrt(square)
                        : sums[s] * configuration.inverseNorm(colour, index, rows[s]);
                if (value < price || (value == price && index < choice)) {
                    price = value;
                    choice = index;
                }
            }
        }
    }

    /**
     * Checks the points at memory speed, by taking no norms, whose sums C2 will not vectorise. No point is too far if
     * all their squares together are small enough, and one is not too near if a single coordinate is large enough.
     */
    void check(int colour, int from, int to) {
        Points points = configuration.source();
        double[] target = configuration.target();
        Arrays.fill(squares, 0);
        boolean clear = true;
        int stride = (to - from + STREAMS - 1) / STREAMS;
        for (int first = from; first < from + stride; first++) {
            for (int s = 0; s < STREAMS; s++) {
                rows[s] = points.point(colour, Math.min(first + s * stride, to - 1), scratch[s]);
            }
            Kernels.addSquares(rows[0], rows[1], rows[2], rows[3], squares);
            for (double[] row : rows) {
                clear &= isClearOf(target, row);
            }
        }
        // The square of x − p is at most twice the squares of x and p together.
        double total = Kernels.dot(target, target);
        for (double square : squares) {
            total += square;
        }
        if (!(clear && 2 * total < GREATEST_SQUARE)) {
            checkEach(colour, from, to);
        }
    }

    private static boolean isClearOf(double[] target, double[] point) {
        for (int k = 0; k < target.length; k++) {
            if (Math.abs(point[k] - target[k]) > 2 * Configuration.NEAREST) {
                return true;
            }
        }
        return false;
    }

    void checkEach(int colour, int from, int to) {
        for (int i = from; i < to; i++) {
            configuration.inverseNorm(colour, i, configuration.read(colour, i, scratch[0]));
        }
    }
}
