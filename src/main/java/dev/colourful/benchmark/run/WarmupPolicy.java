package dev.colourful.benchmark.run;

import dev.colourful.benchmark.run.jmh.Job;
import dev.colourful.benchmark.run.store.Cell;
import dev.colourful.benchmark.run.store.Entry;
import dev.colourful.benchmark.run.store.Timing;
import dev.colourful.benchmark.run.store.Workload;
import dev.colourful.solver.Algorithm;
import java.util.HashSet;
import java.util.Set;

/** What the JIT has met in one fork, which decides how long the next cell must warm up. */
final class WarmupPolicy {
    /** A short pair leaves the machine little time to change between its two sides. */
    private static final int PAIR_MILLIS = 8;

    /** Slow steps get fewer pairs, but never fewer than this. */
    private static final int FEWEST_PAIRS = 3;

    /** About the longest single compilation, that of JOptimizer's main loop. */
    private static final int PATIENCE_MILLIS = 2000;

    private final Timing timing;
    private final Set<Cell.SeriesKey> seen = new HashSet<>();
    private boolean metJOptimizer;

    WarmupPolicy(Timing timing) {
        this.timing = timing;
    }

    /**
     * Asked before {@link #warmup}. The smallest cell of a paired series lies outside its tail and warms up the rest, so
     * it does not wait for the JIT. Nor does a cell with a fork to itself, which has a plain JMH warm-up.
     */
    int patienceMillis(Entry entry) {
        Cell cell = entry.cell();
        boolean warmsUpOthers = cell.benchmark() == Workload.PAIRED && !seen.contains(cell.series());
        return warmsUpOthers || cell.benchmark().sharing() == Workload.Sharing.NONE ? 0 : PATIENCE_MILLIS;
    }

    /**
     * The first cell of a series in a fork has all the plan's warm-up iterations, and the larger ones have one. Each takes
     * the plan's time together with its fixtures.
     */
    Job.Iterations warmup(Entry entry) {
        int millis = entry.iterationMillis(timing);
        int count = seen.add(entry.cell().series()) ? timing.warmups() : Math.min(1, timing.warmups());
        boolean qp = Algorithm.withId(entry.cell().algorithm())
                .filter(Algorithm::usesQpSolver)
                .isPresent();
        if (qp && !metJOptimizer) {
            metJOptimizer = true;
            // An iteration lasts at least one operation, and a whole solve can take many seconds.
            double lasting = Math.max(millis, 1e3 * Forecast.operation(entry.cell()));
            count = Math.max(count, (int) Math.ceil(timing.qpWarmupMillis() / lasting));
        }
        return new Job.Iterations(count, Math.max(1, millis / parts(entry.cell())));
    }

    /** What is paired with the steps takes its turns outside JMH's own loop, and in a ratio so do both sides. */
    static int parts(Cell cell) {
        return switch (cell.benchmark()) {
            case PAIRED -> 2;
            case RATIO -> 3;
            default -> 1;
        };
    }

    /** A paired cell has the same time as any other, cut into many short iterations. */
    Job.Iterations measurement(Entry entry) {
        int millis = entry.iterationMillis(timing);
        if (entry.cell().benchmark().sharing() != Workload.Sharing.STEPS) {
            return new Job.Iterations(timing.measurements(), millis);
        }
        double pairMillis = parts(entry.cell()) * Math.max(PAIR_MILLIS, 1e3 * Forecast.operation(entry.cell()));
        return new Job.Iterations(
                Math.max(FEWEST_PAIRS, (int) (timing.measurements() * millis / pairMillis)), PAIR_MILLIS);
    }
}
