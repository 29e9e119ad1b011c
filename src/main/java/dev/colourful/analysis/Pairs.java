package dev.colourful.analysis;

import dev.colourful.analysis.statistics.Statistic;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import org.hipparchus.stat.StatUtils;
import org.hipparchus.stat.descriptive.moment.Mean;

/**
 * Work that was timed in turns with other work, one pair in each JMH iteration. The forks are the units of
 * independence: each gives one ratio, and an interval rests on how these differ.
 *
 * @param work the time of a call of the work that is measured
 * @param unit that of the work that it is measured in
 */
public record Pairs(Counter work, Counter unit) {
    /** Whether the cell has both sides of every pair. */
    public boolean areIn(Measurement cell) {
        double[] ratios = meanRatios(cell);
        return ratios.length > 0 && Arrays.stream(ratios).allMatch(Measurements::isUsable);
    }

    /** Each fork's mean cost of a call, in the units of its own pair. A rare, costly call counts in full. */
    public double[] meanRatios(Measurement cell) {
        return ofForks(cell, (ratios, calls) -> new Mean().evaluate(ratios, calls));
    }

    /**
     * The cost in each fork's median pair, for pairs of a few milliseconds. A host that takes the core away is not always
     * seen by the CPU clock, and would move a mean of so few by a tenth.
     */
    public double[] medianRatios(Measurement cell) {
        return ofForks(cell, (ratios, calls) -> StatUtils.percentile(ratios, 50));
    }

    /** The logarithm of that cost, over the forks. */
    public Statistic logCost(Measurement cell) {
        return Statistic.logOfForks(medianRatios(cell));
    }

    private double[] ofForks(Measurement cell, ToDoubleBiFunction<double[], double[]> ofRatiosAndCalls) {
        List<double[]> forks = Counter.quotients(work.iterations(cell), unit.iterations(cell));
        List<double[]> calls = Counter.raw(cell, work.per());
        return IntStream.range(0, forks.size())
                .mapToDouble(fork -> {
                    double[] ratios = forks.get(fork);
                    boolean sound = ratios.length > 0
                            && Arrays.stream(ratios).allMatch(Measurements::isUsable)
                            && Arrays.stream(calls.get(fork)).allMatch(made -> made > 0);
                    return sound
                            ? ofRatiosAndCalls.applyAsDouble(ratios, Arrays.copyOf(calls.get(fork), ratios.length))
                            : Double.NaN;
                })
                .toArray();
    }
}
