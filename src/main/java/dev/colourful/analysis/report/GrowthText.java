package dev.colourful.analysis.report;

import dev.colourful.analysis.Growth;
import dev.colourful.analysis.GrowthModel;
import dev.colourful.analysis.Order;
import dev.colourful.analysis.document.Formats;
import java.util.List;
import java.util.OptionalDouble;

/** A series' growth in words. */
final class GrowthText {
    /** A constant under this share of the smallest value is not worth printing. */
    private static final double NEGLIGIBLE = 0.01;

    static final String LOGARITHM = "Times show the power of n, but seldom tell a logarithm from the effect of caches."
            + " Counts do: run the benchmarks with the work profiler (docs/profiler.md).";

    private GrowthText() {}

    /** The formula, or else what is known of the class, and a size that would tell more. */
    static String of(Growth growth) {
        if (growth.orders().isEmpty()) {
            return "";
        }
        return growth.named().map(model -> formula(growth, model)).orElseGet(() -> brief(growth) + remedy(growth));
    }

    /** Such as "n²", "n, up to a logarithm" or "between n and n²". The series must have enough sizes for a class. */
    static String brief(Growth growth) {
        List<Order> orders = growth.orders();
        String lowest = orders.get(0).typeset();
        if (growth.order().isPresent()) {
            return lowest;
        }
        if (growth.power().isPresent()) {
            return lowest + ", up to a logarithm";
        }
        if (growth.fit().tail().value() < 0 && !growth.fits()) {
            return "falls as the size grows";
        }
        Order last = orders.get(orders.size() - 1);
        Order highest = last.power() > orders.get(0).power() ? new Order(last.power(), false) : last;
        return orders.size() == 1 ? "faster than " + lowest : "between " + lowest + " and " + highest.typeset();
    }

    /** Whether it is a time of which only counts could tell more. */
    static boolean hidesALogarithm(Growth growth) {
        return growth.fit().quantity().isTime()
                && growth.basis() == Growth.Basis.SLOPES
                && growth.power().isPresent()
                && growth.named().isEmpty();
    }

    /** Larger sizes meet further caches, so they are no way to a logarithm in times. */
    private static String remedy(Growth growth) {
        OptionalDouble size = growth.sizeToAdd();
        boolean counted = growth.fit().quantity().counted();
        boolean helps = growth.fits()
                && growth.order().isEmpty()
                && (counted || growth.power().isEmpty());
        return helps && size.isPresent() ? "; add size " + Formats.exact(size.getAsDouble()) : "";
    }

    /** Such as "24 µs + 530 ns · n". */
    static String formula(Growth growth, GrowthModel model) {
        boolean constant = model.order().equals(Order.CLASSES.get(0));
        boolean startsUp = !constant
                && !growth.omitsLowerTerms()
                && model.constant()
                        > NEGLIGIBLE * model.at(growth.fit().series().bySize().firstKey());
        return (startsUp ? amount(model.constant(), growth) + " + " : "")
                + amount(model.coefficient(), growth)
                + (constant ? "" : " · " + model.order().typeset())
                + (model.hasStep()
                        ? ", times " + Formats.decimal(model.step(), 1) + " from " + Formats.exact(model.stepFrom())
                        : "")
                + (growth.omitsLowerTerms() ? " + lower terms" : "");
    }

    private static String amount(double value, Growth growth) {
        return growth.fit()
                .quantity()
                .amount(value)
                .replaceFirst(" us$", " µs")
                .replaceFirst("(\\.\\d*[1-9])0+\\b|\\.0+\\b", "$1");
    }
}
