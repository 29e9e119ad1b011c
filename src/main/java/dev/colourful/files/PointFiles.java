package dev.colourful.files;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Map;
import java.util.function.Consumer;

/** Reads points from CSV or .npy, which it tells apart by content. A dash for a name is standard input. */
public final class PointFiles {
    private static final String JSON = "JSON, not CSV or .npy; verify takes the instance first, and then the answer";

    private static final String MATLAB =
            "a MATLAB file; export the points with writematrix(points, 'points.csv'), one a row with its colour first";

    /** The kinds of file that are not read, by their first bytes. */
    private static final Map<String, String> OTHER_FORMATS = Map.ofEntries(
            Map.entry("PK\3\4", "a zip archive, such as .xlsx or .npz; save the points as CSV or .npy"),
            Map.entry("\37\213", "compressed with gzip; unpack it, or pipe it in through zcat and -"),
            Map.entry("{\n", JSON),
            Map.entry("{\r", JSON),
            Map.entry("MATLAB 5.0 MAT", MATLAB),
            Map.entry("MATLAB 7.3 MAT", MATLAB),
            Map.entry("\211HDF", "an HDF5 or netCDF file; save the points as CSV or .npy"),
            Map.entry("PAR1\25", "a Parquet file; save the points as CSV or .npy"),
            Map.entry("\320\317\21\340", "an old Excel workbook; save the sheet as CSV"),
            Map.entry("SQLite format 3", "an SQLite database; export the table as CSV"));

    private PointFiles() {}

    public static Instance readInstance(Path file) throws IOException {
        return readInstance(file, TableLayout.UNSTATED, new WrittenNumbers(false), warning -> {});
    }

    /** {@code warnings} hears of whatever may have been misread. */
    public static Instance readInstance(
            Path file, TableLayout layout, WrittenNumbers written, Consumer<String> warnings) throws IOException {
        try (Source source = Source.open(file)) {
            return readInstance(source, layout, written, warnings);
        }
    }

    /** Rows of coordinates with no colours. */
    public static double[][] readPoints(
            Path file, TableLayout layout, WrittenNumbers written, Consumer<String> warnings) throws IOException {
        try (Source source = Source.open(file)) {
            return readPoints(source, layout, written, warnings);
        }
    }

    static Instance readInstance(Source source, TableLayout layout, WrittenNumbers written, Consumer<String> warnings)
            throws IOException {
        return isNpy(source, layout)
                ? NpyReader.instance(source)
                : CsvPoints.instance(source, layout, written, warnings);
    }

    static double[][] readPoints(Source source, TableLayout layout, WrittenNumbers written, Consumer<String> warnings)
            throws IOException {
        return isNpy(source, layout) ? NpyReader.points(source) : CsvPoints.points(source, layout, written, warnings);
    }

    private static boolean isNpy(Source source, TableLayout layout) throws IOException {
        for (Map.Entry<String, String> format : OTHER_FORMATS.entrySet()) {
            if (source.startsWith(format.getKey().getBytes(StandardCharsets.ISO_8859_1))) {
                throw source.error("is " + format.getValue());
            }
        }
        boolean npy = source.startsWith(NpyHeader.magic());
        if (npy && !layout.equals(TableLayout.UNSTATED)) {
            throw source.error(
                    "is a .npy array, but the options for columns, headers and missing values are for tables");
        }
        return npy;
    }
}
