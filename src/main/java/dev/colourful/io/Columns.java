package dev.colourful.io;

import dev.colourful.io.Lines.Line;
import java.io.IOException;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** The part that each column of a table plays: the colour, a coordinate, or none. */
final class Columns {
    static final int NONE = -1;

    private static final Pattern COLOUR_BY_ANOTHER_NAME = Pattern.compile("(?i)class|group|label");
    private static final Pattern ROW_LABEL = Pattern.compile("(?i)id|index|point|row|unnamed: 0");
    private static final Pattern NOTE = Pattern.compile("(?i)(note|comment|remark)s?");
    private static final Pattern COORDINATE = Pattern.compile("(?i)x_?\\d*");

    /** {@link #NONE} if nothing marks a column as the colour. */
    final int colour;

    final int[] numeric;
    private final Source source;
    private final TableStart start;
    private final int width;
    private final int[] blank;

    Columns(Source source, TableStart start) throws IOException {
        this.source = source;
        this.start = start;
        Line line = start.rows().get(0);
        width = (start.header().isEmpty() ? start.separator().split(line.text()) : start.header()).size();
        List<String> first = split(line);
        blank = IntStream.range(0, width)
                .filter(c -> first.get(c).isEmpty() && heading(c).isEmpty())
                .toArray();
        int[] used = IntStream.range(0, width)
                .filter(c -> !(first.get(c).isEmpty() && heading(c).isEmpty()) && !isHeaded(c, NOTE))
                .toArray();
        colour = findColour(used, first, line);
        numeric = IntStream.of(used).filter(c -> c != colour && !isRowLabel(c)).toArray();
    }

    private int findColour(int[] used, List<String> first, Line line) throws IOException {
        for (Pattern name : List.of(TableStart.COLOUR, COLOUR_BY_ANOTHER_NAME)) {
            int[] named = IntStream.of(used).filter(c -> isHeaded(c, name)).toArray();
            if (named.length > 1) {
                throw source.error(
                        line.number(),
                        "columns " + (named[0] + 1) + " and " + (named[1] + 1) + " are both headed as the colour");
            }
            if (named.length == 1) {
                return named[0];
            }
        }
        int[] places = start.header().isEmpty() ? new int[] {used[0], used[used.length - 1]} : used;
        return IntStream.of(places)
                .filter(c -> !CellNumbers.isNumber(first.get(c)) && !isHeaded(c, ROW_LABEL) && mayBeColour(c))
                .findFirst()
                .orElse(NONE);
    }

    /** Data frames write their row numbers first, under an empty heading. */
    private boolean isRowLabel(int column) {
        return isHeaded(column, ROW_LABEL)
                || (column == 0 && !start.header().isEmpty() && heading(0).isEmpty());
    }

    boolean mayBeColour(int column) {
        return !isHeaded(column, COORDINATE);
    }

    private boolean isHeaded(int column, Pattern name) {
        return name.matcher(heading(column)).matches();
    }

    private String heading(int column) {
        return start.header().isEmpty() ? "" : start.header().get(column);
    }

    List<String> cells(Line line) throws IOException {
        List<String> cells = split(line);
        for (int column : blank) {
            if (!cells.get(column).isEmpty()) {
                throw source.error(
                        start.rows().get(0).number(),
                        "column " + (column + 1) + " is empty, but is filled on line " + line.number());
            }
        }
        if (colour != NONE && cells.get(colour).isEmpty()) {
            throw source.error(line.number(), "the colour, in column " + (colour + 1) + ", is empty");
        }
        return cells;
    }

    private List<String> split(Line line) throws IOException {
        List<String> cells = start.separator().split(line.text());
        if (cells.isEmpty()) {
            throw source.error(line.number(), "the quotes do not pair up in " + Source.quote(line.text()));
        }
        while (cells.size() < width && isHeaded(cells.size(), NOTE)) {
            cells.add("");
        }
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
