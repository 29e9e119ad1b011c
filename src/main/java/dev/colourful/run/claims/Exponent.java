package dev.colourful.run.claims;

import dev.colourful.analysis.Counter;
import dev.colourful.analysis.Fit;
import dev.colourful.analysis.Pairs;
import dev.colourful.analysis.statistics.Estimate;
import dev.colourful.analysis.statistics.Statistic;
import dev.colourful.analysis.statistics.Verdict;
import dev.colourful.benchmark.PairedBenchmark;
import dev.colourful.benchmark.YardstickBenchmark;
import dev.colourful.benchmark.steps.Yardstick;
import dev.colourful.solver.Claim;
import java.util.Locale;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * The exponent of d in a step's cost, and what it is made of. docs/method.md gives the reasoning.
 *
 * @param yardstick the slope of the yardstick's own time; measured only on the basis {@code PAIRED}
 * @param cost the slope of the step's cost in yardsticks, on the bases that use it
 */
public record Exponent(Basis basis, Estimate value, Estimate yardstick, Estimate cost) {
    /** How an exponent was found. */
    public enum Basis {
        /** The slope of the counted work of the whole step, or of its fastest-growing source line if that is steeper. */
        COUNTED,
        /** The slope of the whole step's time, on the thread's clock. */
        CLOCK,
        /** The sum of two measured links: the yardstick's slope, and that of the step's cost in yardsticks. */
        PAIRED,
        /** The same with the yardstick's textbook power, for results that did not time it. */
        ASSUMED,
        /** The slope of JMH's scores, where nothing else was recorded. */
        RAW;

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** The cost of a step in yardsticks. */
    static final Pairs STEP = new Pairs(PairedBenchmark.STEP_TIME, YardstickBenchmark.YARDSTICK_TIME);

    /** The cost of its Newton systems alone. */
    static final Pairs NEWTON_SYSTEMS = new Pairs(PairedBenchmark.NEWTON_TIME, YardstickBenchmark.YARDSTICK_TIME);

    static Exponent counted(Estimate slope) {
        return new Exponent(Basis.COUNTED, slope, Estimate.NONE, Estimate.NONE);
    }

    static Exponent raw(Fit steps) {
        return new Exponent(Basis.RAW, steps.tail(), Estimate.NONE, Estimate.NONE);
    }

    static Exponent onTheClock(Fit steps, double confidence) {
        Estimate slope = slope(steps, inReferences(PairedBenchmark.STEP_TIME)).estimate(confidence);
        return new Exponent(Basis.CLOCK, slope, Estimate.NONE, Estimate.NONE);
    }

    /** It has no value if the yardstick's series is missing, or too short for a slope. */
    static Exponent paired(Fit steps, @Nullable Fit yardsticks, double confidence) {
        Statistic cost = slope(steps, STEP);
        if (yardsticks == null || !yardsticks.hasFullTail()) {
            return new Exponent(Basis.PAIRED, Estimate.NONE, Estimate.NONE, cost.estimate(confidence));
        }
        Statistic yardstick = slope(yardsticks, inReferences(YardstickBenchmark.YARDSTICK_TIME));
        return new Exponent(
                Basis.PAIRED,
                yardstick.unpaired().plus(cost).estimate(confidence),
                yardstick.estimate(confidence),
                cost.estimate(confidence));
    }

    static Exponent assumed(Fit steps, Pairs work, Yardstick yardstick, double confidence) {
        Estimate cost = slope(steps, work).estimate(confidence);
        return new Exponent(Basis.ASSUMED, cost.plus(yardstick.textbookExponent()), Estimate.NONE, cost);
    }

    /** Dividing by fixed work frees a time of the machine's changes of speed. */
    private static Pairs inReferences(Counter time) {
        return new Pairs(time, YardstickBenchmark.REFERENCE_TIME);
    }

    /** Over the tail, against the order of the matrices, d+1. */
    private static Statistic slope(Fit fit, Pairs cost) {
        SortedMap<Double, Statistic> byOrder = new TreeMap<>();
        fit.series().bySize().tailMap(fit.tailFrom()).forEach((d, cell) -> byOrder.put(d + 1, cost.logCost(cell)));
        return Statistic.slope(byOrder);
    }

    /**
     * What a claim is held against. Each link has a bias of its own, and two could add up to more than the margin. So
     * where each link's interval lies within the margin of a whole power, those powers add. A claim between two whole
     * powers cannot be judged by rounding, and meets the interval as it was measured.
     */
    Estimate heldAgainst(Claim claim) {
        double sum = wholePower(yardstick) + wholePower(cost);
        return Double.isNaN(sum) || claim.exponent() != Math.rint(claim.exponent()) ? value : Estimate.exactly(sum);
    }

    private static double wholePower(Estimate link) {
        double power = Math.rint(link.value());
        return link.low() >= power - Verdict.MARGIN && link.high() <= power + Verdict.MARGIN ? power : Double.NaN;
    }
}
