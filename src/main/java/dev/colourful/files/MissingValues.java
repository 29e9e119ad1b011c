package dev.colourful.files;

import dev.colourful.files.Lines.Line;
import java.io.IOException;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** Counts the gaps in a table, so that one message can name every column that has any. */
final class MissingValues {
    private final Columns columns;
    private final long[] byColumn;
    private long rows;
    private long firstLine;
    private String first = "";

    MissingValues(Columns columns) {
        this.columns = columns;
        byColumn = new long[columns.headings.width];
    }

    /** Whether the row lacks its colour or a coordinate. */
    boolean foundIn(Line line, List<String> cells) {
        boolean found =
                columns.colour != Columns.NONE && cells.get(columns.colour).isEmpty();
        if (found) {
            count(line, columns.colour, "the colour, in column " + (columns.colour + 1) + ", is empty");
        }
        for (int column : columns.numeric) {
            String cell = cells.get(column);
            if (CellNumbers.isMissing(cell)) {
                count(
                        line,
                        column,
                        "column " + (column + 1) + (cell.isEmpty() ? " is empty" : " holds " + Source.quote(cell)));
                found = true;
            }
        }
        rows += found ? 1 : 0;
        return found;
    }

    long rows() {
        return rows;
    }

    private void count(Line line, int column, String fault) {
        byColumn[column]++;
        if (firstLine == 0) {
            firstLine = line.number();
            first = fault;
        }
    }

    /** Refuses the table, or warns of the rows that were left out of it. */
    void report(Source source, boolean skip, long kept, Consumer<String> warnings) throws IOException {
        if (rows == 0) {
            return;
        }
        int[] gapped =
                IntStream.range(0, byColumn.length).filter(c -> byColumn[c] > 0).toArray();
        String share = rows + " of " + (rows + kept) + " rows";
        String where = Headings.joined(gapped, c -> byColumn[c] + " in column " + columns.headings.describe(c), ", ");
        if (!skip || kept == 0) {
            throw source.error(
                    firstLine,
                    first + "; values are missing in " + share + ": " + where + "; "
                            + (kept == 0 ? "" : "--skip-missing leaves out those rows, and ")
                            + "--columns chooses other columns");
        }
        warnings.accept(
                "left out " + share + " for missing values: " + where + "; the points are numbered without them");
    }
}
