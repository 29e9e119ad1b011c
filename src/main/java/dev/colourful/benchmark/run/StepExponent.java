package dev.colourful.benchmark.run;

import dev.colourful.analysis.Estimate;
import dev.colourful.analysis.Fit;
import dev.colourful.analysis.Pairs;
import dev.colourful.analysis.Series;
import dev.colourful.analysis.Verdict;
import dev.colourful.solver.claim.Claim;
import dev.colourful.solver.claim.Yardstick;
import java.util.Map;
import java.util.TreeMap;

/**
 * What a series of paired steps says of a claim: the yardstick's exponent plus the slope of the step's cost in
 * yardsticks, over the tail. docs/method.md gives the reasoning.
 *
 * @param whole the exponent of the whole step
 * @param exponent the one that is judged: that of the whole step, or that of its Newton systems, which is enough for a
 *     lower bound
 */
public record StepExponent(Estimate whole, Estimate exponent, boolean ofNewtonSystems, Verdict verdict) {
    private static final Pairs.Counters YARDSTICK = new Pairs.Counters("yardstickNanos", "yardsticks");

    /** The cost of a step in yardsticks. */
    public static final Pairs STEP = new Pairs(new Pairs.Counters("stepNanos", "meanSteps"), YARDSTICK);

    private static final Pairs NEWTON_SYSTEMS = new Pairs(new Pairs.Counters("newtonNanos", "meanSteps"), YARDSTICK);

    public static boolean isPaired(Series series) {
        return !series.bySize().isEmpty() && series.bySize().values().stream().allMatch(STEP::areIn);
    }

    /** The exponent of the whole step. */
    public static Estimate of(Fit fit, Yardstick yardstick, double confidence) {
        return exponent(STEP, fit, yardstick, confidence);
    }

    public static StepExponent judge(Fit fit, Yardstick yardstick, Claim claim, double confidence) {
        Estimate whole = of(fit, yardstick, confidence);
        if (claim.atLeast() && fit.series().bySize().values().stream().allMatch(NEWTON_SYSTEMS::areIn)) {
            Estimate part = exponent(NEWTON_SYSTEMS, fit, yardstick, confidence);
            Verdict verdict = Verdict.of(fit, part, claim.exponent(), true);
            // A part can bear a lower bound out, but only the whole can refute it.
            if (!verdict.contradicts()) {
                return new StepExponent(whole, part, true, verdict);
            }
        }
        return new StepExponent(whole, whole, false, Verdict.of(fit, whole, claim.exponent(), claim.atLeast()));
    }

    private static Estimate exponent(Pairs pairs, Fit fit, Yardstick yardstick, double confidence) {
        Map<Double, double[]> costByOrder = new TreeMap<>();
        fit.series()
                .bySize()
                .tailMap(fit.tailFrom())
                .forEach((d, cell) -> costByOrder.put(d + 1, pairs.medianRatios(cell)));
        return Pairs.slope(costByOrder, confidence).plus(yardstick.exponent());
    }
}
