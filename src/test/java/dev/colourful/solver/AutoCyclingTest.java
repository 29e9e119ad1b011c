package dev.colourful.solver;

import static org.assertj.core.api.Assertions.assertThat;

import dev.colourful.problem.Configuration;
import dev.colourful.problem.Points;
import dev.colourful.problem.Status;
import dev.colourful.solver.applications.Lifting;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

/** Input on which pivots tie. */
class AutoCyclingTest {
    @Property(tries = 300, seed = "1")
    void noSimplexIsMetTwiceOnALifting(
            @ForAll @IntRange(min = 1, max = 5) int d,
            @ForAll @IntRange(min = 2, max = 12) int parts,
            @ForAll boolean lattice,
            @ForAll long seed) {
        Random random = new Random(seed);
        double[][] points = new double[(parts - 1) * (d + 1) + 1][d];
        for (double[] point : points) {
            Arrays.setAll(point, k -> lattice ? random.nextInt(-9, 10) : random.nextGaussian());
        }
        Points lifting = new Lifting(points, parts);
        assertNoRepeat(Configuration.over(lifting, new double[lifting.dimension()]));
    }

    @Property(tries = 500, seed = "2")
    void noSimplexIsMetTwiceOnALattice(@ForAll @IntRange(min = 2, max = 16) int d, @ForAll long seed) {
        assertNoRepeat(Degeneracy.LATTICE.draw(d, seed).configuration());
    }

    private static void assertNoRepeat(Configuration instance) {
        Trail trail = Trail.of(instance, Solver.create());
        assertThat(trail.outcome().status()).isEqualTo(Status.SOLVED);
        // The sweep may keep the start, and the last iteration may find better weights on the simplex that it has.
        List<String> simplices = trail.simplices();
        int last = simplices.size() - 1;
        int from = last > 0 && simplices.get(0).equals(simplices.get(1)) ? 1 : 0;
        int to = last > from && simplices.get(last).equals(simplices.get(last - 1)) ? last : last + 1;
        assertThat(simplices.subList(from, to)).doesNotHaveDuplicates();
    }
}
