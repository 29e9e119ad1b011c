package dev.colourful.study;

import java.util.List;
import java.util.OptionalDouble;

/**
 * Prices the cells that the paper found too large. The price comes from the paper's table and not from a clock, so
 * every machine and every shard plans the same samples. StrictMath keeps it the same on every JVM.
 */
final class OperationBudget {
    /** An iteration is priced at n²(n + this), with n = d + 1: small matrices cost far more than their n³. */
    private static final int OVERHEAD = 200;

    private OperationBudget() {}

    /** Extends a column that the paper gave up on past its last measured cell; empty for any other cell. */
    static OptionalDouble expectedIterations(String generator, String algorithm, int dimension) {
        List<Paper.Count> column = Paper.column(generator, algorithm);
        if (column.stream().noneMatch(count -> count.status().equals("large"))) {
            return OptionalDouble.empty();
        }
        List<Paper.Count> measured =
                column.stream().filter(Paper.Count::measured).toList();
        Paper.Count last = measured.get(measured.size() - 1);
        Paper.Count before = measured.get(measured.size() - 2);
        if (dimension <= last.dimension()) {
            return OptionalDouble.empty();
        }
        // Guessing grows exponentially with d, and pivoting like a power of it.
        double strides = last.algorithm().equals("A7")
                ? (double) (dimension - last.dimension()) / (last.dimension() - before.dimension())
                : StrictMath.log((double) dimension / last.dimension())
                        / StrictMath.log((double) last.dimension() / before.dimension());
        return OptionalDouble.of(last.mean() * StrictMath.pow(last.mean() / before.mean(), strides));
    }

    /** How many iterations the budget, in billions of operations, pays for. */
    static long iterations(double budget, int dimension) {
        return (long) (budget * 1e9 / price(dimension));
    }

    /** Of one iteration, in operations. */
    static double price(int dimension) {
        double n = dimension + 1;
        return n * n * (n + OVERHEAD);
    }
}
