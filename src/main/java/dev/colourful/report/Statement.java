package dev.colourful.report;

import dev.colourful.analysis.statistics.Estimate;
import dev.colourful.analysis.statistics.Verdict;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * One of the paper's quantitative statements, as a range in which a measured quantity should lie.
 *
 * @param papersFigure the paper's own number or words for that quantity
 * @param construction how our implementation decides the quantity, so that it is no test of the paper; otherwise empty
 */
public record Statement(
        Kind kind,
        String section,
        String text,
        String papersFigure,
        double low,
        double high,
        Function<PaperMeasures, Stream<Measured>> measure,
        String construction) {
    Statement decidedBy(String reason) {
        return new Statement(kind, section, text, papersFigure, low, high, measure, reason);
    }

    /** How the timed algorithms found their nearest points. */
    public enum Nearest {
        NOT_NEEDED,
        /** By an active-set method started cold, as in the paper. */
        COLD,
        JOPTIMIZER
    }

    /** What the quantity is taken from. */
    public enum Kind {
        TIME,
        COUNT
    }

    /**
     * The quantity on one generator.
     *
     * @param counts the iterations and pivots behind a ratio of times, which often explain it
     */
    public record Measured(String generator, int dimension, Estimate value, String counts, Nearest nearest) {
        Measured(String generator, int dimension, Estimate value) {
            this(generator, dimension, value, "", Nearest.NOT_NEEDED);
        }
    }

    /** Whether the interval lies inside the range, outside it, or across one of its ends, unless our own code decides that. */
    public enum Standing {
        HOLDS,
        FAILS,
        OPEN,
        BY_CONSTRUCTION
    }

    /**
     * One row of the table of statements.
     *
     * @param withJOptimizer the same quantity with JOptimizer's nearest points, where {@code measured} is of the cold variants
     */
    public record Test(Statement statement, Measured measured, Optional<Estimate> withJOptimizer) {
        public Standing standing() {
            if (!statement.construction.isEmpty()) {
                return Standing.BY_CONSTRUCTION;
            }
            return switch (Verdict.judge(measured.value, statement.low, statement.high)) {
                case CONSISTENT -> Standing.HOLDS;
                case BELOW, ABOVE -> Standing.FAILS;
                case INCONCLUSIVE -> Standing.OPEN;
            };
        }
    }
}
