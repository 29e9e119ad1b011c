package dev.colourful.solver.simplex;

/** The barycentric coordinates b of 0 in a simplex, and the simplex's facets. */
public interface Facets extends AutoCloseable {
    /** Factors the present simplex, or updates its factors, and solves for b. Returns false if the simplex is flat. */
    boolean factor();

    /** The live array b, to be read only. */
    double[] origin();

    /** Writes the affine function that is 1 at the colour's vertex and 0 on the facet opposite, constant last. */
    void facet(int colour, double[] out);

    /**
     * Ranks a neighbouring simplex: the logarithm of its volume, up to a term common to all neighbours. Replacing a
     * vertex multiplies the volume by the new point's height over the facet.
     *
     * @param height the facet's function at the point that would replace the colour's vertex
     */
    default double logVolume(int colour, int point, double height) {
        return Math.log(Math.abs(height));
    }

    @Override
    void close();
}
