package dev.colourful.solver;

import dev.colourful.linalg.Backend;
import dev.colourful.problem.Configuration;
import dev.colourful.solver.Recording.State;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Makes the general steps of real runs again and again, through the very code that solves. Internal.
 *
 * <p>Steps are taken in <em>stretches</em> of consecutive states, and any few stretches in a row are spread evenly
 * over whole runs. What a stretch is depends on what the algorithm keeps from step to step:
 *
 * <ul>
 *   <li>nothing: a single state;
 *   <li>an inverse: up to 32 states, walked forward and backward in turn. Either way neighbouring states differ by
 *       one vertex, so each step makes its one update and the inverse never has to be restored;
 *   <li>a warm start: a whole run, from its beginning.
 * </ul>
 */
public final class Replay implements AutoCloseable {
    private static final int STRETCH_LENGTH = 32;
    private static final int MOST_STRETCHES = 32;
    private static final int MOST_SINGLE_STATES = 1024;
    private static final double GOLDEN_RATIO = (1 + Math.sqrt(5)) / 2;

    private record Stretch(int instance, List<State> states) {}

    private final List<Rule> rules = new ArrayList<>();
    private final Cursor[] cursors;
    private final double meanCandidates;
    private int current;
    private int lastStepped;
    private int lastScanned;

    public Replay(Algorithm algorithm, List<Recording> runs, Backend backend) {
        boolean swings = algorithm.parts.keepsAnInverse();
        boolean keepsState = algorithm.parts.keepsState();
        List<Stretch> stretches = new ArrayList<>();
        for (int instance = 0; instance < runs.size(); instance++) {
            List<State> states = runs.get(instance).states;
            int length = swings ? STRETCH_LENGTH : keepsState ? Math.max(1, states.size()) : 1;
            cut(instance, states, length, stretches);
            if (!keepsState) {
                addRule(algorithm, runs.get(instance).configuration, backend);
            }
        }
        stretches.removeIf(stretch -> swings && stretch.states.size() < 2);
        cursors = IntStream.range(0, stretches.size())
                .boxed()
                .sorted(Comparator.comparingDouble(index -> ((index + 1) * GOLDEN_RATIO) % 1))
                .limit(keepsState ? MOST_STRETCHES : MOST_SINGLE_STATES)
                .map(stretches::get)
                .map(stretch -> new Cursor(
                        keepsState
                                ? addRule(algorithm, runs.get(stretch.instance).configuration, backend)
                                : rules.get(stretch.instance),
                        stretch.states.toArray(State[]::new),
                        swings,
                        untimedSteps(algorithm, runs.get(stretch.instance).configuration)))
                .toArray(Cursor[]::new);
        meanCandidates = runs.stream().mapToDouble(run -> run.candidates).sum()
                / runs.stream().mapToInt(run -> run.states.size()).sum();
    }

    /** The first factorisation, and the inversion that follows it, belong to the start of a run. */
    private static int untimedSteps(Algorithm algorithm, Configuration configuration) {
        int inProductForm = algorithm == Algorithm.AUTO ? Auto.productFormUpdates(configuration.dimension() + 1) : 0;
        return algorithm.parts.keepsAnInverse() ? 2 + inProductForm : 0;
    }

    private static void cut(int instance, List<State> states, int length, List<Stretch> stretches) {
        int pieces = (states.size() + length - 1) / length;
        for (int piece = 0; piece < pieces; piece++) {
            int from = states.size() * piece / pieces;
            stretches.add(new Stretch(instance, states.subList(from, states.size() * (piece + 1) / pieces)));
        }
    }

    private Rule addRule(Algorithm algorithm, Configuration configuration, Backend backend) {
        PivotState walk = new PivotState(configuration, Recording.oneThread(), backend);
        walk.replaying = true;
        Rule rule = algorithm.rule(walk);
        rules.add(rule);
        return rule;
    }

    /** True where the runs ended before making general steps, as most do on G4 and G5. */
    public boolean isEmpty() {
        return cursors.length == 0;
    }

    /** Makes one step, and returns the number of candidate colours that it weighed, which is 0 but for A6. */
    public long step() {
        Cursor cursor = cursors[current];
        lastStepped = current;
        if (!cursor.step()) {
            current = current + 1 == cursors.length ? 0 : current + 1;
        }
        return cursor.rule.run.candidates;
    }

    /** The candidate colours that a step weighs, over the whole of the recorded runs. */
    public double meanCandidates() {
        return meanCandidates;
    }

    /** Prices the next in turn of the last step's candidate colours, and so finds them in the cache as a step does. */
    public void scanACandidate() {
        Rule rule = cursors[lastStepped].rule;
        double[] origin = rule.coordinates.origin();
        for (int tried = 0; tried < origin.length; tried++) {
            lastScanned = lastScanned + 1 == origin.length ? 0 : lastScanned + 1;
            if (origin[lastScanned] < 0) {
                break;
            }
        }
        rule.walk.pricing.best(lastScanned, rule.walk.point);
    }

    State nextState() {
        return cursors[current].states[cursors[current].at];
    }

    PivotState nextWalk() {
        return cursors[current].rule.walk;
    }

    @Override
    public void close() {
        rules.forEach(Rule::close);
    }

    private static final class Cursor {
        private final Rule rule;
        private final State[] states;
        private final boolean swings;
        private int at;
        private int direction = 1;

        Cursor(Rule rule, State[] states, boolean swings, int untimedSteps) {
            this.rule = rule;
            this.states = states;
            this.swings = swings;
            for (int i = 0; i < untimedSteps; i++) {
                step();
            }
        }

        /** Returns false at the end of the stretch. */
        boolean step() {
            if (at == 0) {
                rule.forget();
            }
            states[at].restore(rule.walk);
            rule.run.resume();
            rule.generalStep();
            boolean more = at + direction >= 0 && at + direction < states.length;
            if (!more && swings) {
                direction = -direction;
            }
            at = more || swings ? at + direction : 0;
            return more;
        }
    }
}
