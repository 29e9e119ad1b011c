package dev.colourful.problem.io;

import java.io.IOException;
import java.nio.file.Path;
import java.util.function.Consumer;

/** Reads points from CSV or .npy, which it tells apart by content. A dash for a name is standard input. */
public final class PointFiles {
    private PointFiles() {}

    public static Instance readInstance(Path file) throws IOException {
        return readInstance(file, TableLayout.UNSTATED, warning -> {});
    }

    /** {@code warnings} hears of whatever may have been misread. */
    public static Instance readInstance(Path file, TableLayout layout, Consumer<String> warnings) throws IOException {
        try (Source source = Source.open(file)) {
            return readInstance(source, layout, warnings);
        }
    }

    /** Rows of coordinates with no colours. */
    public static double[][] readPoints(Path file, TableLayout layout, Consumer<String> warnings) throws IOException {
        try (Source source = Source.open(file)) {
            return readPoints(source, layout, warnings);
        }
    }

    static Instance readInstance(Source source) throws IOException {
        return readInstance(source, TableLayout.UNSTATED, warning -> {});
    }

    static double[][] readPoints(Source source) throws IOException {
        return readPoints(source, TableLayout.UNSTATED, warning -> {});
    }

    static Instance readInstance(Source source, TableLayout layout, Consumer<String> warnings) throws IOException {
        return isNpy(source, layout) ? NpyReader.instance(source) : CsvPoints.instance(source, layout, warnings);
    }

    static double[][] readPoints(Source source, TableLayout layout, Consumer<String> warnings) throws IOException {
        return isNpy(source, layout) ? NpyReader.points(source) : CsvPoints.points(source, layout, warnings);
    }

    private static boolean isNpy(Source source, TableLayout layout) throws IOException {
        if (source.startsWith((byte) 'P', (byte) 'K', (byte) 3, (byte) 4)) {
            throw source.error("is a zip archive, such as .xlsx or .npz; save the points as CSV or .npy");
        }
        if (source.startsWith((byte) 0x1f, (byte) 0x8b)) {
            throw source.error("is compressed with gzip; unpack it, or pipe it in through zcat and -");
        }
        if (source.startsWith((byte) '{', (byte) '\n') || source.startsWith((byte) '{', (byte) '\r')) {
            throw source.error("is JSON, not CSV or .npy; verify takes the instance first, and then the answer");
        }
        boolean npy = source.startsWith(NpyHeader.magic());
        if (npy && !layout.equals(TableLayout.UNSTATED)) {
            throw source.error(
                    "is a .npy array, but the options for columns, headers and missing values are for tables");
        }
        return npy;
    }
}
