package dev.colourful.solver.claim;

/** A call whose cost is known from its loops, in which the steps that mostly make that call are measured. Internal. */
public enum Yardstick {
    /** Filling and factoring one matrix of order d+1. */
    LU("LU", 3),
    /** Solving one of JOptimizer's Newton systems of order d+1, by its own Cholesky factorisation. */
    CHOLESKY("Cholesky", 3),
    /** One product with an inverse of order d+1, and one rank-one update of it. */
    UPDATE("update", 2),
    /** Pricing the d+1 points of one colour. */
    SCAN("scan", 2);

    private final String word;
    private final int exponent;

    Yardstick(String word, int exponent) {
        this.word = word;
        this.exponent = exponent;
    }

    public String word() {
        return word;
    }

    public int exponent() {
        return exponent;
    }
}
