package dev.colourful.solver.exact;

import dev.colourful.linalg.Backends;
import dev.colourful.linalg.Kernels;
import dev.colourful.linalg.Matrix;
import dev.colourful.problem.Heap;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Decides in floating point, with a rigorous bound on its own rounding, whether a simplex holds 0 (after Rump,
 * "Verification methods", Acta Numerica 19). It takes O(d³), and cannot decide a flat simplex or a target on a facet.
 *
 * <p>The weights solve Ax = e, where A has the vertices over a row of ones. Take any R, and any approximation y. If each
 * row of I − RA sums to at most αᵢ ≤ α &lt; 1 in size, and z ≥ |R| |e − Ay|, then |x − y|ᵢ ≤ zᵢ + αᵢ max z / (1 − α).
 */
final class VerifiedSolve {

    private final int n;
    private final double[][] rows;
    private final int[] columnExponents;

    /** Twice what n + 2 roundings can add up to, which also covers that of the offsets and of the bound's own sums. */
    private final double gamma;

    private VerifiedSolve(double[][] offsets) {
        n = offsets.length;
        gamma = (n + 2) * Math.ulp(1.0);
        rows = new double[n][n];
        columnExponents = new int[n];
        // Scaling an axis or a vertex by a power of two changes no sign, and keeps units out of the condition number.
        int[] rowExponents = new int[n - 1];
        Arrays.setAll(
                rowExponents,
                k -> Arrays.stream(offsets)
                        .mapToInt(offset -> Math.getExponent(offset[k]))
                        .max()
                        .orElseThrow());
        for (int j = 0; j < n; j++) {
            double[] offset = offsets[j];
            columnExponents[j] = IntStream.range(0, n - 1)
                    .map(k -> Math.getExponent(offset[k]) - rowExponents[k])
                    .max()
                    .orElseThrow();
            for (int k = 0; k < n - 1; k++) {
                rows[k][j] = Math.scalb(offset[k], -rowExponents[k] - columnExponents[j]);
            }
        }
        Arrays.fill(rows[n - 1], 1);
    }

    /**
     * Decides a simplex.
     *
     * @param offsets d + 1 points less the target, each coordinate rounded once at most
     * @param checkLimits is run between the pieces of work, and may throw to stop
     */
    static HullProof of(double[][] offsets, Runnable checkLimits) {
        return Heap.holds(Heap.proofBytes(offsets.length - 1))
                ? new VerifiedSolve(offsets).decide(checkLimits)
                : HullProof.UNDECIDED;
    }

    private HullProof decide(Runnable checkLimits) {
        checkLimits.run();
        try (Matrix matrix = Backends.load("java").matrix(n)) {
            double[] column = new double[n];
            for (int j = 0; j < n; j++) {
                for (int k = 0; k < n; k++) {
                    column[k] = rows[k][j];
                }
                matrix.setColumn(j, column);
            }
            if (!matrix.factor()) {
                return HullProof.UNDECIDED;
            }
            double[] weights = Kernels.unit(n - 1, new double[n]);
            matrix.solve(weights);
            checkLimits.run();
            matrix.invert();
            return signs(weights, errorBounds(matrix, weights, checkLimits));
        }
    }

    /** NaN or infinite where the inverse is too poor to bound anything. */
    private double[] errorBounds(Matrix inverse, double[] weights, Runnable checkLimits) {
        double underflow = (double) n * n * Double.MIN_NORMAL;
        double[] ones = Kernels.filled(n, 1);
        double[] productRounding = new double[n];
        double[] residuals = new double[n];
        for (int k = 0; k < n; k++) {
            double wanted = k == n - 1 ? 1 : 0;
            productRounding[k] = gamma * absoluteDot(rows[k], ones) + underflow;
            residuals[k] = Math.abs(wanted - Kernels.dot(rows[k], weights))
                    + gamma * (absoluteDot(rows[k], weights) + wanted)
                    + underflow * absoluteDot(weights, ones);
        }
        double[] alpha = new double[n];
        double[] z = new double[n];
        double[] row = new double[n];
        double[] product = new double[n];
        for (int i = 0; i < n; i++) {
            checkLimits.run();
            inverse.row(i, row);
            Kernels.combine(rows, n, row, product);
            product[i] -= 1;
            alpha[i] = roundedUp(absoluteDot(product, ones) + absoluteDot(row, productRounding) + underflow);
            z[i] = roundedUp(absoluteDot(row, residuals) + underflow);
        }
        double worst = Arrays.stream(alpha).max().orElseThrow();
        // Up to a half, the rounding of 1 - worst is small beside it.
        double spread = worst <= 0.5 ? Arrays.stream(z).max().orElseThrow() / (1 - worst) : Double.NaN;
        return IntStream.range(0, n)
                .mapToDouble(i -> roundedUp(z[i] + alpha[i] * spread + underflow))
                .toArray();
    }

    private double roundedUp(double sum) {
        return sum * (1 + 4 * gamma);
    }

    private static double absoluteDot(double[] a, double[] b) {
        double sum = 0;
        for (int i = 0; i < a.length; i++) {
            sum += Math.abs(a[i] * b[i]);
        }
        return sum;
    }

    private HullProof signs(double[] weights, double[] errors) {
        if (IntStream.range(0, n).anyMatch(j -> weights[j] < -errors[j])) {
            return HullProof.MISSES;
        }
        if (!IntStream.range(0, n).allMatch(j -> weights[j] > errors[j])) {
            return HullProof.UNDECIDED;
        }
        int least = Arrays.stream(columnExponents).min().orElseThrow();
        return new HullProof(
                IntStream.range(0, n)
                        .mapToDouble(j -> Math.scalb(weights[j], least - columnExponents[j]))
                        .toArray(),
                false);
    }
}
