package dev.colourful.solver.search;

import dev.colourful.problem.Heap;
import dev.colourful.problem.ProofNode;
import dev.colourful.problem.Termination;
import dev.colourful.solver.exact.Combination;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Branch and bound for any number of colours. If the hull of the points still allowed misses the target, the node is a
 * leaf of the proof. If it holds the target with one point a colour, that is a solution. Otherwise a colour that it
 * uses twice is split. What floating point cannot tell is left to exact arithmetic.
 */
final class Search {
    /** A proof with more numbers than this is not kept, so that memory stays bounded however long the search is. */
    private static final int LARGEST_PROOF = 1 << 22;

    /** So many numbers fit in the room that is left for the collector. */
    private static final int SMALL_PROOF = 1 << 16;

    /** What a node of the proof takes besides its numbers, in doubles. */
    private static final int NODE_OVERHEAD = 6;

    private final Vertices vertices;
    private final Budget budget;
    private final AnswerCheck check;
    private final Region region;
    private final Hull hull;
    private final List<ProofNode> proof = new ArrayList<>();
    private final long largestProof;
    private long proofSize;
    private boolean undecided;
    private @Nullable Termination solution;

    Search(Vertices vertices, Budget budget, AnswerCheck check) {
        this.vertices = vertices;
        this.budget = budget;
        this.check = check;
        region = new Region(vertices.points);
        hull = new Hull(vertices, budget);
        // A proof may take a third of what the heap has left.
        largestProof = Math.min(LARGEST_PROOF, Math.max(SMALL_PROOF, Heap.spare(vertices.bytes) / 3 / Double.BYTES));
    }

    /** The first solution, or null when the tree has ended. */
    @Nullable
    Termination run() {
        boolean open = true;
        while (open) {
            budget.enterNode();
            open = visit() || (solution == null && region.next());
        }
        return solution;
    }

    /** Whether a leaf was neither solved nor ruled out, for want of the heap that integers need. */
    boolean isUndecided() {
        return undecided;
    }

    /** Empty if it grew too large. */
    List<ProofNode> proof() {
        return proof;
    }

    /** Returns true if the node was split. */
    private boolean visit() {
        boolean near = hull.approach(region) <= Hull.NEAR;
        // A hull that only just misses may hold a solution that rounding excuses, unless nothing may be excused.
        if ((!near || vertices.holdNoRounding || check.wantsProof()) && prune()) {
            return false;
        }
        Support support = hull.support();
        if (near && accept(support)) {
            return false;
        }
        return split(support) || (!prune() && visitExactly());
    }

    private boolean accept(Support support) {
        Termination candidate = support.solution(region);
        solution = candidate == null ? null : check.accept(candidate, budget::spend);
        return solution != null;
    }

    private boolean prune() {
        double[] direction = hull.direction();
        boolean beyond = region.liesBeyond(vertices.points, vertices.target, direction);
        if (beyond) {
            note(ProofNode.leaf(direction), direction.length);
        }
        return beyond;
    }

    private boolean split(Support support) {
        if (!support.usesAColourTwice()) {
            return false;
        }
        int colour = support.split(region);
        note(ProofNode.split(colour, region.points(colour)), region.size(colour));
        return true;
    }

    private boolean visitExactly() {
        int[] ids = hull.allowed();
        double[][] points = Arrays.stream(ids).mapToObj(vertices::original).toArray(double[][]::new);
        if (!Combination.fitsTheHeap(points, vertices.target)) {
            undecided = true;
            return false;
        }
        double[] weights =
                Combination.find(points, vertices.target, budget::spend).orElse(null);
        if (weights == null) {
            note(ProofNode.leaf(), 0);
            return false;
        }
        // However small a weight is, its point is needed, and so may be the cause of a split.
        double[] onVertices = new double[weights.length];
        Arrays.setAll(
                onVertices,
                k -> weights[k] == 0 ? 0 : Math.max(weights[k] / vertices.factor(ids[k]), Double.MIN_VALUE));
        Support support = new Support(vertices, ids, onVertices);
        if (split(support)) {
            return true;
        }
        Termination found = support.solution(region, k -> weights[k]);
        undecided |= found == null;
        solution = found == null ? null : found.proved();
        return false;
    }

    private void note(ProofNode node, int numbers) {
        proofSize += numbers + NODE_OVERHEAD;
        if (proofSize <= largestProof) {
            proof.add(node);
        } else {
            proof.clear();
        }
    }
}
