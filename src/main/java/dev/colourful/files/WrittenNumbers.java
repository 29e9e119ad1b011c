package dev.colourful.files;

import dev.colourful.input.BadInputException;
import dev.colourful.problem.Rounding;
import java.math.BigDecimal;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.regex.Pattern;

/**
 * Finds the numbers that reading would change unnoticed. A decimal such as 0.1 shows that it was rounded. One that rounds
 * to a whole number, or to a short binary fraction, does not, and the solver would prove things about the wrong number.
 */
public final class WrittenNumbers {
    private static final Pattern WHOLE = Pattern.compile("[-+]?\\d++(\\.0*+)?");
    private static final Pattern NOT_ZERO = Pattern.compile("[-+0.]*+[1-9].*");
    private static final Pattern DECIMAL = Pattern.compile("[-+]?[\\d.]++([eE][-+]?\\d++)?");

    /** A double keeps so many digits. */
    private static final int SAFE_LENGTH = 15;

    /** No double needs more to be written out in full, and BigDecimal would be slow on a longer text. */
    private static final int LONGEST = 2000;

    private final boolean forProof;
    private boolean anyRounded;
    private long unreported;
    private String firstUnreported = "";

    /** For the numbers of one command. If it asks for a proof, a whole number with all its digits may lose none. */
    public WrittenNumbers(boolean forProof) {
        this.forProof = forProof;
    }

    /** Takes note of a number in Java's syntax, and of the double that it was read as. */
    public void note(String written, double value, Supplier<String> place) {
        if (!isChanged(written, value)) {
            return;
        }
        if (forProof && WHOLE.matcher(written).matches()) {
            throw new BadInputException(place.get() + ": " + Source.quote(written)
                    + " is a whole number that a double cannot hold, so --exact can prove nothing about it;"
                    + " subtract a common offset, or leave out --exact");
        }
        anyRounded = true;
        if (unreported++ == 0) {
            firstUnreported = place.get() + ": " + Source.quote(written) + " is read as the nearest double, "
                    + Source.quote(new BigDecimal(value).toPlainString()) + ", and the answer is about that number";
        }
    }

    /** One warning for all that were changed since the last. */
    public void report(Consumer<String> warnings) {
        if (unreported > 0) {
            warnings.accept(firstUnreported + (unreported > 1 ? "; " + unreported + " values are rounded so" : ""));
        }
        unreported = 0;
    }

    public boolean anyRounded() {
        return anyRounded;
    }

    /** What a verdict must add, so that it claims nothing of numbers that it never saw. Empty if none was changed. */
    public String caveat() {
        return anyRounded ? "; this is about the numbers as rounded, and may be false of them as written" : "";
    }

    /** A proof that was asked for is about the doubles. One that was not would be taken for a proof of what was written. */
    public boolean admitProof() {
        return forProof || !anyRounded;
    }

    /** Whether the double looks exact, but is not the number that was written in Java's syntax. */
    private static boolean isChanged(String written, double value) {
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
}
