package dev.colourful.solver;

import dev.colourful.linalg.Backend;
import dev.colourful.problem.Configuration;
import dev.colourful.problem.Termination;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** The states from which one real run made its general steps, in order. Internal. */
public final class Recording {
    /** Ends a run that flip-flops; no generator's usual run is near it below d = 400. */
    private static final long MOST_BYTES = 64 << 20;

    private static final int MOST_STATES = 20_000;

    /** A7's states are all alike, and its run may never end. */
    private static final int RANDOM_DRAWS = 64;

    /** Of an instance whose colours repeat, so many states are gathered, from at most so many starts. */
    private static final int OPENING_STATES = 32;

    /** All that a step reads of a walk: O(d), so restoring it cannot hide an O(d²) step. */
    static final class State {
        final int[] chosen;
        private final double[] weights;
        final double[] point;

        /** The candidate colours that the step from this state weighed, which is 0 but for A6. */
        long candidates;

        State(PivotState walk) {
            chosen = walk.simplex.chosen().clone();
            weights = walk.weights.clone();
            point = walk.point.clone();
        }

        void restore(PivotState walk) {
            walk.simplex.chooseAll(chosen);
            System.arraycopy(weights, 0, walk.weights, 0, weights.length);
            System.arraycopy(point, 0, walk.point, 0, point.length);
        }
    }

    final Configuration configuration;
    final List<State> states;

    private Recording(Configuration configuration, List<State> states) {
        this.configuration = configuration;
        this.states = states;
    }

    /** Runs the algorithm's fast variant, which makes the same pivots, on each instance. */
    public static List<Recording> of(Algorithm algorithm, List<Configuration> pool, Backend backend) {
        return pool.stream()
                .map(instance -> run(algorithm, new PivotState(instance, oneThread(), backend), MOST_STATES))
                .toList();
    }

    /**
     * The openings of runs on an instance whose {@code distinct} colours repeat. Each run starts from different points,
     * and ends as soon as two colours take the same one, which makes the simplex flat.
     */
    public static List<Recording> ofOpenings(
            Algorithm algorithm, Configuration instance, int distinct, Backend backend) {
        List<Recording> runs = new ArrayList<>();
        int states = 0;
        for (int attempt = 0; attempt < OPENING_STATES && states < OPENING_STATES; attempt++) {
            Settings settings = oneThread();
            int shift = attempt * instance.colours() / OPENING_STATES;
            settings.start = IntStream.range(0, instance.colours())
                    .map(c -> (shift + c / distinct) % instance.size(c))
                    .toArray();
            Recording run = run(algorithm, new PivotState(instance, settings, backend), OPENING_STATES);
            if (!run.states.isEmpty()) {
                // The last step may be the one that met the flat simplex.
                run.states.remove(run.states.size() - 1);
            }
            states += run.states.size();
            runs.add(run);
        }
        return runs;
    }

    private static Recording run(Algorithm algorithm, PivotState walk, int mostStates) {
        long stateBytes = (2L * Double.BYTES + Integer.BYTES) * walk.n;
        long most = Math.min(mostStates, algorithm == Algorithm.A7 ? RANDOM_DRAWS : MOST_BYTES / stateBytes);
        List<State> states = new ArrayList<>();
        Runnable closeLastStep = () -> {
            if (!states.isEmpty()) {
                states.get(states.size() - 1).candidates = walk.run.candidates;
            }
            walk.run.candidates = 0;
        };
        Engine.start(walk);
        try (Rule rule = algorithm.fast().rule(walk)) {
            rule.beforeGeneralStep = () -> {
                closeLastStep.run();
                states.add(new State(walk));
                if (states.size() >= most) {
                    walk.run.end(Termination.limit("enough states"));
                }
            };
            Engine.drive(rule);
        }
        closeLastStep.run();
        return new Recording(walk.configuration, states);
    }

    static Settings oneThread() {
        Settings settings = new Settings();
        settings.threads = 1;
        return settings;
    }
}
