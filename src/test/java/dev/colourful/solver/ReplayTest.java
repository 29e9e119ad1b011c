package dev.colourful.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.colourful.generator.Generator;
import dev.colourful.generator.Shape;
import dev.colourful.linalg.Backends;
import dev.colourful.linalg.CountingBackend;
import dev.colourful.problem.Configuration;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class ReplayTest {
    @ParameterizedTest
    @CsvSource({"A2-quartic, 4", "A2, 3", "A4, 3", "A7, 3", "A2-fast, 2"})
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
    @EnumSource(Algorithm.class)
    void everyAlgorithmHasStepsThatDoWork(Algorithm algorithm) {
        assertThat(flopsPerStep(algorithm, 12)).isGreaterThan(2 * 13 * 12);
    }

    private static double flopsPerStep(Algorithm algorithm, int d) {
        return cost(algorithm, d).flops;
    }

    private record Cost(double flops, double candidates) {}

    private static Cost cost(Algorithm algorithm, int d) {
        List<Configuration> pool = IntStream.range(0, 4)
                .mapToObj(seed -> Generator.G3.generate(d, seed, Shape.DEFAULT, 1))
                .toList();
        CountingBackend counter = new CountingBackend(Backends.load("openblas"));
        try (Replay replay = new Replay(algorithm, pool, counter)) {
            double before = counter.flops();
            int steps = 64;
            double candidates = 0;
            for (int step = 0; step < steps; step++) {
                candidates += replay.step();
            }
            return new Cost((counter.flops() - before) / steps, candidates / steps);
        }
    }
}
