package dev.colourful.run;

import dev.colourful.run.store.Cell;
import dev.colourful.run.store.Entry;
import dev.colourful.run.store.Entry.Status;
import dev.colourful.run.store.Plan;
import dev.colourful.run.store.RunRecord;
import dev.colourful.run.store.Timing;
import dev.colourful.solver.Algorithm;
import java.util.List;

/** Rough wall-clock times of forks on a desktop core, for planning and progress. No result depends on them. */
public final class Forecast {
    private static final double FORK_START = 1;
    private static final double NATIVE_LOAD = 0.25;
    private static final double GENERATED_BYTES_PER_SECOND = 0.6e9;
    private static final double STREAMED_BYTES_PER_SECOND = 12e9;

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

    private static double fork(Entry entry, Timing timing) {
        Cell cell = entry.cell();
        double operation = operation(cell);
        double iteration = Math.max(operation, entry.iterationMillis(timing) / 1e3 + operation / 2);
        double instanceBytes =
                cell.benchmark().heapBytes(cell.dimension()) - cell.benchmark().heapBytes(2);
        return FORK_START
                + (isNative(cell) ? NATIVE_LOAD : 0)
                + instanceBytes / GENERATED_BYTES_PER_SECOND
                + (entry.warmups(timing) + timing.measurements()) * iteration;
    }

    private static boolean isNative(Cell cell) {
        return cell.benchmark().solves() && !cell.backend().equals("ejml");
    }

    private static double operation(Cell cell) {
        double bytes = Double.BYTES * Math.pow(cell.dimension() + 1, 3);
        double pass = bytes / STREAMED_BYTES_PER_SECOND;
        return switch (cell.benchmark()) {
            case ITERATION -> step(cell);
            case SOLVE, DISTRIBUTION -> steps(cell) * step(cell) + 2 * pass;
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
        double lu = isNative(cell) ? 0.003 * Math.pow(n / 385, 2.3) : 0.015 * Math.pow(n / 385, 2.8);
        return switch (algorithm.claim().map(claim -> (int) claim.exponent()).orElse(2)) {
            case 4 -> n * lu / 2;
            case 3 -> lu;
            default -> 2e-9 * n * n;
        };
    }

    private static double steps(Cell cell) {
        if (cell.generator().equals("G4")) {
            // A third of its simplices are solutions.
            return 3;
        }
        if (cell.algorithm().equals("A7")) {
            return Math.pow(2, cell.dimension());
        }
        boolean hard = List.of("G2", "G3", "G6").contains(cell.generator());
        boolean sweeps = cell.algorithm().matches("A[345].*");
        return sweeps ? (hard ? 20 : 5) : cell.dimension() * (hard ? 4.0 : 1.0);
    }
}
