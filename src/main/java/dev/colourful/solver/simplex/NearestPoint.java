package dev.colourful.solver.simplex;

/** Finds the point of a simplex nearest 0. */
public interface NearestPoint {
    /**
     * Writes the point and its weights, which are exactly 0 off its face. Returns false if the method failed.
     *
     * @param weights its length says how many colours take part
     */
    boolean find(double[] weights, double[] point);

    /** Drops what was kept from earlier calls. */
    default void forget() {}
}
