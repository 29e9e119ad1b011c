package dev.colourful.files;

import com.fasterxml.jackson.core.io.NumberInput;
import java.io.IOException;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the numbers of one file, which must agree on a decimal mark. */
final class CellNumbers {
    private static final char MINUS_SIGN = 0x2212;
    private static final Pattern THOUSANDS = Pattern.compile("[-+−]?[1-9]\\d{0,2},\\d{3}");
    private static final Pattern MISSING = Pattern.compile("(?i)#?n/?a|<na>|nan|null|none|[-?.]");

    /** As NumPy 2 prints a scalar. */
    private static final Pattern NUMPY = Pattern.compile("(?:np|numpy)\\.(?:float|u?int)\\d{1,3}\\((.*)\\)");

    /** As accountants write a negative number. */
    private static final Pattern BRACKETED = Pattern.compile("\\(([\\d.,]+)%?\\)");

    private final Source source;
    private long firstPointLine;
    private long firstCommaLine;
    private String firstWithComma = "";
    private boolean commaIsDecimal;
    private long changed;
    private String firstChange = "";

    CellNumbers(Source source, Separator separator) {
        this.source = source;
        // Semicolons are what spreadsheets write where the comma is the decimal mark.
        commaIsDecimal = separator == Separator.SEMICOLON;
    }

    /** A sign, digits around a point or comma, and an exponent; narrower than Java's syntax, which takes "1f". */
    static boolean isNumber(String written) {
        String cell = bare(written);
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
            throw source.error(
                    line, "column " + (column + 1) + " holds " + Source.quote(cell) + ", which is not a number");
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
        if (WrittenNumbers.isChanged(plain, value)) {
            if (WrittenNumbers.isSpeltOut(plain)) {
                throw source.error(line, Source.quote(cell) + WrittenNumbers.UNHELD);
            }
            if (changed++ == 0) {
                firstChange = "line " + line + ": " + WrittenNumbers.change(cell, value);
            }
        }
        return value;
    }

    private void noteMark(String cell, long line) throws IOException {
        if (cell.indexOf(',') >= 0) {
            commaIsDecimal = commaIsDecimal || !THOUSANDS.matcher(cell).matches();
            if (firstCommaLine == 0) {
                firstCommaLine = line;
                firstWithComma = cell;
            }
        } else if (firstPointLine == 0 && cell.indexOf('.') >= 0) {
            firstPointLine = line;
        }
        if (firstCommaLine > 0 && firstPointLine > 0) {
            throw source.error(
                    firstCommaLine,
                    Source.quote(firstWithComma) + " has a comma, but line " + firstPointLine
                            + " has a decimal point; use one decimal mark and no thousands separators");
        }
    }

    /** Only the whole file can show that its commas never settled the matter. */
    void finish(Consumer<String> warnings) throws IOException {
        if (firstCommaLine > 0 && !commaIsDecimal) {
            throw source.error(
                    firstCommaLine,
                    "the comma in " + Source.quote(firstWithComma)
                            + " may mark decimals or thousands; use a decimal point and no thousands separators");
        }
        if (changed > 0) {
            warnings.accept(firstChange + (changed > 1 ? "; " + changed + " values are rounded so" : ""));
        }
    }
}
