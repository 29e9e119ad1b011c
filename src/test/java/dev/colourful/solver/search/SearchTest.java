package dev.colourful.solver.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.colourful.problem.Outcome;
import dev.colourful.problem.Points;
import dev.colourful.problem.ProofNode;
import dev.colourful.problem.Status;
import dev.colourful.solver.Solver;
import dev.colourful.solver.applications.Deadline;
import dev.colourful.solver.applications.Depth;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SearchTest {
    private static final Solver COMPLETE = Solver.create().withCompleteSearch();
    private static final Solver EXACT = Solver.create().withExactCheck();

    private final SplittableRandom random = new SplittableRandom(1);

    /** At this size depth tries every choice in exact arithmetic, and prunes nothing. */
    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void agreesWithBruteForceAndProvesEveryNo(boolean lattice) {
        int solvable = 0;
        for (int round = 0; round < 5000; round++) {
            int d = 1 + round % 4;
            Case drawn = new Case(
                    random.nextInt(1, d + 3),
                    random.nextInt(2, 4),
                    d,
                    lattice ? () -> random.nextInt(-2, 3) : () -> random.nextGaussian() + 0.2);
            boolean expected = Depth.count(drawn.points, drawn.target, Deadline.none()) > 0;
            Outcome outcome = drawn.solve(COMPLETE);
            assertThat(outcome.infeasible()).as("%s", drawn).isEqualTo(!expected);
            assertThat(
                            expected
                                    ? drawn.accepts(outcome.solution().orElseThrow(), true)
                                    : drawn.accepts(outcome.proof(), true))
                    .as("%s", drawn)
                    .isTrue();
            assertThat(outcome.status()).as("%s", drawn).isNotEqualTo(Status.NUMERICAL_FAILURE);
            solvable += expected ? 1 : 0;
        }
        assertThat(solvable).isBetween(1000, 4000);
    }

    @Test
    void aProofWithANodeRemovedAddedOrAlteredIsRefused() {
        Case drawn = new Case(3, 4, 3, random::nextGaussian);
        List<ProofNode> proof = drawn.solve(COMPLETE).proof();
        assertThat(proof).hasSizeGreaterThan(10);
        assertThat(drawn.accepts(proof, false)).isTrue();
        for (int i = 0; i < proof.size(); i++) {
            ProofNode node = proof.get(i);
            List<ProofNode> shorter = new ArrayList<>(proof);
            shorter.remove(i);
            List<ProofNode> longer = new ArrayList<>(proof);
            longer.add(i, node);
            List<ProofNode> altered = new ArrayList<>(proof);
            altered.set(
                    i,
                    node.isLeaf()
                            ? ProofNode.leaf(
                                    Arrays.stream(node.direction()).map(x -> -x).toArray())
                            : ProofNode.split(node.colour()));
            assertThat(List.of(shorter, longer, altered)).noneMatch(damaged -> drawn.accepts(damaged, false));
        }
        assertThat(drawn.accepts(List.of(ProofNode.leaf()), false)).isFalse();
        assertThat(drawn.accepts(List.of(), false)).isFalse();
        assertThat(drawn.aimedAtACentroid(random).accepts(proof, false)).isFalse();
    }

    @Test
    void findsThreePointsAroundTheirCentroid() {
        for (int round = 0; round < 100; round++) {
            Case drawn = new Case(3, 50, 4, random::nextGaussian).aimedAtACentroid(random);
            assertThat(drawn.accepts(drawn.solve(COMPLETE).solution().orElseThrow(), false))
                    .isTrue();
        }
    }

    @Test
    void aConstantColumnMayDifferFromTheTargetInItsLastDigit() {
        Case drawn = new Case(3, 20, 5, random::nextGaussian).aimedAtACentroid(random);
        drawn.all().forEach(point -> point[2] = 0.1);
        drawn.target[2] = Math.nextUp(0.1);
        assertThat(drawn.solve(COMPLETE).solution().orElseThrow().excusedAxes()).containsExactly(2);
        assertThat(drawn.accepts(drawn.solve(EXACT).proof(), true)).isTrue();
    }

    @Test
    void theDefaultBudgetEndsAHardSearchAlwaysAtTheSameNode() {
        Case hard = new Case(12, 30, 20, random::nextGaussian);
        Outcome outcome = hard.solve(Solver.create());
        assertThat(outcome.infeasible()).isFalse();
        assertThat(outcome.message()).contains("may still exist", "--complete");
        assertThat(outcome.nodes())
                .isPositive()
                .isEqualTo(hard.solve(Solver.create()).nodes());
    }

    @Test
    void aCompleteSearchStopsAtTheCallersLimits() {
        Case hard = new Case(12, 30, 20, random::nextGaussian);
        Outcome counted = hard.solve(COMPLETE.withIterationLimit(100));
        assertThat(counted.status()).isEqualTo(Status.LIMIT);
        assertThat(counted.infeasible()).isFalse();
        assertThat(counted.nodes()).isPositive().isEqualTo(100 - counted.iterations());
        assertThat(hard.solve(COMPLETE.withTimeLimit(Duration.ofMillis(20))).message())
                .contains("time limit");
    }

    @Test
    void thePapersAlgorithmsSearchOnlyWhenAsked() {
        Case drawn = new Case(2, 5, 3, random::nextGaussian).aimedAtACentroid(random);
        assertThat(drawn.solve(Solver.create().withAlgorithm("A2")).status()).isEqualTo(Status.LIMIT);
        assertThat(drawn.solve(COMPLETE.withAlgorithm("A2")).status()).isEqualTo(Status.SOLVED);
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-12, 1e-14, 1e-17})
    void anExactSolveIsRightOnThinData(double thickness) {
        int solved = 0;
        for (int round = 0; round < 60; round++) {
            int d = 2 + round % 3;
            Case drawn = new Case(d + 1, 3, d, random::nextGaussian);
            drawn.all().forEach(point -> point[0] = 0.3 * point[1] - 0.7 * point[d - 1] + thickness * point[0]);
            Outcome outcome = drawn.solve(EXACT);
            assertThat(outcome.solution()
                            .map(solution -> drawn.accepts(solution, true))
                            .orElseGet(() -> drawn.accepts(outcome.proof(), true)))
                    .as("%s", drawn)
                    .isTrue();
            solved += outcome.infeasible() ? 0 : 1;
        }
        assertThat(solved).isGreaterThan(30);
    }

    @Test
    void anExactSolveIsRightOnLattices() {
        for (int round = 0; round < 300; round++) {
            Case drawn = new Case(1 + round % 5, 2, 1 + round % 3, () -> random.nextInt(-1, 3));
            assertThat(drawn.solve(EXACT)
                            .solution()
                            .filter(solution -> drawn.accepts(solution, true))
                            .isPresent())
                    .as("%s", drawn)
                    .isEqualTo(Depth.count(drawn.points, drawn.target, Deadline.none()) > 0);
        }
    }

    @Test
    void aBadColourThatOnlyTheSearchMakesIsRefused() {
        double[][][] points = {{{1, 2, 3}}, {{1, 1, 1}, {0, Double.NaN, 1}}};
        assertThatIllegalArgumentException()
                .isThrownBy(() -> COMPLETE.withAlgorithm("A2").solve(2, colour -> points[colour]))
                .withMessageContaining("point 2 of colour 2");
    }

    @Test
    void pruningLosesNoSolutionAndRepeatsNone() {
        for (int round = 0; round < 200; round++) {
            int d = 1 + round % 3;
            Case drawn = new Case(random.nextInt(1, d + 3), 3, d, () -> random.nextInt(-2, 4));
            List<int[]> solutions = new ArrayList<>();
            assertThat(Depth.list(drawn.points, drawn.target, Deadline.none(), solutions::add))
                    .isEqualTo(Depth.count(drawn.points, drawn.target, Deadline.none()));
            List<int[][]> regions = new ArrayList<>();
            RegionEnumerator.visit(Points.of(drawn.points, d), drawn.target, 2, Long.MAX_VALUE, () -> {}, regions::add);
            for (int[] solution : solutions) {
                assertThat(regions)
                        .filteredOn(region -> allows(region, solution))
                        .hasSize(1);
            }
        }
    }

    private static boolean allows(int[][] region, int[] chosen) {
        return IntStream.range(0, chosen.length).allMatch(c -> Arrays.binarySearch(region[c], chosen[c]) >= 0);
    }

    @Test
    void depthGoesPastItsLimitWherePruningLeavesLittle() {
        Case drawn = new Case(3, 140, 5, () -> 3 * random.nextInt(-1000, 1000));
        Arrays.setAll(drawn.points[2][7], k -> -drawn.points[0][5][k] - drawn.points[1][6][k]);
        List<int[]> solutions = new ArrayList<>();
        assertThat(Depth.list(drawn.points, drawn.target, Deadline.none(), solutions::add))
                .isOne();
        assertThat(solutions).containsExactly(new int[] {5, 6, 7});
    }
}
