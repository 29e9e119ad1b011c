package dev.colourful.solver.auto;

import dev.colourful.linalg.Kernels;
import dev.colourful.problem.Configuration;
import dev.colourful.problem.Termination;
import dev.colourful.solver.simplex.Simplex;
import dev.colourful.solver.simplex.Wolfe;
import dev.colourful.solver.state.PivotState;
import java.util.Arrays;

/**
 * The method that {@link Auto} falls back on: Bárány's descent over all the colours, which needs neither a full
 * simplex nor general position. The distance falls with every iteration, so it ends.
 *
 * <p>Where the axes differ much in scale it runs first with them balanced, so that the answer is right along the small
 * axes too. A small axis may be mere rounding noise, so if that finds nothing it runs again on the caller's axes.
 */
final class Descent {
    private static final double UNBALANCED = 0x1p10;

    /** Keeps a scaled direction, times a coordinate, inside the range of a double. */
    private static final int MOST_SCALE_EXPONENT = 400;

    private final PivotState pivoting;
    private final Configuration configuration;
    private final Simplex simplex;
    private final Wolfe wolfe;
    private final double[] weights;
    private final double[] point;
    private final double[] direction;
    private boolean balanced;
    private double leastDistance = Double.POSITIVE_INFINITY;
    private int stalls;

    Descent(PivotState pivoting) {
        this.pivoting = pivoting;
        pivoting.strict = false;
        configuration = pivoting.configuration;
        simplex = pivoting.simplex;
        wolfe = new Wolfe(simplex);
        weights = new double[configuration.colours()];
        point = pivoting.point;
        direction = new double[point.length];
        double[] scales = balancingScales();
        balanced = Arrays.stream(scales).anyMatch(scale -> scale > UNBALANCED);
        if (balanced) {
            simplex.scaleAxes(scales);
        }
    }

    /** Powers of two, which scale without rounding. The reading stops once no axis can turn out small. */
    private double[] balancingScales() {
        double[] extents = new double[configuration.dimension()];
        for (int c = 0;
                c < configuration.colours()
                        && Arrays.stream(extents).anyMatch(e -> e * UNBALANCED < 1)
                        && !simplex.isCutShort();
                c++) {
            for (int i = 0; i < configuration.size(c); i++) {
                double[] coordinates = configuration.point(c, i);
                double factor = configuration.inverseNorm(c, i, coordinates);
                configuration.cutoff().count(coordinates.length);
                for (int k = 0; k < extents.length; k++) {
                    extents[k] = Math.max(extents[k], Math.abs(factor * coordinates[k]));
                }
            }
        }
        return Arrays.stream(extents)
                .map(e -> e == 0 ? 1 : Math.scalb(1.0, Math.min(-Math.getExponent(e), MOST_SCALE_EXPONENT)))
                .toArray();
    }

    /** Moves to the nearest point, and ends the run if that is 0. */
    void test() {
        wolfe.find(weights, point);
        if (pivoting.distance() <= PivotState.ARRIVED) {
            pivoting.acceptIfValid(weights);
        }
    }

    void iterate() {
        double distance = pivoting.distance();
        // An iteration whose gain is lost in rounding can still lead to a better one, so allow some in a row.
        stalls = distance < leastDistance ? 0 : stalls + 1;
        leastDistance = Math.min(leastDistance, distance);
        if (stalls > 2 * simplex.order() + 10 || !pivotFreeColours()) {
            giveUp();
        }
    }

    /** As in A3, each pivot sees the point left by the one before. At most d+1 can be of use to one face. */
    private boolean pivotFreeColours() {
        int pivots = 0;
        for (int c = 0; c < weights.length && pivots < simplex.order() && pivoting.mayContinue(); c++) {
            if (weights[c] == 0 && pivot(c)) {
                pivots++;
            }
        }
        return pivots > 0 || pivoting.control.ended();
    }

    private boolean pivot(int colour) {
        int before = simplex.chosen(colour);
        simplex.choose(colour, pivoting.pricing.best(colour, callersDirection()));
        double share = pivoting.shareOf(colour);
        if (simplex.chosen(colour) != before && share > 0) {
            Kernels.scale(1 - share, point);
            Kernels.add(share, simplex.vertex(colour), point);
            pivoting.control.pivots++;
            return true;
        }
        simplex.choose(colour, before);
        return false;
    }

    private double[] callersDirection() {
        System.arraycopy(point, 0, direction, 0, point.length);
        simplex.applyAxisScales(Kernels.normalise(direction));
        return direction;
    }

    private void giveUp() {
        if (pivoting.acceptIfValid(weights)) {
            return;
        }
        if (balanced) {
            balanced = false;
            simplex.scaleAxes(new double[0]);
            wolfe.forget();
            leastDistance = Double.POSITIVE_INFINITY;
            return;
        }
        for (int c = 0; c < weights.length && !pivoting.control.ended(); c++) {
            pivoting.control.end(Termination.outsideCore(configuration, c, point));
        }
        if (weights.length < simplex.order() && Arrays.stream(weights).allMatch(weight -> weight > 0)) {
            pivoting.control.end(Termination.tooFewColours(configuration));
        }
        pivoting.control.fail("rounding stopped the descent at a distance of " + pivoting.distance());
    }
}
