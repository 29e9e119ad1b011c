package dev.colourful.solver;

import static org.assertj.core.api.Assertions.assertThat;

import dev.colourful.generator.Generator;
import dev.colourful.generator.Shape;
import dev.colourful.problem.Outcome;
import dev.colourful.problem.Status;
import dev.colourful.solver.search.SearchMode;
import java.time.Duration;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.LongSupplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Ends solves at each of their checks of the limits in turn. The clock is a counter, so nothing here is timed. */
class EveryCheckTest {
    private static final long SECOND = 1_000_000_000;
    private static final Duration LIMIT = Duration.ofDays(1000);
    private static final Solver DEFAULT = Solver.create().withThreads(1);
    private static final Solver COMPLETE = DEFAULT.withCompleteSearch();
    private static final Solver EXACT = DEFAULT.withExactCheck();

    @SuppressWarnings("ArrayRecordComponent") // never compared
    private record Solve(String name, Solver solver, double[][][] points) {
        boolean complete() {
            return solver.settings.searchMode != SearchMode.BUDGETED;
        }

        Outcome run(LongSupplier clock) {
            Solver limited = solver.withTimeLimit(LIMIT);
            limited.settings.clock = clock;
            return limited.solve(points);
        }

        @Override
        public String toString() {
            return name;
        }
    }

    /** Gains a second at each reading, so that every check reads it. The first reading is the solve's start. */
    private static final class Clock implements LongSupplier {
        private final long lastCheck;
        private final boolean interrupts;
        private long checks = -1;

        Clock(long lastCheck, boolean interrupts) {
            this.lastCheck = lastCheck;
            this.interrupts = interrupts;
        }

        @Override
        public long getAsLong() {
            if (++checks == lastCheck && interrupts) {
                Thread.currentThread().interrupt();
            }
            return checks * SECOND + (checks >= lastCheck && !interrupts ? LIMIT.toNanos() : 0);
        }
    }

    static List<Solve> solves() {
        double[][][] flat = WholeNumbers.symmetric(5, true, 1);
        double[][][] generated = generated(4);
        double[][][] few = gaussian(3, 3, 3, 1);
        double[][][] rescued = {{{1e10, 1e10}, {-3, 5}}, {{-1e10 + 1, -1e10}, {6, -10}}};
        double[][][] noisy = gaussian(4, 6, 3, 2);
        Arrays.stream(noisy).flatMap(Arrays::stream).forEach(x -> x[2] = Math.sin(Math.PI) * Math.abs(x[0]));
        double[][][] segment = {{{0.1, 0.3}}, {{-0.3, -0.9 + 1e-13}}};
        return List.of(
                new Solve("a proof in integers", DEFAULT, flat),
                new Solve("the same, complete", COMPLETE, flat),
                new Solve("a proof by the bound", DEFAULT, WholeNumbers.symmetric(5, false, 1)),
                new Solve("an exact solve of decimals", EXACT, generated),
                new Solve("a short search", DEFAULT, few),
                new Solve("a complete search", COMPLETE, few),
                new Solve("a refuted solution", DEFAULT, WholeNumbers.narrowMiss(3)),
                new Solve("the same, complete", COMPLETE, WholeNumbers.narrowMiss(3)),
                new Solve("a miss that the rank does not show", COMPLETE, new double[][][] {
                    {{1e10, 1e10}}, {{-1e10 + 1, -1e10}}, {{1e10, 1e10}}
                }),
                new Solve("a leaf in integers", EXACT, new double[][][] {{{0.1, 0.3}}, {{-0.3, -0.9}}}),
                new Solve("a refuted solution and a true one", COMPLETE, rescued),
                new Solve("an excused axis", DEFAULT, noisy),
                new Solve("a near miss", DEFAULT, segment),
                new Solve("a sweep and A4", DEFAULT.withAlgorithm("A4").withSweepStart(), generated),
                new Solve("JOptimizer", DEFAULT.withAlgorithm("A1"), generated(2)),
                new Solve("a system for each facet", DEFAULT.withAlgorithm("A2-quartic"), generated),
                new Solve("Wolfe's method", DEFAULT.withAlgorithm("A3-fast"), generated(40)));
    }

    private static double[][][] generated(int d) {
        double[][][] points = new double[d + 1][][];
        Arrays.setAll(points, colour -> Generator.G1.colour(d, 1, Shape.DEFAULT, colour));
        return points;
    }

    private static double[][][] gaussian(int colours, int size, int d, long seed) {
        Random random = new Random(seed);
        double[][][] points = new double[colours][size][d];
        Arrays.stream(points).flatMap(Arrays::stream).forEach(x -> Arrays.setAll(x, k -> random.nextGaussian()));
        return points;
    }

    @ParameterizedTest
    @MethodSource("solves")
    void eachCheckEndsTheSolveWithADocumentedStatus(Solve solve) {
        Clock unlimited = new Clock(Long.MAX_VALUE, false);
        Outcome whole = solve.run(unlimited);
        assertThat(unlimited.checks).isGreaterThan(3);
        for (long check = 1; check <= unlimited.checks; check++) {
            for (boolean interrupts : new boolean[] {false, true}) {
                Clock clock = new Clock(check, interrupts);
                Outcome outcome = solve.run(clock);
                assertThat(Thread.interrupted()).isEqualTo(interrupts);
                String place = "check " + check + ": " + outcome + "; " + outcome.message();
                // A solution that was already in hand goes on to the first check of its proof.
                assertThat(clock.checks - check).as(place).isBetween(0L, 2L);
                assertDocumented(solve, whole, outcome, interrupts ? "interrupted" : "time limit", place);
            }
        }
    }

    private static void assertDocumented(Solve solve, Outcome whole, Outcome outcome, String cause, String place) {
        assertThat(outcome.status()).as(place).isIn(Status.LIMIT, Status.SOLVED, Status.OUTSIDE_CORE);
        if (outcome.infeasible()) {
            assertThat(whole.infeasible()).as(place).isTrue();
        } else if (outcome.solution().isEmpty()) {
            assertThat(outcome.message()).as(place).contains(cause);
        } else if (!outcome.message().equals(whole.message())) {
            assertThat(outcome.message()).as(place).contains("the proof did not finish", cause);
            assertThat(outcome.solution().get().proved()).as(place).isFalse();
        }
        if (solve.complete() && !outcome.infeasible()) {
            assertThat(outcome.status()).as(place).isEqualTo(Status.LIMIT);
        }
    }

    @Test
    void aSolutionOutlivesItsUnfinishedProof() {
        Solve solve = solves().get(0);
        Clock unlimited = new Clock(Long.MAX_VALUE, false);
        int[] chosen = solve.run(unlimited).solution().orElseThrow().points();
        Outcome outcome = solve.run(new Clock(unlimited.checks, false));
        assertThat(outcome.solution().orElseThrow().points()).isEqualTo(chosen);
        assertThat(outcome.solution().orElseThrow().proved()).isFalse();
    }

    @Test
    void noLimitTurnsAMissOfWholeNumbersIntoASolution() {
        Solve solve = new Solve("a miss", DEFAULT, WholeNumbers.narrowMiss(3));
        Clock unlimited = new Clock(Long.MAX_VALUE, false);
        assertThat(solve.run(unlimited).infeasible()).isTrue();
        for (long check = 1; check <= unlimited.checks; check++) {
            assertThat(solve.run(new Clock(check, false)).solution()).isEmpty();
        }
    }

    /** Shows both that these phases check the limits, and that the solves above reach them. */
    @Test
    void everyPhaseChecks() {
        Set<String> methods = new HashSet<>();
        for (Solve solve : solves()) {
            Clock clock = new Clock(Long.MAX_VALUE, false);
            solve.run(() -> {
                methods.addAll(StackWalker.getInstance().walk(EveryCheckTest::names));
                return clock.getAsLong();
            });
        }
        assertThat(methods)
                .contains("Engine.start", "SolveControl.mayIterate", "Sweep.run", "Descent.pivotFreeColours")
                .contains("Wolfe.find", "InteriorPoint.minimise", "Entering.facetByFacet")
                .contains("VerifiedSolve.errorBounds", "Integers.columns", "ModularLu.<init>", "Dixon.liftTo")
                .contains("Euclid.shortenTo", "Dixon.isSolvedBy", "Combination.firstBehind", "ModularLu.spans")
                .contains("Vertices.balance", "Budget.enterNode", "Hull.approach", "Search.visitExactly")
                .contains("FallbackSearch.obstacle");
    }

    private static Set<String> names(Stream<StackWalker.StackFrame> frames) {
        return frames.map(frame -> frame.getClassName()
                                .substring(frame.getClassName().lastIndexOf('.') + 1) + "." + frame.getMethodName())
                .collect(Collectors.toSet());
    }
}
