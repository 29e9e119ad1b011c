package dev.colourful.solver;

import static org.assertj.core.api.Assertions.assertThat;

import dev.colourful.problem.Outcome;
import dev.colourful.problem.Status;
import java.io.IOException;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The two worked examples of the paper. */
class AppendixTest {
    private static final String FLIP_FLOP = "a2-flip-flop-d3.csv";
    private static final String CYCLE = "a6-cycle-d4.csv";

    @ParameterizedTest
    @ValueSource(strings = {"A2", "A2-fast", "A2-quartic"})
    void baranyOnnFlipFlops(String algorithm) throws IOException {
        Instance instance = Instance.example(FLIP_FLOP);
        Trail trail = Trail.of(instance.configuration(), Solver.create().withAlgorithm(algorithm));

        instance.assertSolved(trail.outcome());
        assertThat(trail.outcome().iterations()).isEqualTo(40_847);
        assertThat(trail.simplices().subList(0, 6))
                .containsExactly("1,1,1,1", "1,3,1,1", "1,3,2,1", "1,3,2,3", "1,3,2,2", "3,3,2,2");
        assertThat(trail.simplices().subList(6, 40_847).stream().distinct()).containsExactly("2,3,2,2", "3,3,2,2");
        assertThat(trail.simplices().get(40_847)).isEqualTo("4,3,2,2");
    }

    @ParameterizedTest
    @ValueSource(strings = {"A5", "A5-fast"})
    void theHybridEscapesTheFlipFlop(String algorithm) throws IOException {
        Instance instance = Instance.example(FLIP_FLOP);
        Outcome outcome = instance.solve(Solver.create().withAlgorithm(algorithm));

        instance.assertSolved(outcome);
        assertThat(outcome.iterations()).isEqualTo(3);
    }

    @ParameterizedTest
    @ValueSource(strings = {"A6", "A6-fast"})
    void maxVolumeCycles(String algorithm) throws IOException {
        Trail trail = Trail.of(
                Instance.example(CYCLE).configuration(), Solver.create().withAlgorithm(algorithm));

        assertThat(trail.outcome().status()).isEqualTo(Status.CYCLED);
        assertThat(trail.simplices())
                .containsExactly(
                        "1,1,1,1,1", "1,1,4,1,1", "3,1,4,1,1", "3,1,4,3,1", "3,1,1,3,1", "1,1,1,3,1", "1,1,1,1,1");
    }

    @ParameterizedTest
    @ValueSource(strings = {FLIP_FLOP, CYCLE})
    void autoFallsIntoNeitherTrap(String name) throws IOException {
        Instance instance = Instance.example(name);
        Outcome outcome = instance.solve(Solver.create());

        instance.assertSolved(outcome);
        assertThat(outcome.steps()).isLessThan(20);
    }
}
