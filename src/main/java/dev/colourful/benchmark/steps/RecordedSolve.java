package dev.colourful.benchmark.steps;

import dev.colourful.linalg.Backend;
import dev.colourful.problem.Configuration;
import dev.colourful.problem.Termination;
import dev.colourful.solver.Engine;
import dev.colourful.solver.rule.Moves;
import dev.colourful.solver.rule.PivotRule;
import dev.colourful.solver.state.Limits;
import dev.colourful.solver.state.PivotState;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A real solve that watches the moves of its rule, and keeps the state from which each general step starts. */
final class RecordedSolve extends PivotState {
    /** Ends a run that flip-flops; no generator's usual run is near it below d = 400. */
    private static final long MOST_BYTES = 64 << 20;

    final List<Snapshot> states = new ArrayList<>();

    /** Where each whole iteration started. A4 needs these, and shares its recording with A4-fast. */
    final List<Snapshot> iterationStarts = new ArrayList<>();

    private final GeneralStep step;
    private final boolean keepsIterationStarts;
    private final long mostStates;

    /** The state from which a step may be under way. It is kept once a later move shows that it is. */
    private @Nullable Snapshot pending;

    RecordedSolve(
            Configuration instance, Backend backend, GeneralStep step, boolean keepsIterationStarts, int mostStates) {
        super(instance, backend, Limits.DEFAULT, 1, 0);
        this.step = step;
        this.keepsIterationStarts = keepsIterationStarts;
        this.mostStates = Math.min(mostStates, MOST_BYTES / ((2L * Double.BYTES + Integer.BYTES) * n));
    }

    /** Runs the rule from the present simplex until it ends, or until there are enough states. */
    void run(PivotRule rule) {
        Engine.drive(
                new PivotRule() {
                    @Override
                    public void test(Moves moves) {
                        if (step == GeneralStep.ITERATION || (step == GeneralStep.HEAVY_STEP && iteration() > 0)) {
                            pending = snapshot();
                        }
                        rule.test(moves);
                    }

                    @Override
                    public void iterate(Moves moves) {
                        if (step != GeneralStep.CROSSING) {
                            keepPending();
                        }
                        if (keepsIterationStarts) {
                            iterationStarts.add(snapshot());
                        }
                        rule.iterate(moves);
                    }
                },
                this,
                () -> {});
        if (keepsIterationStarts && states.size() >= mostStates) {
            // The iteration that was cut short may be endless.
            iterationStarts.remove(iterationStarts.size() - 1);
        }
    }

    @Override
    public void pivot(int colour) {
        boolean inFirstSweep = keepsIterationStarts && iteration() == 0;
        if (step == GeneralStep.ENTERING_PIVOT
                && !inFirstSweep
                && IntStream.range(0, n).filter(this::isFree).count() == 1) {
            pending = snapshot();
            keepPending();
        }
        super.pivot(colour);
    }

    @Override
    public void stopIfSolved() {
        if (step == GeneralStep.CROSSING) {
            // At iteration 0 auto would choose its start again.
            pending = new Snapshot(this, Math.max(1, iteration()));
        }
        super.stopIfSolved();
    }

    @Override
    public double[] facet(int colour) {
        if (step == GeneralStep.CROSSING) {
            keepPending();
        }
        return super.facet(colour);
    }

    @Override
    public @Nullable Neighbour neighbour(int colour) {
        // Before the first iteration there is no step to count it for.
        if (!states.isEmpty()) {
            states.get(states.size() - 1).candidates++;
        }
        return super.neighbour(colour);
    }

    private Snapshot snapshot() {
        return new Snapshot(this, iteration());
    }

    private void keepPending() {
        if (pending != null) {
            states.add(pending);
            pending = null;
            if (states.size() >= mostStates) {
                control.end(Termination.limit("enough states"));
            }
        }
    }
}
