package dev.colourful.run;

import static org.assertj.core.api.Assertions.assertThat;

import dev.colourful.analysis.BenchmarkKey;
import dev.colourful.analysis.Measurement;
import dev.colourful.analysis.Results;
import dev.colourful.analysis.statistics.InterimAnalyses;
import dev.colourful.analysis.statistics.LogVariance;
import dev.colourful.analysis.statistics.Verdict;
import dev.colourful.run.claims.ClaimFinding;
import dev.colourful.run.claims.ClaimFindings;
import dev.colourful.run.store.Cell;
import dev.colourful.run.store.RunRecord;
import dev.colourful.run.store.Workload;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The paired exponent and the rule for further forks, on a simulated machine that drifts and has bursts of noise. */
class PairedSimulationTest {
    private static final int TRIALS = 400;
    private static final int PAIRS = 4;
    private static final InterimAnalyses LOOKS = Preset.REFERENCE.limits.looks();

    private static final RunRecord RUN = Runs.record(Runs.request(Preset.QUICK, "paired", "A2", "", "ejml"), 1);

    /** One series, measured fork by fork. */
    private static final class Simulation {
        private final Random random;
        private final double exponent;
        private final double forkNoise;
        private final Map<BenchmarkKey, Map<String, List<double[]>>> raw = new HashMap<>();
        private double drift;
        private boolean bursting;
        private int forks;

        Simulation(long seed, double exponent, double forkNoise) {
            this.random = new Random(seed * 0x9E3779B97F4A7C15L);
            this.exponent = exponent;
            this.forkNoise = forkNoise;
        }

        /** How much slower than idle the machine is for the next 5 ms. A burst lasts 100 ms on average. */
        private double slowdown() {
            drift += 0.03 * random.nextGaussian();
            bursting ^= random.nextDouble() < 0.05;
            return Math.exp(drift) * (bursting ? 2 : 1) * Math.exp(0.02 * random.nextGaussian());
        }

        void addFork() {
            forks++;
            for (int d = 24; d <= 192; d *= 2) {
                // The library gains efficiency with size, which flattens the step and its yardstick alike.
                double library = Math.pow(d + 1, 2.3);
                double layout = Math.exp(forkNoise * random.nextGaussian());
                double[] step = new double[PAIRS];
                double[] yardstick = new double[PAIRS];
                for (int pair = 0; pair < PAIRS; pair++) {
                    yardstick[pair] = library * slowdown();
                    // A burst hurts the step more than the yardstick, so pairing cannot cancel all of it.
                    step[pair] = library
                            * Math.pow(d + 1, exponent - 3)
                            * layout
                            * (slowdown() + slowdown())
                            * (bursting ? 1.1 : 1);
                    yardstick[pair] += library * slowdown();
                }
                add(Workload.PAIRED, d, Map.of("stepNanos", step, "yardstickNanos", yardstick));
            }
            for (int d = 256; d <= 1024; d *= 2) {
                // At these orders the library's efficiency has settled.
                double library = Math.pow(d + 1, 3) * Math.exp(forkNoise * random.nextGaussian());
                double[] yardstick = new double[PAIRS];
                double[] reference = new double[PAIRS];
                for (int pair = 0; pair < PAIRS; pair++) {
                    reference[pair] = slowdown();
                    yardstick[pair] = library * (slowdown() + slowdown());
                    reference[pair] += slowdown();
                }
                add(Workload.LU, d, Map.of("yardstickNanos", yardstick, "referenceNanos", reference));
            }
        }

        private void add(Workload benchmark, int d, Map<String, double[]> times) {
            BenchmarkKey key = new BenchmarkKey(
                    "", "", "", benchmark.jmhName(), "avgt", 1, new Cell(benchmark, "A2", "G1", d, "ejml", 1).params());
            Map<String, double[]> counters = new HashMap<>(times);
            List.of("meanSteps", "yardsticks", "references")
                    .forEach(calls -> counters.put(calls, new double[] {2, 2, 2, 2}));
            counters.forEach((name, values) -> raw.computeIfAbsent(key, k -> new HashMap<>())
                    .computeIfAbsent(name, k -> new ArrayList<>())
                    .add(values));
        }

        ClaimFinding judge() {
            List<Measurement> cells = new ArrayList<>();
            LogVariance unknown = new LogVariance(Double.NaN, 0);
            raw.forEach((key, counters) -> {
                Map<String, Measurement.Metric> metrics = new HashMap<>();
                counters.forEach((name, values) -> metrics.put(name, new Measurement.Metric(0, "#", unknown, values)));
                cells.add(new Measurement(key, 1, List.of(), unknown, metrics, List.of(), 1));
            });
            return ClaimFindings.of(new Results("", cells, Map.of(), List.of()), RUN)
                    .all()
                    .get(0);
        }

        ClaimFinding followTheRule() {
            int wanted = LOOKS.forks().get(0);
            while (true) {
                while (forks < wanted) {
                    addFork();
                }
                ClaimFinding found = judge();
                Optional<Integer> next = LOOKS.after(forks, found.verdict());
                if (next.isEmpty()) {
                    return found;
                }
                wanted = next.get();
            }
        }
    }

    private static List<ClaimFinding> trials(double exponent, double forkNoise) {
        return IntStream.range(0, TRIALS)
                .mapToObj(seed -> new Simulation(seed, exponent, forkNoise).followTheRule())
                .toList();
    }

    private static double share(List<ClaimFinding> trials, Predicate<ClaimFinding> wanted) {
        return trials.stream().filter(wanted).count() / (double) trials.size();
    }

    /** Near the band's edge the rule stops most often on a lucky interval. */
    @ParameterizedTest
    @CsvSource({"3, 0.02", "3, 0.15", "2.7, 0.1", "3.35, 0.1", "3.5, 0.1"})
    void theLastIntervalCoversTheExponent(double exponent, double forkNoise) {
        assertThat(share(
                        trials(exponent, forkNoise),
                        one -> one.exponent().value().low() <= exponent
                                && exponent <= one.exponent().value().high()))
                .isGreaterThanOrEqualTo(0.9);
    }

    @ParameterizedTest
    @CsvSource({"2, BELOW", "3, CONSISTENT", "4, ABOVE"})
    void wholeExponentsAreDecidedAndNeverMistaken(double exponent, Verdict.Kind right) {
        List<ClaimFinding> trials = trials(exponent, 0.05);
        assertThat(share(trials, one -> one.verdict().kind() == right)).isGreaterThanOrEqualTo(0.9);
        assertThat(trials)
                .noneMatch(one -> one.verdict().isDecided() && one.verdict().kind() != right);
    }
}
