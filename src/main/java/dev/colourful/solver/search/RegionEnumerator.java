package dev.colourful.solver.search;

import dev.colourful.problem.Points;
import java.util.Arrays;
import java.util.function.Predicate;

/** Prunes as {@link Search} does, to find small disjoint regions that hold all the solutions between them. */
public final class RegionEnumerator {
    private RegionEnumerator() {}

    /**
     * Returns false if the operations ran out, or the visitor declined a region.
     *
     * @param choices the most colourful simplices that a region may have
     * @param checkLimits is run between the pieces of work, and may throw to stop
     * @param visitor takes each colour's allowed points
     */
    public static boolean visit(
            Points points,
            double[] target,
            long choices,
            long operations,
            Runnable checkLimits,
            Predicate<int[][]> visitor) {
        Budget budget = new Budget(operations, node -> {
            checkLimits.run();
            return true;
        });
        try {
            Vertices vertices = new Vertices(points, target, true, budget);
            Hull hull = new Hull(vertices, budget);
            Region region = new Region(points);
            do {
                if (!descend(region, hull, vertices, choices)) {
                    int[][] allowed = new int[points.colours()][];
                    Arrays.setAll(allowed, region::points);
                    if (!visitor.test(allowed)) {
                        return false;
                    }
                }
            } while (region.next());
            return true;
        } catch (Budget.Spent e) {
            return false;
        }
    }

    /** Splits down to a leaf, and returns whether that is ruled out. */
    private static boolean descend(Region region, Hull hull, Vertices vertices, long mostChoices) {
        while (true) {
            hull.approach(region);
            if (region.liesBeyond(vertices.points, vertices.target, hull.direction())) {
                return true;
            }
            double choices = 1;
            int largest = 0;
            for (int c = 0; c < vertices.points.colours(); c++) {
                choices *= region.size(c);
                largest = region.size(c) > region.size(largest) ? c : largest;
            }
            if (choices <= mostChoices) {
                return false;
            }
            Support support = hull.support();
            if (support.usesAColourTwice()) {
                support.split(region);
            } else {
                int middle = region.points(largest)[region.size(largest) / 2];
                region.split(largest, point -> point < middle);
            }
        }
    }
}
