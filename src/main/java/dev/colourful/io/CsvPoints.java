package dev.colourful.io;

import dev.colourful.io.Lines.Line;
import dev.colourful.problem.Configuration;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoublePredicate;

/** Reads a table of points in one pass, keeping the numbers and none of the text. */
final class CsvPoints {
    private static final double LARGEST_COLOUR_NUMBER = 1e15;

    private final Source source;
    private final Lines lines;
    private final TableStart start;
    private final Columns columns;
    private final CellNumbers numbers;
    private final Map<String, List<double[]>> colours = new LinkedHashMap<>();
    private final List<double[]> uncoloured = new ArrayList<>();
    private long count;

    private CsvPoints(Source source) throws IOException {
        this.source = source;
        lines = new Lines(source);
        start = TableStart.read(source, lines);
        columns = new Columns(source, start);
        numbers = new CellNumbers(source, start.separator());
    }

    static Instance instance(Source source) throws IOException {
        CsvPoints table = new CsvPoints(source);
        boolean numbered = table.columns.colour == Columns.NONE;
        table.read(table.columns.numeric.length - (numbered ? 1 : 0));
        if (numbered) {
            table.groupByNumber();
        }
        return new Instance(
                new ArrayList<>(table.colours.keySet()),
                table.colours.values().stream()
                        .map(points -> points.toArray(double[][]::new))
                        .toArray(double[][][]::new));
    }

    static double[][] points(Source source) throws IOException {
        CsvPoints table = new CsvPoints(source);
        if (table.columns.colour != Columns.NONE) {
            throw table.errorAtStart("column " + (table.columns.colour + 1)
                    + " holds colours or other text, but this command takes rows of coordinates alone");
        }
        table.read(table.columns.numeric.length);
        return table.uncoloured.toArray(double[][]::new);
    }

    private void read(int dimension) throws IOException {
        if (dimension < 1 || dimension > Configuration.MAX_DIMENSION) {
            throw errorAtStart(Source.dimensionFault(Math.max(dimension, 0)));
        }
        for (Line line : start.rows()) {
            add(line);
        }
        for (Line line = lines.next(); line != null; line = lines.next()) {
            if (!line.isComment()) {
                add(line);
            }
        }
        numbers.finish();
    }

    private void add(Line line) throws IOException {
        List<String> cells = columns.cells(line);
        double[] point = new double[columns.numeric.length];
        for (int k = 0; k < point.length; k++) {
            point[k] = numbers.parse(cells.get(columns.numeric[k]), line.number(), columns.numeric[k]);
        }
        (columns.colour == Columns.NONE ? uncoloured : colour(cells.get(columns.colour))).add(point);
        if (++count % 64 == 0) {
            source.requireHeapSoFar(colours.size(), count, point.length);
        }
    }

    private List<double[]> colour(String name) {
        return colours.computeIfAbsent(Instance.canonical(name), key -> new ArrayList<>());
    }

    private void groupByNumber() throws IOException {
        int column = numberedColumn();
        int from = column == 0 ? 1 : 0;
        for (double[] row : uncoloured) {
            colour(Long.toString((long) row[column])).add(Arrays.copyOfRange(row, from, from + row.length - 1));
        }
    }

    /** In a table of numbers alone the colour is first or last, and the values must show which. */
    private int numberedColumn() throws IOException {
        int last = columns.numeric.length - 1;
        boolean mayBeFirst = mayNumberColours(0);
        boolean mayBeLast = mayNumberColours(last);
        if (!mayBeFirst && !mayBeLast) {
            throw errorAtStart("no column holds the colour: put a name or a whole number first in each row");
        }
        if (mayBeFirst && mayBeLast) {
            mayBeFirst = all(0, value -> value >= 0);
            if (mayBeFirst == all(last, value -> value >= 0)) {
                throw errorAtStart("the first and the last column could both be the colour;"
                        + " add a header that names one of them 'colour'");
            }
        }
        return mayBeFirst ? 0 : last;
    }

    private boolean mayNumberColours(int index) {
        return columns.mayBeColour(columns.numeric[index])
                && all(index, value -> value == Math.rint(value) && Math.abs(value) <= LARGEST_COLOUR_NUMBER);
    }

    private boolean all(int index, DoublePredicate test) {
        return uncoloured.stream().allMatch(row -> test.test(row[index]));
    }

    private IOException errorAtStart(String cause) {
        return source.error(start.rows().get(0).number(), cause);
    }
}
