package dev.colourful.benchmark.steps;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.within;

import dev.colourful.benchmark.check.CellStopped;
import dev.colourful.generator.Generator;
import dev.colourful.generator.Shape;
import dev.colourful.linalg.Backend;
import dev.colourful.linalg.Backends;
import dev.colourful.problem.Configuration;
import dev.colourful.problem.Outcome;
import dev.colourful.solver.Algorithm;
import dev.colourful.solver.Claim;
import dev.colourful.solver.Engine;
import dev.colourful.solver.Solver;
import dev.colourful.solver.UserRules;
import dev.colourful.solver.paper.A2BaranyOnn;
import dev.colourful.solver.rule.Moves;
import dev.colourful.solver.rule.PivotRule;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class ReplayTest {
    @ParameterizedTest
    @CsvSource({"A2-quartic, 4", "A2, 3", "A7, 3", "A2-fast, 2"})
    void countedOperationsGrowAsClaimed(String name, int exponent) {
        Algorithm algorithm = Algorithm.named(name);
        double slope = Math.log(flopsPerStep(algorithm, 96) / flopsPerStep(algorithm, 24)) / Math.log(4);

        assertThat(algorithm.claim()).map(Claim::exponent).contains((double) exponent);
        assertThat(slope).isCloseTo(exponent, within(0.25));
    }

    /** The last power of d in the claims for A6 is the number of candidates, which only tends to grow like d. */
    @Test
    void eachCandidateCostsA6AFactorisationAndA6FastAScan() {
        double n = 49;
        double factor = 2 * n * n * n / 3;
        double solve = 2 * n * n;
        double scan = 2 * n * (n - 1);
        Cost slow = cost(Algorithm.A6, 48);
        Cost fast = cost(Algorithm.A6_FAST, 48);

        assertThat(slow.candidates).isGreaterThan(5);
        assertThat(slow.flops).isCloseTo(factor + solve + slow.candidates * (solve + scan + factor + n), within(1.0));
        assertThat(fast.flops - fast.candidates * scan).isBetween(solve, 3 * solve);
    }

    @Test
    void aReplayedStepOfA2IsOneScanOneFactorisationAndOneSolve() {
        double n = 25;
        assertThat(flopsPerStep(Algorithm.A2, 24)).isCloseTo(2 * n * 24 + 2 * n * n * n / 3 + 2 * n * n, within(1e-6));
    }

    @ParameterizedTest
    @MethodSource("dev.colourful.solver.Algorithm#builtIn")
    void everyAlgorithmHasStepsThatDoWork(Algorithm algorithm) {
        assertThat(flopsPerStep(algorithm, 12)).isGreaterThan(2 * 13 * 12);
    }

    @ParameterizedTest
    @ValueSource(strings = {"A1", "A3", "A5"})
    void stepsThatCallJOptimizerCountAsCubic(String name) {
        Algorithm algorithm = Algorithm.named(name);
        double slope = Math.log(cost(algorithm, 48, 4).flops / cost(algorithm, 12, 4).flops) / Math.log(49.0 / 13);
        assertThat(slope).isCloseTo(3, within(0.25));
    }

    /** A5's timed step is its A3 step, which the recorded run seldom made, and A7's is a random draw. */
    static Stream<Algorithm> followingTheirRuns() {
        return Algorithm.builtIn().stream().filter(one -> one.original() != Algorithm.A5 && one != Algorithm.A7);
    }

    @ParameterizedTest
    @MethodSource("followingTheirRuns")
    void aReplayedStepReachesTheRecordedNextState(Algorithm algorithm) {
        Backend backend = Backends.load("ejml");
        // On a small tube, auto is done after a pivot or two.
        int d = algorithm == Algorithm.AUTO ? 96 : 24;
        List<Recording> runs = Recording.of(algorithm, List.of(Generator.G3.generate(d, 5, Shape.DEFAULT, 1)), backend);
        List<Snapshot> states = runs.get(0).states(GeneralStep.of(algorithm));
        assertThat(states).hasSizeGreaterThan(algorithm == Algorithm.A4 ? 2 : 3);
        Set<Integer> replayed = new HashSet<>();
        try (Replay replay = new Replay(algorithm, runs, new CountingBackend(backend))) {
            for (int step = 0; step < 2 * states.size(); step++) {
                int from = states.indexOf(replay.nextState());
                ReplayedSolve pivoting = replay.nextSolve();
                replay.step();
                if (from + 1 < states.size()) {
                    replayed.add(from);
                    assertThat(pivoting.simplex.chosen()).isEqualTo(states.get(from + 1).chosen);
                    assertThat(pivoting.point).containsExactly(states.get(from + 1).point, within(1e-9));
                }
            }
        }
        assertThat(replayed).hasSize(states.size() - 1);
    }

    /** The solve also tests its start, which is no iteration. */
    @Test
    void aRoundOfA4IsTheIterationsOfItsSolve() {
        double n = 25;
        Configuration instance = Generator.G3.generate(24, 5, Shape.DEFAULT, 1);
        Outcome solve = new Engine(instance, Solver.create().withAlgorithm("A4")).solve();
        double enters = solve.steps() - 24 + 1;
        CountingBackend counter = new CountingBackend(Backends.load("ejml"));
        try (Replay replay =
                new Replay(Algorithm.A4, Recording.of(Algorithm.A4, List.of(instance), counter), counter)) {
            counter.reset();
            for (int step = 0; step < solve.iterations(); step++) {
                replay.step();
            }
            assertThat(counter.flops())
                    .isCloseTo(solve.steps() * 2 * n * 24 + enters * (2 * n * n * n / 3 + 2 * n * n), within(1e-3));
            assertThat(replay.steps()).isEqualTo(solve.iterations());
        }
    }

    @ParameterizedTest
    @MethodSource("dev.colourful.solver.Algorithm#builtIn")
    void aRoundMeetsEveryStateAndEndsWhereItBegan(Algorithm algorithm) {
        Backend backend = Backends.load("java");
        List<Configuration> pool = IntStream.range(0, 3)
                .mapToObj(seed -> Generator.G3.generate(16, seed, Shape.DEFAULT, 1))
                .toList();
        List<Recording> runs = Recording.of(algorithm, pool, backend);
        try (Replay replay = new Replay(algorithm, runs, backend)) {
            Snapshot first = replay.nextState();
            Set<Snapshot> met = new HashSet<>();
            for (int step = 0; step < replay.steps(); step++) {
                met.add(replay.nextState());
                replay.step();
            }
            assertThat(replay.nextState()).isSameAs(first);
            for (Recording run : runs) {
                // An inverse needs two states to be updated between.
                if (run.states(GeneralStep.of(algorithm)).size() > 1
                        || !algorithm.parts().keepsOnlyAnInverse()) {
                    assertThat(met).containsAll(run.states(GeneralStep.of(algorithm)));
                }
            }
        }
    }

    /** The rule holds state in a field, and fails if the harness shows it a run out of order. */
    @Test
    void aRuleFromOutsideIsReplayedWithoutHooks() {
        Algorithm mine = UserRules.of(() -> new PivotRule() {
            private final PivotRule rule = new A2BaranyOnn();
            private final Set<List<Integer>> seen = new HashSet<>();
            private long iterations;

            @Override
            public void test(Moves moves) {
                rule.test(moves);
            }

            @Override
            public void iterate(Moves moves) {
                assertThat(moves.iteration()).isEqualTo(iterations++);
                assertThat(moves.revisits())
                        .isEqualTo(!seen.add(
                                IntStream.range(0, 25).mapToObj(moves::vertex).toList()));
                rule.iterate(moves);
            }
        });
        CountingBackend counter = new CountingBackend(Backends.load("java"));
        List<Recording> runs = Recording.of(mine, List.of(Generator.G3.generate(24, 5, Shape.DEFAULT, 1)), counter);
        List<Snapshot> states = runs.get(0).states(GeneralStep.ITERATION);
        assertThat(states).hasSizeGreaterThan(10);
        try (Replay replay = new Replay(mine, runs, counter)) {
            assertThat(replay.steps()).isEqualTo(states.size());
            for (int step = 0; step < 2 * states.size(); step++) {
                counter.reset();
                replay.step();
                assertThat(counter.flops()).isGreaterThanOrEqualTo(2 * 25 * 24);
                int next = (step + 1) % states.size();
                if (next > 0) {
                    assertThat(replay.nextSolve().simplex.chosen()).isEqualTo(states.get(next).chosen);
                }
            }
        }
    }

    @Test
    void aRuleThatGivesUpOrStandsStillHasNoStepsToJudge() {
        List<Configuration> pool = List.of(Generator.G3.generate(6, 5, Shape.DEFAULT, 1));
        Algorithm quitter = UserRules.of(() -> moves -> moves.giveUp("no idea"));
        Algorithm still = UserRules.of(() -> moves -> {});
        assertThatExceptionOfType(CellStopped.class)
                .isThrownBy(() -> Recording.of(quitter, pool, Backends.load("java")))
                .withMessageContaining("no idea");
        assertThatExceptionOfType(CellStopped.class)
                .isThrownBy(() -> Recording.of(still, pool, Backends.load("java")))
                .withMessageContaining("no pivot");
    }

    /** One factorisation among these steps would alone cost more than the bound, and make their exponent 3. */
    @Test
    void theTypicalStepsOfARuleFromOutsideLeaveOutTheStartOfItsRun() {
        double n = 97;
        CountingBackend counter = new CountingBackend(Backends.load("java"));
        Algorithm rule = UserRules.example();
        List<Recording> runs = Recording.of(rule, List.of(Generator.G1.generate(96, 1, Shape.DEFAULT, 1)), counter);
        try (Replay replay = Replay.typical(rule, runs, counter)) {
            for (int step = 0; step < 32; step++) {
                counter.reset();
                replay.step();
                assertThat(counter.flops()).isBetween(2 * n * n, 2 * n * n * n / 3);
            }
        }
    }

    private static double flopsPerStep(Algorithm algorithm, int d) {
        return cost(algorithm, d).flops;
    }

    private record Cost(double flops, double candidates) {}

    private static Cost cost(Algorithm algorithm, int d) {
        return cost(algorithm, d, 64);
    }

    private static Cost cost(Algorithm algorithm, int d, int steps) {
        List<Configuration> pool = IntStream.range(0, 4)
                .mapToObj(seed -> Generator.G3.generate(d, seed, Shape.DEFAULT, 1))
                .toList();
        CountingBackend counter = new CountingBackend(Backends.load("openblas"));
        try (Replay replay = new Replay(algorithm, Recording.of(algorithm, pool, counter), counter)) {
            double before = counter.flops();
            double candidates = 0;
            for (int step = 0; step < steps; step++) {
                candidates += replay.step();
            }
            return new Cost((counter.flops() - before) / steps, candidates / steps);
        }
    }
}
