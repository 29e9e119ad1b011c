package dev.colourful.solver.simplex;

/** The barycentric coordinates b of 0 in a simplex. */
public interface Barycentric extends AutoCloseable {
    /** Brings b up to date with the simplex. Returns false if the simplex is flat. */
    boolean locate();

    /** The live array, to be read only. */
    double[] origin();

    @Override
    void close();
}
