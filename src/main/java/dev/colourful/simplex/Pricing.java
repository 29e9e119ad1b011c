package dev.colourful.simplex;

import dev.colourful.linalg.Backend;
import dev.colourful.linalg.Kernels;
import dev.colourful.linalg.Parallel;
import dev.colourful.problem.Colour;
import dev.colourful.problem.Configuration;

/** Finds a colour's point of least inner product with a direction, on the unit sphere. Every rule scans with this. */
public final class Pricing {
    /** A scan of fewer coordinates than this is over before a second thread wakes. */
    private static final long PARALLEL_FROM = 1 << 19;

    /** Directions this much smaller than the largest count as 0 in the screen; subnormal floats are slow. */
    private static final double NEGLIGIBLE = 1e-20;

    private final Configuration configuration;
    private final Backend backend;
    private final int threads;
    private final float[] unitDirection;
    private double[] products = {};
    private float[][] blockSums = {};
    private double price;

    public Pricing(Configuration configuration, Backend backend, int threads) {
        this.configuration = configuration;
        this.backend = backend;
        this.threads = threads;
        unitDirection = new float[configuration.dimension()];
    }

    /** The inner product of the point last returned. */
    public double price() {
        return price;
    }

    /** The best point in double precision; ties go to the lowest index. Only d entries of the direction count. */
    public int best(int colour, double[] direction) {
        // A bound on the error of two single-precision sums, each d/4 additions deep, of unit vectors.
        return search(configuration.colour(colour), direction, (unitDirection.length / 4f + 12) * Math.ulp(1f));
    }

    /** The best point as far as single precision can tell, which spares confirming a whole cluster. */
    public int nearlyBest(int colour, double[] direction) {
        return search(configuration.colour(colour), direction, -1);
    }

    private int search(Colour colour, double[] direction, float slack) {
        if (colour.screen().length == 0) {
            return searchDoubles(colour, direction);
        }
        screen(colour, direction);
        int best = 0;
        float least = Float.POSITIVE_INFINITY;
        for (int block = 0; block < colour.screen().length; block++) {
            float[] sums = blockSums[block];
            for (int i = 0; i < sums.length; i++) {
                if (sums[i] < least) {
                    least = sums[i];
                    best = colour.blockStart(block) + i;
                }
            }
        }
        price = priceOf(colour, best, direction);
        return slack < 0 ? best : confirm(colour, direction, best, least + slack);
    }

    private int confirm(Colour colour, double[] direction, int first, float cut) {
        int best = first;
        for (int block = 0; block < colour.screen().length; block++) {
            float[] sums = blockSums[block];
            int start = colour.blockStart(block);
            for (int i = 0; i < sums.length; i++) {
                if (sums[i] <= cut && start + i != first) {
                    double value = priceOf(colour, start + i, direction);
                    if (value < price || (value == price && start + i < best)) {
                        price = value;
                        best = start + i;
                    }
                }
            }
        }
        return best;
    }

    private static double priceOf(Colour colour, int point, double[] direction) {
        return Kernels.dot(colour.points()[point], direction) * colour.inverseNorm(point);
    }

    private int searchDoubles(Colour colour, double[] direction) {
        if (products.length < colour.size()) {
            products = new double[colour.size()];
        }
        backend.scan(colour.points(), direction, products);
        int best = 0;
        double least = Double.POSITIVE_INFINITY;
        for (int i = 0; i < colour.size(); i++) {
            double value = products[i] * colour.inverseNorm(i);
            if (value < least) {
                least = value;
                best = i;
            }
        }
        price = least;
        return best;
    }

    private void screen(Colour colour, double[] direction) {
        setUnitDirection(direction);
        float[][][] blocks = colour.screen();
        if (blockSums.length < blocks.length) {
            blockSums = new float[blocks.length][0];
        }
        for (int block = 0; block < blocks.length; block++) {
            if (blockSums[block].length != blocks[block][0].length) {
                blockSums[block] = new float[blocks[block][0].length];
            }
        }
        if (threads > 1 && (long) colour.size() * unitDirection.length >= PARALLEL_FROM) {
            Parallel.forEach(blocks.length, threads, b -> backend.scan(blocks[b], unitDirection, blockSums[b]));
            return;
        }
        for (int block = 0; block < blocks.length; block++) {
            backend.scan(blocks[block], unitDirection, blockSums[block]);
        }
    }

    private void setUnitDirection(double[] direction) {
        double square = 0;
        for (int k = 0; k < unitDirection.length; k++) {
            square += direction[k] * direction[k];
        }
        // Out of range the sums all become 0, and every point is then confirmed.
        double factor = square > 1e-290 && square < 1e290 ? 1 / Math.sqrt(square) : 0;
        for (int k = 0; k < unitDirection.length; k++) {
            double value = factor * direction[k];
            unitDirection[k] = Math.abs(value) > NEGLIGIBLE ? (float) value : 0;
        }
    }
}
