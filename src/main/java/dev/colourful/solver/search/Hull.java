package dev.colourful.solver.search;

import dev.colourful.linalg.Kernels;
import dev.colourful.problem.Check;
import dev.colourful.solver.simplex.Face;
import java.util.Arrays;

/**
 * The hull of the points that a region allows, whatever their colours, and Wolfe's method for its point nearest the
 * target. Each call starts from the face of the last, which a neighbouring node changes little.
 */
final class Hull {
    /** A hull this near may hold a solution that the check accepts. */
    static final double NEAR = Check.TOLERANCE;

    /** A colour that the face lacks enters ahead of one that it has, if it gains this share of what that one would. */
    private static final double NEW_COLOUR_SHARE = 0.001;

    /** The face is factorised anew after so many calls, before the rounding of its updates adds up. */
    private static final int CALLS_PER_FACTORISATION = 128;

    /** How often one round of the method reads the face. */
    private static final int FACE_READS = 8;

    /** What a vertex costs in a round besides its inner product. */
    private static final int VERTEX_OVERHEAD = 8;

    private final Vertices vertices;
    private final Budget budget;
    private final Face face;
    private final double[] point;
    private final int[] ids;
    private final double[][] rows;
    private final double[] gains;
    private int count;
    private long calls;

    /** A vertex or colour is marked when its entry equals {@link #mark}, so that no array need be cleared. */
    private final long[] markedVertices;

    private final long[] markedColours;
    private long mark;

    Hull(Vertices vertices, Budget budget) {
        this.vertices = vertices;
        this.budget = budget;
        point = new double[vertices.target.length];
        face = new Face(point.length + 1, vertices.count());
        ids = new int[vertices.count()];
        rows = new double[ids.length][];
        gains = new double[ids.length];
        markedVertices = new long[ids.length];
        markedColours = new long[vertices.points.colours()];
    }

    /** Moves to the nearest point, or to the first that shows the hull not to be near. Returns its distance. */
    double approach(Region region) {
        return approach(region, 0, markedColours.length);
    }

    /** The same for the colours of a range alone. */
    double approach(Region region, int fromColour, int toColour) {
        gather(region, fromColour, toColour);
        face.settle();
        markFace();
        // Exact arithmetic never repeats a face; the bound stops a cycle that rounding might cause.
        for (int round = 0; round < 50 * point.length + 150; round++) {
            budget.spend((count + (long) FACE_READS * face.size()) * (point.length + VERTEX_OVERHEAD));
            int id = entering();
            if (id < 0) {
                break;
            }
            if (face.admit(id, vertices.vertex(id))) {
                markFace();
            }
            markedVertices[id] = mark;
        }
        face.locate(point);
        return Kernels.norm(point);
    }

    private void gather(Region region, int fromColour, int toColour) {
        mark++;
        count = 0;
        for (int c = fromColour; c < toColour; c++) {
            for (int i = 0; i < region.size(c); i++) {
                int id = vertices.id(c, region.point(c, i));
                markedVertices[id] = mark;
                ids[count] = id;
                rows[count++] = vertices.vertex(id);
            }
        }
        for (int k = face.size() - 1; k >= 0; k--) {
            if (markedVertices[face.id(k)] != mark) {
                face.remove(k);
            }
        }
        if (face.size() == 0 || ++calls % CALLS_PER_FACTORISATION == 0) {
            face.clear();
        }
    }

    private void markFace() {
        mark++;
        for (int k = 0; k < face.size(); k++) {
            markedVertices[face.id(k)] = mark;
            markedColours[vertices.colour(face.id(k))] = mark;
        }
    }

    /** The vertex to let in next, or −1. */
    private int entering() {
        double[] residual = face.polishedResidual();
        double distance = Math.sqrt(Kernels.dot(residual, residual));
        if (!(distance > Face.AT_ORIGIN)) {
            return -1;
        }
        Kernels.dots(rows, count, residual, gains);
        int best = -1;
        double bestWorth = 0;
        double most = 0;
        for (int k = 0; k < count; k++) {
            if (gains[k] > Face.LEAST_GAIN * distance && markedVertices[ids[k]] != mark) {
                most = Math.max(most, gains[k]);
                double worth = markedColours[vertices.colour(ids[k])] == mark ? NEW_COLOUR_SHARE * gains[k] : gains[k];
                if (worth > bestWorth) {
                    bestWorth = worth;
                    best = ids[k];
                }
            }
        }
        // The last entry less a vertex's gain is how far that vertex lies beyond the target, times the distance.
        return residual[point.length] - most > 2 * NEAR * distance && face.size() > 0 ? -1 : best;
    }

    /** From the target toward the point that was reached, on the caller's axes. */
    double[] direction() {
        return vertices.callersDirection(point);
    }

    /** The vertices that give the point that was reached. */
    Support support() {
        int[] members = new int[face.size()];
        double[] weights = new double[members.length];
        Arrays.setAll(members, face::id);
        Arrays.setAll(weights, face::weight);
        return new Support(vertices, members, weights);
    }

    /** Every allowed vertex, those of the face first. */
    int[] allowed() {
        markFace();
        int[] all = new int[count];
        int size = 0;
        for (; size < face.size(); size++) {
            all[size] = face.id(size);
        }
        for (int k = 0; k < count; k++) {
            if (markedVertices[ids[k]] != mark) {
                all[size++] = ids[k];
            }
        }
        return all;
    }
}
