package dev.colourful.solver.simplex;

import dev.colourful.linalg.Backend;
import dev.colourful.linalg.Kernels;
import dev.colourful.linalg.Matrix;
import dev.colourful.linalg.NotInlined;
import java.util.Arrays;
import java.util.function.BooleanSupplier;

/**
 * Follows a change of one vertex in O(d²), by a rank-one update of the inverse. It refactors after a larger change,
 * and when the residual of b shows drift.
 *
 * <p>Inverting costs several factorisations, which a short walk never earns back. So the first few updates may be
 * kept in product form beside the LU factors, and are folded into an inverse only if the walk goes on.
 */
public final class UpdatedInverse implements Facets {
    /** The residual costs as much as an update, so it is taken this seldom, and before b is called a solution. */
    private static final int CHECK_EVERY = 32;

    private static final double DRIFT = 1e-12;

    /** A pivot this small against its column would ruin the inverse. */
    private static final double TINY_PIVOT = 1e-9;

    private final Simplex simplex;
    private final int n;
    private final Matrix matrix;
    private final int[] basis;
    private final double[] origin;
    private final double[] column;
    private final double[] row;
    private final double[][] pendingColumns;
    private final int[] pendingColours;
    private final BooleanSupplier soundness = this::isSound;
    private int pending;
    private boolean factored;
    private boolean inverted;
    private long updates;

    /** Keeps up to {@code productFormUpdates} updates in product form after each factorisation. */
    public UpdatedInverse(Simplex simplex, Backend backend, int productFormUpdates) {
        this.simplex = simplex;
        n = simplex.order();
        // With too few colours there is no simplex, and a matrix of this order might not fit.
        matrix = backend.matrix(simplex.configuration().colours() < n ? 1 : n);
        basis = new int[n];
        origin = new double[n];
        column = new double[n];
        row = new double[n];
        pendingColumns = new double[productFormUpdates][];
        pendingColours = new int[productFormUpdates];
    }

    @Override
    public boolean factor() {
        int[] chosen = simplex.chosen();
        int first = Arrays.mismatch(basis, 0, n, chosen, 0, n);
        if (factored && first < 0) {
            return true;
        }
        boolean oneChange = factored && Arrays.equals(basis, first + 1, n, chosen, first + 1, n);
        return (oneChange && NotInlined.call(() -> update(first)) && NotInlined.call(soundness))
                || NotInlined.call(this::refactor);
    }

    private boolean refactor() {
        System.arraycopy(simplex.chosen(), 0, basis, 0, n);
        simplex.fill(matrix);
        factored = Entering.byOneFactorisation(matrix, origin);
        inverted = false;
        pending = 0;
        updates = 0;
        return factored;
    }

    private boolean update(int colour) {
        invertIfDue();
        apply(simplex.vertex(colour), column);
        double pivot = column[colour];
        if (!(Math.abs(pivot) > TINY_PIVOT * Math.sqrt(Kernels.dot(column, column)))) {
            return false;
        }
        column[colour] -= 1;
        Kernels.scale(1 / pivot, column);
        if (inverted) {
            subtract(colour, column);
        } else {
            pendingColumns[pending] = column.clone();
            pendingColours[pending++] = colour;
        }
        Kernels.add(-origin[colour], column, origin);
        basis[colour] = simplex.chosen(colour);
        updates++;
        return true;
    }

    private void subtract(int colour, double[] update) {
        matrix.row(colour, row);
        matrix.subtractOuter(update, row);
    }

    private void invertIfDue() {
        if (!inverted && pending == pendingColours.length) {
            NotInlined.run(this::invert);
        }
    }

    private void invert() {
        matrix.invert();
        inverted = true;
        for (int k = 0; k < pending; k++) {
            subtract(pendingColours[k], pendingColumns[k]);
        }
    }

    /** Multiplies by the inverse. */
    private void apply(double[] x, double[] out) {
        if (inverted) {
            matrix.multiply(x, out);
            return;
        }
        System.arraycopy(x, 0, out, 0, n);
        NotInlined.run(() -> matrix.solve(out));
        for (int k = 0; k < pending; k++) {
            Kernels.add(-out[pendingColours[k]], pendingColumns[k], out);
        }
    }

    private boolean isSound() {
        double sum = 0;
        double size = 0;
        for (double coordinate : origin) {
            sum += coordinate;
            size += Math.abs(coordinate);
        }
        boolean looksSolved = size - sum <= DRIFT;
        boolean sumsToOne = Math.abs(sum - 1) <= DRIFT * size;
        if (sumsToOne && !looksSolved && updates % CHECK_EVERY != 0) {
            return true;
        }
        if (residual() <= DRIFT * size && !looksSolved) {
            return true;
        }
        // One round of iterative refinement repairs b as long as the inverse is roughly right. An answer always
        // gets one, since a small residual says nothing of an axis in small units.
        apply(row, column);
        Kernels.add(-1, column, origin);
        return residual() <= DRIFT * size / 100;
    }

    /** Leaves the residual of b in {@code row}, and returns its norm. */
    private double residual() {
        Kernels.combine(simplex.vertices(n), n, origin, row);
        row[n - 1] -= 1;
        return Math.sqrt(Kernels.dot(row, row));
    }

    @Override
    public double[] origin() {
        return origin;
    }

    @Override
    public void facet(int colour, double[] out) {
        invertIfDue();
        if (inverted) {
            matrix.row(colour, out);
            return;
        }
        Kernels.unit(colour, out);
        for (int k = pending - 1; k >= 0; k--) {
            out[pendingColours[k]] -= Kernels.dot(pendingColumns[k], out);
        }
        NotInlined.run(() -> matrix.solveTransposed(out));
    }

    @Override
    public void close() {
        matrix.close();
    }
}
