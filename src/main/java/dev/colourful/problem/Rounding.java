package dev.colourful.problem;

import java.util.HashSet;
import java.util.Set;
import java.util.stream.Stream;

/** Tells data that was exact as written, such as whole numbers, from data that reading has rounded, such as 0.1. Internal. */
public final class Rounding {
    /** A number with at most ten binary places, such as 4.125, is what was meant. */
    private static final double PLACES = 0x1p10;

    /** From here a rounded number could have so few places by chance. */
    private static final double LARGEST_WITH_PLACES = 0x1p32;

    /** So is one with at most 13 significant bits, at any scale. */
    private static final int ZERO_BITS = 40;

    /** From here every double is whole, whatever was written. */
    private static final double HUGE = 0x1p53;

    /** So many different huge values are taken for no-data values, and more for rounded measurements. */
    private static final int MOST_HUGE_VALUES = 2;

    private Rounding() {}

    /** Stops reading at the first coordinate that holds rounding. */
    public static boolean isAbsent(Stream<double[]> points) {
        Set<Double> huge = new HashSet<>();
        return points.allMatch(point -> {
            for (double value : point) {
                if (Long.numberOfTrailingZeros(Double.doubleToLongBits(value)) >= ZERO_BITS) {
                    continue;
                }
                if (Math.abs(value) >= HUGE) {
                    huge.add(Math.abs(value));
                } else if (value != Math.rint(value)
                        && (value * PLACES != Math.rint(value * PLACES) || Math.abs(value) >= LARGEST_WITH_PLACES)) {
                    return false;
                }
            }
            return huge.size() <= MOST_HUGE_VALUES;
        });
    }
}
