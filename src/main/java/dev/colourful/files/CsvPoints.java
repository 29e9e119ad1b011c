package dev.colourful.files;

import dev.colourful.files.Lines.Line;
import dev.colourful.problem.Configuration;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.function.DoublePredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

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
    private final TableLayout layout;
    private final Consumer<String> warnings;
    private final MissingValues missing;
    private final List<ColumnValues> values;
    private long lastLine;
    private long count;

    private CsvPoints(
            Source source, TableLayout layout, boolean coloured, WrittenNumbers written, Consumer<String> warnings)
            throws IOException {
        this.source = source;
        this.layout = layout;
        this.warnings = warnings;
        lines = new Lines(source);
        start = TableStart.read(source, lines, layout.header(), warnings);
        columns = new Columns(source, start, layout, coloured, warnings);
        numbers = new CellNumbers(source, start.separator(), written);
        missing = new MissingValues(columns);
        values =
                Stream.generate(ColumnValues::new).limit(columns.numeric.length).toList();
    }

    static Instance instance(Source source, TableLayout layout, WrittenNumbers written, Consumer<String> warnings)
            throws IOException {
        CsvPoints table = new CsvPoints(source, layout, true, written, warnings);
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

    static double[][] points(Source source, TableLayout layout, WrittenNumbers written, Consumer<String> warnings)
            throws IOException {
        CsvPoints table = new CsvPoints(source, layout, false, written, warnings);
        table.read(table.columns.numeric.length);
        return table.uncoloured.toArray(double[][]::new);
    }

    private void read(int dimension) throws IOException {
        if (dimension < 1 || dimension > Configuration.MAX_DIMENSION) {
            throw columns.error(Source.dimensionFault(Math.max(dimension, 0)));
        }
        for (Line line : start.rows()) {
            add(line);
        }
        for (Line line = lines.next(); line != null; line = lines.next()) {
            add(line);
        }
        numbers.finish(warnings);
        missing.report(source, layout.skipMissing(), count, warnings);
        int[] mixed = columnsWhere(ColumnValues::mixesScales);
        if (mixed.length > 0) {
            throw source.error(columns.headings.list(mixed)
                    + ": percentages stand among plain numbers; write them all in one way");
        }
        warnOfValues();
    }

    /** Whatever is read as data, and may not be. */
    private void warnOfValues() {
        boolean oneNatural = values.size() > 1 && columnsWhere(ColumnValues::isNatural).length == 1;
        int[] counters = columnsWhere(ColumnValues::countsRows);
        int[] identifiers = columnsWhere(column -> !column.countsRows() && column.mayIdentifyRows(oneNatural));
        warnOfColumns(counters, " only count the rows");
        warnOfColumns(identifiers, " are different whole numbers, as identifiers are");
        warnOfNoData();
        int[] percentages = columnsWhere(ColumnValues::hasPercentages);
        if (percentages.length > 0) {
            warnings.accept("the percentages in " + columns.headings.list(percentages)
                    + " are read without their sign, so --target takes 4 for 4%");
        }
        for (boolean mean : List.of(false, true)) {
            if (values.stream().allMatch(column -> column.endsInSummary(mean))
                    && values.stream().anyMatch(ColumnValues::endsTellingly)) {
                warnings.accept("line " + lastLine + " is read as a point, but holds the " + (mean ? "means" : "totals")
                        + " of the rows above; remove it if it is no point");
            }
        }
    }

    private void warnOfNoData() {
        for (int k = 0; k < values.size(); k++) {
            OptionalDouble mark = values.get(k).noDataValue();
            if (mark.isPresent()) {
                warnings.accept(columns.headings.list(columns.numeric[k]) + " holds " + written(mark.getAsDouble())
                        + ", which looks like a no-data value, but is read as a coordinate;"
                        + " empty such cells and give --skip-missing");
                return;
            }
        }
    }

    private static String written(double value) {
        return Double.toString(value).replaceFirst("\\.0(?=E|$)", "").replace('E', 'e');
    }

    private void warnOfColumns(int[] suspects, String sign) {
        if (suspects.length > 0 && layout.columns().isEmpty()) {
            warnings.accept("the values in " + columns.headings.list(suspects) + sign + ", but are read as data; "
                    + columns.optionWithout(columns.numeric, suspects) + " leaves them out");
        }
    }

    private int[] columnsWhere(Predicate<ColumnValues> test) {
        return IntStream.range(0, values.size())
                .filter(k -> test.test(values.get(k)))
                .map(k -> columns.numeric[k])
                .toArray();
    }

    private void add(Line line) throws IOException {
        List<String> cells = columns.cells(line);
        if (missing.foundIn(line, cells)) {
            return;
        }
        double[] point = new double[columns.numeric.length];
        for (int k = 0; k < point.length; k++) {
            String cell = cells.get(columns.numeric[k]);
            point[k] = numbers.parse(cell, line.number(), columns.numeric[k]);
            values.get(k).add(point[k], CellNumbers.isPercentage(cell), count + missing.rows());
        }
        lastLine = line.number();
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
        // A heading in words that does not say "colour" may well be that of a coordinate, such as y.
        if (columns.headings.of(columns.numeric[column]).chars().anyMatch(Character::isLetter)) {
            warnings.accept(
                    columns.headings.list(columns.numeric[column])
                            + " is taken for the colour, only because it holds whole numbers; --colour-column names the colour");
        }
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
            throw columns.error(
                    "no column holds the colour: put a name or a whole number first in each row, or give --colour-column; "
                            + Instance.ASK_OF_ALL);
        }
        if (mayBeFirst && mayBeLast) {
            mayBeFirst = all(0, value -> value >= 0);
            if (mayBeFirst == all(last, value -> value >= 0)) {
                throw columns.error("the first and the last column could both be the colour;"
                        + " add a header that names one of them 'colour', or give --colour-column; "
                        + Instance.ASK_OF_ALL);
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
}
