package dev.colourful.solver.search;

import dev.colourful.problem.Check;
import dev.colourful.problem.Points;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** The points that each colour may still choose, at one node of a tree of splits that is walked in preorder. */
public final class Region {
    /** A colour's range before it was split, and where its second part begins. */
    private record Split(int colour, int from, int middle, int to) {}

    /** Each colour's points, ordered so that those allowed form a range. */
    private final int[][] order;

    private final int[] from;
    private final int[] to;
    private final Deque<Split> path = new ArrayDeque<>();

    public Region(Points points) {
        order = new int[points.colours()][];
        Arrays.setAll(order, c -> IntStream.range(0, points.size(c)).toArray());
        from = new int[order.length];
        to = Arrays.stream(order).mapToInt(colour -> colour.length).toArray();
    }

    public int size(int colour) {
        return to[colour] - from[colour];
    }

    /** The index of the colour's allowed point at this position. */
    public int point(int colour, int position) {
        return order[colour][from[colour] + position];
    }

    public int[] points(int colour) {
        int[] points = Arrays.copyOfRange(order[colour], from[colour], to[colour]);
        Arrays.sort(points);
        return points;
    }

    /** Goes down to the colour's points that pass the test. Returns false, and stays, if all or none do. */
    public boolean split(int colour, IntPredicate first) {
        int[] points = order[colour];
        int middle = from[colour];
        for (int i = middle; i < to[colour]; i++) {
            int point = points[i];
            if (first.test(point)) {
                points[i] = points[middle];
                points[middle++] = point;
            }
        }
        if (middle == from[colour] || middle == to[colour]) {
            return false;
        }
        path.push(new Split(colour, from[colour], middle, to[colour]));
        to[colour] = middle;
        return true;
    }

    /** Leaves a leaf for the next second part. Returns false, back at the root, if there is none. */
    public boolean next() {
        while (!path.isEmpty()) {
            Split split = path.peek();
            to[split.colour] = split.to;
            if (from[split.colour] == split.from) {
                from[split.colour] = split.middle;
                return true;
            }
            from[split.colour] = split.from;
            path.pop();
        }
        return false;
    }

    /** Whether every allowed point lies beyond the target along the direction, by more than rounding can explain. */
    public boolean liesBeyond(Points points, double[] target, double[] direction) {
        double[] scratch = new double[target.length];
        for (int c = 0; c < order.length; c++) {
            for (int i = from[c]; i < to[c]; i++) {
                if (!Check.isBeyond(points.point(c, order[c][i], scratch), target, direction)) {
                    return false;
                }
            }
        }
        return true;
    }
}
