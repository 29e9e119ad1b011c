package dev.colourful.benchmark.steps;

import dev.colourful.solver.state.PivotState;
import java.util.stream.IntStream;

/** The state from which a step starts. It has O(d) entries, so restoring it cannot hide an O(d²) step. */
final class Snapshot {
    final int[] chosen;
    final double[] point;
    final long iteration;
    private final double[] weights;

    /** The candidate colours that the step from this state weighed, each by asking for a neighbour. */
    long candidates;

    Snapshot(PivotState solve, long iteration) {
        chosen = solve.simplex.chosen().clone();
        weights = solve.weights.clone();
        point = solve.point.clone();
        this.iteration = iteration;
    }

    boolean hasDistinctPoints(int distinctColours) {
        return IntStream.range(0, chosen.length)
                        .mapToLong(c -> (long) chosen[c] * distinctColours + c % distinctColours)
                        .distinct()
                        .count()
                == chosen.length;
    }

    void restore(PivotState solve) {
        solve.place(chosen);
        System.arraycopy(weights, 0, solve.weights, 0, weights.length);
        System.arraycopy(point, 0, solve.point, 0, point.length);
        solve.control.reopen();
        solve.control.iterations = iteration;
        solve.control.pivots = 0;
    }
}
