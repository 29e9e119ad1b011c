package dev.colourful.solver.exact;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.function.LongConsumer;
import java.util.stream.IntStream;

/**
 * The LU factors, modulo a prime, of a largest square submatrix that is regular modulo that prime. Such a submatrix is
 * regular over the rationals too. An unlucky prime can only make it smaller than the rank.
 */
final class ModularLu {
    /** The largest prime below 2²⁴. A long holds the sum of 2¹⁴ products of residues, which covers every dimension. */
    static final int FIRST_PRIME = 16_777_213;

    final int prime;

    /** The submatrix, in the order of elimination. */
    final int[] columns;

    final int[] rows;

    /** Both by columns. The diagonal of the lower factor is 1, and that of the upper one is stored inverted. */
    private final int[][] lower;

    private final int[][] upper;

    /** Takes each of the candidate columns in turn, unless it depends on those taken. */
    ModularLu(BigInteger[][] matrix, int[] candidates, int prime, LongConsumer spend) {
        this.prime = prime;
        int height = matrix[0].length;
        int most = Math.min(height, candidates.length);
        int[] taken = new int[most];
        int[] pivotRows = new int[most];
        lower = new int[most][];
        upper = new int[most][];
        int rank = 0;
        for (int i = 0; i < candidates.length && rank < most; i++) {
            spend.accept((long) height * (rank + Integers.OPERATION));
            int pivotRow = eliminate(matrix[candidates[i]], pivotRows, rank);
            if (pivotRow >= 0) {
                taken[rank] = candidates[i];
                pivotRows[rank++] = pivotRow;
            }
        }
        columns = Arrays.copyOf(taken, rank);
        rows = Arrays.copyOf(pivotRows, rank);
        for (int k = 0; k < rank; k++) {
            int[] whole = lower[k];
            lower[k] = Arrays.stream(rows).map(row -> whole[row]).toArray();
        }
    }

    /** Takes all of some columns that are independent over the rationals, with the first prime that keeps them so. */
    static ModularLu ofIndependent(BigInteger[][] matrix, int[] columns, LongConsumer spend) {
        ModularLu factors = new ModularLu(matrix, columns, FIRST_PRIME, spend);
        while (factors.columns.length < columns.length) {
            factors = new ModularLu(matrix, columns, primeBelow(factors.prime), spend);
        }
        return factors;
    }

    private static int primeBelow(int prime) {
        int candidate = prime - 2;
        while (!BigInteger.valueOf(candidate).isProbablePrime(64)) {
            candidate -= 2;
        }
        return candidate;
    }

    /** Appends a column to both factors and returns its pivot's row, or returns −1 if it has none. */
    private int eliminate(BigInteger[] column, int[] pivotRows, int rank) {
        long[] rest = new long[column.length];
        Arrays.setAll(rest, row -> residue(column[row]));
        int[] above = new int[rank + 1];
        for (int k = 0; k < rank; k++) {
            above[k] = reduced(rest[pivotRows[k]]);
            subtract(above[k], lower[k], rest, 0, rest.length);
        }
        for (int row = 0; row < rest.length; row++) {
            if (reduced(rest[row]) != 0) {
                int inverse = BigInteger.valueOf(rest[row])
                        .modInverse(BigInteger.valueOf(prime))
                        .intValue();
                above[rank] = inverse;
                upper[rank] = above;
                lower[rank] = new int[rest.length];
                Arrays.setAll(lower[rank], i -> times(rest[i], inverse));
                return row;
            }
        }
        return -1;
    }

    /** The x with Mx = b modulo the prime. Overwrites b. */
    int[] solve(long[] b) {
        int n = b.length;
        for (int k = 0; k < n; k++) {
            subtract(reduced(b[k]), lower[k], b, k + 1, n);
        }
        int[] x = new int[n];
        for (int j = n - 1; j >= 0; j--) {
            x[j] = times(b[j], upper[j][j]);
            subtract(x[j], upper[j], b, 0, j);
        }
        return x;
    }

    /** Whether the columns that were taken give this vector, on all the matrix's rows, modulo the prime. */
    boolean spans(BigInteger[][] matrix, BigInteger[] vector, LongConsumer spend) {
        int[] x =
                solve(Arrays.stream(rows).mapToLong(row -> residue(vector[row])).toArray());
        int[] entries = new int[columns.length];
        return IntStream.range(0, vector.length).allMatch(row -> {
            spend.accept((long) Integers.OPERATION * entries.length);
            Arrays.setAll(entries, k -> residue(matrix[columns[k]][row]));
            return reduced(dot(entries, x, 0, x.length)) == residue(vector[row]);
        });
    }

    /** The x with xM = b modulo the prime. */
    int[] solveTransposed(long[] b) {
        int n = b.length;
        int[] x = new int[n];
        for (int j = 0; j < n; j++) {
            x[j] = times(b[j] - dot(upper[j], x, 0, j), upper[j][j]);
        }
        for (int k = n - 1; k >= 0; k--) {
            x[k] = reduced(x[k] - dot(lower[k], x, k + 1, n));
        }
        return x;
    }

    static long dot(int[] a, int[] b, int from, int to) {
        long sum = 0;
        for (int i = from; i < to; i++) {
            sum += (long) a[i] * b[i];
        }
        return sum;
    }

    private static void subtract(long factor, int[] a, long[] out, int from, int to) {
        if (factor != 0) {
            for (int i = from; i < to; i++) {
                out[i] -= factor * a[i];
            }
        }
    }

    private int residue(BigInteger value) {
        return value.bitLength() < Long.SIZE
                ? reduced(value.longValue())
                : value.mod(BigInteger.valueOf(prime)).intValue();
    }

    private int times(long value, int residue) {
        return reduced((long) reduced(value) * residue);
    }

    private int reduced(long value) {
        return Math.floorMod(value, prime);
    }
}
