package dev.colourful.solver.rule;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.colourful.generator.Generator;
import dev.colourful.generator.Shape;
import dev.colourful.linalg.Backends;
import dev.colourful.linalg.Kernels;
import dev.colourful.problem.Configuration;
import dev.colourful.problem.Status;
import dev.colourful.solver.Parts;
import dev.colourful.solver.state.Limits;
import dev.colourful.solver.state.PivotState;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The moves as the built-in rules meet them. */
class MovesTest {
    private static PivotState start(Configuration instance, Parts parts) {
        PivotState solve = new PivotState(instance, Backends.load("java"), Limits.DEFAULT, 1, 0);
        parts.equip(solve, null);
        solve.moveToFirstVertex();
        return solve;
    }

    private static PivotState start(Parts parts) {
        return start(Generator.G3.generate(6, 1, Shape.DEFAULT, 1), parts);
    }

    private static Status status(PivotState solve) {
        return requireNonNull(solve.control.termination()).status();
    }

    @ParameterizedTest
    @EnumSource(names = {"LU", "LU_PER_FACET", "INVERSE"})
    void theFacetsFollowTheSimplexWithoutBeingAsked(Parts parts) {
        try (PivotState solve = start(parts)) {
            solve.stopIfSolved();
            solve.replace(2, solve.leastPoint(2, solve.point()));
            for (int colour = 0; colour < solve.colours(); colour++) {
                double[] facet = solve.facet(colour).clone();
                assertThat(Kernels.dot(facet, solve.simplex.vertex(2))).isCloseTo(colour == 2 ? 1 : 0, within(1e-9));
                assertThat(solve.originCoordinates()[colour]).isCloseTo(facet[6], within(1e-9));
            }
        }
    }

    @Test
    void movesChangeNothingOnceTheSolveHasEnded() {
        try (PivotState solve = start(Parts.INVERSE_AND_WOLFE)) {
            double[] point = solve.point().clone();
            solve.stopAsCycled();
            solve.pivot(1);
            solve.nearest();
            solve.enter();
            solve.moveTo(Kernels.filled(7, 1));
            solve.replace(3, 3);
            solve.replaceAll(new int[] {1, 1, 1, 1, 1, 1, 1});
            assertThat(solve.simplex.chosen()).containsOnly(0);
            assertThat(solve.point()).isEqualTo(point);
            assertThat(status(solve)).isEqualTo(Status.CYCLED);
        }
    }
}
