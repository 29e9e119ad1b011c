package dev.colourful.solver.simplex;

import dev.colourful.linalg.Backend;
import dev.colourful.linalg.Kernels;
import dev.colourful.linalg.Matrix;
import org.jspecify.annotations.Nullable;

/** The paper's way: a new factorisation for every simplex, O(d³), and a determinant for every neighbour. */
public final class LuPerSimplex implements Facets {
    private final Simplex simplex;
    private final Backend backend;
    private final Matrix matrix;
    private final double[] origin;
    private final double[] vertex;
    private @Nullable Matrix neighbour;

    public LuPerSimplex(Simplex simplex, Backend backend) {
        this.simplex = simplex;
        this.backend = backend;
        matrix = backend.matrix(simplex.order());
        origin = new double[simplex.order()];
        vertex = new double[simplex.order()];
    }

    @Override
    public boolean factor() {
        simplex.fill(matrix);
        return Entering.byOneFactorisation(matrix, origin);
    }

    @Override
    public double[] origin() {
        return origin;
    }

    @Override
    public void facet(int colour, double[] out) {
        matrix.solveTransposed(Kernels.unit(colour, out));
    }

    @Override
    public double logVolume(int colour, int point, double height) {
        if (neighbour == null) {
            neighbour = backend.matrix(simplex.order());
        }
        simplex.fill(neighbour);
        simplex.lift(colour, point, vertex);
        neighbour.setColumn(colour, vertex);
        return neighbour.factor() ? neighbour.logAbsDeterminant() : Double.NEGATIVE_INFINITY;
    }

    @Override
    public void close() {
        matrix.close();
        if (neighbour != null) {
            neighbour.close();
        }
    }
}
