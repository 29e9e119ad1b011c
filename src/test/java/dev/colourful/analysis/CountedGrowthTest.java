package dev.colourful.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.colourful.analysis.Measurement.Metric;
import dev.colourful.analysis.jmh.Quantity;
import dev.colourful.analysis.statistics.LogVariance;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CountedGrowthTest {
    private static final BenchmarkKey KEY =
            new BenchmarkKey("", "", "", "a.B.run", "ss", 1, Map.of(), Quantity.BYTECODES);

    @Test
    void aSmallQuadraticLineDecidesAgainstALinearTotal() {
        Growth growth = of(n -> 500 * n, n -> n * n / 5000);
        assertThat(growth.fit().tail().value()).isLessThan(1.01);
        assertThat(growth.named().orElseThrow().order()).isEqualTo(Order.parse("n^2"));
        assertThat(growth.atMost(Order.parse("nlogn"))).isEqualTo(Growth.Standing.FAILS);
    }

    @Test
    void aPowerBetweenTheClassesFailsTheLowerAndPassesTheHigher() {
        Growth growth = of(n -> n * n * n, n -> Math.pow(n, 3.5) / 10_000);
        assertThat(growth.named()).isEmpty();
        assertThat(growth.atMost(Order.parse("n^3"))).isEqualTo(Growth.Standing.FAILS);
        assertThat(growth.atMost(Order.parse("n^4"))).isEqualTo(Growth.Standing.PASSES);
    }

    @Test
    void aSmallExcessOverABoundFailsIt() {
        assertThat(of(n -> Math.pow(n, 1.3)).atMost(Order.parse("n"))).isEqualTo(Growth.Standing.FAILS);
        assertThat(of(n -> Math.pow(n, 1.4)).atMost(Order.parse("nlogn"))).isEqualTo(Growth.Standing.FAILS);
        assertThat(of(n -> n - 900).atMost(Order.parse("n"))).isNotEqualTo(Growth.Standing.FAILS);
    }

    @Test
    void aTotalThatFitsKeepsItsWholeFormula() {
        Growth growth = of(n -> 3000, n -> 7 * n);
        assertThat(growth.named().orElseThrow().order()).isEqualTo(Order.parse("n"));
        assertThat(growth.omitsLowerTerms()).isFalse();
    }

    @ParameterizedTest
    @ValueSource(doubles = {100, 200, 400, 540, 2000})
    void aLinearTermIsNotPassedOffAsAConstant(double linear) {
        Growth growth = of(n -> linear * n, n -> n * n / 2);
        GrowthModel model = growth.named().orElseThrow();
        assertThat(model.order()).isEqualTo(Order.parse("n^2"));
        assertThat(model.coefficient()).isCloseTo(0.5, within(0.005));
        assertThat(growth.omitsLowerTerms()).isTrue();
    }

    @Test
    void aLineThatStepsUpOnceDoesNotOutvoteTheTotal() {
        Growth growth = of(n -> 500 * n, n -> n < 64_000 ? n / 10 : 10 * n);
        assertThat(growth.atMost(Order.parse("n"))).isEqualTo(Growth.Standing.PASSES);
        assertThat(growth.orders()).allMatch(order -> order.power() == 1);
    }

    @Test
    void aTotalThatTurnsUpAtTheLastSizeDoesNotPass() {
        Growth growth = of(n -> 500 * n, n -> n < 64_000 ? 0 : n * n / 100);
        assertThat(growth.named()).isEmpty();
        assertThat(growth.atMost(Order.parse("n"))).isEqualTo(Growth.Standing.UNDECIDED);
    }

    @Test
    void aLogarithmThatAFormulaShowsFailsThePowerAlone() {
        double[] large = {1e5, 1e6, 1e7};
        assertThat(at(large, n -> n * Math.log(n)).atMost(Order.parse("n"))).isEqualTo(Growth.Standing.FAILS);
        assertThat(at(large, n -> 50 + 10 * Math.log(n)).atMost(Order.parse("O(1)")))
                .isEqualTo(Growth.Standing.FAILS);
    }

    @ParameterizedTest
    @ValueSource(strings = {"5 10 15 20", "20 22 24", "4 8 16", "16 17 18 19 20 21 22"})
    void anExponentialIsNamedAndFailsEveryClass(String grid) {
        double[] sizes =
                Stream.of(grid.split(" ")).mapToDouble(Double::parseDouble).toArray();
        for (DoubleUnaryOperator count :
                List.<DoubleUnaryOperator>of(n -> 9 + Math.pow(2, n), n -> 30 * n * Math.pow(1.8, n))) {
            Growth growth = at(sizes, count);
            assertThat(growth.order()).hasValue(Order.parse("exponential"));
            assertThat(Order.CLASSES).allMatch(bound -> growth.atMost(bound) == Growth.Standing.FAILS);
            assertThat(growth.atMost(Order.EXPONENTIAL)).isEqualTo(Growth.Standing.PASSES);
        }
        assertThat(at(sizes, n -> Math.pow(n, 6)).isExponential()).isFalse();
        assertThat(at(sizes, n -> 5000 + Math.pow(n, 4)).isExponential()).isFalse();
    }

    @Test
    void aRisingSlopeIsTakenToRiseFurtherWhenASizeIsAdvised() {
        // At 160 it would take 5e11 bytecodes, where the tail's slope promises 7e8.
        assertThat(at(new double[] {10, 20, 40}, n -> 1e5 * Math.pow(1.1, n)).sizeToAdd())
                .hasValue(80);
    }

    /** Each has a lower-order term, a line that follows the data, and a line that steps with a table's capacity. */
    @Test
    void seededSeriesPassTheirClassAndFailAPowerLower() throws IOException {
        Random random = new Random(1);
        List<Growth.Standing> own = new ArrayList<>();
        List<Growth.Standing> lower = new ArrayList<>();
        for (int trial = 0; trial < 1000; trial++) {
            Order truth = Order.parse(List.of("n", "nlogn", "n^2", "n^3").get(trial % 4));
            Order below = new Order(truth.power() - 1, truth.logarithm());
            double first = 50 + random.nextInt(1000);
            double factor = List.of(2, 3, 4, 10).get(random.nextInt(4));
            double[] sizes = DoubleStream.iterate(first, n -> n * factor)
                    .limit(3 + random.nextInt(3))
                    .toArray();
            double largest = sizes[sizes.length - 1];
            double lowerTerm = 10 * random.nextDouble() * truth.at(largest) / below.at(largest);
            Growth growth = at(
                    sizes,
                    n -> 100 * truth.at(n) * (1 + 0.01 * random.nextGaussian()),
                    n -> lowerTerm * below.at(n),
                    n -> 3 * truth.at(n) * Math.exp(0.5 * random.nextGaussian()),
                    n -> 5 * truth.at(Integer.highestOneBit((int) n)));
            own.add(growth.atMost(truth));
            lower.add(growth.atMost(below));
        }
        int passes = Collections.frequency(own, Growth.Standing.PASSES);
        int fails = Collections.frequency(own, Growth.Standing.FAILS);
        assertThat(passes).isGreaterThanOrEqualTo(950);
        assertThat(lower).containsOnly(Growth.Standing.FAILS);
        assertThat(Files.readString(Path.of("docs", "analysis.md")).replace('\n', ' '))
                .contains("the true class passes " + passes + " times and fails " + (fails == 1 ? "once" : fails));
    }

    private static Growth of(DoubleUnaryOperator... lines) {
        return at(new double[] {1000, 4000, 16_000, 64_000}, lines);
    }

    private static Growth at(double[] sizes, DoubleUnaryOperator... lines) {
        TreeMap<Double, Measurement> bySize = new TreeMap<>();
        for (double n : sizes) {
            Map<String, Metric> metrics = new HashMap<>();
            double total = 0;
            for (int i = 0; i < lines.length; i++) {
                double work = lines[i].applyAsDouble(n);
                total += work;
                metrics.put(LineGrowth.LINE + "a.B.run:" + i, count(work));
            }
            metrics.put(LineGrowth.BYTECODES, count(total));
            bySize.put(n, new Measurement(KEY, total, List.of(), LogVariance.UNKNOWN, metrics, List.of(), 1));
        }
        return Growth.of(new Fit(new Series(KEY, "n", bySize)));
    }

    private static Metric count(double value) {
        return new Metric(value, "bytecodes/op", LogVariance.UNKNOWN, List.of());
    }
}
