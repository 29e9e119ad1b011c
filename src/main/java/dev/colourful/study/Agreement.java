package dev.colourful.study;

import java.util.Locale;

/** How a cell stands to the paper's. */
public enum Agreement {
    /** The gap is within 5%, and within both sampling errors and the paper's rounding. */
    AGREES,
    /** Within 5%, but beyond those errors. */
    CLOSE,
    /** The errors explain the gap, but it is over 5%, or they could hide one of 25%. */
    NOISY,
    /** Beyond the errors, and beyond 5%. */
    DIFFERS,
    /** Too few samples to know the sampling error. */
    TOO_FEW,
    /** Another angle, spread or start than the paper's, so a gap is an effect and not a disagreement. */
    OTHER_SETUP,
    /** The paper has no figure. */
    NEW,
    /** The budget does not pay for one instance. */
    OVER_BUDGET,
    /** None of its instances has been solved yet. */
    PENDING;

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
