package dev.colourful.solver;

import static org.assertj.core.api.Assertions.assertThat;

import dev.colourful.problem.Status;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hipparchus.fraction.BigFraction;
import org.hipparchus.linear.FieldLUDecomposition;
import org.hipparchus.linear.MatrixUtils;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Proves in exact fractions, with none of the solver's code, that A6 cycles on examples/a6-cycle-d3.csv. */
class CycleInThreeDimensionsTest {
    private static final String FILE = "a6-cycle-d3.csv";
    private static final List<String> CYCLE =
            List.of("1,1,1,1", "1,2,1,1", "1,2,3,1", "2,2,3,1", "2,1,3,1", "2,1,1,1", "1,1,1,1");
    private static final BigFraction[] ORIGIN = {BigFraction.ZERO, BigFraction.ZERO, BigFraction.ZERO, BigFraction.ONE};

    /** By colour and point: on the unit sphere, with a last coordinate of 1. */
    private final BigFraction[][][] points = new BigFraction[4][][];

    @BeforeEach
    void scaleToTheSphere() throws IOException {
        double[][][] given = Instance.example(FILE).points;
        assertThat(given).hasDimensions(4, 4);
        assertThat(given[0][0]).hasSize(3);
        Arrays.setAll(
                points,
                c -> Arrays.stream(given[c])
                        .map(CycleInThreeDimensionsTest::scaled)
                        .toArray(BigFraction[][]::new));
    }

    private static BigFraction[] scaled(double[] point) {
        long length = Math.round(Math.sqrt(Arrays.stream(point).map(x -> x * x).sum()));
        BigFraction[] unit = ORIGIN.clone();
        BigFraction square = BigFraction.ZERO;
        for (int i = 0; i < 3; i++) {
            unit[i] = new BigFraction(point[i]).divide(length);
            square = square.add(unit[i].pow(2));
        }
        assertThat(square).isEqualTo(BigFraction.ONE);
        return unit;
    }

    private BigFraction[][] vertices(int[] simplex) {
        return IntStream.range(0, 4).mapToObj(c -> points[c][simplex[c]]).toArray(BigFraction[][]::new);
    }

    /** Six times the signed volume. */
    private static BigFraction volume(BigFraction[][] vertices) {
        return new FieldLUDecomposition<>(MatrixUtils.createFieldMatrix(vertices)).getDeterminant();
    }

    private static BigFraction volumeWith(BigFraction[][] vertices, int j, BigFraction[] point) {
        BigFraction[][] changed = vertices.clone();
        changed[j] = point;
        return volume(changed);
    }

    /** The sign of the origin's barycentric coordinate j. No ties: the simplex is not flat, and no facet holds 0. */
    private static int side(BigFraction[][] vertices, int j) {
        int sign = volumeWith(vertices, j, ORIGIN).signum() * volume(vertices).signum();
        assertThat(sign).isNotZero();
        return sign;
    }

    private static boolean holdsOrigin(BigFraction[][] vertices) {
        return IntStream.range(0, 4).allMatch(j -> side(vertices, j) > 0);
    }

    @Test
    void everyColoursHullHoldsTheOrigin() {
        assertThat(Arrays.asList(points)).allMatch(CycleInThreeDimensionsTest::holdsOrigin);
    }

    @Test
    void twentyEightSimplicesAreSolutions() {
        assertThat(IntStream.range(0, 256)
                        .mapToObj(n -> vertices(new int[] {n & 3, (n >> 2) & 3, (n >> 4) & 3, n >> 6})))
                .filteredOn(CycleInThreeDimensionsTest::holdsOrigin)
                .hasSize(28);
    }

    @Test
    void eachMoveIsTheOnlyOneOfGreatestVolume() {
        int[] simplex = new int[4];
        for (String next : CYCLE.subList(1, CYCLE.size())) {
            List<int[]> moves = movesFrom(simplex);
            moves.sort(
                    Comparator.comparing((int[] move) -> volume(vertices(move)).abs())
                            .reversed());
            simplex = moves.get(0);
            assertThat(Arrays.stream(simplex)
                            .mapToObj(i -> String.valueOf(i + 1))
                            .collect(Collectors.joining(",")))
                    .isEqualTo(next);
            BigFraction greatest = volume(vertices(simplex)).abs();
            assertThat(moves.subList(1, moves.size()))
                    .allMatch(move -> volume(vertices(move)).abs().compareTo(greatest) < 0);
        }
    }

    /** A colour whose facet parts it from the origin may take any of its points on the origin's side. */
    private List<int[]> movesFrom(int[] simplex) {
        BigFraction[][] vertices = vertices(simplex);
        List<int[]> moves = new ArrayList<>();
        for (int c = 0; c < 4; c++) {
            for (int i = 0; i < 4 && side(vertices, c) < 0; i++) {
                if (volumeWith(vertices, c, points[c][i]).signum()
                        == volumeWith(vertices, c, ORIGIN).signum()) {
                    int[] move = simplex.clone();
                    move[c] = i;
                    moves.add(move);
                }
            }
        }
        return moves;
    }

    @ParameterizedTest
    @ValueSource(strings = {"A6", "A6-fast"})
    void ourA6ReportsThatCycle(String algorithm) throws IOException {
        Trail trail =
                Trail.of(Instance.example(FILE).configuration(), Solver.create().withAlgorithm(algorithm));
        assertThat(trail.outcome().status()).isEqualTo(Status.CYCLED);
        assertThat(trail.simplices()).isEqualTo(CYCLE);
    }
}
