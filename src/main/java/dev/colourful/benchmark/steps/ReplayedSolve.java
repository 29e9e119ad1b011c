package dev.colourful.benchmark.steps;

import dev.colourful.linalg.Backend;
import dev.colourful.problem.Configuration;
import dev.colourful.problem.Termination;
import dev.colourful.solver.Algorithm;
import dev.colourful.solver.rule.PivotRule;
import dev.colourful.solver.simplex.QpObserver;
import dev.colourful.solver.state.Limits;
import dev.colourful.solver.state.PivotState;
import org.jspecify.annotations.Nullable;

/**
 * A solve that is put back into recorded states, to make one step from each. Its moves are the real ones, but for two:
 * it builds no answer, which a real run does only once, and out of order it finds no cycle.
 */
final class ReplayedSolve extends PivotState {
    private static final Termination REPLAYED = Termination.limit("replayed");

    private final GeneralStep step;
    private final Algorithm algorithm;

    /** Whether the states come as in the real run, from its start. A rule that keeps state of its own needs that. */
    private final boolean inOrder;

    private PivotRule rule;

    /** The candidate colours that the last step weighed. */
    long candidates;

    ReplayedSolve(Configuration instance, Backend backend, Algorithm algorithm) {
        super(instance, backend, Limits.DEFAULT, 1, 0);
        this.algorithm = algorithm;
        step = GeneralStep.of(algorithm);
        inOrder = algorithm.isFromClassPath();
        algorithm.parts().equip(this, backend instanceof QpObserver observer ? observer : null);
        rule = algorithm.rule(this);
    }

    /** Comes before the first state of a segment. */
    void restart() {
        forgetWarmStart();
        if (inOrder) {
            forgetHistory();
            rule = algorithm.rule(this);
        }
    }

    void stepFrom(Snapshot state) {
        state.restore(this);
        candidates = 0;
        step.make(rule, this);
    }

    @Override
    public @Nullable Neighbour neighbour(int colour) {
        candidates++;
        return super.neighbour(colour);
    }

    @Override
    public boolean revisits() {
        return inOrder && super.revisits();
    }

    @Override
    public boolean revisitsBy(int colour, int choice) {
        return inOrder && super.revisitsBy(colour, choice);
    }

    @Override
    public boolean acceptIfValid(double[] vertexWeights) {
        return control.end(REPLAYED);
    }
}
