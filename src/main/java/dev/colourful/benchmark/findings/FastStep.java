package dev.colourful.benchmark.findings;

import dev.colourful.analysis.Comparison.Ratio;
import dev.colourful.benchmark.claims.StepSeries;
import java.util.List;
import java.util.stream.Stream;

/**
 * A step beside that of its fast variant, on the same instances, backend and JVM.
 *
 * @param gains the slow one's time over the fast one's, by rising dimension; never empty
 */
public record FastStep(StepSeries slow, StepSeries fast, List<Ratio> gains) {
    public static List<FastStep> among(List<StepSeries> steps) {
        return steps.stream()
                .flatMap(slow -> steps.stream()
                        .filter(fast -> fast.algorithm() != slow.algorithm()
                                && fast.algorithm() == slow.algorithm().fast()
                                && fast.times()
                                        .series()
                                        .subject()
                                        .differsOnlyIn(
                                                "algorithm",
                                                slow.times().series().subject()))
                        .map(fast -> new FastStep(slow, fast, gains(slow, fast))))
                .filter(one -> !one.gains.isEmpty())
                .toList();
    }

    private static List<Ratio> gains(StepSeries slow, StepSeries fast) {
        return slow.cells().entrySet().stream()
                .flatMap(cell -> Stream.ofNullable(fast.cells().get(cell.getKey()))
                        .map(quick -> new Ratio(cell.getKey(), quick, cell.getValue())))
                .toList();
    }
}
