package dev.colourful.files;

import dev.colourful.problem.Rounding;
import java.math.BigDecimal;
import java.util.regex.Pattern;

/**
 * Finds the numbers that reading would change unnoticed. A decimal such as 0.1 shows that it was rounded. One that rounds
 * to a whole number, or to a short binary fraction, does not, and the solver would prove things about the wrong number.
 */
public final class WrittenNumbers {
    /** Follows the quoted number in its refusal. */
    public static final String UNHELD =
            " is a whole number that a double cannot hold exactly; subtract a common offset,"
                    + " or write it with an exponent to have it rounded";

    private static final Pattern WHOLE = Pattern.compile("[-+]?\\d++(\\.0*+)?");
    private static final Pattern NOT_ZERO = Pattern.compile("[-+0.]*+[1-9].*");
    private static final Pattern DECIMAL = Pattern.compile("[-+]?[\\d.]++([eE][-+]?\\d++)?");

    /** A double keeps so many digits. */
    private static final int SAFE_LENGTH = 15;

    /** No double needs more to be written out in full, and BigDecimal would be slow on a longer text. */
    private static final int LONGEST = 2000;

    private WrittenNumbers() {}

    /** Whether the double looks exact, but is not the number that was written in Java's syntax. */
    public static boolean isChanged(String written, double value) {
        boolean shortAndWhole = written.length() <= SAFE_LENGTH
                && value == Math.rint(value)
                && written.indexOf('e') < 0
                && written.indexOf('E') < 0;
        if (shortAndWhole
                || !Double.isFinite(value)
                || !Rounding.isAbsent(value)
                || !DECIMAL.matcher(written).matches()) {
            return false;
        }
        return value == 0
                ? NOT_ZERO.matcher(written).matches()
                : written.length() > LONGEST || new BigDecimal(written).compareTo(new BigDecimal(value)) != 0;
    }

    /** Whether it is a whole number with all its digits, none of which may then be lost. */
    public static boolean isSpeltOut(String written) {
        return WHOLE.matcher(written).matches();
    }

    /** The warning for a number that is changed but not refused. */
    public static String change(String written, double value) {
        String exact = new BigDecimal(value).toPlainString();
        return Source.quote(written) + " is read as the nearest double, " + Source.quote(exact)
                + ", and any proof is about that number";
    }
}
