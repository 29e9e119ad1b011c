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
        /** The level at which JMH states its own errors. */
        private static final double SURE = 0.999;

        /** Counts from two JVMs that are this close do not vary between JVMs. */
        private static final double SAME = 0.001;

        /** A count may repeat exactly within a fork and differ in the next, so only forks give it an interval. */
        public Estimate estimate() {
            Estimate ratio = log().exp();
            boolean unknown = !restsOnForks() && (isCounted() || ratio.low() == ratio.high());
            return unknown ? new Estimate(ratio.value(), Double.NaN, Double.NaN) : ratio;
        }

        public boolean isCounted() {
            return a.key().quantity().counted();
        }

        public boolean restsOnForks() {
            return a.hasSeveralForks() && b.hasSeveralForks();
        }

        /** Whether the values differ by more than the noise that is known. */
        public boolean differs() {
            return log().exp().excludes(1);
        }

        /** The chance of such a difference between equals; NaN where there is no interval. */
        public double pValue() {
            return log().pValue();
        }

        /**
         * How the interval stands to a highest ratio. A gate on counts judges many cells at every change, so one whose counts
         * vary is above the limit only if its 99.9% interval is.
         */
        public Verdict.Kind atMost(double limit) {
            if (!estimate().hasInterval()) {
                boolean repeats = log().exp().hasInterval() && Math.abs(logarithm()) <= SAME;
                return repeats && estimate().value() <= limit ? Verdict.Kind.CONSISTENT : Verdict.Kind.INCONCLUSIVE;
            }
            Verdict.Kind kind = Verdict.judge(estimate(), 0, limit);
            boolean doubtful = isCounted() && Math.exp(log().estimate(SURE).low()) <= limit;
            return kind == Verdict.Kind.ABOVE && doubtful ? Verdict.Kind.INCONCLUSIVE : kind;
        }

        public List<UncountedCalls> uncounted() {
            return UncountedCalls.between(a, b);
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

        /** The machine adds no noise to a count, so two that state no error still show a difference between their JVMs. */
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
        for (List<Measurement> cells : b.by(BenchmarkKey::benchmark).values()) {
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
        return ratios.stream().anyMatch(ratio -> !ratio.restsOnForks());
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
