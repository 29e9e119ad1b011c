package dev.colourful.files;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;

/** Files in memory. */
final class Samples {
    private Samples() {}

    static Source file(byte[] bytes) throws IOException {
        return new Source("sample", new ByteArrayInputStream(bytes), bytes.length);
    }

    static Source file(String text) throws IOException {
        return file(text.getBytes(StandardCharsets.UTF_8));
    }

    static Source pipe(byte[] bytes) throws IOException {
        return new Source("sample", new ByteArrayInputStream(bytes), Source.UNKNOWN_SIZE);
    }

    static Instance instanceIn(Source source) throws IOException {
        return PointFiles.readInstance(source, TableLayout.UNSTATED, new WrittenNumbers(false), warning -> {});
    }

    static double[][] pointsIn(Source source) throws IOException {
        return PointFiles.readPoints(source, TableLayout.UNSTATED, new WrittenNumbers(false), warning -> {});
    }

    static byte[] resource(String name) throws IOException {
        try (InputStream in = Samples.class.getResourceAsStream(name)) {
            return in.readAllBytes();
        }
    }

    /** A .npy file of version 2. */
    static byte[] npy(String type, boolean fortran, String shape, byte[] data) {
        byte[] header = ("{'descr': '" + type + "', 'fortran_order': " + (fortran ? "True" : "False") + ", 'shape': ("
                        + shape + "), }\n")
                .getBytes(StandardCharsets.US_ASCII);
        return ByteBuffer.allocate(12 + header.length + data.length)
                .order(ByteOrder.LITTLE_ENDIAN)
                .put(NpyHeader.magic())
                .put(new byte[] {2, 0})
                .putInt(header.length)
                .put(header)
                .put(data)
                .array();
    }
}
