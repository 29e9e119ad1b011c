package dev.colourful.run;

import dev.colourful.analysis.Fit;
import dev.colourful.benchmark.Declaration;
import dev.colourful.run.jmh.Job;
import dev.colourful.run.store.Cell;
import dev.colourful.run.store.Entry;
import dev.colourful.run.store.Entry.Status;
import dev.colourful.run.store.RunRecord;
import dev.colourful.run.store.Timing;
import dev.colourful.run.store.Workload;
import dev.colourful.solver.Algorithm;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * What the JIT has met in one fork, which decides how long the next cell must warm up.
 *
 * <p>Each cell is warmed up, and for longer if it starts its series or is the first to call JOptimizer. It is then measured
 * again, for a few seconds at most, while the JIT is at work or the Vector API's kernels are not compiled. That rule never
 * looks at the result. If the time runs out, the report marks the cell wherever it is shown.
 */
final class WarmupPolicy {
    /** A short pair leaves the machine little time to change between its two sides. */
    private static final int PAIR_MILLIS = 8;

    /** Slow steps get fewer pairs, but never fewer than this. */
    private static final int FEWEST_PAIRS = 3;

    /** A verdict must meet a costly step that comes only now and then. */
    private static final int FEWEST_JUDGED_STEPS = 16;

    /** An operation this long is its own warm-up once smaller ones have run, and averages the noise by itself. */
    private static final double LONG_SECONDS = 0.2;

    private static final int JIT_RETRY_MILLIS = 2000;

    /** JOptimizer's main loop is compiled up to five times in a row, and the next cell would wait for the rest anyway. */
    private static final int QP_JIT_RETRY_MILLIS = 6000;

    /** A series that starts in a fork at a size that is fitted has had no smaller one to warm it up. */
    private static final int COLD_START_FACTOR = 4;

    private final Timing timing;
    private final Set<Cell> unfitted;
    private final Set<Cell.SeriesKey> seen = new HashSet<>();
    private boolean metJOptimizer;

    /** {@code unfitted} are the cells that no exponent rests on. */
    WarmupPolicy(Timing timing, Set<Cell> unfitted) {
        this.timing = timing;
        this.unfitted = unfitted;
    }

    /** The steps below the tail of their series, which serve to warm up the larger ones. */
    static Set<Cell> unfitted(RunRecord run) {
        Set<Cell> below = new HashSet<>();
        run.cells().stream()
                .filter(entry -> entry.status() == Status.PENDING || entry.status() == Status.DONE)
                .map(Entry::cell)
                .filter(cell -> cell.benchmark().kind().givesExponent())
                .sorted(Cell.ORDER)
                .collect(Collectors.groupingBy(Cell::series))
                .values()
                .forEach(cells -> {
                    List<Double> sizes = cells.stream()
                            .map(cell -> (double) cell.dimension())
                            .toList();
                    below.addAll(cells.subList(0, Fit.tailStart(sizes)));
                });
        return below;
    }

    /** A cell that is not fitted does not wait for the JIT. Nor does one with a fork to itself and JMH's plain warm-up. */
    int jitRetryMillis(Entry entry) {
        Cell cell = entry.cell();
        if (unfitted.contains(cell)
                || cell.isCounted()
                || !cell.benchmark().kind().sharesForks()) {
            return 0;
        }
        // A plan with briefer iterations is in more of a hurry.
        double share = Math.min(1, (double) timing.iterationMillis() / Timing.SHORT.iterationMillis());
        return (int) (share * (callsJOptimizer(cell) ? QP_JIT_RETRY_MILLIS : JIT_RETRY_MILLIS));
    }

    /** Whether the number of its iterations depends on how long an operation takes. */
    boolean needsOperationTime(Entry entry) {
        Cell cell = entry.cell();
        return cell.benchmark().kind().hasShortIterations() || (callsJOptimizer(cell) && !cell.isCounted());
    }

    private static boolean callsJOptimizer(Cell cell) {
        return Algorithm.withId(cell.algorithm())
                .filter(Algorithm::usesQpSolver)
                .isPresent();
    }

    /**
     * The first cell of a series in a fork has all the plan's warm-up iterations, and the larger ones have one. Each takes
     * the plan's time together with its fixtures, or {@code leastSeconds} if the operations that it must make take longer.
     */
    Job.Iterations warmup(Entry entry, double leastSeconds) {
        if (entry.cell().isCounted()) {
            return new Job.Iterations(0, 1);
        }
        int millis = entry.iterationMillis(timing);
        boolean first = seen.add(entry.cell().series());
        int count = Math.min(timing.warmups(), first ? timing.warmups() : isLong(entry, leastSeconds) ? 0 : 1);
        if (first
                && isLong(entry, leastSeconds)
                && entry.cell().benchmark().kind() == Declaration.Kind.SOLVES_IN_TURNS) {
            count = Math.min(1, count);
        }
        if (first && entry.cell().benchmark().kind().givesExponent() && !unfitted.contains(entry.cell())) {
            count *= COLD_START_FACTOR;
        }
        if (callsJOptimizer(entry.cell()) && !metJOptimizer) {
            metJOptimizer = true;
            // An iteration lasts at least one operation, and a whole solve can take many seconds.
            double lasting = Math.max(millis, 1e3 * leastSeconds);
            count = Math.max(count, (int) Math.ceil(timing.qpWarmupMillis() / lasting));
        }
        return new Job.Iterations(
                count, Math.max(1, millis / entry.cell().benchmark().declared().turns()));
    }

    /** A paired cell has the same time as any other, cut into many short iterations. */
    Job.Iterations measurement(Entry entry, double leastSeconds) {
        if (entry.cell().isCounted()) {
            return new Job.Iterations(1, 1);
        }
        int millis = entry.iterationMillis(timing);
        if (!entry.cell().benchmark().kind().hasShortIterations()) {
            return new Job.Iterations(timing.measurements(), millis);
        }
        double pairMillis = entry.cell().benchmark().declared().turns() * Math.max(PAIR_MILLIS, 1e3 * leastSeconds);
        return new Job.Iterations(
                Math.max(fewestIterations(entry, leastSeconds), (int) (timing.measurements() * millis / pairMillis)),
                PAIR_MILLIS);
    }

    private static int fewestIterations(Entry entry, double leastSeconds) {
        Workload benchmark = entry.cell().benchmark();
        if (isLong(entry, leastSeconds)) {
            return 1;
        }
        return benchmark.kind().givesExponent() && benchmark.declared().turns() > 1
                ? FEWEST_JUDGED_STEPS
                : FEWEST_PAIRS;
    }

    private static boolean isLong(Entry entry, double leastSeconds) {
        return entry.cell().benchmark().kind().hasShortIterations() && leastSeconds > LONG_SECONDS;
    }
}
