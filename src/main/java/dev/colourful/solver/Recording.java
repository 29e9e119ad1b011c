package dev.colourful.solver;

import dev.colourful.linalg.Backend;
import dev.colourful.problem.Configuration;
import dev.colourful.problem.Ending;
import java.util.ArrayList;
import java.util.List;

/** The states from which one real run made its general steps, in order. */
final class Recording {
    /** Ends a run that flip-flops; no generator's usual run is near it below d = 400. */
    private static final long MOST_BYTES = 64 << 20;

    private static final int MOST_STATES = 20_000;

    /** A7's states are all alike, and its run may never end. */
    private static final int RANDOM_DRAWS = 64;

    /** All that a step reads of a walk: O(d), so restoring it cannot hide an O(d²) step. */
    static final class State {
        private final int[] chosen;
        private final double[] weights;
        private final double[] point;

        State(Walk walk) {
            chosen = walk.simplex.chosen().clone();
            weights = walk.weights.clone();
            point = walk.point.clone();
        }

        void restore(Walk walk) {
            walk.simplex.chooseAll(chosen);
            System.arraycopy(weights, 0, walk.weights, 0, weights.length);
            System.arraycopy(point, 0, walk.point, 0, point.length);
        }
    }

    private Recording() {}

    /** Runs the algorithm's fast variant, which makes the same pivots. */
    static List<State> of(Algorithm algorithm, Configuration configuration, Backend backend) {
        Settings settings = oneThread();
        Walk walk = new Walk(configuration, settings, backend);
        long stateBytes = (2L * Double.BYTES + Integer.BYTES) * walk.n;
        long most = algorithm == Algorithm.A7 ? RANDOM_DRAWS : Math.min(MOST_STATES, MOST_BYTES / stateBytes);
        List<State> states = new ArrayList<>();
        Engine.start(walk);
        try (Rule rule = algorithm.fast().rule(walk)) {
            rule.beforeGeneralStep = () -> {
                states.add(new State(walk));
                if (states.size() >= most) {
                    walk.run.end(Ending.limit("enough states"));
                }
            };
            Engine.drive(rule);
        }
        return states;
    }

    static Settings oneThread() {
        Settings settings = new Settings();
        settings.threads = 1;
        return settings;
    }
}
