package dev.colourful.run.claims;

import dev.colourful.analysis.LineGrowth;
import dev.colourful.analysis.Measurement;
import dev.colourful.analysis.Series;
import dev.colourful.analysis.statistics.Estimate;
import dev.colourful.analysis.statistics.Verdict;
import java.util.Optional;
import java.util.stream.Stream;
import org.hipparchus.stat.StatUtils;
import org.hipparchus.stat.regression.SimpleRegression;

/**
 * The counted work of one step, over the dimensions. Slopes are against the order of the matrices, d + 1.
 *
 * @param total the slope of all the step's bytecodes
 */
public record StepCounts(Step step, Series series, LineGrowth lines, Estimate total) {
    /** A formula is given with a whole power only if it is this near every count. */
    private static final double FORMULA_ERROR = 0.1;

    /**
     * The floating-point operations of a step, as {@code leading}·d^{@code power} + {@code next}·d^({@code power} − 1).
     */
    public record Formula(double leading, double power, double next) {
        double at(double d) {
            return leading * Math.pow(d, power) + next * Math.pow(d, power - 1);
        }
    }

    static StepCounts of(Step step, Series series, double confidence) {
        LineGrowth lines = LineGrowth.of(series, 1, confidence);
        return new StepCounts(
                step, series, lines, LineGrowth.slope(lines.fitted(), LineGrowth.BYTECODES, 1, confidence));
    }

    /** Lower-order work can only flatten the total, so a line may raise the exponent above it but never lower it. */
    Exponent exponent() {
        return Exponent.counted(
                isSpread() ? total : lines.fastest().orElseThrow().slope());
    }

    /** Whether the work that grows fastest lies on lines too small to be reported. A line that starts to run is only a jump. */
    public boolean isSpread() {
        return lines.fastest()
                .filter(line -> line.slope().value() >= total.value()
                        || lines.starting().isPresent())
                .isEmpty();
    }

    /** Why these counts can support no verdict, whatever the claim. More forks would not help. */
    public Optional<String> obstacle() {
        if (!lines.spansEnough()) {
            return Optional.of("too narrow a range: the dimensions must span a factor of " + LineGrowth.SPAN);
        }

        return Optional.empty();
    }

    /** Work that the exponent leaves out. It can only add to a step, so it leaves {@code above} standing. */
    Optional<String> unseenWork() {
        return lines.uncounted().keySet().stream()
                .findFirst()
                .map(code -> "the step calls " + code + ", which cannot be counted")
                .or(() -> lines.starting()
                        .map(line -> line.shortPlace() + " starts to run within these dimensions; choose larger ones"))
                .or(() -> Optional.of("the results name no source lines")
                        .filter(reason -> lines.lines().isEmpty()));
    }

    /** The mean over the forks of one of the profiler's results. */
    public static double mean(Measurement cell, String name) {
        return StatUtils.mean(LineGrowth.ofEachFork(cell, name));
    }

    public double flopsSlope() {
        return LineGrowth.slope(lines.fitted(), LineGrowth.FLOPS, 1, Estimate.USUAL_LEVEL)
                .value();
    }

    /** Two terms where the forks agree on the second, and otherwise one. Empty if the step has no such operations. */
    public Optional<Formula> flops() {
        double slope = flopsSlope();
        if (!Double.isFinite(slope)) {
            return Optional.empty();
        }
        // Lower-order terms flatten the slope of a total, so the leading power is mostly above it.
        double power = Math.ceil(slope - Verdict.MARGIN);
        return Stream.of(twoTerms(power), Optional.of(oneTerm(power)))
                .flatMap(Optional::stream)
                .filter(this::fits)
                .findFirst()
                .or(() -> Optional.of(oneTerm(Math.rint(10 * slope) / 10)));
    }

    private Formula oneTerm(double power) {
        return new Formula(mean(series.largest(), LineGrowth.FLOPS) / Math.pow(series.largestSize(), power), power, 0);
    }

    /** The operations over d^power are a straight line in 1/d. */
    private Optional<Formula> twoTerms(double power) {
        SimpleRegression line = new SimpleRegression();
        lines.fitted().forEach((d, cell) -> {
            for (double flops : LineGrowth.ofEachFork(cell, LineGrowth.FLOPS)) {
                line.addData(1 / d, flops / Math.pow(d, power));
            }
        });
        boolean shown = line.getN() > 2 && line.getSlope() > line.getSlopeConfidenceInterval();
        return shown && line.getIntercept() > 0
                ? Optional.of(new Formula(line.getIntercept(), power, line.getSlope()))
                : Optional.empty();
    }

    private boolean fits(Formula formula) {
        return lines.fitted().entrySet().stream()
                .allMatch(cell -> Math.abs(formula.at(cell.getKey()) / mean(cell.getValue(), LineGrowth.FLOPS) - 1)
                        <= FORMULA_ERROR);
    }
}
