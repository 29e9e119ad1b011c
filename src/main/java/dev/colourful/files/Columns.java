package dev.colourful.files;

import dev.colourful.files.Lines.Line;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** The part that each column of a table plays: the colour, a coordinate, or none. */
final class Columns {
    static final int NONE = -1;

    /** What R, readr, pandas and people call a column of row names. */
    static final Pattern ROW_LABEL =
            Pattern.compile("(?i)id|index|point|row|row[._ ]?names?|rowid|\\.\\.\\.\\d+|unnamed: 0(\\.\\d+)*|level_0");

    /** Other headings of identifiers, such as point_id, OBJECTID and sampleNo. The values must bear them out. */
    private static final Pattern IDENTIFIER = Pattern.compile(
            "(?i:(.*[^\\p{L}])?(id|idx|index|no|nr|num|number|key|seq|serial)[._]?|id[^\\p{L}].*|(object|obj|feature|point|record|sample|station|site|[fgou]|[gu]u)id_?\\d*|#)|.*\\p{Ll}(Id|ID|No|Nr|Index)");

    /** What R's read.csv makes of an empty heading. It may as well be a coordinate, so the values must decide. */
    private static final Pattern RENAMED_BY_R = Pattern.compile("X(\\.\\d+)?");

    /** The surer one first. */
    private static final List<Pattern> COLOUR_NAMES =
            List.of(TableStart.COLOUR, Pattern.compile("(?i)class|group|label"));

    private static final Pattern NOTE = Pattern.compile("(?i)(note|comment|remark)s?");
    private static final Pattern COORDINATE = Pattern.compile("(?i)x_?\\d*");

    private static final Pattern AXIS = Pattern.compile("(?i)[xyz]");

    /** {@link #NONE} if nothing marks a column as the colour. */
    final int colour;

    final int[] numeric;
    final Headings headings;
    private final Source source;
    private final TableStart start;
    private final List<List<String>> sample = new ArrayList<>();
    private final boolean skipMissing;
    private final Consumer<String> warnings;

    /** Columns without a heading that have been empty so far. */
    private int[] blank;

    Columns(Source source, TableStart start, TableLayout layout, boolean coloured, Consumer<String> warnings)
            throws IOException {
        this.source = source;
        this.start = start;
        this.warnings = warnings;
        skipMissing = layout.skipMissing();
        Line line = start.rows().get(0);
        int width = (start.header().isEmpty() ? start.separator().split(line.text()) : start.header()).size();
        headings = new Headings(source, start.header(), width);
        sample.add(split(line));
        start.rows().stream()
                .skip(1)
                .map(row -> padded(row.text()))
                .filter(cells -> cells.size() == width)
                .forEach(sample::add);

        int[] all = IntStream.range(0, width).toArray();
        int[] chosen = headings.find("--columns", layout.columns());
        int[] empty = among(
                all,
                c -> sample.get(0).get(c).isEmpty()
                        && headings.of(c).isEmpty()
                        && (!skipMissing || values(c).isEmpty()));
        blank = chosen.length == 0 ? empty : new int[0];
        int[] open = among(without(without(all, chosen), empty), c -> !headings.matches(c, NOTE));
        int[] data = among(open, c -> !isRowLabel(c));
        if (layout.colourColumn() != null) {
            colour = stated(layout.colourColumn(), chosen);
        } else {
            colour = coloured ? findColour(open, data, chosen.length > 0) : NONE;
        }
        numeric = chosen.length > 0 ? chosen : without(data, colour);
        if (chosen.length == 0) {
            refuseText(coloured);
            for (int c : without(without(all, blank), colour)) {
                warnOfPart(c);
            }
        }
    }

    /** Every column that is left out is named, since the answer would be about other points than the user's. */
    private void warnOfPart(int column) {
        if (headings.matches(column, NOTE)) {
            warn(column, "is taken for notes and left out");
        } else if (!isRowLabel(column)) {
            if (headings.matches(column, IDENTIFIER)) {
                warn(column, "is headed like identifiers, but is read as data for its values");
            }
        } else if (headings.matches(column, RENAMED_BY_R)) {
            warn(column, "is taken for R's row names and left out");
        } else if (headings.matches(column, ROW_LABEL) && !holdsLabels(column)) {
            warn(column, "is left out for its heading, though it holds fractions or negative numbers");
        } else if (headings.matches(column, ROW_LABEL) || headings.of(column).isEmpty()) {
            warn(column, "is taken for row names and left out");
        } else {
            warn(column, "is taken for identifiers and left out");
        }
    }

    private void warn(int column, String doubt) {
        warnings.accept(headings.list(column) + " " + doubt + "; --columns names the coordinates");
    }

    /** Words, or whole numbers that are not negative. */
    private boolean holdsLabels(int column) {
        return values(column).stream().allMatch(cell -> !CellNumbers.isNumber(cell) || cell.matches("\\d+([.,]0+)?"));
    }

    private boolean isIdentifier(int column) {
        return headings.matches(column, ROW_LABEL) || (headings.matches(column, IDENTIFIER) && holdsLabels(column));
    }

    private int stated(String name, int[] chosen) throws IOException {
        int[] found = headings.find("--colour-column", List.of(name));
        if (found.length > 1 || IntStream.of(chosen).anyMatch(c -> c == found[0])) {
            throw source.error("--colour-column must name one column, and not one of --columns");
        }
        return found[0];
    }

    private int findColour(int[] open, int[] data, boolean coordinatesChosen) throws IOException {
        for (Pattern name : COLOUR_NAMES) {
            int[] named = among(open, c -> headings.matches(c, name));
            if (named.length > 1) {
                throw error("columns " + (named[0] + 1) + " and " + (named[1] + 1)
                        + " are both headed as the colour; --colour-column chooses one");
            }
            if (named.length == 1) {
                return named[0];
            }
        }
        int[] text = among(data, this::holdsText);
        if (text.length == 0 && !coordinatesChosen) {
            // Such as sample_id over words, which is the colour if nothing else is.
            int[] worded = among(
                    open, c -> !headings.matches(c, ROW_LABEL) && headings.matches(c, IDENTIFIER) && holdsText(c));
            if (worded.length == 1 && repeatingIdentifier(open, data) == NONE) {
                return worded[0];
            }
        }
        if (text.length > 1) {
            refuseGrouped(data);
            throw error(headings.list(text) + " hold text; choose the colour with --colour-column"
                    + (coordinatesChosen ? "" : ", and the coordinates with " + optionWithout(data, text)));
        }
        int[] places = start.header().isEmpty() && !coordinatesChosen && data.length > 0
                ? new int[] {data[0], data[data.length - 1]}
                : data;
        // A data frame may have the colours for its index.
        IntStream index =
                IntStream.of(open).filter(c -> c == 0 && headings.of(c).isEmpty());
        int found = IntStream.concat(IntStream.of(places), index)
                .filter(c ->
                        mayBeColour(c) && (holdsText(c) || isWord(sample.get(0).get(c))))
                .findFirst()
                .orElse(coordinatesChosen && data.length == 1 ? data[0] : NONE);
        if (found == NONE) {
            found = repeatingIdentifier(open, data);
        }
        if (found == NONE && coordinatesChosen) {
            throw error("no column beside --columns is plainly the colour; name it with --colour-column");
        }
        return found;
    }

    /** An identifier that repeats names groups of points, unless a column of whole numbers may do so as well. */
    private int repeatingIdentifier(int[] open, int[] data) {
        int[] repeating = among(
                open,
                c -> isIdentifier(c)
                        && holdsLabels(c)
                        && values(c).stream().distinct().count() < values(c).size());
        boolean rivalled = data.length > 0
                && IntStream.of(data[0], data[data.length - 1])
                        .anyMatch(c -> mayBeColour(c) && holdsLabels(c) && !headings.matches(c, AXIS));
        return repeating.length == 1 && !rivalled ? repeating[0] : NONE;
    }

    private void refuseText(boolean coloured) throws IOException {
        int[] text = among(
                numeric,
                c -> holdsText(c) || (!coloured && COLOUR_NAMES.stream().anyMatch(name -> headings.matches(c, name))));
        if (text.length > 0) {
            refuseGrouped(numeric);
            throw error(headings.list(text) + (text.length == 1 ? " holds " : " hold ")
                    + (coloured ? "text" : "colours or other text, but this command takes rows of coordinates alone")
                    + "; choose the coordinates with " + optionWithout(numeric, text)
                    + (coloured && colour == NONE ? ", and the colour with --colour-column" : ""));
        }
    }

    /** Columns that are taken for text may hold numbers with thousands separators, which is then the cause. */
    private void refuseGrouped(int[] columns) throws IOException {
        for (Line row : start.rows()) {
            List<String> cells = padded(row.text());
            int[] grouped = among(columns, c -> c < cells.size() && CellNumbers.isGrouped(cells.get(c)));
            if (grouped.length > 0) {
                throw source.error(row.number(), CellNumbers.notANumber(cells.get(grouped[0]), grouped[0]));
            }
        }
    }

    /** The option that makes coordinates of some columns, less others. */
    String optionWithout(int[] columns, int... unwanted) {
        return headings.optionFor(without(columns, unwanted));
    }

    /** Data frames write their row names first, under an empty heading. */
    private boolean isRowLabel(int column) {
        if (headings.matches(column, RENAMED_BY_R)) {
            List<String> header = start.header();
            boolean axis = header.get(column).equals("X")
                    && !header.contains("x")
                    && (header.contains("Y") || header.contains("y"));
            boolean leads = IntStream.range(0, column)
                    .allMatch(c -> header.get(c).isEmpty()
                            || headings.matches(c, RENAMED_BY_R)
                            || headings.matches(c, ROW_LABEL));
            return !axis && leads && header.size() > column + 1 && TableStart.mayNameRows(values(column));
        }
        return isIdentifier(column)
                || (column == 0 && !start.header().isEmpty() && headings.of(0).isEmpty());
    }

    boolean mayBeColour(int column) {
        return !headings.matches(column, COORDINATE);
    }

    /** By most of its first cells, so that one mistyped number is reported as that. */
    private boolean holdsText(int column) {
        List<String> values = values(column);
        long numbers = values.stream().filter(CellNumbers::isNumber).count();
        return values.stream().filter(Columns::isWord).count() > numbers
                || (numbers == 0 && values.size() > 1 && values.size() == sample.size() && mayBeColour(column));
    }

    private static boolean isWord(String cell) {
        return !CellNumbers.isNumber(cell) && !CellNumbers.isMissing(cell);
    }

    private List<String> values(int column) {
        return sample.stream()
                .map(row -> row.get(column))
                .filter(cell -> !cell.isEmpty())
                .toList();
    }

    private static int[] among(int[] columns, IntPredicate test) {
        return IntStream.of(columns).filter(test).toArray();
    }

    private static int[] without(int[] columns, int... unwanted) {
        return among(columns, c -> IntStream.of(unwanted).noneMatch(other -> other == c));
    }

    /** At the first row of points. */
    IOException error(String cause) {
        return source.error(start.rows().get(0).number(), cause);
    }

    List<String> cells(Line line) throws IOException {
        List<String> cells = split(line);
        for (int column : blank) {
            if (cells.get(column).isEmpty()) {
                continue;
            }
            if (!skipMissing) {
                throw error("column " + (column + 1) + " is empty, but is filled on line " + line.number()
                        + "; --skip-missing leaves out such rows, and --columns such columns");
            }
            warn(column, "starts empty and is left out, though it is filled on line " + line.number());
            blank = without(blank, column);
        }
        return cells;
    }

    /** With the empty cells at its end that the line spells out, or that are notes. */
    private List<String> padded(String line) {
        List<String> cells = start.separator().split(line);
        if (!cells.isEmpty() && cells.size() < headings.width) {
            int spelt = start.separator().splitKeepingEnd(line).size();
            while (cells.size() < headings.width && (cells.size() < spelt || headings.matches(cells.size(), NOTE))) {
                cells.add("");
            }
        }
        return cells;
    }

    private List<String> split(Line line) throws IOException {
        List<String> cells = padded(line.text());
        if (cells.isEmpty()) {
            throw source.error(line.number(), "the quotes do not pair up in " + Source.quote(line.text()));
        }
        int width = headings.width;
        if (cells.size() != width) {
            String model =
                    start.header().isEmpty() ? "line " + start.rows().get(0).number() : "the header";
            boolean commas = cells.size() > width && start.separator() == Separator.COMMA;
            throw source.error(
                    line.number(),
                    Source.quote(line.text()) + " has " + cells.size() + " columns, but " + model + " has " + width
                            + (commas ? "; decimal commas need semicolons between the columns" : ""));
        }
        return cells;
    }
}
