package dev.colourful.analysis;

import dev.colourful.analysis.statistics.Verdict;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;

/**
 * The class of a series' growth, as far as its values show it. {@link TimedGrowth} and {@link CountedGrowth} have the
 * rules.
 *
 * @param modelled what was fitted: the series itself, or the work of its fastest-growing lines
 * @param orders the classes that the data allow, slowest first; none if there are too few sizes
 * @param named the formula, if only one class remains
 * @param fits false if the series has none of the classes; the orders are then the nearest
 */
public record Growth(
        Fit fit, Fit modelled, List<Order> orders, Optional<GrowthModel> named, boolean fits, Basis basis) {
    /** No size is suggested whose elements would outgrow a usual heap. */
    private static final double LARGEST_RUNNABLE_SIZE = 1e8;

    /** Nor one whose operation would take longer than JMH's default iteration, or execute about as many bytecodes. */
    private static final double LONGEST_RUNNABLE_SECONDS = 10;

    private static final double MOST_RUNNABLE_COUNT = 1e10;

    /** What the classes rest on. */
    public enum Basis {
        /** Formulas fitted to all the sizes, which tell a logarithm too. */
        MODELS,
        /** The slopes at the largest sizes, which tell only the power. */
        SLOPES
    }

    /** The answer of a gate. */
    public enum Standing {
        PASSES,
        FAILS,
        UNDECIDED;

        /** Of a verdict on a range with no lower end. */
        static Standing of(Verdict.Kind kind) {
            return switch (kind) {
                case CONSISTENT, BELOW -> PASSES;
                case ABOVE -> FAILS;
                case INCONCLUSIVE -> UNDECIDED;
            };
        }
    }

    public static Growth of(Fit fit) {
        if (!fit.hasFullTail()) {
            return new Growth(fit, fit, List.of(), Optional.empty(), false, Basis.SLOPES);
        }
        return isCounted(fit) ? CountedGrowth.of(fit) : TimedGrowth.of(fit);
    }

    private static boolean isCounted(Fit fit) {
        return fit.series().key().quantity().counted();
    }

    /** Whether the models are of the fastest-growing lines alone. */
    public boolean isOfLeadingLines() {
        return !modelled.equals(fit);
    }

    /** Whether the formula leaves out the lower-order work. */
    public boolean omitsLowerTerms() {
        return isOfLeadingLines() || basis == Basis.SLOPES;
    }

    /** The power of n, if the classes that remain differ at most by a logarithm. */
    public OptionalDouble power() {
        return fits && orders.get(0).power() == orders.get(orders.size() - 1).power()
                ? OptionalDouble.of(orders.get(0).power())
                : OptionalDouble.empty();
    }

    /** Whether every class that remains here has a higher power than every class that remains there. */
    public boolean hasHigherPowerThan(Growth other) {
        return !orders.isEmpty()
                && !other.orders.isEmpty()
                && (fits || basis == Basis.SLOPES)
                && (other.fits || other.basis == Basis.SLOPES)
                && orders.get(0).power() > Collections.max(other.orders).power();
    }

    /** A larger size that would narrow the classes; empty if none could be run. */
    public OptionalDouble sizeToAdd() {
        Series measured = fit.series();
        double slope = Math.max(0, fit.tail().value());
        double most = measured.key().quantity().isInSeconds() ? LONGEST_RUNNABLE_SECONDS : MOST_RUNNABLE_COUNT;
        return DoubleStream.of(Fit.TAIL_SPAN, 2)
                .filter(factor -> measured.largest().value() * Math.pow(factor, slope) <= most)
                .map(factor -> factor * measured.largestSize())
                .filter(size -> size <= LARGEST_RUNNABLE_SIZE)
                .findFirst();
    }

    /** Whether it is shown to grow no faster than the bound, or faster. */
    public Standing atMost(Order bound) {
        if (orders.isEmpty()) {
            return Standing.UNDECIDED;
        }
        return Standing.of(isCounted(fit) ? CountedGrowth.atMost(this, bound) : TimedGrowth.atMost(this, bound));
    }

    /** Whether it passes only because the power decides: a logarithm more than the bound may be hidden in it. */
    public boolean passesByPowerAlone(Order bound) {
        return atMost(bound) == Standing.PASSES
                && orders.stream().anyMatch(order -> order.power() == bound.power() && order.compareTo(bound) > 0);
    }

    /** How the series stands to an expected growth. The classes decide where they can, and else the slope of the tail. */
    public Verdict against(Order expected) {
        if (orders.isEmpty()) {
            return new Verdict(Verdict.Kind.INCONCLUSIVE, fit.obstacleToAClass().orElse(""));
        }
        Verdict bySlope = Verdict.ofExponent(modelled.tail(), expected.slopeAt(modelled.tailFrom()), false);
        Set<Verdict.Kind> byClass =
                orders.stream().map(order -> standing(order, expected)).collect(Collectors.toSet());
        if (fits && Order.CLASSES.contains(expected)) {
            boolean overrules = bySlope.kind() != Verdict.Kind.CONSISTENT || named.isPresent();
            if (byClass.size() == 1 && overrules) {
                return new Verdict(byClass.iterator().next(), "");
            }
            if (expected.logarithm() || (bySlope.contradicts() && byClass.contains(Verdict.Kind.CONSISTENT))) {
                return new Verdict(Verdict.Kind.INCONCLUSIVE, "several classes fit");
            }
        }
        DoubleSummaryStatistics local = modelled.local().stream()
                .mapToDouble(one -> one.slope().value())
                .summaryStatistics();
        boolean bends = !fit.restsOnForks()
                && fit.statesNoise()
                && local.getMax() - local.getMin()
                        > Verdict.MARGIN + 2 * ModelRanking.FITTING_NOISES * fit.typicalNoise();
        return !bySlope.isDecided() && bends
                ? new Verdict(Verdict.Kind.INCONCLUSIVE, "the curve bends: its slope is not steady")
                : bySlope;
    }

    /** A bare exponent allows a logarithm, which is within the margin of a slope. */
    private static Verdict.Kind standing(Order found, Order expected) {
        int sign = expected.logarithm() ? found.compareTo(expected) : Double.compare(found.power(), expected.power());
        return sign == 0 ? Verdict.Kind.CONSISTENT : sign < 0 ? Verdict.Kind.BELOW : Verdict.Kind.ABOVE;
    }
}
