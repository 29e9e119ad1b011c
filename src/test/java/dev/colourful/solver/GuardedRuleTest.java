package dev.colourful.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import dev.colourful.generator.Generator;
import dev.colourful.generator.Shape;
import dev.colourful.input.BadInputException;
import dev.colourful.problem.Configuration;
import dev.colourful.problem.Outcome;
import dev.colourful.problem.Status;
import dev.colourful.solver.paper.A1Barany;
import dev.colourful.solver.paper.A2BaranyOnn;
import dev.colourful.solver.paper.A3MultiUpdateBarany;
import dev.colourful.solver.paper.A4MultiUpdateBaranyOnn;
import dev.colourful.solver.paper.A5Hybrid;
import dev.colourful.solver.paper.A6MaxVolume;
import dev.colourful.solver.paper.A7RandomSampling;
import dev.colourful.solver.rule.Moves;
import dev.colourful.solver.rule.PivotRule;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/** What becomes of a user's rule, right or wrong. */
class GuardedRuleTest {
    private static final Configuration TUBE = Generator.G3.generate(6, 1, Shape.DEFAULT, 1);

    private static Solver solver(PivotRule rule) {
        return UserRules.solver(UserRules.of(() -> rule));
    }

    private static Outcome solve(PivotRule rule) {
        return new Engine(TUBE, solver(rule).withIterationLimit(20)).solve();
    }

    @Test
    void thePapersRulesMakeTheSamePivotsAsAUsersOwn() {
        Map<String, Supplier<PivotRule>> rules = Map.of(
                "A1-fast",
                A1Barany::new,
                "A2",
                A2BaranyOnn::new,
                "A3-fast",
                A3MultiUpdateBarany::new,
                "A4",
                A4MultiUpdateBaranyOnn::new,
                "A5-fast",
                A5Hybrid::new,
                "A6",
                A6MaxVolume::new,
                "A7",
                A7RandomSampling::new);
        for (Generator generator : Generator.values()) {
            Configuration instance = generator.generate(4, 2, Shape.DEFAULT, 1);
            rules.forEach((name, rule) -> assertThat(Trail.of(instance, UserRules.solver(UserRules.of(rule)))
                            .simplices())
                    .as("%s on %s", name, generator)
                    .isEqualTo(Trail.of(instance, Solver.create().withAlgorithm(name))
                            .simplices()));
        }
    }

    @Test
    void writingToReturnedArraysChangesNothing() {
        PivotRule honest = new A1Barany();
        PivotRule scribbling = moves -> {
            moves.nearest();
            Stream.of(moves.point(), moves.originCoordinates(), moves.facet(0), moves.coordinates(0, moves.vertex(0)))
                    .forEach(array -> Arrays.fill(array, 7));
            moves.pivot(moves.firstFreeColour());
        };
        assertThat(Trail.of(TUBE, solver(scribbling)).simplices())
                .hasSizeGreaterThan(2)
                .isEqualTo(Trail.of(TUBE, solver(honest)).simplices());
    }

    @Test
    void theVerticesAndTheirWeightsMakeUpThePoint() {
        Outcome outcome = solve(moves -> {
            moves.nearest();
            double[] sum = new double[6];
            for (int c = 0; c < moves.colours(); c++) {
                for (int k = 0; k < sum.length; k++) {
                    sum[k] += moves.weight(c) * moves.coordinates(c, moves.vertex(c))[k];
                }
            }
            assertThat(sum).containsExactly(moves.point(), within(1e-12));
            moves.pivot(moves.firstFreeColour());
        });
        assertThat(outcome.iterations()).isPositive();
    }

    static Stream<Arguments> faults() {
        return Stream.of(
                fault("pivot with the colour 0, which is not free", moves -> moves.pivot(0)),
                fault("neighbour with the colour -1 (NONE)", moves -> moves.neighbour(Moves.NONE)),
                fault("size with the colour 7, but the colours are 0 to 6", moves -> moves.size(7)),
                fault("replace with the point 7, but those of colour 1", moves -> moves.replace(1, 7)),
                fault("replaceAll with 3 points, but it needs 7", moves -> moves.replaceAll(new int[3])),
                fault("replaceAll with the point -1", moves -> moves.replaceAll(new int[] {0, 0, 0, 0, 0, 0, -1})),
                fault("leastPoint with 2 numbers, but it needs 6", moves -> moves.leastPoint(0, new double[2])),
                fault("NaN at index 0", moves -> moves.leastPoint(0, new double[] {Double.NaN, 0, 0, 0, 0, 0})),
                fault("all of them 0", moves -> moves.moveTo(new double[7])),
                fault("logVolume with the point 9", moves -> moves.logVolume(new Moves.Neighbour(0, 9, -1))),
                fault("stopAsCycled before revisits", Moves::stopAsCycled),
                fault("enter after replacing a vertex that carried p", moves -> {
                    moves.replace(0, 1);
                    moves.enter();
                }),
                fault("threw java.lang.ArithmeticException", moves -> moves.pivot(1 / moves.vertex(0))),
                fault("threw java.lang.StackOverflowError", GuardedRuleTest::recurse));
    }

    @SuppressWarnings("InfiniteRecursion")
    private static void recurse(Moves moves) {
        recurse(moves);
    }

    private static Arguments fault(String words, PivotRule rule) {
        return arguments(words, rule);
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("faults")
    void aFaultNamesTheRuleAndItsCause(String words, PivotRule rule) {
        assertThatThrownBy(() -> solve(rule))
                .isInstanceOf(BadInputException.class)
                .hasMessageStartingWith("the rule mine ")
                .hasMessageContaining(words);
    }

    @Test
    void aFaultNamesItsLine() {
        assertThatThrownBy(() -> solve(moves -> moves.pivot(0))).hasMessageContaining("(at GuardedRuleTest.java:");
    }

    @Test
    void movesThatAreKeptAreRefusedAfterTheSolve() {
        List<Moves> kept = new ArrayList<>();
        solve(kept::add);
        assertThatThrownBy(() -> kept.get(0).enter()).hasMessageContaining("outside test and iterate");
    }

    @Test
    void endlessLoopsEndAtALimit() {
        assertThat(solve(moves -> {}).message()).contains("limit of 20 iterations");
        assertThat(solve(moves -> {
                            while (moves.colours() > 0) {
                                moves.replace(1, 1);
                            }
                        })
                        .message())
                .containsPattern("limit of \\d+ pivots");
        Outcome idle = solve(moves -> {
            while (moves.isFree(1)) {
                Thread.onSpinWait();
            }
        });
        assertThat(idle.status()).isEqualTo(Status.LIMIT);
        assertThat(idle.message()).contains("the rule mine", "without a pivot");
    }

    @Test
    void givingUpIsInTheRulesName() {
        Outcome outcome = solve(moves -> moves.giveUp("tired"));
        assertThat(outcome.status()).isEqualTo(Status.NUMERICAL_FAILURE);
        assertThat(outcome.message()).startsWith("the rule mine gave up: tired");
    }

    /** Nothing here is a wrong call, so any exception is a fault of the solver. */
    @ParameterizedTest
    @EnumSource(Degeneracy.class)
    void randomMovesNeverGiveAFalseAnswer(Degeneracy kind) {
        for (int seed = 0; seed < 20; seed++) {
            Instance instance = kind.draw(2 + seed % 4, seed);
            instance.assertHonest(instance.solve(
                    solver(GuardedRuleTest::moveAtRandom).withSeed(seed).withIterationLimit(60)));
        }
    }

    private static void moveAtRandom(Moves moves) {
        Random random = moves.random();
        int n = moves.colours();
        int colour = random.nextInt(n);
        double scale = Math.pow(10, random.nextInt(601) - 300);
        switch (random.nextInt(6)) {
            case 0 -> moves.enter();
            case 1 -> moves.moveTo(random.doubles(n, 0.5, 1).map(x -> scale * x).toArray());
            case 2 -> {
                moves.replace(
                        colour,
                        moves.leastPoint(
                                colour,
                                random.doubles(n, -1, 1).map(x -> scale * x).toArray()));
                moves.nearest();
            }
            case 3 -> moves.logVolume(new Moves.Neighbour(colour, 0, random.nextGaussian()));
            case 4 -> moves.neighbour(colour);
            default -> {
                if (moves.isFree(colour)) {
                    moves.pivot(colour);
                }
            }
        }
    }
}
