package dev.colourful.solver.search;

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

    /** What a node of the proof takes besides its numbers, in doubles. */
    private static final int NODE_OVERHEAD = 6;

    private final Vertices vertices;
    private final Budget budget;
    private final boolean exact;
    private final Region region;
    private final Hull hull;
    private final List<ProofNode> proof = new ArrayList<>();
    private long proofSize;
    private boolean undecided;
    private @Nullable Termination solution;

    /** If {@code exact}, only a simplex that is proved to hold the target is a solution. */
    Search(Vertices vertices, Budget budget, boolean exact) {
        this.vertices = vertices;
        this.budget = budget;
        this.exact = exact;
        region = new Region(vertices.points);
        hull = new Hull(vertices, budget);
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

    /** Whether rounding left a leaf neither solved nor ruled out. */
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
        if ((exact || !near) && prune()) {
            return false;
        }
        Support support = hull.support();
        if (near && !exact) {
            solution = support.solution(region);
            if (solution != null) {
                return false;
            }
        }
        return split(support) || (!prune() && visitExactly());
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
        if (vertices.target.length > Combination.DIMENSION_LIMIT) {
            undecided = true;
            return false;
        }
        int[] ids = hull.allowed();
        double[][] points = Arrays.stream(ids).mapToObj(vertices::original).toArray(double[][]::new);
        double[] weights =
                Combination.find(points, vertices.target, budget::spend).orElse(null);
        if (weights == null) {
            note(ProofNode.leaf(), 0);
            return false;
        }
        Arrays.setAll(weights, k -> weights[k] / vertices.factor(ids[k]));
        Support support = new Support(vertices, ids, weights);
        if (split(support)) {
            return true;
        }
        solution = support.solution(region);
        undecided |= solution == null;
        return false;
    }

    private void note(ProofNode node, int numbers) {
        proofSize += numbers + NODE_OVERHEAD;
        if (proofSize <= LARGEST_PROOF) {
            proof.add(node);
        } else {
            proof.clear();
        }
    }
}
