package dev.colourful.solver.auto;

import dev.colourful.linalg.Kernels;
import dev.colourful.solver.state.PivotState;
import java.util.Arrays;

/**
 * How {@link Auto} starts: one pivot on each colour, as in A4's first iteration, with two savings.
 *
 * <ul>
 *   <li>It prices a sample of each colour. The best of a hundred points is nearly as good as the best of all. Later
 *       colours get larger samples, since a pivot shrinks p against the weights of all the colours before it.
 *   <li>Where the points lie in a tube, it measures distances with the tube's axis shrunk to the tube's width.
 *       Otherwise half the pivots would go to balancing that one direction.
 * </ul>
 */
final class Sweep {
    /** The share of the vertices' second moment on one axis that makes them a tube. */
    private static final double TUBE_SHARE = 0.5;

    /** A point with this many times the tube's squared width shows that the start was not typical. */
    private static final double OUTLIER = 25;

    /** The axis is left this many times the weight of a direction across it; 3 to 30 do about equally well. */
    private static final double AXIS_WEIGHT = 8;

    private static final double THINNEST = 1e-14;

    /** The sum of n random unit vectors has a squared length of n; under this share of it, the start is no accident. */
    private static final double CENTRED = 1.0 / 3;

    /** Where a vertex costs a whole colour, this many are enough to show a tube. */
    private static final int FEW_VERTICES = 32;

    private static final int FIRST_SAMPLE = 8;
    private static final int LAST_SAMPLE = 168;

    /** Going a little past the nearest point costs almost no distance, and leaves p deeper inside the simplex. */
    private static final double OVERSHOOT = 1.25;

    /** In fewer dimensions it saves no pivots. */
    private static final int OVERSHOOT_FROM = 16;

    private final PivotState pivoting;
    private final int n;

    /** How many vertices of the start are looked at. */
    private final int seen;

    private final double[] axis;
    private final double[] direction;

    /** The median squared distance of the vertices from the axis. */
    private double squaredWidth;

    /** How much of a squared length along the axis is ignored: 0 with no tube, nearly 1 with a thin one. */
    private double damping;

    Sweep(PivotState pivoting) {
        this.pivoting = pivoting;
        n = pivoting.n;
        seen = pivoting.configuration.source().madeOnDemand() ? Math.min(n, FEW_VERTICES) : n;
        axis = pivoting.point.clone();
        direction = new double[axis.length];
        findTube();
    }

    /** One step of the power method from the first vertex is enough when one axis dominates. */
    private void findTube() {
        double[][] vertices = pivoting.simplex.vertices(seen);
        double[] along = new double[seen];
        if (shareOnAxis(vertices, along) < TUBE_SHARE * TUBE_SHARE) {
            return;
        }
        Kernels.combine(vertices, seen, along, axis);
        Kernels.normalise(axis);
        double share = shareOnAxis(vertices, along);
        if (share > TUBE_SHARE) {
            damping = 1 - Math.min(1, AXIS_WEIGHT * Math.max(1 - share, THINNEST) / (share * axis.length));
            Arrays.setAll(along, colour -> 1 - along[colour] * along[colour]);
            Arrays.sort(along);
            squaredWidth = Math.max(along[seen / 2], THINNEST);
        }
    }

    private double shareOnAxis(double[][] vertices, double[] along) {
        // The padding meets the vertices' last coordinate.
        Kernels.dots(vertices, seen, Arrays.copyOf(axis, n), along);
        return Kernels.dot(along, along) / seen;
    }

    /** A start whose centroid is far nearer 0 than chance would put it is a few pivots from a solution. */
    boolean moveToCentroidIfNear() {
        if (seen < n) {
            return false;
        }
        double[] equal = Kernels.filled(n, 1.0 / n);
        Kernels.combine(pivoting.simplex.vertices(n), n, equal, direction);
        if (damping > 0 || Kernels.dot(direction, direction) * n >= CENTRED) {
            return false;
        }
        System.arraycopy(equal, 0, pivoting.weights, 0, n);
        System.arraycopy(direction, 0, pivoting.point, 0, direction.length);
        return true;
    }

    void run() {
        for (int colour = 1; colour < n && pivoting.mayContinue(); colour++) {
            if (!pivot(colour)) {
                damping = 0;
                pivoting.moveToFirstVertex();
                run();
                return;
            }
        }
    }

    /** Returns false on meeting a point far outside the supposed tube. */
    private boolean pivot(int colour) {
        System.arraycopy(pivoting.point, 0, direction, 0, direction.length);
        if (damping > 0) {
            Kernels.add(-damping * Kernels.dot(axis, direction), axis, direction);
        }
        int sample = FIRST_SAMPLE + (LAST_SAMPLE - FIRST_SAMPLE) * colour / n;
        pivoting.replace(colour, pivoting.pricing.goodEnough(colour, direction, sample));
        double[] vertex = pivoting.simplex.vertex(colour);
        double along = damping > 0 ? Kernels.dot(axis, vertex) : 0;
        if (damping > 0 && 1 - along * along > OUTLIER * squaredWidth) {
            return false;
        }
        double share = PivotState.share(
                Kernels.dot(direction, pivoting.point), pivoting.pricing.price(), 1 - damping * along * along);
        if (share > 0 && share < 1) {
            boolean overshoots = axis.length >= OVERSHOOT_FROM && OVERSHOOT * share < 1;
            pivoting.moveToward(colour, overshoots ? OVERSHOOT * share : share);
        }
        return true;
    }
}
