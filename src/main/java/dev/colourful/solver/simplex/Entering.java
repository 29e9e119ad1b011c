package dev.colourful.solver.simplex;

import dev.colourful.linalg.Kernels;
import dev.colourful.linalg.Matrix;

/**
 * Finds where the segment from 0 to a point p of the simplex enters the simplex (the paper's Section 3.2), in the
 * paper's O(d³) way or in Bárány and Onn's Θ(d⁴) way.
 *
 * <p>Let w be the barycentric coordinates of p, and b those of 0. The point αp has the coordinates b + α(w − b), and is
 * in the simplex when none is negative. So the segment enters at
 *
 * <pre>
 *     y = αp,    α = max −bᵢ / (wᵢ − bᵢ)  over the colours with bᵢ &lt; 0.
 * </pre>
 *
 * <p>This is the paper's "α = max bᵢ / Aᵢp", whose bᵢ has the other sign and whose Aᵢp is wᵢ − bᵢ.
 * The weights w are known, so the cost lies in finding b, and only there do the two ways differ. M is the homogenised
 * matrix: its columns are the vertices, each with a last coordinate of 1.
 */
public final class Entering {
    private Entering() {}

    /**
     * The paper's way, O(d³): one factorisation serves all the facets, since b = M⁻¹(0, …, 0, 1). Returns false if the
     * simplex is flat.
     *
     * @param matrix filled with M, and left factored
     */
    static boolean byOneFactorisation(Matrix matrix, double[] b) {
        if (!matrix.factor()) {
            return false;
        }
        matrix.solve(Kernels.unit(b.length - 1, b));
        return true;
    }

    /**
     * Bárány and Onn's way, Θ(d⁴): one O(d³) system for each of the d+1 facets. With Mⱼ the matrix M in which 0 replaces
     * the vertex vⱼ, bⱼ = 1 / (Mⱼ⁻¹vⱼ)ⱼ. Returns false if the simplex is flat.
     *
     * @param matrix a workspace, as is {@code column}
     */
    static boolean facetByFacet(Simplex simplex, Matrix matrix, double[] column, double[] b) {
        for (int j = 0; j < b.length; j++) {
            simplex.fill(matrix);
            matrix.setColumn(j, Kernels.unit(b.length - 1, column));
            // Mⱼ is singular when 0 lies in the facet's hyperplane.
            b[j] = 0;
            if (matrix.factor()) {
                System.arraycopy(simplex.vertex(j), 0, column, 0, column.length);
                matrix.solve(column);
                b[j] = 1 / column[j];
            }
            if (!Double.isFinite(b[j]) || simplex.isCutShort()) {
                return false;
            }
        }
        return true;
    }

    /** The ratio test: the colour that attains α, whose opposite facet holds y. It is -1 if rounding leaves none. */
    public static int ratioTest(double[] w, double[] b) {
        int colour = -1;
        double least = 1;
        for (int i = 0; i < w.length; i++) {
            // The greatest α is the least 1 − α = wᵢ / (wᵢ − bᵢ). Comparing products spares most divisions.
            if (b[i] < 0 && w[i] < least * (w[i] - b[i])) {
                least = w[i] / (w[i] - b[i]);
                colour = i;
            }
        }
        return colour >= 0 && Double.isFinite(b[colour]) ? colour : -1;
    }

    /** Turns p and w into y and its weights, given the colour of the ratio test. Returns 1 − α. */
    public static double moveToFacet(int colour, double[] p, double[] w, double[] b) {
        double share = w[colour] / (w[colour] - b[colour]);
        for (int i = 0; i < w.length; i++) {
            w[i] = Math.max(0, w[i] + share * (b[i] - w[i]));
        }
        w[colour] = 0;
        Kernels.scale(1 - share, p);
        return share;
    }
}
