package dev.colourful.study;

/** A study's defaults. */
public enum StudyPreset {
    /** A tenth of the paper's samples, in the dimensions that fit a small heap. */
    QUICK(10, 192),
    /** The paper's dimensions and sample sizes. */
    PAPER(1, 384);

    private static final double FULL_BUDGET = 400;

    private final int divisor;
    private final int largestDimension;

    StudyPreset(int divisor, int largestDimension) {
        this.divisor = divisor;
        this.largestDimension = largestDimension;
    }

    int samples(int dimension) {
        return Paper.samples(dimension) / divisor;
    }

    /** Billions of operations for each large cell. */
    double budget() {
        return FULL_BUDGET / divisor;
    }

    int largestDimension() {
        return largestDimension;
    }
}
