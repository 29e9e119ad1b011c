package dev.colourful.analysis;

import dev.colourful.analysis.statistics.Verdict;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;

/**
 * The class of a series' growth, as far as its values show it. {@link TimedGrowth} and {@link CountedGrowth} have the
 * rules.
 *
 * @param orders the classes that the data allow, slowest first; none if there are too few sizes
 * @param named the formula, if only one class remains and it is not exponential
 * @param fits false if the series has none of the classes; the orders are then the nearest
 */
public record Growth(Fit fit, List<Order> orders, Optional<GrowthModel> named, boolean fits, Basis basis) {
    /** No size is suggested whose elements would outgrow a usual heap. */
    private static final double LARGEST_RUNNABLE_SIZE = 1e8;

    /** Nor one whose operation would take longer than JMH's default iteration, or execute about as many bytecodes. */
    private static final double LONGEST_RUNNABLE_SECONDS = 10;

    private static final double MOST_RUNNABLE_COUNT = 1e10;

    /** The last slope is rising if it is this many times the tail's. An exponential's is 4/3 of it over two doublings. */
    private static final double RISING = 1.25;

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
        UNDECIDED
    }

    public static Growth of(Fit fit) {
        if (ExponentialGrowth.isShownBy(fit.series())) {
            return new Growth(fit, List.of(Order.EXPONENTIAL), Optional.empty(), true, Basis.SLOPES);
        }
        if (!fit.hasFullTail()) {
            return new Growth(fit, List.of(), Optional.empty(), false, Basis.SLOPES);
        }
        return fit.quantity().counted() ? new CountedGrowth(fit).growth() : TimedGrowth.of(fit);
    }

    public boolean isExponential() {
        return orders.contains(Order.EXPONENTIAL);
    }

    /** The class, if only one remains. */
    public Optional<Order> order() {
        return isExponential() ? Optional.of(Order.EXPONENTIAL) : named.map(GrowthModel::order);
    }

    /** Whether the formula leaves out the lower-order work. */
    public boolean omitsLowerTerms() {
        return basis == Basis.SLOPES;
    }

    /** The power of n, if the classes that remain differ at most by a logarithm. */
    public OptionalDouble power() {
        return fits
                        && !isExponential()
                        && orders.get(0).power()
                                == orders.get(orders.size() - 1).power()
                ? OptionalDouble.of(orders.get(0).power())
                : OptionalDouble.empty();
    }

    /** Whether it is shown to have a higher power than every class that remains there. */
    public boolean hasHigherPowerThan(Growth other) {
        if (orders.isEmpty() || other.orders.isEmpty()) {
            return false;
        }
        Order most = new Order(Collections.max(other.orders).power(), true);
        return orders.get(0).power() > most.power()
                || (fit.quantity().counted()
                        && atMost(most) == Standing.FAILS
                        && other.atMost(most) == Standing.PASSES);
    }

    /** A larger size that would narrow the classes; empty if none could be run. */
    public OptionalDouble sizeToAdd() {
        Series measured = fit.series();
        List<Fit.Local> local = fit.local();
        double tail = Math.max(0, fit.tail().value());
        double last =
                local.isEmpty() ? tail : local.get(local.size() - 1).slope().value();
        // A slope that rises may belong to an exponential, and then goes on rising with the size.
        DoubleUnaryOperator slope = factor -> last > RISING * tail ? last * factor : Math.max(tail, last);
        double most = measured.key().quantity().isInSeconds() ? LONGEST_RUNNABLE_SECONDS : MOST_RUNNABLE_COUNT;
        return DoubleStream.of(Fit.TAIL_SPAN, 2)
                .filter(factor -> measured.largest().value() * Math.pow(factor, slope.applyAsDouble(factor)) <= most)
                .map(factor -> factor * measured.largestSize())
                .filter(size -> size <= LARGEST_RUNNABLE_SIZE)
                .findFirst();
    }

    /** Whether it is shown to grow no faster than the bound, or faster. */
    public Standing atMost(Order bound) {
        if (orders.isEmpty()) {
            return Standing.UNDECIDED;
        }
        if (isExponential() || Double.isInfinite(bound.power())) {
            return Double.isInfinite(bound.power()) ? Standing.PASSES : Standing.FAILS;
        }
        return fit.quantity().counted() ? new CountedGrowth(fit).atMost(bound) : TimedGrowth.atMost(this, bound);
    }

    /** Whether it passes only because the power decides: a logarithm more than the bound may be hidden in it. */
    public boolean passesByPowerAlone(Order bound) {
        return atMost(bound) == Standing.PASSES
                && orders.stream().anyMatch(order -> order.power() == bound.power() && order.compareTo(bound) > 0);
    }

    /** How the series stands to an expected growth. The classes decide where they can, and else the slope of the tail. */
    public Verdict against(Order expected) {
        if (orders.isEmpty()) {
            return Verdict.open(fit.obstacleToAClass().orElse(""));
        }
        if (isExponential()) {
            return new Verdict(standing(Order.EXPONENTIAL, expected), "");
        }
        Verdict bySlope = Verdict.ofExponent(fit.tail(), expected.slopeAt(fit.tailFrom()), false);
        Set<Verdict.Kind> byClass =
                orders.stream().map(order -> standing(order, expected)).collect(Collectors.toSet());
        if (fits && Order.CLASSES.contains(expected)) {
            boolean overrules = bySlope.kind() != Verdict.Kind.CONSISTENT || named.isPresent();
            if (byClass.size() == 1 && overrules) {
                return new Verdict(byClass.iterator().next(), "");
            }
            if (expected.logarithm() || (bySlope.contradicts() && byClass.contains(Verdict.Kind.CONSISTENT))) {
                return Verdict.open("several classes fit");
            }
        }
        DoubleSummaryStatistics local =
                fit.local().stream().mapToDouble(one -> one.slope().value()).summaryStatistics();
        boolean bends = !fit.restsOnForks()
                && fit.statesNoise()
                && local.getMax() - local.getMin()
                        > Verdict.MARGIN + 2 * ModelRanking.FITTING_NOISES * fit.typicalNoise();
        return !bySlope.isDecided() && bends ? Verdict.open("the curve bends: its slope is not steady") : bySlope;
    }

    /** A bare exponent allows a logarithm, which is within the margin of a slope. */
    private static Verdict.Kind standing(Order found, Order expected) {
        int sign = expected.logarithm() ? found.compareTo(expected) : Double.compare(found.power(), expected.power());
        return sign == 0 ? Verdict.Kind.CONSISTENT : sign < 0 ? Verdict.Kind.BELOW : Verdict.Kind.ABOVE;
    }
}
