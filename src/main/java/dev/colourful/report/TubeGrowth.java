package dev.colourful.report;

import dev.colourful.analysis.Fit;
import dev.colourful.analysis.statistics.Estimate;
import dev.colourful.analysis.statistics.SampleMean;
import dev.colourful.solver.Algorithm;
import dev.colourful.study.Result;
import dev.colourful.study.Study;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;

/** One algorithm's iterations on one tube generator and dimension, by rising angle. */
public record TubeGrowth(Study study, Column column, List<Result> results) {

    /** Over a smaller range of angles, growth that is steep in narrow tubes may not have begun. */
    private static final double LEAST_SPAN = 4;

    public record Column(String generator, Algorithm algorithm, int dimension) {}

    public static List<TubeGrowth> of(Study study) {
        return study.tubeResults().stream()
                .filter(result -> result.tally().mean() > 0)
                .collect(Collectors.groupingBy(
                        r -> new Column(
                                r.cell().generator(),
                                Algorithm.stored(r.cell().algorithm()),
                                r.cell().dimension()),
                        LinkedHashMap::new,
                        Collectors.toList()))
                .entrySet()
                .stream()
                .map(entry -> new TubeGrowth(study, entry.getKey(), entry.getValue()))
                .toList();
    }

    /** Each mean's size is 1/ρ, and they rise. Empty where ρ costs too much. */
    List<SampleMean> means() {
        return results.stream()
                .map(result -> result.meanAt(1 / study.rho(result.cell())))
                .filter(mean -> Double.isFinite(mean.size()))
                .sorted(Comparator.comparingDouble(SampleMean::size))
                .toList();
    }

    /** The means that the exponent of 1/ρ is fitted to. */
    List<SampleMean> tail() {
        List<SampleMean> means = means();
        return means.subList(Fit.tailStart(means.stream().map(SampleMean::size).toList()), means.size());
    }

    /** The k for which the mean number of iterations grows as (1/ρ)^k. */
    Estimate rhoExponent() {
        return SampleMean.slope(tail()).estimate();
    }

    /** Whether there are enough samples, over a wide enough range of angles, for the exponent to decide anything. */
    boolean isTelling() {
        return results.stream().allMatch(Result::hasEnoughSamples)
                && angle(results.get(results.size() - 1)) >= LEAST_SPAN * angle(results.get(0));
    }

    /** Solves that were cut short make a mean too low, and so the exponent too. */
    boolean isCutShort() {
        return results.stream().anyMatch(result -> result.tally().unsolved() > 0);
    }

    public static double angle(Result result) {
        return Objects.requireNonNull(result.cell().angle());
    }
}
