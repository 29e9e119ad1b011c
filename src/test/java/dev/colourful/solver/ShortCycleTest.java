package dev.colourful.solver;

import static org.assertj.core.api.Assertions.assertThat;

import dev.colourful.generator.Generator;
import dev.colourful.linalg.Kernels;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The step of the proof, in docs/paper.md, that no cycle of A6 moves only two colours. */
class ShortCycleTest {
    /** The angle between two points, seen along the other vertices: in the plane at right angles to their span. */
    private static double angle(double[][] others, double[] a, double[] b) {
        List<double[]> basis = new ArrayList<>();
        for (double[] other : others) {
            basis.add(unitRest(other, basis));
        }
        return Math.acos(Kernels.dot(unitRest(a, basis), unitRest(b, basis)));
    }

    private static double[] unitRest(double[] vector, List<double[]> basis) {
        double[] rest = vector.clone();
        basis.forEach(unit -> Kernels.add(-Kernels.dot(unit, rest), unit, rest));
        Kernels.scale(1 / Kernels.norm(rest), rest);
        return rest;
    }

    private static double[] less(double[] a, double[] b) {
        double[] difference = a.clone();
        Kernels.add(-1, b, difference);
        return difference;
    }

    /** The angle at the d - 1 vertices that stay, from the target to a vertex. */
    private static double angleFromTarget(List<double[]> staying, double[] vertex) {
        double[] corner = staying.get(0);
        return angle(
                staying.stream().skip(1).map(other -> less(other, corner)).toArray(double[][]::new),
                less(new double[corner.length], corner),
                less(vertex, corner));
    }

    @ParameterizedTest
    @ValueSource(ints = {3, 4, 6})
    void whileTwoColoursAlternateTheirAnglesFromTheTargetFall(int d) {
        int checked = 0;
        for (int seed = 0; seed < 3000; seed++) {
            double[][][] points = Instance.generated(seed % 2 == 0 ? Generator.G3 : Generator.G6, d, seed).points;
            List<int[]> path = new ArrayList<>();
            Solver.create()
                    .withAlgorithm("A6-fast")
                    .withListener((iteration, chosen, distance) -> path.add(chosen))
                    .solve(points);
            for (int i = 2; i < path.size(); i++) {
                int[] before = path.get(i - 1);
                int first = Arrays.mismatch(path.get(i - 2), before);
                int second = Arrays.mismatch(before, path.get(i));
                assertThat(second).as("no colour moves twice in a row").isNotEqualTo(first);
                // The move of the second colour, if the first then moves again.
                if (i + 1 < path.size() && Arrays.mismatch(path.get(i), path.get(i + 1)) == first) {
                    List<double[]> staying = IntStream.rangeClosed(0, d)
                            .filter(c -> c != first && c != second)
                            .mapToObj(c -> points[c][before[c]])
                            .toList();
                    assertThat(angleFromTarget(staying, points[second][path.get(i)[second]]))
                            .isLessThan(angleFromTarget(staying, points[first][before[first]]));
                    checked++;
                }
            }
        }
        assertThat(checked).isGreaterThan(10);
    }
}
