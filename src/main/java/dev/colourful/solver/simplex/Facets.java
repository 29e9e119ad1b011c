package dev.colourful.solver.simplex;

/** Barycentric coordinates that also know the facets of the simplex last located. */
public interface Facets extends Barycentric {
    /** Writes the affine function that is 1 at the colour's vertex and 0 on the facet opposite, constant last. */
    void facet(int colour, double[] out);

    /**
     * Ranks a neighbouring simplex: the logarithm of its volume, up to a term common to all neighbours.
     *
     * @param height the facet's function at the point that would replace the colour's vertex
     */
    double logVolume(int colour, int point, double height);
}
