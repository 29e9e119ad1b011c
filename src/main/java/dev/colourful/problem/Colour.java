package dev.colourful.problem;

/**
 * A colour laid out for many scans: its points less the target, and their norms. A large colour also keeps a
 * <em>screen</em>: the points scaled to the unit sphere in single precision, one array per coordinate, which scans at
 * memory speed and is half the size. Internal; the arrays are shared, not copied, and must only be read.
 */
public final class Colour {
    /** Below this, in dimension or size, array headers would take a colour past 1.6 times its doubles. */
    private static final int SCREEN_FROM = 80;

    /** The screen is cut into blocks of at most this many points, whose sums stay in cache; a thread takes a block. */
    private static final int BLOCK = 512;

    /** From this size the first block is short, and serves as a sample of the colour. */
    private static final int SAMPLE_FROM = 192;

    private static final int SAMPLE = 96;

    private static final int ARRAY_OVERHEAD = 24;

    private final double[][] points;
    private final double[] inverseNorms;
    private final float[][][] screen;

    Colour(double[][] points, double[] inverseNorms) {
        this.points = points;
        this.inverseNorms = inverseNorms;
        screen = new float[blocks(points.length, points[0].length)][][];
        for (int block = 0; block < screen.length; block++) {
            screen[block] = transpose(blockStart(block), blockStart(block + 1));
        }
    }

    static long pointBytes(int size, int dimension) {
        return size * ((long) Double.BYTES * dimension + ARRAY_OVERHEAD);
    }

    /** The norms and the screen. */
    static long layoutBytes(int size, int dimension) {
        long blocks = blocks(size, dimension);
        long screen = blocks == 0 ? 0 : dimension * ((long) Float.BYTES * size + blocks * ARRAY_OVERHEAD);
        return (long) Double.BYTES * size + screen;
    }

    private static int blocks(int size, int dimension) {
        if (Math.min(size, dimension) < SCREEN_FROM) {
            return 0;
        }
        return size < SAMPLE_FROM ? 1 : 1 + (size - SAMPLE + BLOCK - 1) / BLOCK;
    }

    private float[][] transpose(int from, int to) {
        float[][] block = new float[points[0].length][to - from];
        int i = from;
        // Four points at a time quarter the number of scattered writes.
        for (; i + 4 <= to; i += 4) {
            double[] a = points[i];
            double[] b = points[i + 1];
            double[] c = points[i + 2];
            double[] d = points[i + 3];
            for (int k = 0; k < block.length; k++) {
                float[] row = block[k];
                row[i - from] = (float) (a[k] * inverseNorms[i]);
                row[i - from + 1] = (float) (b[k] * inverseNorms[i + 1]);
                row[i - from + 2] = (float) (c[k] * inverseNorms[i + 2]);
                row[i - from + 3] = (float) (d[k] * inverseNorms[i + 3]);
            }
        }
        for (; i < to; i++) {
            for (int k = 0; k < block.length; k++) {
                block[k][i - from] = (float) (points[i][k] * inverseNorms[i]);
            }
        }
        return block;
    }

    public int size() {
        return points.length;
    }

    public double[][] points() {
        return points;
    }

    public double inverseNorm(int point) {
        return inverseNorms[point];
    }

    /** Indexed by block, coordinate and point within the block; no blocks for a small colour. */
    public float[][][] screen() {
        return screen;
    }

    public int blockStart(int block) {
        if (block == 0 || block == screen.length) {
            return block == 0 ? 0 : points.length;
        }
        return SAMPLE + (int) ((long) (points.length - SAMPLE) * (block - 1) / (screen.length - 1));
    }
}
