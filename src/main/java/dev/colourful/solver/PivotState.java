package dev.colourful.solver;

import dev.colourful.linalg.Backend;
import dev.colourful.linalg.Kernels;
import dev.colourful.linalg.NotInlined;
import dev.colourful.problem.Configuration;
import dev.colourful.problem.Termination;
import dev.colourful.solver.simplex.Barycentric;
import dev.colourful.solver.simplex.NearestPoint;
import dev.colourful.solver.simplex.Pricing;
import dev.colourful.solver.simplex.Simplex;
import java.util.Arrays;

/**
 * A simplex, a point p in it with its weights, and the three moves that the rules are made of: pivot, enter and
 * nearest. A colour is <em>free</em> when its weight is 0.
 */
final class PivotState {
    /** A coordinate of 0 no lower than minus this is rounding around a boundary; the final check has the last word. */
    private static final double ON_BOUNDARY = 1e-14;

    /** This near 0, p itself is the answer. Only degenerate input gets here. */
    static final double ARRIVED = 1e-14;

    private static final Termination REPLAYED = Termination.limit("replayed");

    final Configuration configuration;
    final Settings settings;
    final Backend backend;
    final SolveCounters run;
    final Simplex simplex;
    final Pricing pricing;

    /** The colours in play: the first d+1, or all if there are fewer. */
    final int n;

    final double[] weights;
    final double[] point;

    /** A replayed step stops short of building the answer, which a real run does once and not at every step. */
    boolean replaying;

    /** Asks more of an answer than the check does, for as long as a more careful method remains to be tried. */
    boolean strict;

    private int exit;
    private double gain;

    PivotState(Configuration configuration, Settings settings, Backend backend) {
        this.configuration = configuration;
        this.settings = settings;
        this.backend = backend;
        run = new SolveCounters(settings, configuration.colours());
        simplex = new Simplex(configuration);
        pricing = new Pricing(configuration, backend, settings.threads);
        n = Math.min(configuration.colours(), simplex.order());
        weights = new double[n];
        point = new double[configuration.dimension()];
    }

    void standAtFirstVertex() {
        Arrays.fill(weights, 0);
        weights[0] = 1;
        System.arraycopy(simplex.vertex(0), 0, point, 0, point.length);
    }

    double distance() {
        return Math.sqrt(Kernels.dot(point, point));
    }

    boolean isFree(int colour) {
        return weights[colour] == 0;
    }

    /** The first free colour from this one on, or -1. */
    int nextFree(int from) {
        for (int c = from; c < n; c++) {
            if (isFree(c)) {
                return c;
            }
        }
        return -1;
    }

    /** The free colour takes its point v of least inner product with p, and p moves to the nearest of [p, v]. */
    void pivot(int colour) {
        double distance = distance();
        if (distance <= ARRIVED && solveWith(weights)) {
            return;
        }
        int best = pricing.best(colour, point);
        if (pricing.price() > ARRIVED * distance && run.end(Termination.outsideCore(configuration, colour, point))) {
            return;
        }
        if (!take(colour, best) && !solveWith(weights)) {
            run.fail("no point of colour " + (colour + 1) + " brings the simplex nearer the target");
        }
    }

    /** Pivots on a given point. Returns false, with p unmoved, if that point is no help. */
    boolean take(int colour, int choice) {
        run.steps++;
        simplex.choose(colour, choice);
        double share = shareOf(colour);
        if (share > 0) {
            moveToward(colour, share);
        }
        return share > 0;
    }

    /** The share of the colour's vertex v in the point of the line through p and v that is nearest 0. */
    double shareOf(int colour) {
        return share(Kernels.dot(point, point), Kernels.dot(point, simplex.vertex(colour)), 1);
    }

    /** The same from the inner products of p and v, in any metric. */
    static double share(double pp, double pv, double vv) {
        return (pp - pv) / (pp - 2 * pv + vv);
    }

    void moveToward(int freeColour, double share) {
        Kernels.scale(1 - share, point);
        Kernels.add(share, simplex.vertex(freeColour), point);
        Kernels.scale(1 - share, weights);
        weights[freeColour] = share;
    }

    void pivotEveryFreeColour() {
        for (int c = nextFree(0); c >= 0 && run.mayStep(); c = nextFree(c + 1)) {
            pivot(c);
        }
    }

    /** Ends the run if the simplex holds 0. Returns false if the simplex is flat. */
    boolean test(Barycentric coordinates) {
        if (!coordinates.locate()) {
            return false;
        }
        for (double coordinate : coordinates.origin()) {
            if (!(coordinate >= -ON_BOUNDARY)) {
                return true;
            }
        }
        return solveWith(coordinates.origin());
    }

    /** Ends the run if the simplex holds 0, and otherwise slides p toward 0 as far as the boundary. */
    void enter(Barycentric coordinates) {
        if (!run.ended() && !tryEnter(coordinates) && !solveWith(weights)) {
            run.fail("the simplex is flat, or too nearly so; auto copes with that");
        }
    }

    /** Returns false, with the run still open, if the simplex is flat. */
    boolean tryEnter(Barycentric coordinates) {
        return test(coordinates) && (run.ended() || slide(coordinates.origin()));
    }

    private boolean slide(double[] origin) {
        exit = -1;
        double step = 1;
        for (int c = 0; c < n; c++) {
            // The product form of the ratio test spares most divisions.
            if (origin[c] < 0 && weights[c] < step * (weights[c] - origin[c])) {
                step = weights[c] / (weights[c] - origin[c]);
                exit = c;
            }
        }
        if (exit < 0 || !Double.isFinite(origin[exit])) {
            return false;
        }
        for (int c = 0; c < n; c++) {
            weights[c] = Math.max(0, weights[c] + step * (origin[c] - weights[c]));
        }
        weights[exit] = 0;
        Kernels.scale(1 - step, point);
        gain = step;
        return true;
    }

    /** The share of its way to 0 that p went in the last slide. */
    double gain() {
        return gain;
    }

    /** The colour opposite the facet where p last met the boundary. */
    int exit() {
        return exit;
    }

    /** Moves p to the point of the simplex nearest 0, which leaves a colour free unless the run ends. */
    void nearest(NearestPoint method) {
        if (!method.find(weights, point)) {
            run.fail("the nearest-point solver failed");
        } else if (nextFree(0) < 0 && !solveWith(weights)) {
            run.fail("the nearest point is too inexact to tell its face");
        }
    }

    /** Ends the run if these weights on the vertices pass the check. */
    boolean solveWith(double[] vertexWeights) {
        if (replaying) {
            return run.end(REPLAYED);
        }
        return NotInlined.call(() -> run.end(simplex.solvedBy(vertexWeights, strict)));
    }
}
