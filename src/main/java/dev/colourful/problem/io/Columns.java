package dev.colourful.problem.io;

import dev.colourful.problem.io.Lines.Line;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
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

    private static final Pattern COLOUR_BY_ANOTHER_NAME = Pattern.compile("(?i)class|group|label");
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
    private final int[] blank;

    Columns(Source source, TableStart start, TableLayout layout, boolean coloured, Consumer<String> warnings)
            throws IOException {
        this.source = source;
        this.start = start;
        Line line = start.rows().get(0);
        int width = (start.header().isEmpty() ? start.separator().split(line.text()) : start.header()).size();
        headings = new Headings(source, start.header(), width);
        sample.add(split(line));
        start.rows().stream()
                .skip(1)
                .map(row -> padded(row.text()))
                .filter(cells -> cells.size() == width)
                .forEach(sample::add);

        int[] chosen = headings.find("--columns", layout.columns());
        IntPredicate isBlank =
                c -> sample.get(0).get(c).isEmpty() && headings.of(c).isEmpty();
        blank = where(c -> chosen.length == 0 && isBlank.test(c) && !layout.skipMissing());
        int[] open = where(c -> !headings.matches(c, NOTE)
                && !(isBlank.test(c) && (!layout.skipMissing() || values(c).isEmpty()))
                && IntStream.of(chosen).noneMatch(taken -> taken == c));
        int[] data = IntStream.of(open).filter(c -> !isRowLabel(c)).toArray();
        if (layout.colourColumn() != null) {
            colour = stated(layout.colourColumn(), chosen);
        } else {
            colour = coloured ? findColour(open, data, chosen.length > 0) : NONE;
        }
        numeric = chosen.length > 0
                ? chosen
                : IntStream.of(data).filter(c -> c != colour).toArray();
        if (chosen.length == 0) {
            refuseText(coloured);
            IntStream.of(open)
                    .filter(c -> c != colour && headings.matches(c, RENAMED_BY_R) && isRowLabel(c))
                    .forEach(c -> warnings.accept(headings.list(c)
                            + " is taken for R's row names and left out; --columns names the coordinates"));
            IntStream.of(open)
                    .filter(c -> c != colour)
                    .forEach(c -> doubtOfIdentifier(c).ifPresent(warnings));
        }
    }

    private Optional<String> doubtOfIdentifier(int column) {
        String name = headings.list(column);
        if (headings.matches(column, ROW_LABEL)) {
            return Optional.of(
                            name
                                    + " is left out for its heading, though it holds fractions; --columns names the coordinates")
                    .filter(warning -> !holdsLabels(column));
        }
        return Optional.of(name
                        + (holdsLabels(column)
                                ? " is taken for identifiers and left out"
                                : " is headed like identifiers, but is read as data for its values")
                        + "; --columns names the coordinates")
                .filter(warning -> headings.matches(column, IDENTIFIER));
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
        for (Pattern name : List.of(TableStart.COLOUR, COLOUR_BY_ANOTHER_NAME)) {
            int[] named =
                    IntStream.of(open).filter(c -> headings.matches(c, name)).toArray();
            if (named.length > 1) {
                throw error("columns " + (named[0] + 1) + " and " + (named[1] + 1)
                        + " are both headed as the colour; --colour-column chooses one");
            }
            if (named.length == 1) {
                return named[0];
            }
        }
        int[] text = IntStream.of(data).filter(this::holdsText).toArray();
        if (text.length == 0 && !coordinatesChosen) {
            // Such as sample_id over words, which is the colour if nothing else is.
            int[] worded = IntStream.of(open)
                    .filter(c -> !headings.matches(c, ROW_LABEL) && headings.matches(c, IDENTIFIER) && holdsText(c))
                    .toArray();
            if (worded.length == 1 && repeatingIdentifier(open, data) == NONE) {
                return worded[0];
            }
        }
        if (text.length > 1) {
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
        int[] repeating = IntStream.of(open)
                .filter(c -> isIdentifier(c)
                        && holdsLabels(c)
                        && values(c).stream().distinct().count() < values(c).size())
                .toArray();
        boolean rivalled = data.length > 0
                && IntStream.of(data[0], data[data.length - 1])
                        .anyMatch(c -> mayBeColour(c) && holdsLabels(c) && !headings.matches(c, AXIS));
        return repeating.length == 1 && !rivalled ? repeating[0] : NONE;
    }

    private void refuseText(boolean coloured) throws IOException {
        int[] text = IntStream.of(numeric)
                .filter(c -> holdsText(c)
                        || (!coloured
                                && (headings.matches(c, TableStart.COLOUR)
                                        || headings.matches(c, COLOUR_BY_ANOTHER_NAME))))
                .toArray();
        if (text.length > 0) {
            throw error(headings.list(text) + (text.length == 1 ? " holds " : " hold ")
                    + (coloured ? "text" : "colours or other text, but this command takes rows of coordinates alone")
                    + "; choose the coordinates with " + optionWithout(numeric, text)
                    + (coloured && colour == NONE ? ", and the colour with --colour-column" : ""));
        }
    }

    /** The option that makes coordinates of some columns, less others. */
    String optionWithout(int[] columns, int... unwanted) {
        return headings.optionFor(IntStream.of(columns)
                .filter(c -> IntStream.of(unwanted).noneMatch(other -> other == c))
                .toArray());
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

    private int[] where(IntPredicate test) {
        return IntStream.range(0, headings.width).filter(test).toArray();
    }

    private IOException error(String cause) {
        return source.error(start.rows().get(0).number(), cause);
    }

    List<String> cells(Line line) throws IOException {
        List<String> cells = split(line);
        for (int column : blank) {
            if (!cells.get(column).isEmpty()) {
                throw error("column " + (column + 1) + " is empty, but is filled on line " + line.number()
                        + "; --skip-missing leaves out such rows, and --columns such columns");
            }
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
