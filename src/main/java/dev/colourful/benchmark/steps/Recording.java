package dev.colourful.benchmark.steps;

import dev.colourful.benchmark.check.CellStopped;
import dev.colourful.linalg.Backend;
import dev.colourful.linalg.Kernels;
import dev.colourful.problem.Configuration;
import dev.colourful.problem.Status;
import dev.colourful.problem.Termination;
import dev.colourful.solver.Algorithm;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** The states from which one real run made its general steps, in order. Internal. */
public final class Recording {
    private static final int MOST_STATES = 20_000;

    /** A7's states are all alike, and its run may never end. */
    private static final int RANDOM_DRAWS = 64;

    /** The number of states to record when colours repeat, and the most starts to try for them. */
    private static final int OPENING_STATES = 32;

    final Configuration configuration;
    private final List<Snapshot> states;
    private final List<Snapshot> iterationStarts;

    private Recording(RecordedSolve solve) {
        configuration = solve.configuration;
        states = solve.states;
        iterationStarts = solve.iterationStarts;
    }

    List<Snapshot> states(GeneralStep step) {
        return step == GeneralStep.UNTESTED_ITERATION ? iterationStarts : states;
    }

    /** Runs the algorithm's fast variant, which makes the same pivots, on each instance. */
    public static List<Recording> of(Algorithm algorithm, List<Configuration> pool, Backend backend) {
        List<Recording> runs = new ArrayList<>();
        for (Configuration instance : pool) {
            try (RecordedSolve solve = open(algorithm, instance, backend, MOST_STATES)) {
                solve.moveToFirstVertex();
                solve.run(algorithm.rule(solve));
                if (algorithm.isFromClassPath()) {
                    requireProgress(algorithm, solve);
                }
                runs.add(new Recording(solve));
            }
        }
        return runs;
    }

    /** The steps of a rule that gives up or stands still would have an exponent too, and it would mean nothing. */
    private static void requireProgress(Algorithm algorithm, RecordedSolve solve) {
        Termination end = solve.control.termination();
        if (end != null && end.isDeadEnd() && end.status() != Status.CYCLED) {
            throw new CellStopped(algorithm.id() + " ended as " + end.status() + ": " + end.message());
        }
        if (solve.control.pivots == 0 && solve.states.size() > 1) {
            throw new CellStopped(algorithm.id() + " made no pivot in " + solve.states.size() + " iterations");
        }
    }

    /**
     * Short runs on an instance whose {@code distinct} colours repeat. Each starts amid a facet of a simplex of different
     * points, and ends before two colours take the same one, which would make the simplex flat.
     */
    public static List<Recording> ofOpenings(
            Algorithm algorithm, Configuration instance, int distinct, Backend backend) {
        List<Recording> runs = new ArrayList<>();
        int states = 0;
        for (int attempt = 0; attempt < OPENING_STATES && states < OPENING_STATES; attempt++) {
            try (RecordedSolve solve = open(algorithm, instance, backend, OPENING_STATES)) {
                int shift = attempt * instance.colours() / OPENING_STATES;
                solve.place(IntStream.range(0, instance.colours())
                        .map(c -> (shift + c / distinct) % instance.size(c))
                        .toArray());
                Arrays.fill(solve.weights, 1, solve.n, 1.0 / (solve.n - 1));
                Kernels.combine(solve.simplex.vertices(solve.n), solve.n, solve.weights, solve.point);
                solve.run(algorithm.rule(solve));
                Recording run = new Recording(solve);
                if (algorithm != Algorithm.A7) {
                    run.dropFlatStates(distinct);
                }
                states += run.states.size();
                runs.add(run);
            }
        }
        return runs;
    }

    /** A state is kept if the one after it is sound too, since its step leads there. */
    private void dropFlatStates(int distinct) {
        int sound = (int) states.stream()
                .takeWhile(state -> state.hasDistinctPoints(distinct))
                .count();
        states.subList(Math.max(0, sound - 1), states.size()).clear();
        long lastSound = states.isEmpty() ? 0 : states.get(states.size() - 1).iteration;
        iterationStarts.removeIf(state -> state.iteration >= lastSound);
    }

    private static RecordedSolve open(Algorithm algorithm, Configuration instance, Backend backend, int mostStates) {
        Algorithm fast = algorithm.fast();
        int most = algorithm == Algorithm.A7 ? Math.min(mostStates, RANDOM_DRAWS) : mostStates;
        RecordedSolve solve =
                new RecordedSolve(instance, backend, GeneralStep.of(fast), fast.original() == Algorithm.A4, most);
        fast.parts().equip(solve, null);
        return solve;
    }
}
