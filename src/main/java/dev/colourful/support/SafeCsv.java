package dev.colourful.support;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.StringWriter;
import java.util.List;
import java.util.regex.Pattern;
import org.apache.commons.io.function.Uncheck;

/** Writes a table of results as CSV in which a spreadsheet finds no formula. */
public final class SafeCsv {
    private static final Pattern FORMULA = Pattern.compile("[\\t\\r]|\\s*[=+@-]");
    private static final Pattern NUMBER = Pattern.compile("[+-]?\\d+(\\.\\d+)?([eE][+-]?\\d+)?");

    private SafeCsv() {}

    /** The header is the first row. */
    public static String text(List<List<String>> rows) {
        StringWriter text = new StringWriter();
        CsvWriter csv = CsvWriter.builder().lineDelimiter(LineDelimiter.LF).build(text);
        rows.forEach(row -> csv.writeRecord(row.stream().map(SafeCsv::defuse).toList()));
        Uncheck.run(csv::close);
        return text.toString();
    }

    private static String defuse(String cell) {
        return FORMULA.matcher(cell).lookingAt() && !NUMBER.matcher(cell).matches() ? "'" + cell : cell;
    }
}
