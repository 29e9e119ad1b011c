package dev.colourful.files;

import dev.colourful.files.Lines.Line;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.ToLongFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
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

        long names() {
            return cells.stream()
                    .filter(cell -> !cell.isEmpty() && !CellNumbers.isNumber(cell))
                    .count();
        }

        /** Numbers, and at most so many names. A lone "1,5" is two numbers, not one. */
        boolean isPoint(long mostNames) {
            return cells.stream().anyMatch(CellNumbers::isNumber)
                    && names() <= mostNames
                    && (width() > 1 || !cells.get(0).contains(","));
        }

        /** Whether its numbers are 0, 1, 2 and so on, which is how pandas heads columns that have no names. */
        boolean countsColumns() {
            List<String> numbers = cells.stream().filter(CellNumbers::isNumber).toList();
            return !numbers.isEmpty() && countsFrom(0, numbers);
        }

        /** Whether its numbers are (1), (2) and so on, which heads columns far more often than it means -1 and -2. */
        boolean countsInBrackets() {
            List<String> numbers = cells.stream().filter(CellNumbers::isNumber).toList();
            return numbers.size() > 1
                    && IntStream.range(0, numbers.size())
                            .allMatch(i -> numbers.get(i).equals("(" + (i + 1) + ")"));
        }

        boolean hasNameInside() {
            return IntStream.range(1, width() - 1).anyMatch(i -> !CellNumbers.isNumber(cells.get(i)));
        }

        boolean namesColour() {
            return width() > 1 && cells.stream().anyMatch(COLOUR.asMatchPredicate());
        }

        long values() {
            return cells.stream()
                    .filter(cell ->
                            VALUE.matcher(cell).matches() || (CellNumbers.isNumber(cell) && !countsInBrackets()))
                    .count();
        }
    }

    /** {@code headed} is null if the user has not said whether there is a header. */
    static TableStart read(Source source, Lines lines, @Nullable Boolean headed, Consumer<String> warnings)
            throws IOException {
        Line top = lines.next();
        Line comment = lines.comment;
        if (top == null) {
            throw source.error(comment == null ? "is empty" : "has no points: every line starts with #, a comment");
        }
        List<Line> sample = sample(top, lines);
        Separator separator = separator(source, sample);
        if (Boolean.FALSE.equals(headed)) {
            return new TableStart(separator, List.of(), sample);
        }
        List<Row> rows = split(sample, separator);
        // Negated, so that a tie goes to fewer names.
        long names = Math.max(1, -commonest(rows, Long.MAX_VALUE, row -> -row.names()));
        int width = (int) commonest(rows, names, Row::width);
        int header = header(rows, width, names, separator);
        int first = header + 1;
        while (header < 0 && first < rows.size() - 1 && isTitle(rows.get(first), width, names)) {
            first++;
        }
        List<Row> below = rows.subList(first, rows.size());
        List<String> headings = header >= 0 ? headings(rows, header) : commentedHeader(comment, separator, width);
        if (first > 0
                && !below.isEmpty()
                && rows.get(first - 1).width() == width - 1
                && lacksHeadingOfRowNames(rows.get(first - 1), below, separator, headed != null, warnings)) {
            headings = new ArrayList<>(rows.get(first - 1).cells);
            headings.add(0, "");
        } else if (headings.isEmpty() && (headed != null || headsAnIndex(below))) {
            headings = rows.get(first++).cells;
        } else if (headings.isEmpty() && mayNumberColumns(below)) {
            warnings.accept(
                    "line " + below.get(0).line.number() + ", "
                            + Source.quote(below.get(0).line.text())
                            + ", is read as a point, but may be a header of column numbers; --header or --no-header says which");
        }
        if (first == sample.size()) {
            throw source.error(sample.get(first - 1).number(), "no points follow the header");
        }
        return new TableStart(separator, headings, sample.subList(first, sample.size()));
    }

    private static List<Line> sample(Line top, Lines lines) throws IOException {
        List<Line> sample = new ArrayList<>();
        long characters = 0;
        for (Line line = top; line != null; ) {
            sample.add(line);
            characters += line.text().length();
            line = sample.size() < SAMPLE_LINES && characters < 2L * Lines.LONGEST ? lines.next() : null;
        }
        return sample;
    }

    private static Separator separator(Source source, List<Line> sample) throws IOException {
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
        return separator;
    }

    /** R's write.table puts no heading over the row names. A title can be as wide by chance, so more must show it. */
    private static boolean lacksHeadingOfRowNames(
            Row above, List<Row> rows, Separator separator, boolean stated, Consumer<String> warnings) {
        List<String> names = rows.stream()
                .map(row -> row.cells.isEmpty() ? "" : row.cells.get(0))
                .toList();
        if (!mayNameRows(names)) {
            return false;
        }
        boolean quoted = Stream.of(above, rows.get(0))
                .allMatch(row -> row.line.text().strip().startsWith("\""));
        boolean inColumns = separator != Separator.SPACES && above.width() > 1;
        if (stated || quoted || inColumns || countsFrom(1, names)) {
            return true;
        }
        if (CellNumbers.isNumber(names.get(0))) {
            warnings.accept("line " + above.line.number() + " is skipped as a title; if it is a header, and column 1"
                    + " holds R's row names, give --header");
        }
        return false;
    }

    /** Row names are words or whole numbers, and no two are the same. */
    static boolean mayNameRows(List<String> cells) {
        return cells.stream().distinct().count() == cells.size()
                && cells.stream().allMatch(cell -> !CellNumbers.isNumber(cell) || cell.matches("\\d+"));
    }

    /** As pandas writes ",0,1" above "0,0.5,0.5". */
    private static boolean headsAnIndex(List<Row> rows) {
        if (rows.size() < 2 || !rows.get(0).countsColumns() || rows.get(1).cells.isEmpty()) {
            return false;
        }
        String corner = rows.get(0).cells.get(0);
        String under = rows.get(1).cells.get(0);
        return corner.isEmpty()
                ? !under.isEmpty()
                : Columns.ROW_LABEL.matcher(corner).matches() && !under.equals(corner);
    }

    /** A first row such as "red,0,1" is surely a point if its colour comes again. */
    private static boolean mayNumberColumns(List<Row> rows) {
        Row first = rows.get(0);
        return first.countsColumns()
                && first.width() - first.names() > 1
                && first.cells.stream()
                        .filter(cell -> !cell.isEmpty() && !CellNumbers.isNumber(cell))
                        .noneMatch(name -> rows.stream().skip(1).anyMatch(row -> row.cells.contains(name)));
    }

    private static boolean countsFrom(int start, List<String> cells) {
        return IntStream.range(0, cells.size()).allMatch(i -> cells.get(i).equals(String.valueOf(start + i)));
    }

    private static List<Row> split(List<Line> lines, Separator separator) {
        return lines.stream()
                .map(line -> new Row(line, separator.split(line.text())))
                .toList();
    }

    /** Words with a number among them may be prose, so between spaces they count least. */
    private static long score(List<Row> rows, Separator separator) {
        boolean spaces = separator == Separator.SPACES;
        long score = 0;
        for (Row row : rows) {
            if (row.isPoint(1) && (row.width() > 1 || spaces)) {
                score += row.hasNameInside() ? 4 : 8;
            } else if (row.namesColour()) {
                // A title in words may mention colours.
                score += spaces ? 2 : 6;
            } else if (row.isPoint(Long.MAX_VALUE)) {
                score += spaces ? 1 : 3;
            }
        }
        return score;
    }

    /** The commonest value of something among the points, the larger on a tie; 0 if there is no point. */
    private static long commonest(List<Row> rows, long mostNames, ToLongFunction<Row> trait) {
        Map<Long, Integer> counts = new HashMap<>();
        rows.stream()
                .filter(row -> row.isPoint(mostNames))
                .forEach(row -> counts.merge(trait.applyAsLong(row), 1, Integer::sum));
        return counts.entrySet().stream()
                .max(Map.Entry.<Long, Integer>comparingByValue().thenComparing(Map.Entry.comparingByKey()))
                .map(Map.Entry::getKey)
                .orElse(0L);
    }

    /** The last line above the points that names the colour column, or else has a word over each column; or -1. */
    private static int header(List<Row> rows, int width, long names, Separator separator) {
        int named = -1;
        int worded = -1;
        for (int i = 0; i < rows.size(); i++) {
            Row row = rows.get(i);
            if (row.namesColour() && (row.width() == width || width == 0 || separator != Separator.SPACES)) {
                named = i;
            } else if (row.width() == width && row.isPoint(names) && !(i == 0 && row.countsInBrackets())) {
                break;
            } else if (row.width() == width && row.values() == 0) {
                worded = i;
            }
        }
        return named >= 0 ? named : worded;
    }

    /** The row above, if this one holds units, as "-,kg,cm" does under the heading of some row names. */
    private static List<String> headings(List<Row> rows, int header) {
        Row row = rows.get(header);
        Row above = rows.get(Math.max(0, header - 1));
        if (above.width() != row.width() || row.width() == 0 || row.namesColour()) {
            return row.cells;
        }
        String corner = above.cells.get(0);
        boolean units = (corner.isEmpty() || Columns.ROW_LABEL.matcher(corner).matches())
                && !above.cells.subList(1, above.width()).contains("")
                && row.cells.get(0).chars().noneMatch(Character::isLetter);
        return units ? above.cells : row.cells;
    }

    private static boolean isTitle(Row row, int width, long names) {
        boolean pointAnyhow = Arrays.stream(Separator.values())
                .map(other -> new Row(row.line, other.split(row.line.text())))
                .anyMatch(split -> split.isPoint(names) && split.width() == width);
        return !pointAnyhow && (row.values() == 0 ? row.width() > 0 : 2 * row.values() < row.width() - (names - 1));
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
