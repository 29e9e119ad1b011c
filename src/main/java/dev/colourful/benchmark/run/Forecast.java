package dev.colourful.benchmark.run;

import dev.colourful.benchmark.run.jmh.Job;
import dev.colourful.benchmark.run.store.Cell;
import dev.colourful.benchmark.run.store.Entry;
import dev.colourful.benchmark.run.store.Entry.Status;
import dev.colourful.benchmark.run.store.Plan;
import dev.colourful.benchmark.run.store.RunRecord;
import dev.colourful.benchmark.run.store.Timing;
import dev.colourful.benchmark.run.store.Workload;
import dev.colourful.linalg.Backends;
import dev.colourful.solver.Algorithm;
import java.util.EnumSet;
import java.util.List;

/** Rough wall-clock times of forks on a desktop core, for planning and progress. */
public final class Forecast {
    static final double FORK_START = 1;
    private static final double CELLS_IN_A_SHARED_FORK = 10;
    private static final double NATIVE_LOAD = 0.25;
    private static final double GENERATED_BYTES_PER_SECOND = 0.6e9;
    private static final double STREAMED_BYTES_PER_SECOND = 12e9;

    /** The one backend whose LU does not work in blocks. */
    private static final String UNBLOCKED = "ejml";

    private Forecast() {}

    /** All forks of a cell, or only the first if the budget will stop it; 0 unless it is pending. */
    public static double seconds(Entry entry, Plan plan) {
        return remaining(entry, plan, 0);
    }

    public static double seconds(RunRecord run) {
        return run.cells().stream()
                .mapToDouble(entry -> seconds(entry, run.plan()))
                .sum();
    }

    static double remaining(Entry entry, Plan plan, int forksDone) {
        if (entry.status() != Status.PENDING) {
            return 0;
        }
        double fork = fork(entry, plan.timing());
        double share = plan.budgetSeconds() / entry.forks();
        return fork > share && forksDone == 0 ? share : Math.min(fork, share) * (entry.forks() - forksDone);
    }

    /** One cell's part of a fork. */
    private static double fork(Entry entry, Timing timing) {
        Cell cell = entry.cell();
        WarmupPolicy warmth = new WarmupPolicy(timing);
        Job.Iterations warmup = warmth.warmup(entry);
        Job.Iterations measured = warmth.measurement(entry);
        double start = FORK_START
                + (isNative(cell) ? NATIVE_LOAD : 0)
                + (cell.benchmark().heapBytes(cell.dimension())
                                - cell.benchmark().heapBytes(2))
                        / GENERATED_BYTES_PER_SECOND
                + (warmup.count() - 1) * iteration(cell, warmup);
        Workload.Sharing sharing = cell.benchmark().sharing();
        return (sharing == Workload.Sharing.NONE ? start : start / CELLS_IN_A_SHARED_FORK)
                + iteration(cell, warmup)
                + measured.count() * iteration(cell, measured);
    }

    private static double iteration(Cell cell, Job.Iterations iterations) {
        double seconds = iterations.millis() / 1e3;
        return Math.max(operation(cell), seconds + operation(cell) / 2) + (WarmupPolicy.parts(cell) - 1) * seconds;
    }

    private static boolean isNative(Cell cell) {
        return cell.benchmark().solves() && Backends.isNative(cell.backend());
    }

    static double operation(Cell cell) {
        double bytes = Double.BYTES * Math.pow(cell.dimension() + 1, 3);
        double pass = bytes / STREAMED_BYTES_PER_SECOND;
        return switch (cell.benchmark()) {
            case PAIRED, RATIO, ITERATION -> step(cell);
            case SOLVE, DISTRIBUTION -> steps(cell) * step(cell) + 2 * pass;
            case API -> 4 * pass;
            case FLOOR -> pass;
            case GENERATE -> 2 * bytes / GENERATED_BYTES_PER_SECOND;
            case CONFIGURE -> bytes / GENERATED_BYTES_PER_SECOND;
        };
    }

    private static double step(Cell cell) {
        Algorithm algorithm = Algorithm.named(cell.algorithm());
        double n = cell.dimension() + 1;
        if (algorithm.usesQpSolver()) {
            return 0.016 * Math.pow(n / 97, 2.2);
        }
        double lu = cell.backend().equals(UNBLOCKED) ? 0.015 * Math.pow(n / 385, 2.8) : 0.003 * Math.pow(n / 385, 2.3);
        return switch (algorithm.claim().map(claim -> (int) claim.exponent()).orElse(2)) {
            case 4 -> n * lu / 2;
            case 3 -> lu;
            default -> 2e-9 * n * n;
        };
    }

    private static double steps(Cell cell) {
        Algorithm rule = Algorithm.named(cell.algorithm()).original();
        if (cell.generator().equals("G4")) {
            // A third of its simplices are solutions.
            return 3;
        }
        if (rule == Algorithm.A7) {
            return Math.pow(2, cell.dimension());
        }
        boolean hard = List.of("G2", "G3", "G6").contains(cell.generator());
        boolean sweeps = EnumSet.of(Algorithm.A3, Algorithm.A4, Algorithm.A5).contains(rule);
        return sweeps ? (hard ? 20 : 5) : cell.dimension() * (hard ? 4.0 : 1.0);
    }
}
