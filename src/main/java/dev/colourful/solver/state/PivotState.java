package dev.colourful.solver.state;

import static java.util.Objects.requireNonNull;

import dev.colourful.linalg.Backend;
import dev.colourful.linalg.Kernels;
import dev.colourful.linalg.NotInlined;
import dev.colourful.problem.Configuration;
import dev.colourful.problem.Termination;
import dev.colourful.solver.rule.Moves;
import dev.colourful.solver.simplex.Entering;
import dev.colourful.solver.simplex.Facets;
import dev.colourful.solver.simplex.NearestPoint;
import dev.colourful.solver.simplex.Pricing;
import dev.colourful.solver.simplex.Simplex;
import java.util.Arrays;
import java.util.Random;
import org.jspecify.annotations.Nullable;

/**
 * The simplex and the point p of one solve, and the {@link Moves} on them. The public members that are not moves are for
 * the engine and for {@code auto}. A subclass can watch the moves by overriding them. Arguments are trusted, and
 * returned arrays are live; a user's rule gets {@link CheckedMoves} instead.
 */
public class PivotState implements Moves, AutoCloseable {
    /** This near 0, p itself is the answer. Only degenerate input gets here. */
    public static final double ARRIVED = 1e-14;

    /** A coordinate of 0 no lower than minus this may be rounding at a boundary, so the answer's check decides. */
    private static final double ON_BOUNDARY = 1e-14;

    public final Configuration configuration;
    public final Backend backend;
    public final SolveControl control;
    public final Simplex simplex;
    public final Pricing pricing;
    public final double[] weights;
    public final double[] point;

    /** The colours in play: the first d+1, or all if there are fewer. */
    public final int n;

    /** Whether the caller chose the first simplex. */
    public boolean startWasGiven;

    /** Use the stricter check of an answer, until Auto falls back to Descent. */
    public boolean strict;

    private final long seed;
    private final double[] facet;
    private Visited visited = new Visited();
    private @Nullable Facets facets;
    private @Nullable NearestPoint nearestPoint;
    private @Nullable Random random;

    /** Whether {@link #facets} and {@link #illConditioned} describe the present simplex. */
    private boolean factored;

    private boolean illConditioned;

    public PivotState(Configuration configuration, Backend backend, Limits limits, int threads, long seed) {
        this.configuration = configuration;
        this.backend = backend;
        this.seed = seed;
        control = new SolveControl(limits, configuration.colours());
        simplex = new Simplex(configuration, control::isCutShort);
        pricing = new Pricing(configuration, backend, threads);
        n = Math.min(configuration.colours(), simplex.order());
        facet = new double[n];
        weights = new double[n];
        point = new double[configuration.dimension()];
    }

    /** Supplies the linear algebra. It comes late, since a solve that ends at its start needs no matrix. */
    public void equip(Facets facets, @Nullable NearestPoint nearestPoint) {
        this.facets = facets;
        this.nearestPoint = nearestPoint;
    }

    // The paper's three moves: enter, pivot and nearest.

    @Override
    public void enter() {
        if (control.ended()) {
            return;
        }
        // 1. Factor the simplex, which gives the barycentric coordinates of 0. This is the O(d³) part.
        double[] origin = factor();
        stopIfInside(origin);
        if (control.ended()) {
            return;
        }
        // 2. The ratio test finds the facet where the segment from 0 to p enters the simplex.
        int colour = illConditioned ? NONE : Entering.ratioTest(weights, origin);
        if (colour >= 0) {
            // 3. Move p to that facet, which frees the colour opposite.
            Entering.moveToFacet(colour, point, weights, origin);
        } else if (!acceptIfValid(weights)) {
            control.fail("the simplex is flat, or too nearly so; auto copes with that");
        }
    }

    /** Returns the barycentric coordinates of 0, which mean nothing if the simplex is ill-conditioned. */
    private double[] factor() {
        illConditioned = !requireNonNull(facets).factor();
        factored = true;
        return lastOrigin();
    }

    private void stopIfInside(double[] origin) {
        if (illConditioned) {
            return;
        }
        for (double coordinate : origin) {
            if (!(coordinate >= -ON_BOUNDARY)) {
                return;
            }
        }
        // Coordinates that fail the check come from a simplex that is nearly flat.
        illConditioned = !acceptIfValid(origin);
    }

    @Override
    public void pivot(int colour) {
        if (control.ended()) {
            return;
        }
        double distance = distance();
        if (distance <= ARRIVED && acceptIfValid(weights)) {
            return;
        }
        int best = pricing.best(colour, point);
        if (pricing.price() > ARRIVED * distance
                && control.end(Termination.outsideCore(configuration, colour, point))) {
            return;
        }
        if (!pivotOn(colour, best) && !acceptIfValid(weights)) {
            control.fail("no point of colour " + (colour + 1) + " brings the simplex nearer the target");
        }
    }

    /** Pivots on a given point. Returns false, with p unmoved, if that point is no help. */
    public boolean pivotOn(int colour, int choice) {
        replace(colour, choice);
        double share = shareOf(colour);
        if (share > 0) {
            moveToward(colour, share);
        }
        return share > 0;
    }

    /** The share of the colour's vertex v in the point of the line through p and v that is nearest 0. */
    public double shareOf(int colour) {
        return share(Kernels.dot(point, point), Kernels.dot(point, simplex.vertex(colour)), 1);
    }

    /** The same from the inner products of p and v, in any metric. */
    public static double share(double pp, double pv, double vv) {
        return (pp - pv) / (pp - 2 * pv + vv);
    }

    public void moveToward(int freeColour, double share) {
        Kernels.scale(1 - share, point);
        Kernels.add(share, simplex.vertex(freeColour), point);
        Kernels.scale(1 - share, weights);
        weights[freeColour] = share;
    }

    @Override
    public void nearest() {
        if (control.ended()) {
            return;
        }
        if (!requireNonNull(nearestPoint).find(weights, point)) {
            control.fail("the nearest-point solver failed");
        } else if (firstFreeColour() == NONE && !acceptIfValid(weights)) {
            control.fail("the nearest point is too inexact to tell its face");
        }
    }

    // The point p.

    @Override
    public double[] point() {
        return point;
    }

    public double distance() {
        return Math.sqrt(Kernels.dot(point, point));
    }

    @Override
    public double weight(int colour) {
        return weights[colour];
    }

    @Override
    public boolean isFree(int colour) {
        return weights[colour] == 0;
    }

    @Override
    public int firstFreeColour() {
        for (int c = 0; c < n; c++) {
            if (weights[c] == 0) {
                return c;
            }
        }
        return NONE;
    }

    @Override
    public void moveTo(double[] newWeights) {
        double sum = Arrays.stream(newWeights).sum();
        if (!control.ended()) {
            Arrays.setAll(weights, c -> newWeights[c] / sum);
            Kernels.combine(simplex.vertices(n), n, weights, point);
        }
    }

    public void moveToFirstVertex() {
        Arrays.fill(weights, 0);
        weights[0] = 1;
        System.arraycopy(simplex.vertex(0), 0, point, 0, point.length);
    }

    // The simplex and its facets.

    @Override
    public int vertex(int colour) {
        return simplex.chosen(colour);
    }

    @Override
    public int leastPoint(int colour, double[] direction) {
        return pricing.best(colour, direction);
    }

    @Override
    public void replace(int colour, int choice) {
        if (!control.ended()) {
            simplex.choose(colour, choice);
            control.pivots++;
            factored = false;
        }
    }

    @Override
    public void replaceAll(int[] points) {
        if (!control.ended()) {
            place(points);
            control.pivots++;
        }
    }

    /** Takes these points for the first colours, without counting a pivot. */
    public void place(int[] points) {
        simplex.chooseAll(points);
        factored = false;
    }

    @Override
    public boolean isFlat() {
        if (!factored) {
            factor();
        }
        return illConditioned;
    }

    /** Brings the facets up to date. Returns false, having ended the solve, if the simplex is flat. */
    private boolean hasFacets() {
        if (isFlat()) {
            control.fail("the simplex is flat and has no facets; auto copes with that");
        }
        return !illConditioned;
    }

    @Override
    public double[] originCoordinates() {
        return hasFacets() ? lastOrigin() : new double[n];
    }

    /** The coordinates of 0 in the simplex last factored, which may not be the present one. */
    public double[] lastOrigin() {
        return requireNonNull(facets).origin();
    }

    @Override
    public double[] facet(int colour) {
        if (hasFacets()) {
            requireNonNull(facets).facet(colour, facet);
        }
        return facet;
    }

    @Override
    public @Nullable Neighbour neighbour(int colour) {
        int farthest = pricing.best(colour, facet(colour));
        double height = pricing.price() + facet[n - 1];
        return height < 0 && !illConditioned ? new Neighbour(colour, farthest, height) : null;
    }

    @Override
    public double logVolume(Neighbour neighbour) {
        return requireNonNull(facets).logVolume(neighbour.colour(), neighbour.point(), neighbour.height());
    }

    @Override
    public boolean revisits() {
        return !visited.add(simplex.chosen());
    }

    /** Whether this pivot would lead to a simplex met before. It takes constant time, but must be asked of every pivot. */
    public boolean revisitsBy(int colour, int choice) {
        return !visited.addByPivot(colour, simplex.chosen(colour), choice);
    }

    // The instance and the solve.

    @Override
    public int colours() {
        return n;
    }

    @Override
    public int size(int colour) {
        return configuration.size(colour);
    }

    @Override
    public double[] coordinates(int colour, int point) {
        return simplex.onSphere(colour, point);
    }

    @Override
    public long iteration() {
        return control.iterations;
    }

    @Override
    public boolean mayContinue() {
        return control.mayPivot();
    }

    @Override
    public Random random() {
        if (random == null) {
            // The Java specification fixes Random's sequence. Near seeds start alike, so spread them.
            random = new Random((seed * 0x9E3779B97F4A7C15L) >>> 16);
        }
        return random;
    }

    /** Forgets the simplices visited, and starts the random draws again. */
    protected void forgetHistory() {
        visited = new Visited();
        random = null;
    }

    /** Makes the next search for a nearest point start cold. */
    protected void forgetWarmStart() {
        if (nearestPoint != null) {
            nearestPoint.forget();
        }
    }

    // Ways to end.

    @Override
    public void stopIfSolved() {
        if (!control.ended()) {
            stopIfInside(factor());
        }
    }

    @Override
    public void stopAsCycled() {
        control.end(Termination.cycled());
    }

    @Override
    public void giveUp(String reason) {
        // A colour with no point on 0's side of its facet is separated from 0 by that facet.
        for (int c = 0; c < n && !control.ended() && !isFlat(); c++) {
            if (originCoordinates()[c] < 0) {
                control.end(Termination.outsideCore(configuration, c, Arrays.copyOf(facet(c), n - 1)));
            }
        }
        control.fail(reason);
    }

    /** Ends the solve if these weights on the vertices pass the check. */
    public boolean acceptIfValid(double[] vertexWeights) {
        return NotInlined.call(() -> control.end(simplex.solvedBy(vertexWeights, strict)));
    }

    @Override
    public void close() {
        if (facets != null) {
            facets.close();
        }
    }
}
