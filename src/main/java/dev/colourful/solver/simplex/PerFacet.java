package dev.colourful.solver.simplex;

import dev.colourful.linalg.Backend;
import dev.colourful.linalg.Kernels;
import dev.colourful.linalg.Matrix;

/** Bárány and Onn's way: one O(d³) solve for each facet, O(d⁴) in all. */
public final class PerFacet implements Barycentric {
    private final Simplex simplex;
    private final Matrix matrix;
    private final double[] origin;
    private final double[] target;
    private final double[] solution;

    public PerFacet(Simplex simplex, Backend backend) {
        this.simplex = simplex;
        int n = simplex.order();
        matrix = backend.matrix(n);
        origin = new double[n];
        target = Kernels.unit(n - 1, new double[n]);
        solution = new double[n];
    }

    @Override
    public boolean locate() {
        for (int j = 0; j < origin.length; j++) {
            // In the simplex of facet j and 0, vertex j has the coordinate 1/b(j) on 0.
            simplex.fill(matrix);
            matrix.setColumn(j, target);
            origin[j] = 0;
            if (matrix.factor()) {
                System.arraycopy(simplex.vertex(j), 0, solution, 0, solution.length);
                matrix.solve(solution);
                origin[j] = 1 / solution[j];
            }
            if (!Double.isFinite(origin[j])) {
                return false;
            }
        }
        return true;
    }

    @Override
    public double[] origin() {
        return origin;
    }

    @Override
    public void close() {
        matrix.close();
    }
}
