package dev.colourful.files;

import com.fasterxml.jackson.core.io.NumberInput;
import java.io.IOException;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the numbers of one file, which must agree on a decimal mark. */
final class CellNumbers {
    private static final char MINUS_SIGN = 0x2212;

    /** Digits in groups of three, as in 1.200, 1 200 and 1'200.50. */
    private static final Pattern GROUPED =
            Pattern.compile("[-+−]?[1-9]\\d{0,2}(?:[.,'’_\\p{Zs}]\\d{3}){1,9}(?:[.,]\\d+)?");

    private static final Pattern MISSING = Pattern.compile("(?i)#?n/?a|<na>|nan|null|none|[-?.]");

    /** As NumPy 2 prints a scalar. */
    private static final Pattern NUMPY = Pattern.compile("(?:np|numpy)\\.(?:float|u?int)\\d{1,3}\\((.*)\\)");

    /** As accountants write a negative number. */
    private static final Pattern BRACKETED = Pattern.compile("\\(([\\d.,]+)%?\\)");

    private final Source source;
    private final Separator separator;
    private final WrittenNumbers written;

    /** The first number with a decimal mark, and its line; 0 while there is none. */
    private String marked = "";

    private long markedLine;

    /** Whether some number has its mark where no thousands separator could stand. */
    private boolean markIsDecimal;

    CellNumbers(Source source, Separator separator, WrittenNumbers written) {
        this.source = source;
        this.separator = separator;
        this.written = written;
    }

    /** Whether the cell would be a number but for its thousands separators. */
    static boolean isGrouped(String cell) {
        return !isNumber(cell) && GROUPED.matcher(bare(cell)).matches();
    }

    /** {@code column} counts from 0. */
    static String notANumber(String cell, int column) {
        return "column " + (column + 1) + " holds " + Source.quote(cell) + ", which is not a number"
                + (isGrouped(cell) ? "; write it without thousands separators" : "");
    }

    /** A sign, digits around a point or comma, and an exponent; narrower than Java's syntax, which takes "1f". */
    static boolean isNumber(String text) {
        String cell = bare(text);
        int start = afterSign(cell, 0);
        int end = afterDigits(cell, start);
        int digits = end - start;
        if (isAt(cell, end, ".,")) {
            int fraction = end + 1;
            end = afterDigits(cell, fraction);
            digits += end - fraction;
        }
        if (isAt(cell, end, "eEdD")) {
            int exponent = afterSign(cell, end + 1);
            end = afterDigits(cell, exponent);
            digits = end > exponent ? digits : 0;
        }
        return digits > 0 && end == cell.length();
    }

    /** The number that a cell dresses up, or else the cell. A percentage keeps its scale: 4% is 4. */
    private static String bare(String cell) {
        char last = cell.isEmpty() ? '0' : cell.charAt(cell.length() - 1);
        if (last != ')') {
            return last == '%' ? cell.substring(0, cell.length() - 1).stripTrailing() : cell;
        }
        Matcher bracketed = BRACKETED.matcher(cell);
        Matcher numpy = NUMPY.matcher(cell);
        return bracketed.matches() ? "-" + bracketed.group(1) : numpy.matches() ? numpy.group(1) : cell;
    }

    static boolean isPercentage(String cell) {
        return cell.endsWith("%") || cell.endsWith("%)");
    }

    /** Whether the cell is empty, or holds what R, pandas, a database or a spreadsheet writes for no value. */
    static boolean isMissing(String cell) {
        // Nearly every cell ends in a digit, and so is spared the pattern.
        return cell.isEmpty()
                || (!Character.isDigit(cell.charAt(cell.length() - 1))
                        && MISSING.matcher(bare(cell)).matches());
    }

    private static boolean isAt(String cell, int index, String choices) {
        return index < cell.length() && choices.indexOf(cell.charAt(index)) >= 0;
    }

    private static int afterSign(String cell, int index) {
        return isAt(cell, index, "-+" + MINUS_SIGN) ? index + 1 : index;
    }

    private static int afterDigits(String cell, int start) {
        int end = start;
        while (end < cell.length() && cell.charAt(end) >= '0' && cell.charAt(end) <= '9') {
            end++;
        }
        return end;
    }

    /** The nearest double. {@code column} counts from 0. */
    double parse(String cell, long line, int column) throws IOException {
        if (!isNumber(cell)) {
            throw source.error(line, notANumber(cell, column));
        }
        noteMark(bare(cell), line);
        String plain = bare(cell)
                .replace(',', '.')
                .replace(MINUS_SIGN, '-')
                .replace('D', 'e')
                .replace('d', 'e');
        double value = NumberInput.parseDouble(plain, true);
        if (Double.isInfinite(value)) {
            throw source.error(line, Source.quote(cell) + " is too large for a double");
        }
        written.note(plain, value, () -> "line " + line);
        return value;
    }

    private void noteMark(String cell, long line) throws IOException {
        boolean comma = cell.indexOf(',') >= 0;
        if (!comma && cell.indexOf('.') < 0) {
            return;
        }
        markIsDecimal = markIsDecimal || !GROUPED.matcher(cell).matches();
        if (markedLine == 0) {
            markedLine = line;
            marked = cell;
        } else if (comma != marked.contains(",")) {
            throw source.error(
                    comma ? line : markedLine,
                    Source.quote(comma ? cell : marked) + " has a comma, but line " + (comma ? markedLine : line)
                            + " has a decimal point; use one decimal mark and no thousands separators");
        }
    }

    /** Only the whole file can show that its marks never settled the matter. */
    void finish(Consumer<String> warnings) throws IOException {
        // Semicolons are what spreadsheets write where the comma is the decimal mark.
        if (marked.contains(",") && !markIsDecimal && separator != Separator.SEMICOLON) {
            throw source.error(
                    markedLine,
                    "the comma in " + Source.quote(marked)
                            + " may mark decimals or thousands; use a decimal point and no thousands separators");
        }
        // Where commas part the columns, the point is the decimal mark.
        if (!marked.isEmpty() && !markIsDecimal && separator != Separator.COMMA) {
            warnings.accept("line " + markedLine + ": " + Source.quote(marked)
                    + " is read as " + marked.replace(',', '.').replaceFirst("\\.?0*$", "")
                    + ", but may be " + marked.replaceAll("[.,]", "")
                    + " with a thousands separator; if it is, save the table without them");
        }
        written.report(warnings);
    }
}
