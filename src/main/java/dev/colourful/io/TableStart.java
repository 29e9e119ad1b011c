package dev.colourful.io;

import dev.colourful.io.Lines.Line;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * What the first lines of a file show: the separator, the header, and where the points begin. A line that may be a
 * damaged point is never taken for a title, so that it is reported and not lost.
 *
 * @param header empty if there is none
 * @param rows the lines of points that were read ahead; at least one
 */
record TableStart(Separator separator, List<String> header, List<Line> rows) {
    static final Pattern COLOUR = Pattern.compile("colou?rs?", Pattern.CASE_INSENSITIVE);

    private static final int SAMPLE_LINES = 100;
    private static final Pattern VALUE =
            Pattern.compile("[-+−]?([.,]?\\d.*|nan|inf|infinity)|n/?a|null|none|#.+", Pattern.CASE_INSENSITIVE);

    /** A line as one separator splits it. */
    private record Row(Line line, List<String> cells) {
        int width() {
            return cells.size();
        }

        /** CellNumbers, and at most one name. A lone "1,5" is two numbers, not one. */
        boolean isPoint() {
            long numbers = cells.stream().filter(CellNumbers::isNumber).count();
            long filled = cells.stream().filter(cell -> !cell.isEmpty()).count();
            return numbers > 0
                    && filled - numbers <= 1
                    && (width() > 1 || !cells.get(0).contains(","));
        }

        boolean hasNameInside() {
            return IntStream.range(1, width() - 1).anyMatch(i -> !CellNumbers.isNumber(cells.get(i)));
        }

        boolean namesColour() {
            return width() > 1 && cells.stream().anyMatch(COLOUR.asMatchPredicate());
        }

        long values() {
            return cells.stream().filter(VALUE.asMatchPredicate()).count();
        }
    }

    static TableStart read(Source source, Lines lines) throws IOException {
        List<Line> sample = new ArrayList<>();
        Line comment = null;
        long characters = 0;
        while (sample.size() < SAMPLE_LINES && characters < 2L * Lines.LONGEST) {
            Line line = lines.next();
            if (line == null) {
                break;
            } else if (!line.isComment()) {
                sample.add(line);
                characters += line.text().length();
            } else if (sample.isEmpty()) {
                comment = line;
            }
        }
        if (sample.isEmpty()) {
            throw source.error(comment == null ? "is empty" : "has no points: every line starts with #, a comment");
        }
        return of(source, sample, comment);
    }

    private static TableStart of(Source source, List<Line> sample, @Nullable Line comment) throws IOException {
        Separator separator = Separator.COMMA;
        long best = 0;
        for (Separator candidate : Separator.values()) {
            long score = score(split(sample, candidate), candidate);
            if (score > best) {
                best = score;
                separator = candidate;
            }
        }
        if (best == 0) {
            Line last = sample.get(sample.size() - 1);
            throw source.error(
                    last.number(),
                    "found no row of coordinates up to here; expected rows such as 'red,0.5,-1', not "
                            + Source.quote(last.text()));
        }
        List<Row> rows = split(sample, separator);
        int width = usualWidth(rows);
        int header = header(rows, width, separator);
        int first = header + 1;
        while (header < 0 && isTitle(rows.get(first), width)) {
            first++;
        }
        if (first == sample.size()) {
            throw source.error(sample.get(header).number(), "no points follow the header");
        }
        List<String> names = header >= 0 ? rows.get(header).cells : commentedHeader(comment, separator, width);
        return new TableStart(separator, names, sample.subList(first, sample.size()));
    }

    private static List<Row> split(List<Line> lines, Separator separator) {
        return lines.stream()
                .map(line -> new Row(line, separator.split(line.text())))
                .toList();
    }

    private static long score(List<Row> rows, Separator separator) {
        long score = 0;
        for (Row row : rows) {
            if (row.isPoint() && (row.width() > 1 || separator == Separator.SPACES)) {
                score += row.hasNameInside() ? 2 : 4;
            } else if (row.namesColour()) {
                // A title in words may mention colours.
                score += separator == Separator.SPACES ? 1 : 3;
            }
        }
        return score;
    }

    /** The commonest number of cells in a point, the larger on a tie; 0 if there is no point. */
    private static int usualWidth(List<Row> rows) {
        Map<Integer, Integer> counts = new HashMap<>();
        rows.stream().filter(Row::isPoint).forEach(row -> counts.merge(row.width(), 1, Integer::sum));
        return counts.entrySet().stream()
                .max(Map.Entry.<Integer, Integer>comparingByValue().thenComparing(Map.Entry.comparingByKey()))
                .map(Map.Entry::getKey)
                .orElse(0);
    }

    /** The last line above the points that names the colour column, or else has a word over each column; or -1. */
    private static int header(List<Row> rows, int width, Separator separator) {
        int named = -1;
        int worded = -1;
        for (int i = 0; i < rows.size(); i++) {
            Row row = rows.get(i);
            if (row.namesColour() && (row.width() == width || width == 0 || separator != Separator.SPACES)) {
                named = i;
            } else if (row.width() == width && row.isPoint()) {
                break;
            } else if (row.width() == width && row.values() == 0) {
                worded = i;
            }
        }
        return named >= 0 ? named : worded;
    }

    private static boolean isTitle(Row row, int width) {
        boolean pointAnyhow = Arrays.stream(Separator.values())
                .map(other -> new Row(row.line, other.split(row.line.text())))
                .anyMatch(split -> split.isPoint() && split.width() == width);
        return !pointAnyhow && 2 * row.values() < row.width();
    }

    /** NumPy's savetxt writes its header as a comment. */
    private static List<String> commentedHeader(@Nullable Line comment, Separator separator, int width) {
        if (comment == null) {
            return List.of();
        }
        Row row = new Row(comment, separator.split(comment.text().strip().substring(1)));
        return row.namesColour() && row.width() == width ? row.cells : List.of();
    }
}
