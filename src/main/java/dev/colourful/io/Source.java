package dev.colourful.io;

import dev.colourful.problem.Configuration;
import dev.colourful.problem.Heap;
import dev.colourful.support.TextFiles;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.commons.io.input.BoundedInputStream;

/** A file or standard input being read: its bytes, its size if known, and errors that name it. */
final class Source implements Closeable {
    static final long UNKNOWN_SIZE = -1;

    private static final int LONGEST_QUOTE = 40;

    final InputStream bytes;
    final long size;
    private final String name;
    private final BoundedInputStream counted;

    Source(String name, InputStream in, long size) throws IOException {
        this.name = name;
        this.size = size;
        counted = BoundedInputStream.builder().setInputStream(in).get();
        bytes = TextFiles.buffered(counted);
    }

    /** A dash is standard input. */
    static Source open(Path file) throws IOException {
        if (file.toString().equals("-")) {
            return new Source("standard input", System.in, UNKNOWN_SIZE);
        }
        long size = Files.isRegularFile(file) ? Files.size(file) : UNKNOWN_SIZE;
        return new Source(file.toString(), TextFiles.bytes(file), size);
    }

    boolean startsWith(byte... signature) throws IOException {
        return TextFiles.startsWith(TextFiles.peek(bytes, signature.length), signature);
    }

    IOException error(String cause) {
        return new IOException(name + ": " + cause);
    }

    IOException error(long line, String cause) {
        return error("line " + line + ": " + cause);
    }

    /** A piece of the file for a message: short, and without characters that a terminal would obey. */
    static String quote(String text) {
        String shown = text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "..." : text;
        return "'" + shown.replaceAll("[\\p{Cc}\\p{Cf}]", "?") + "'";
    }

    static String dimensionFault(long d) {
        return "the points have " + d + " coordinates; the dimension must be from 1 to " + Configuration.MAX_DIMENSION;
    }

    /** Refuses an instance that could be read but not solved, so that one piece of advice is enough. */
    void requireHeap(double colours, double points, int d) {
        require(footprint(colours, points, d), name);
    }

    /** The same for a file whose end is yet to come: the advice is scaled up to the whole of it. */
    void requireHeapSoFar(int colours, long points, int d) {
        double footprint = footprint(colours, (double) points, d);
        if (Heap.needed((long) footprint) > Runtime.getRuntime().maxMemory()) {
            if (size == UNKNOWN_SIZE) {
                require(footprint, name + ", in its first " + points + " points alone,");
            }
            require(footprint * Math.max(1, 1.1 * size / counted.getCount()), name);
        }
    }

    /** The points as read, the solver's copy, and its single-precision screen. */
    private static double footprint(double colours, double points, int d) {
        return points * (20.0 * d + 96) + colours * (48.0 * d + 256);
    }

    private static void require(double bytes, String what) {
        Heap.require((long) Math.min(bytes, 0x1p62), what);
    }

    @Override
    public void close() throws IOException {
        bytes.close();
    }
}
