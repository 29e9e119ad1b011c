package dev.colourful.analysis;

import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;

/**
 * Which of {@link Order#CLASSES}, with a constant added, explain a series. The method is that of Extra-P and of Google
 * Benchmark's complexity fit, with a test of whether the best class stands alone.
 *
 * @param candidates the best model of each class that the data allow, the best first
 * @param fits false if even the best is far from the data; the candidates are then the nearest two
 */
record ModelRanking(List<GrowthModel> candidates, boolean fits) {
    /** No timing is trusted to less than this relative error, whatever its own interval says. */
    private static final double LEAST_NOISE = 0.015;

    /** Counts have no noise from the machine, but a model leaves out their small lower-order terms. */
    private static final double LEAST_NOISE_OF_COUNTS = 0.003;

    /** A class must rise by this factor over the sizes, or it would pass for a constant. */
    private static final double LEAST_RISE = 1.25;

    /**
     * Any flat series might hide a small multiple of n⁴. So where a constant alone explains the times, a power stays a
     * candidate only if it could have overtaken that constant unseen, which takes a rise by this factor.
     */
    private static final double LEAST_HIDDEN_RISE = 2;

    /** A class stays a candidate while its chi-squared is within this of the best's: a likelihood ratio of 20. */
    private static final double TOLERATED = 6;

    /** What a step adds to chi-squared for its two parameters, so that it counts only where no smooth curve will do. */
    private static final double STEP_PENALTY = 7;

    /** The best model fits if its typical error is under this, or under so many times the cells' own noise. */
    private static final double FITTING_ERROR = 0.12;

    static final double FITTING_NOISES = 2.5;

    /** The series must have a full tail. */
    static ModelRanking of(Fit fit) {
        ModelRanking ranking = of(fit, LEAST_RISE);
        return ranking.fits && ranking.candidates.stream().anyMatch(GrowthModel::isFlat)
                ? of(fit, LEAST_HIDDEN_RISE)
                : ranking;
    }

    private static ModelRanking of(Fit fit, double leastRiseOfAPower) {
        Collection<Measurement> cells = fit.series().bySize().values();
        double[] sizes = fit.series().bySize().keySet().stream()
                .mapToDouble(Double::doubleValue)
                .toArray();
        double[] logTimes =
                cells.stream().mapToDouble(cell -> Math.log(cell.value())).toArray();
        boolean counted = fit.quantity().counted();
        // A step stands for the edge of a cache, which a count does not meet.
        List<Boolean> steps = counted ? List.of(false) : List.of(false, true);
        List<GrowthModel> models = Order.CLASSES.stream()
                .flatMap(order -> steps.stream()
                        .map(stepped -> GrowthModel.fit(
                                order, sizes, logTimes, stepped, order.power() > 0 ? leastRiseOfAPower : LEAST_RISE)))
                .filter(model -> Double.isFinite(model.squares()))
                .toList();
        double stated = fit.typicalNoise();
        // A step fits some of the noise too, so it gives the scatter only where sizes are left to show it.
        double scatter = models.stream()
                .filter(model -> sizes.length - model.parameters() > (model.hasStep() ? 2 : 0))
                .mapToDouble(model -> Math.sqrt(model.squares() / (sizes.length - model.parameters())))
                .min()
                .orElse(0);
        double noise = Math.max(counted ? LEAST_NOISE_OF_COUNTS : LEAST_NOISE, Math.max(stated, scatter));
        ToDoubleFunction<GrowthModel> score =
                model -> model.squares() / (noise * noise) + (model.hasStep() ? STEP_PENALTY : 0);
        Set<Order> seen = new HashSet<>();
        List<GrowthModel> ranked = models.stream()
                .sorted(Comparator.comparingDouble(score))
                .filter(model -> seen.add(model.order()))
                .toList();
        boolean fits = Math.sqrt(ranked.get(0).squares()
                        / Math.max(1, sizes.length - ranked.get(0).parameters()))
                <= Math.max(FITTING_ERROR, FITTING_NOISES * stated);
        double cut = score.applyAsDouble(ranked.get(0)) + TOLERATED;
        return new ModelRanking(
                ranked.stream()
                        .filter(model -> !fits || score.applyAsDouble(model) <= cut)
                        .limit(fits ? ranked.size() : 2)
                        .toList(),
                fits);
    }

    /** Empty where the data cannot tell two classes apart, or fit none. */
    Optional<GrowthModel> sole() {
        return fits && candidates.size() == 1 ? Optional.of(candidates.get(0)) : Optional.empty();
    }

    /** The candidates' classes, slowest first. */
    List<Order> orders() {
        return candidates.stream().map(GrowthModel::order).sorted().toList();
    }
}
