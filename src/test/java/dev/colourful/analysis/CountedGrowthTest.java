package dev.colourful.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.colourful.analysis.Measurement.Metric;
import dev.colourful.analysis.jmh.Quantity;
import dev.colourful.analysis.statistics.LogVariance;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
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
        assertThat(growth.isOfLeadingLines()).isFalse();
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
    void aLineWithTooFewSizesForAClassStillStopsAPass() {
        Growth growth = of(n -> 500 * n, n -> n < 16_000 ? 0 : n * n / 10_000);
        assertThat(growth.named()).isEmpty();
        assertThat(growth.atMost(Order.parse("n"))).isNotEqualTo(Growth.Standing.PASSES);
    }

    private static Growth of(DoubleUnaryOperator... lines) {
        TreeMap<Double, Measurement> bySize = new TreeMap<>();
        for (double n = 1000; n <= 64_000; n *= 4) {
            Map<String, Metric> metrics = new HashMap<>();
            double total = 0;
            for (int i = 0; i < lines.length; i++) {
                total += lines[i].applyAsDouble(n);
                metrics.put(LineGrowth.LINE + "a.B.run:" + i, count(lines[i].applyAsDouble(n)));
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
