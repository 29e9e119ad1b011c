package dev.colourful.solver.simplex;

import dev.colourful.linalg.Backend;
import dev.colourful.linalg.Kernels;
import dev.colourful.linalg.Matrix;

/** Bárány and Onn's way: a factorisation for every facet. See {@link Entering#facetByFacet}. */
public final class PerFacet implements Facets {
    private final Simplex simplex;
    private final Matrix matrix;
    private final double[] origin;
    private final double[] column;

    public PerFacet(Simplex simplex, Backend backend) {
        this.simplex = simplex;
        matrix = backend.matrix(simplex.order());
        origin = new double[simplex.order()];
        column = new double[simplex.order()];
    }

    @Override
    public boolean factor() {
        return Entering.facetByFacet(simplex, matrix, column, origin);
    }

    @Override
    public double[] origin() {
        return origin;
    }

    @Override
    public void facet(int colour, double[] out) {
        simplex.fill(matrix);
        if (matrix.factor()) {
            matrix.solveTransposed(Kernels.unit(colour, out));
        }
    }

    @Override
    public void close() {
        matrix.close();
    }
}
