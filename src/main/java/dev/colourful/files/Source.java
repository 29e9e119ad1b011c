package dev.colourful.files;

import dev.colourful.problem.Configuration;
import dev.colourful.problem.Heap;
import dev.colourful.support.TextFiles;
import dev.colourful.support.Ticker;
import java.io.Closeable;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/** A file or standard input being read: its bytes, its size if known, and errors that name it. */
public final class Source implements Closeable {
    static final long UNKNOWN_SIZE = -1;

    private static final int LONGEST_QUOTE = 40;

    public final InputStream bytes;
    final long size;

    /** Set for a regular file, which can be mapped. */
    @Nullable
    Path file;

    private final String name;

    /** The bytes read so far. The thread that shows progress reads it too. */
    private final AtomicLong counted = new AtomicLong();

    private @Nullable Ticker ticker;

    Source(String name, InputStream in, long size) {
        this.name = name;
        this.size = size;
        // Commons IO's counting stream loads forty classes, which a short solve would wait for. A buffer reads in bulk.
        bytes = TextFiles.buffered(new FilterInputStream(in) {
            @Override
            public int read(byte[] buffer, int offset, int length) throws IOException {
                int count = super.read(buffer, offset, length);
                counted.addAndGet(Math.max(count, 0));
                return count;
            }
        });
    }

    /** A dash is standard input. */
    public static Source open(Path file) throws IOException {
        Source source;
        if (file.toString().equals("-")) {
            source = new Source("standard input", System.in, UNKNOWN_SIZE);
        } else {
            long size = Files.isRegularFile(file) ? Files.size(file) : UNKNOWN_SIZE;
            source = new Source(file.toString(), TextFiles.bytes(file), size);
            source.file = size == UNKNOWN_SIZE ? null : file;
        }
        // No progress until bytes come: whoever writes them, a person or a solve, may be using the terminal.
        TextFiles.peek(source.bytes, 1);
        source.ticker = new Ticker(new PrintWriter(System.err, false, StandardCharsets.UTF_8), source::progress);
        return source;
    }

    private String progress() {
        long read = counted.get();
        return (size > 0 ? 100 * read / size + "%" : read / 1_000_000 + " MB") + " read of " + name;
    }

    boolean startsWith(byte... signature) throws IOException {
        return TextFiles.startsWith(TextFiles.peek(bytes, signature.length), signature);
    }

    public IOException error(String cause) {
        return new IOException(name + ": " + cause);
    }

    public IOException error(long line, String cause) {
        return error("line " + line + ": " + cause);
    }

    /** A piece of the file for a message: short, and without characters that a terminal would obey. */
    public static String quote(String text) {
        String shown = text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "..." : text;
        return "'" + shown.replaceAll("[\\p{Cc}\\p{Cf}]", "?") + "'";
    }

    static String dimensionFault(long d) {
        return "the points have " + d + " coordinates; the dimension must be from 1 to " + Configuration.MAX_DIMENSION;
    }

    /** Refuses an instance that could be read but not solved, so that one piece of advice is enough. */
    void requireHeap(int colours, int d, double dataBytes) {
        require(footprint(colours, 0, d) + dataBytes, name);
    }

    /** The same for a file whose end is yet to come: the advice is scaled up to the whole of it. */
    void requireHeapSoFar(int colours, long points, int d) {
        double footprint = footprint(colours, (double) points, d);
        if (Heap.needed((long) footprint) > Runtime.getRuntime().maxMemory()) {
            if (size == UNKNOWN_SIZE) {
                require(footprint, name + ", in its first " + points + " points alone,");
            }
            require(footprint * Math.max(1, 1.1 * size / counted.get()), name);
        }
    }

    /** A table's rows, the copy that parts them from a column of colours, and the solver's workspace. */
    private static double footprint(double colours, double points, int d) {
        return points * (16.0 * d + 96) + colours * (48.0 * d + 256);
    }

    private static void require(double bytes, String what) {
        Heap.require((long) Math.min(bytes, 0x1p62), what);
    }

    @Override
    public void close() throws IOException {
        if (ticker != null) {
            ticker.close();
        }
        bytes.close();
    }
}
