package dev.colourful.analysis;

import dev.colourful.analysis.statistics.Estimate;
import dev.colourful.analysis.statistics.LogVariance;
import dev.colourful.analysis.statistics.Statistic;
import dev.colourful.analysis.statistics.Verdict;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The value of {@code b} over that of {@code a}, at each size that both were measured at.
 *
 * @param sizeParam empty for a benchmark with no size, which has a single ratio
 */
public record Comparison(BenchmarkKey a, BenchmarkKey b, String sizeParam, List<Ratio> ratios) {
    /** Two measurements of one cell. */
    public record Ratio(double size, Measurement a, Measurement b) {
        public Estimate estimate() {
            return log().exp();
        }

        public boolean restsOnForks() {
            return a.hasSeveralForks() && b.hasSeveralForks();
        }

        /** Whether the interval knows only of the noise inside a fork. A count that never varies has no other. */
        public boolean isTooNarrow() {
            return !restsOnForks()
                    && !(a.key().quantity().counted()
                            && estimate().low() == estimate().high());
        }

        /** Whether the interval lies on one side of 1. */
        public boolean differs() {
            return estimate().excludes(1);
        }

        /** The chance of such a difference between equals; NaN where there is no interval. */
        public double pValue() {
            return log().pValue();
        }

        /** How the interval stands to a highest ratio. */
        public Verdict.Kind atMost(double limit) {
            return Verdict.judge(estimate(), 0, limit);
        }

        public List<GrownLine> grownLines() {
            return GrownLine.between(a, b);
        }

        public boolean favoursB() {
            return logarithm() < 0;
        }

        public double logarithm() {
            return Math.log(b.value()) - Math.log(a.value());
        }

        private Statistic log() {
            return logOf(b).minus(logOf(a));
        }

        /** The machine adds no noise to a count, so one that states no error is taken as exact. */
        private static Statistic logOf(Measurement cell) {
            boolean exact = cell.key().quantity().counted() && !cell.noise().isKnown();
            return exact ? cell.log().withNoise(LogVariance.NONE) : cell.log();
        }
    }

    /** The faster one changes between two sizes, at about {@code size}. */
    public record Crossover(double from, double to, double size, boolean towardsB) {}

    /** Each cell of {@code b} against its closest partners: the cells of {@code a} that have the same key. */
    public static List<Comparison> of(
            Results a,
            Results b,
            UnaryOperator<BenchmarkKey> keyOfA,
            UnaryOperator<BenchmarkKey> keyOfB,
            @Nullable String sizeParam) {
        Map<BenchmarkKey, List<Measurement>> partners =
                a.measurements().stream().collect(Collectors.groupingBy(cell -> keyOfA.apply(cell.key())));
        Map<List<BenchmarkKey>, Comparison> comparisons = new LinkedHashMap<>();
        for (List<Measurement> cells : b.byBenchmark().values()) {
            SizeAxis axis = sizeParam != null
                    ? new SizeAxis(cells, sizeParam)
                    : Sizes.likeliest(Sizes.candidates(cells)).stream()
                            .findFirst()
                            .orElse(new SizeAxis(List.of(), ""));
            for (Measurement cell : cells) {
                boolean sized = axis.sizeOf(cell.key()) > 0;
                double size = sized ? axis.sizeOf(cell.key()) : 0;
                String param = sized ? axis.param() : "";
                for (Measurement other : closest(cell, partners.getOrDefault(keyOfB.apply(cell.key()), List.of()))) {
                    BenchmarkKey ofA = sized ? axis.rest(other.key()) : other.key();
                    BenchmarkKey ofB = sized ? axis.rest(cell.key()) : cell.key();
                    Comparison comparison = comparisons.computeIfAbsent(
                            List.of(ofA, ofB), pair -> new Comparison(ofA, ofB, param, new ArrayList<>()));
                    comparison.ratios.add(new Ratio(size, other, cell));
                }
            }
        }
        comparisons.values().forEach(one -> one.ratios.sort(Comparator.comparingDouble(Ratio::size)));
        return List.copyOf(comparisons.values());
    }

    /** At the sizes that both series have. */
    public static Comparison of(Series a, Series b) {
        List<Ratio> ratios = b.bySize().keySet().stream()
                .filter(a.bySize()::containsKey)
                .map(size -> new Ratio(size, a.at(size), b.at(size)))
                .toList();
        return new Comparison(a.key(), b.key(), b.sizeParam(), ratios);
    }

    public static List<Ratio> ratiosOf(List<Comparison> comparisons) {
        return comparisons.stream().flatMap(one -> one.ratios.stream()).toList();
    }

    public boolean isTooNarrow() {
        return ratios.stream().anyMatch(Ratio::isTooNarrow);
    }

    /** Only sizes that differ count, or two equally fast series would cross at every other size. */
    public List<Crossover> crossovers() {
        List<Ratio> clear = ratios.stream().filter(Ratio::differs).toList();
        List<Crossover> crossovers = new ArrayList<>();
        for (int i = 1; i < clear.size(); i++) {
            Ratio before = clear.get(i - 1);
            Ratio after = clear.get(i);
            if (before.favoursB() != after.favoursB()) {
                double share = before.logarithm() / (before.logarithm() - after.logarithm());
                double size = before.size() * Math.pow(after.size() / before.size(), share);
                crossovers.add(new Crossover(before.size(), after.size(), size, after.favoursB()));
            }
        }
        return crossovers;
    }

    private static List<Measurement> closest(Measurement cell, List<Measurement> partners) {
        List<Measurement> closest = partners;
        for (Function<BenchmarkKey, Object> trait : List.<Function<BenchmarkKey, Object>>of(
                BenchmarkKey::jvm, BenchmarkKey::params, BenchmarkKey::jvmArgs, BenchmarkKey::source)) {
            List<Measurement> same = closest.stream()
                    .filter(other -> trait.apply(other.key()).equals(trait.apply(cell.key())))
                    .toList();
            closest = same.isEmpty() ? closest : same;
        }
        return closest;
    }
}
