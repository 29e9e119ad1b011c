package dev.colourful.solver.applications;

import dev.colourful.solver.exact.Integers;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Decides exactly whether the convex hull of a growing set of points holds 0, whatever their position.
 *
 * <p>The weights must solve A w = (0, ..., 0, 1) with w ≥ 0, where A's columns come from {@link Integers}. A basis is
 * kept as its inverse times its determinant, which is integral and is updated by exact division (Edmonds, Bareiss).
 * Negative weights are pivoted out by the least-index rule (Bland), which cannot cycle. Immutable, so that an
 * enumeration shares the work on the points that its choices have in common. One large hull would take d⁵ this way, and
 * is left to {@link dev.colourful.solver.exact.Combination}.
 */
final class ExactHull {
    /** Marks a row of the basis that no point has taken yet. */
    private static final int VACANT = -1;

    private final List<BigInteger[]> columns;
    private final Deadline deadline;
    private final int[] basis;
    private final BigInteger[][] inverse;
    private BigInteger determinant;
    private final boolean holds;

    /** The hull of no points. */
    ExactHull(int dimension, Deadline deadline) {
        this.deadline = deadline;
        columns = List.of();
        basis = new int[dimension + 1];
        Arrays.fill(basis, VACANT);
        inverse = new BigInteger[basis.length][basis.length];
        for (int row = 0; row < basis.length; row++) {
            Arrays.fill(inverse[row], BigInteger.ZERO);
            inverse[row][row] = BigInteger.ONE;
        }
        determinant = BigInteger.ONE;
        holds = false;
    }

    private ExactHull(ExactHull smaller, BigInteger[][] more) {
        deadline = smaller.deadline;
        columns = new ArrayList<>(smaller.columns);

        basis = smaller.basis.clone();
        inverse = smaller.inverse.clone();
        determinant = smaller.determinant;
        for (BigInteger[] column : more) {
            add(column);
        }
        holds = rowOffTheFlat() < 0 && removeNegativeWeights();
    }

    private void add(BigInteger[] column) {
        deadline.check();
        columns.add(column);
        for (int row = 0; row < basis.length; row++) {
            if (basis[row] == VACANT && Integers.dot(inverse[row], column).signum() != 0) {
                pivot(row, columns.size() - 1);
                return;
            }
        }
    }

    private static BigInteger[] negated(BigInteger[] row) {
        return Arrays.stream(row).map(BigInteger::negate).toArray(BigInteger[]::new);
    }

    boolean holdsTarget() {
        return holds;
    }

    /** Each call may read every point so far, so points that come together should be given together. */
    ExactHull with(BigInteger[]... more) {
        return holds ? this : new ExactHull(this, more);
    }

    /** The same as {@code with(column).holdsTarget()}, but most points of a simplex fail on their first few signs. */
    boolean holdsTargetWith(BigInteger[] column) {
        deadline.check();
        int off = rowOffTheFlat();
        if (off < 0 || columns.size() > basis.length || !allInBasis()) {
            return with(column).holds;
        }
        BigInteger pivot = Integers.dot(inverse[off], column);
        if (pivot.signum() != weight(off).signum()) {
            return false;
        }
        for (int row = 0; row < basis.length; row++) {
            if (row != off) {
                BigInteger taken = Integers.dot(inverse[row], column).multiply(weight(off));
                int sign = weight(row).multiply(pivot).compareTo(taken) * pivot.signum();
                if (sign < 0 || (sign > 0 && basis[row] == VACANT)) {
                    return false;
                }
            }
        }
        return true;
    }

    private boolean allInBasis() {
        int taken = 0;
        for (int column : basis) {
            taken += column == VACANT ? 0 : 1;
        }
        return taken == columns.size();
    }

    /** The weight of a row's point, times the determinant, which is kept positive. */
    private BigInteger weight(int row) {
        return inverse[row][basis.length - 1];
    }

    /** A row that shows 0 to be outside the points' affine hull, or -1. */
    private int rowOffTheFlat() {
        for (int row = 0; row < basis.length; row++) {
            if (basis[row] == VACANT && weight(row).signum() != 0) {
                return row;
            }
        }
        return -1;
    }

    private boolean removeNegativeWeights() {
        while (true) {
            int leaving = -1;
            for (int row = 0; row < basis.length; row++) {
                if (weight(row).signum() < 0 && (leaving < 0 || basis[row] < basis[leaving])) {
                    leaving = row;
                }
            }
            if (leaving < 0) {
                return true;
            }
            int entering = 0;
            while (Integers.dot(inverse[leaving], columns.get(entering)).signum() >= 0) {
                if (++entering == columns.size()) {
                    return false;
                }
            }
            pivot(leaving, entering);
        }
    }

    /** Replaces rows and never changes one, since smaller hulls share them. */
    private void pivot(int pivotRow, int entering) {
        BigInteger[] column = columns.get(entering);
        BigInteger pivot = Integers.dot(inverse[pivotRow], column);
        BigInteger size = pivot.abs();
        BigInteger[] source = pivot.signum() > 0 ? inverse[pivotRow] : negated(inverse[pivotRow]);
        for (int row = 0; row < basis.length; row++) {
            inverse[row] = row == pivotRow ? source : eliminate(inverse[row], source, size, column);
        }
        determinant = size;
        basis[pivotRow] = entering;
    }

    private BigInteger[] eliminate(BigInteger[] row, BigInteger[] source, BigInteger pivot, BigInteger[] column) {
        deadline.check();
        BigInteger factor = Integers.dot(row, column);
        BigInteger[] next = new BigInteger[row.length];
        for (int k = 0; k < next.length; k++) {
            next[k] =
                    row[k].multiply(pivot).subtract(factor.multiply(source[k])).divide(determinant);
        }
        return next;
    }
}
