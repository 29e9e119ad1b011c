package dev.colourful.solver;

import dev.colourful.linalg.Backend;
import dev.colourful.problem.Configuration;
import dev.colourful.problem.Termination;
import java.util.ArrayList;
import java.util.List;

/** The states from which one real run made its general steps, in order. Internal. */
public final class Recording {
    /** Ends a run that flip-flops; no generator's usual run is near it below d = 400. */
    private static final long MOST_BYTES = 64 << 20;

    private static final int MOST_STATES = 20_000;

    /** A7's states are all alike, and its run may never end. */
    private static final int RANDOM_DRAWS = 64;

    /** All that a step reads of a walk: O(d), so restoring it cannot hide an O(d²) step. */
    static final class State {
        final int[] chosen;
        private final double[] weights;
        final double[] point;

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

    /** The candidate colours that all the steps weighed together. */
    final long candidates;

    private Recording(Configuration configuration, List<State> states, long candidates) {
        this.configuration = configuration;
        this.states = states;
        this.candidates = candidates;
    }

    /** Runs the algorithm's fast variant, which makes the same pivots, on each instance. */
    public static List<Recording> of(Algorithm algorithm, List<Configuration> pool, Backend backend) {
        return pool.stream().map(instance -> run(algorithm, instance, backend)).toList();
    }

    private static Recording run(Algorithm algorithm, Configuration configuration, Backend backend) {
        Settings settings = oneThread();
        PivotState walk = new PivotState(configuration, settings, backend);
        long stateBytes = (2L * Double.BYTES + Integer.BYTES) * walk.n;
        long most = algorithm == Algorithm.A7 ? RANDOM_DRAWS : Math.min(MOST_STATES, MOST_BYTES / stateBytes);
        List<State> states = new ArrayList<>();
        Engine.start(walk);
        try (Rule rule = algorithm.fast().rule(walk)) {
            rule.beforeGeneralStep = () -> {
                states.add(new State(walk));
                if (states.size() >= most) {
                    walk.run.end(Termination.limit("enough states"));
                }
            };
            Engine.drive(rule);
        }
        return new Recording(configuration, states, walk.run.candidates);
    }

    static Settings oneThread() {
        Settings settings = new Settings();
        settings.threads = 1;
        return settings;
    }
}
