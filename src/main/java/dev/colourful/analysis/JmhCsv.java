package dev.colourful.analysis;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import de.siegmar.fastcsv.reader.FieldMismatchStrategy;
import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads what JMH writes with {@code -rf csv} or {@code -rf scsv}, also after a spreadsheet has saved it again. */
final class JmhCsv {
    /** A line with the headings Benchmark, Score and Unit in any order. The first group is the field separator. */
    static final Pattern HEADER = Pattern.compile("(?im)^(?=(?:.*[,;\\t])?[ \"]*benchmark[ \"]*(?:[,;\\t]|$))"
            + "(?=.*score)(?=.*unit)(?:\"[^\"\\n]*+\"|[^,;\\t\\n\"]++)*+([,;\\t])");

    private static final String PARAM = "param:";

    /** JMH prints six decimals, so a tiny score is known only this well. */
    private static final double ROUNDING = 0.5e-6;

    private final List<Measurement> cells = new ArrayList<>();
    private List<String> header = List.of();

    private JmhCsv() {}

    /** {@code start} is the beginning of the same text, in which {@link #HEADER} must be found. */
    static List<Measurement> read(Reader text, Matcher start) throws IOException {
        JmhCsv file = new JmhCsv();
        text.skip(start.start());
        try (CsvReader<CsvRecord> rows = CsvReader.builder()
                .fieldSeparator(start.group(1))
                .extraFieldStrategy(FieldMismatchStrategy.IGNORE)
                .missingFieldStrategy(FieldMismatchStrategy.IGNORE)
                .trimWhitespacesAroundQuotes(true)
                .allowUnclosedQuote(false)
                .ofCsvRecord(text)) {
            for (CsvRecord row : rows) {
                try {
                    file.add(row.getFields().stream().map(String::strip).toList());
                } catch (IllegalArgumentException e) {
                    throw new IllegalArgumentException(
                            "line " + row.getStartingLineNumber() + ": " + e.getMessage(), e);
                }
            }
        } catch (CsvParseException e) {
            throw new IllegalArgumentException("the CSV is cut short or broken: " + e.getMessage(), e);
        }
        return file.cells;
    }

    private void add(List<String> row) {
        if (row.stream().allMatch(String::isEmpty) || row.equals(header)) {
            return;
        }
        if (header.isEmpty()) {
            header = row;
            return;
        }
        if (row.size() < header.size()
                || !String.join("", row.subList(header.size(), row.size())).isEmpty()) {
            throw new IllegalArgumentException(
                    row.size() + " fields under " + header.size() + " headings; the file is cut short or broken");
        }
        String name = field(row, "benchmark");
        double score = JmhNumbers.score(field(row, "score"));
        Subject subject = subject(row, name.replaceFirst(":.*", ""));
        if (name.contains(":")) {
            // A secondary result follows the row that it belongs to.
            if (!cells.isEmpty() && cells.get(cells.size() - 1).subject().equals(subject)) {
                cells.get(cells.size() - 1)
                        .metrics()
                        .put(
                                name.substring(name.indexOf(':') + 1),
                                new Measurement.Metric(score, field(row, "unit"), Noise.UNKNOWN, List.of()));
            }
            return;
        }
        Noise stated = Noise.ofJmhError(
                JmhNumbers.parse(field(row, "score error.*")) / score, JmhNumbers.parse(field(row, "samples")));
        Noise noise = new Noise(stated.variance() + Math.pow(ROUNDING / score, 2) / 3, stated.freedom());
        double seconds = JmhNumbers.secondsPerOperation(score, field(row, "unit"));
        cells.add(new Measurement(subject, seconds, List.of(), noise, new HashMap<>(), List.of(), 1));
    }

    private Subject subject(List<String> row, String benchmark) {
        Map<String, String> params = new HashMap<>();
        for (int c = 0; c < header.size(); c++) {
            if (header.get(c).toLowerCase(Locale.ROOT).startsWith(PARAM)
                    && !row.get(c).isEmpty()) {
                params.put(header.get(c).substring(PARAM.length()).strip(), row.get(c));
            }
        }
        int threads = Math.max(1, (int) JmhNumbers.parse(field(row, "threads")));
        return new Subject("", "", "", benchmark, field(row, "mode"), threads, params);
    }

    /** Empty if no heading matches. */
    private String field(List<String> row, String heading) {
        for (int c = 0; c < header.size(); c++) {
            if (header.get(c).toLowerCase(Locale.ROOT).matches(heading)) {
                return row.get(c);
            }
        }
        return "";
    }
}
