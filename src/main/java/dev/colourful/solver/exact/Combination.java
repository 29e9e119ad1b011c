package dev.colourful.solver.exact;

import dev.colourful.problem.Heap;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.LongConsumer;
import java.util.stream.IntStream;

/**
 * Finds, in exact arithmetic, the convex weights with which points give a target.
 *
 * <p>The weights solve Aw = e with w ≥ 0, where A's columns come from {@link Integers} and e = (0, …, 0, 1). A basis is a
 * set of independent columns, and {@link Dixon} solves it. If it gives no such weights, it gives a y with y · e &lt; 0
 * and y · a ≥ 0 for its own columns a. Either that holds for all columns, which proves a miss (Farkas), or the first
 * other column enters. Bland's rule cannot cycle while the span stays the same, and a change of span raises the rank.
 *
 * <p>Floating point has nearly always put the right points first, so that one basis is enough.
 */
public final class Combination {
    /** A short integer with its share of the factors, and what each further bit adds in all its copies. */
    private static final double ENTRY_BYTES = 96;

    private static final double BYTES_PER_BIT = 0.5;

    private final BigInteger[][] columns;
    private final int last;
    private final LongConsumer spend;
    private ModularLu basis;

    private Combination(BigInteger[][] columns, LongConsumer spend) {
        this.columns = columns;
        this.spend = spend;
        last = columns[0].length - 1;
        basis = new ModularLu(columns, IntStream.range(0, columns.length).toArray(), ModularLu.FIRST_PRIME, spend);
    }

    /** About the heap that {@link #find} takes. */
    public static long bytes(double[][] points, double[] target) {
        double bits = Arrays.stream(points)
                .mapToDouble(point -> Integers.mostBits(point, target))
                .sum();
        return (long) ((target.length + 1) * (ENTRY_BYTES * points.length + BYTES_PER_BIT * bits));
    }

    public static boolean fitsTheHeap(double[][] points, double[] target) {
        return Heap.holds(bytes(points, target));
    }

    /**
     * The weights in proportion, or nothing if the hull misses the target. They are rounded, but never to 0.
     *
     * @param points the likeliest first
     * @param spend told what each small piece of work costs, in multiply-adds; it may throw to stop
     */
    public static Optional<double[]> find(double[][] points, double[] target, LongConsumer spend) {
        Combination combination = new Combination(Integers.columns(points, target, spend), spend);
        if (combination.missesByRank()) {
            return Optional.empty();
        }
        return combination.pivotToWeights().map(weights -> combination.rounded(weights, points, target));
    }

    /** If e and all the columns are independent modulo a prime, they are so over the rationals, and no weights give e. */
    private boolean missesByRank() {
        if (columns.length > last || basis.columns.length < columns.length) {
            return false;
        }
        BigInteger[] e = IntStream.rangeClosed(0, last).mapToObj(this::wanted).toArray(BigInteger[]::new);
        return !basis.spans(columns, e, spend);
    }

    private Optional<Fractions> pivotToWeights() {
        while (true) {
            BigInteger[][] square =
                    Arrays.stream(basis.rows).mapToObj(this::row).toArray(BigInteger[][]::new);
            BigInteger[] e = Arrays.stream(basis.rows).mapToObj(this::wanted).toArray(BigInteger[]::new);
            Fractions weights = Dixon.solve(square, e, basis.prime, basis::solve, spend);
            int unmet = unmetRow(weights);
            int leaving = unmet < 0 ? firstNegative(weights) : basis.columns.length;
            if (leaving < 0) {
                return Optional.of(weights);
            }
            int entering = firstBehind(unmet < 0 ? facetOpposite(leaving) : normalToSpan(unmet));
            if (entering < 0) {
                return Optional.empty();
            }
            int[] next = Arrays.copyOf(basis.columns, Math.max(basis.columns.length, leaving + 1));
            next[leaving] = entering;
            basis = ModularLu.ofIndependent(columns, next, spend);
        }
    }

    /** A row of A, in the columns of the basis. */
    private BigInteger[] row(int row) {
        return Arrays.stream(basis.columns).mapToObj(j -> columns[j][row]).toArray(BigInteger[]::new);
    }

    private BigInteger wanted(int row) {
        return row == last ? BigInteger.ONE : BigInteger.ZERO;
    }

    /** An equation that the weights fail, which shows the target to be off the flat of the basis; or −1. */
    private int unmetRow(Fractions weights) {
        boolean[] solved = new boolean[last + 1];
        Arrays.stream(basis.rows).forEach(row -> solved[row] = true);
        return IntStream.rangeClosed(0, last)
                .filter(row -> !solved[row] && !weights.satisfies(row(row), wanted(row), spend))
                .findFirst()
                .orElse(-1);
    }

    /** The position in the basis of the earliest point with a negative weight, or −1. */
    private int firstNegative(Fractions weights) {
        int first = -1;
        for (int k = 0; k < basis.columns.length; k++) {
            if (weights.numerators[k].signum() < 0 && (first < 0 || basis.columns[k] < basis.columns[first])) {
                first = k;
            }
        }
        return first;
    }

    /** A y that is positive on one column of the basis, and 0 on the others. */
    private BigInteger[] facetOpposite(int position) {
        BigInteger[] unit = zeros(basis.columns.length);
        unit[position] = BigInteger.ONE;
        return onAllRows(solveTransposed(unit));
    }

    /** A y that is 0 on the whole basis, and negative on e. */
    private BigInteger[] normalToSpan(int unmetRow) {
        Fractions multiples = solveTransposed(row(unmetRow));
        BigInteger[] y = onAllRows(multiples);
        y[unmetRow] = multiples.denominator.negate();
        return y[last].signum() < 0
                ? y
                : Arrays.stream(y).map(BigInteger::negate).toArray(BigInteger[]::new);
    }

    private Fractions solveTransposed(BigInteger[] rhs) {
        BigInteger[][] transposed = Arrays.stream(basis.columns)
                .mapToObj(j -> Arrays.stream(basis.rows)
                        .mapToObj(row -> columns[j][row])
                        .toArray(BigInteger[]::new))
                .toArray(BigInteger[][]::new);
        return Dixon.solve(transposed, rhs, basis.prime, basis::solveTransposed, spend);
    }

    private BigInteger[] onAllRows(Fractions onBasisRows) {
        BigInteger[] y = zeros(last + 1);
        for (int k = 0; k < basis.rows.length; k++) {
            y[basis.rows[k]] = onBasisRows.numerators[k];
        }
        return y;
    }

    private static BigInteger[] zeros(int size) {
        BigInteger[] zeros = new BigInteger[size];
        Arrays.fill(zeros, BigInteger.ZERO);
        return zeros;
    }

    /** The earliest column on which y is negative, or −1. */
    private int firstBehind(BigInteger[] y) {
        return IntStream.range(0, columns.length)
                .filter(j -> Integers.dot(columns[j], y, spend).signum() < 0)
                .findFirst()
                .orElse(-1);
    }

    /** Undoes the power of two by which each point's column was divided, and brings the largest weight near 1. */
    private double[] rounded(Fractions exact, double[][] points, double[] target) {
        int[] support = IntStream.range(0, basis.columns.length)
                .filter(k -> exact.numerators[k].signum() > 0)
                .toArray();
        int[] exponents = Arrays.stream(support)
                .map(k -> exact.numerators[k].bitLength() - Integers.rayExponent(points[basis.columns[k]], target))
                .toArray();
        int largest = Arrays.stream(exponents).max().orElseThrow();
        double[] weights = new double[points.length];
        for (int i = 0; i < support.length; i++) {
            BigInteger numerator = exact.numerators[support[i]];
            double leading =
                    numerator.shiftRight(numerator.bitLength() - Long.SIZE).doubleValue();
            double weight = Math.scalb(leading, exponents[i] - largest - Long.SIZE);
            weights[basis.columns[support[i]]] = Math.max(weight, Double.MIN_VALUE);
        }
        return weights;
    }
}
