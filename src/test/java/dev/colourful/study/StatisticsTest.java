package dev.colourful.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.colourful.analysis.statistics.Estimate;
import dev.colourful.analysis.statistics.SampleMean;
import dev.colourful.problem.Status;
import dev.colourful.support.Json;
import java.io.IOException;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

class StatisticsTest {
    private static Tally tally(LongStream iterations) {
        return Tally.of(iterations
                .mapToObj(n -> new Tally.Trial(1000 + n, Status.SOLVED, n, 2 * n))
                .toList());
    }

    @Test
    void summarisesOneToAHundred() {
        Tally tally = tally(LongStream.rangeClosed(1, 100));
        assertThat(tally.mean()).isEqualTo(50.5);
        assertThat(tally.meanSteps()).isEqualTo(101);
        assertThat(tally.standardError()).isCloseTo(Math.sqrt(101.0 / 12), within(1e-12));
        assertThat(List.of(tally.percentile(50), tally.percentile(99), tally.max()))
                .containsExactly(50L, 99L, 100L);
        assertThat(tally.worstSeed()).isEqualTo("1100");
    }

    @Test
    void unsolvedInstancesStayInTheMeanAndAreTheWorst() {
        Tally tally = tally(LongStream.of(91))
                .plus(Tally.of(List.of(
                        new Tally.Trial(7, Status.CYCLED, 6, 6),
                        new Tally.Trial(8, Status.LIMIT, 2, 2),
                        new Tally.Trial(9, Status.NUMERICAL_FAILURE, 1, 1))));
        assertThat(List.of(tally.samples(), tally.cycles(), tally.limits(), tally.failures(), tally.max()))
                .containsExactly(4L, 1L, 1L, 1L, 91L);
        assertThat(tally.mean()).isEqualTo(25);
        assertThat(tally.worstSeed()).isEqualTo("7");
    }

    @Test
    void hugeCountsKeepTheirMaximumAndErrorThroughSavingAndMerging() throws Exception {
        long huge = 5_000_000_001L;
        Tally merged = stored(tally(LongStream.of(huge + 2))).plus(stored(tally(LongStream.of(huge))));

        assertThat(Json.text(merged)).isEqualTo(Json.text(tally(LongStream.of(huge, huge + 2))));
        assertThat(merged.standardError()).isEqualTo(1);
        assertThat(merged.percentile(99)).isEqualTo(huge + 2);
    }

    private static Tally stored(Tally tally) throws IOException {
        return Json.MAPPER.readValue(Json.text(tally), Tally.class);
    }

    /** The paper has 54.88 for this cell, from 1,000 samples. */
    private static Result beside(long samples, long low, long high) {
        StudyPlan plan =
                Studies.request(List.of("G1"), List.of("A2"), List.of(48), 1).plan();
        return Result.of(
                plan, plan.cells().get(0), tally(LongStream.range(0, samples).map(i -> i % 2 == 0 ? low : high)));
    }

    @Test
    void theVerdictWeighsBothErrorsAndTheRounding() {
        assertThat(beside(1000, 50, 60).tolerance()).isCloseTo(3 * 5 * Math.sqrt(2.0 / 1000) + 0.005, within(0.003));
        assertThat(beside(1000, 50, 60).verdict()).isEqualTo(Agreement.AGREES);
        assertThat(beside(1000, 51, 61).verdict()).isEqualTo(Agreement.CLOSE);
        assertThat(beside(1000, 53, 63).verdict()).isEqualTo(Agreement.DIFFERS);
        assertThat(beside(1000, 47, 57).verdict()).isEqualTo(Agreement.DIFFERS);
        assertThat(beside(10, 53, 63).verdict())
                .as("within its error, but over 5% off")
                .isEqualTo(Agreement.NOISY);
        assertThat(beside(10, 30, 80).verdict())
                .as("on the mark, with an error that could hide anything")
                .isEqualTo(Agreement.NOISY);
        assertThat(beside(4, 53, 63).verdict()).isEqualTo(Agreement.TOO_FEW);
        assertThat(beside(0, 53, 63).verdict()).isEqualTo(Agreement.PENDING);
    }

    @Test
    void theExponentsErrorMatchesItsScatter() {
        Random random = new Random(1);
        double squares = 0;
        for (int trial = 0; trial < 2000; trial++) {
            Estimate growth = SampleMean.slope(IntStream.of(3, 6, 12, 48)
                            .mapToObj(d ->
                                    SampleMean.of(d, d * d * (1 + 0.02 * random.nextGaussian()), 0.02 * d * d, 1000))
                            .toList())
                    .estimate();
            squares += Math.pow(1.96 * (growth.value() - 2) / (growth.high() - growth.value()), 2);
        }
        assertThat(squares / 2000).isCloseTo(1, within(0.1));
    }
}
