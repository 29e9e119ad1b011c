package dev.colourful.problem;

import java.util.Locale;

/** How a solve ended. */
public enum Status {
    /** The answer passed the check on the caller's own coordinates. */
    SOLVED,
    /** The algorithm came back to a simplex and would repeat for ever. */
    CYCLED,
    /** Out of iterations, time or colours, or interrupted; the outcome's message says which. */
    LIMIT,
    /** The target is outside one colour's hull, and no solution was met. {@link Outcome#infeasible} says if none exists. */
    OUTSIDE_CORE,
    /** Rounding or a flat simplex stopped the algorithm. */
    NUMERICAL_FAILURE;

    /** Returns the word used in JSON and on the command line, such as {@code outside-core}. */
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
