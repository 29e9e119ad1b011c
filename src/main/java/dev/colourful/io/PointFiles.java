package dev.colourful.io;

import java.io.IOException;
import java.nio.file.Path;

/** Reads points from CSV or .npy, which it tells apart by content. A dash for a name is standard input. */
public final class PointFiles {
    private PointFiles() {}

    public static Instance readInstance(Path file) throws IOException {
        try (Source source = Source.open(file)) {
            return readInstance(source);
        }
    }

    /** Rows of coordinates with no colours. */
    public static double[][] readPoints(Path file) throws IOException {
        try (Source source = Source.open(file)) {
            return readPoints(source);
        }
    }

    static Instance readInstance(Source source) throws IOException {
        return isNpy(source) ? NpyReader.instance(source) : CsvPoints.instance(source);
    }

    static double[][] readPoints(Source source) throws IOException {
        return isNpy(source) ? NpyReader.points(source) : CsvPoints.points(source);
    }

    private static boolean isNpy(Source source) throws IOException {
        if (source.startsWith((byte) 'P', (byte) 'K', (byte) 3, (byte) 4)) {
            throw source.error("is a zip archive, such as .xlsx or .npz; save the points as CSV or .npy");
        }
        if (source.startsWith((byte) 0x1f, (byte) 0x8b)) {
            throw source.error("is compressed with gzip; unpack it, or pipe it in through zcat and -");
        }
        return source.startsWith(NpyHeader.magic());
    }
}
