package dev.colourful.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.colourful.analysis.report.Changes;
import dev.colourful.analysis.statistics.LogVariance;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The classes of clean series. {@link GrowthRatesTest} has those that are like real ones. */
class GrowthTest {
    private static final int SERIES_OF_EACH_CLASS = 100;

    private static Growth growth(double[] sizes, DoubleUnaryOperator seconds) {
        return Growth.of(new Fit(Series.group(
                        Arrays.stream(sizes)
                                .mapToObj(n -> cell("b", n, seconds.applyAsDouble(n), List.of()))
                                .toList(),
                        "n")
                .get(0)));
    }

    private static Measurement cell(String name, double n, double seconds, List<Double> forks) {
        return new Measurement(
                new BenchmarkKey("", "", "", name, "avgt", 1, Map.of("n", "" + n)),
                seconds,
                forks,
                LogVariance.UNKNOWN,
                Map.of(),
                List.of(),
                1);
    }

    /** From 16, over a factor of 4,096. */
    private static double[] sizes(int count) {
        return IntStream.range(0, count)
                .mapToDouble(i -> 16 * Math.pow(4096, i / (count - 1.0)))
                .toArray();
    }

    /** The shares named rightly and wrongly. The start-up cost is from a tenth to ten times the work at the first size. */
    private static double[] rates(int count, double noise) {
        Random random = new Random(1);
        double[] rates = new double[2];
        for (Order order : Order.CLASSES) {
            for (int trial = 0; trial < SERIES_OF_EACH_CLASS; trial++) {
                double startUp = order.at(16) * Math.pow(10, 2 * random.nextDouble() - 1);
                growth(sizes(count), n -> (startUp + order.at(n)) * Math.exp(noise * random.nextGaussian()))
                        .named()
                        .ifPresent(model -> rates[model.order().equals(order) ? 0 : 1] +=
                                100.0 / SERIES_OF_EACH_CLASS / Order.CLASSES.size());
            }
        }
        return rates;
    }

    @Test
    void nineInTenAreNamedRightlyAndOneInFiftyAtMostWrongly() {
        double[] rates = rates(7, 0.02);
        assertThat(rates[0]).isGreaterThanOrEqualTo(90);
        assertThat(rates[1]).isLessThanOrEqualTo(2);
    }

    @ParameterizedTest
    @CsvSource({"1, 256, 2", "1, 4096, 3", "1, 65536, 2.5", "0, 1024, 4", "2, 4096, 2"})
    void aStepAtTheEdgeOfACacheIsNoFasterGrowth(double power, double edge, double factor) {
        assertThat(growth(sizes(7), n -> Math.pow(n, power) * (n > 0.99 * edge ? factor : 1))
                        .orders())
                .containsExactly(new Order(power, false));
    }

    @Test
    void whatFitsNoClassHasNoNameAndIsGatedByItsSlope() {
        Growth between = growth(sizes(7), n -> Math.pow(n, 1.5));
        assertThat(between.named()).isEmpty();
        assertThat(Stream.of("n", "n^2").map(bound -> between.atMost(Order.parse(bound))))
                .containsExactly(Growth.Standing.FAILS, Growth.Standing.PASSES);
        assertThat(growth(new double[] {5, 10, 20, 40, 80}, n -> Math.pow(2, n)).atMost(Order.parse("4")))
                .isNotEqualTo(Growth.Standing.PASSES);
    }

    /** The share of 200 series with 10% noise that pass the gate, each a constant plus n² that rises by this factor. */
    private static double sharePassingAsLogarithmic(double rise) {
        Random random = new Random(1);
        DoubleUnaryOperator seconds =
                n -> (1 + (rise - 1) * Math.pow(n / 65_536, 2)) * Math.exp(0.1 * random.nextGaussian());
        return Stream.generate(() -> growth(sizes(7), seconds).atMost(Order.parse("log n")))
                        .limit(200)
                        .filter(Growth.Standing.PASSES::equals)
                        .count()
                / 200.0;
    }

    /** A mere doubling at the last size is what the edge of a cache gives, and passes. */
    @ParameterizedTest
    @ValueSource(doubles = {4, 10})
    void aPowerThatOvertakesTheConstantSeldomPassesForFlat(double rise) {
        assertThat(sharePassingAsLogarithmic(rise)).isLessThanOrEqualTo(0.05);
    }

    @Test
    void aNarrowRangeIsGatedByItsPower() {
        Growth narrow = growth(new double[] {1e5, 2e5, 4e5}, n -> 1e-9 * (n * Math.log(n) + 1e5));
        assertThat(narrow.orders()).contains(Order.parse("n"), Order.parse("nlogn"));
        assertThat(narrow.passesByPowerAlone(Order.parse("n"))).isTrue();
        assertThat(narrow.atMost(Order.parse("log n"))).isEqualTo(Growth.Standing.FAILS);
        assertThat(narrow.sizeToAdd()).hasValue(16e5);
    }

    @ParameterizedTest
    @ValueSource(ints = {3, 4, 7})
    void aCleanLogarithmFailsTheClassWithout(int count) {
        assertThat(growth(sizes(count), n -> n * Math.log(n)).atMost(Order.parse("n")))
                .isEqualTo(Growth.Standing.FAILS);
    }

    @Test
    void noSizeIsSuggestedThatCouldNotBeRun() {
        assertThat(growth(new double[] {1e6, 1e7, 1e8}, n -> 1e-9 * n).sizeToAdd())
                .isEmpty();
        assertThat(growth(new double[] {10, 100, 1000}, n -> 2e-6 * n * n).sizeToAdd())
                .hasValue(2000);
        assertThat(growth(new double[] {10, 100, 1000}, n -> 1e-5 * n * n).sizeToAdd())
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "nlogn, n log n",
        "n log n, n log n",
        "O(n*log(n)), n log n",
        "O(n^2), n^2",
        "n², n^2",
        "n**2, n^2",
        "2, n^2",
        "1, n",
        "O(1), 1",
        "sqrt(n), sqrt n",
        "√n, sqrt n",
        "Θ(lg N), log n",
        "1.5, n^1.5"
    })
    void aClassIsReadAsPeopleTypeIt(String typed, String meant) {
        assertThat(Order.parse(typed)).hasToString(meant);
    }

    @Test
    void amongHundredsOfEqualCellsOnlyTheOneThatChangedIsCalledChanged() {
        Random random = new Random(1);
        Function<Double, Measurement> measured = time -> {
            List<Double> forks = Stream.generate(() -> time * Math.exp(0.02 * random.nextGaussian()))
                    .limit(5)
                    .toList();
            return cell("b", 1, forks.stream().mapToDouble(x -> x).average().orElseThrow(), forks);
        };
        List<Comparison.Ratio> ratios = IntStream.range(0, 400)
                .mapToObj(i -> new Comparison.Ratio(0, measured.apply(1.0), measured.apply(i == 0 ? 1.5 : 1.0)))
                .toList();
        assertThat(ratios.stream().filter(Comparison.Ratio::differs)).hasSizeGreaterThan(10);
        assertThat(Changes.of(
                                ratios.stream()
                                        .map(ratio -> new Comparison(
                                                ratio.a().key(), ratio.b().key(), "", List.of(ratio)))
                                        .toList(),
                                Changes.TOLERANCE)
                        .get(0)
                        .changed())
                .containsExactly(ratios.get(0));
    }

    @Test
    void twoSizesOfOneForkHaveTheIntervalOfTheirOwnErrors() {
        List<Measurement> cells = Stream.of(10.0, 100.0)
                .map(n -> new Measurement(
                        cell("b", n, n, List.of()).key(),
                        n,
                        List.of(),
                        new LogVariance(1e-4, 9),
                        Map.of(),
                        List.of(),
                        1))
                .toList();
        assertThat(new Fit(Series.group(cells, "n").get(0)).overall().high()).isCloseTo(1.013, within(0.001));
    }
}
