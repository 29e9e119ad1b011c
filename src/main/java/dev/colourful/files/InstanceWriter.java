package dev.colourful.files;

import com.fasterxml.jackson.core.io.NumberOutput;
import dev.colourful.input.BadInputException;
import dev.colourful.linalg.Parallel;
import dev.colourful.problem.Heap;
import dev.colourful.support.AtomicFile;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.io.function.IOConsumer;

/** Writes d+1 colours of d+1 points without loss, holding one colour for each thread and never the whole. */
public final class InstanceWriter {
    /** A coordinate's eight bytes, and its text at the longest. */
    private static final int BYTES_IN_HAND = 34;

    /** A random double's shortest text and its comma, rounded down. */
    private static final int TEXT_BYTES = 19;

    private final int d;
    private final int threads;
    private final IntFunction<double[][]> colours;

    /** {@code colours} makes the colour of an index, on any thread. */
    public InstanceWriter(int d, int threads, IntFunction<double[][]> colours) {
        if (threads < 1) {
            throw new BadInputException("the number of threads must be 1 or more, not " + threads);
        }
        long colourBytes = BYTES_IN_HAND * (d + 1L) * (d + 1);
        Heap.require(colourBytes, "one colour of dimension " + d);
        this.d = d;
        this.threads = (int) Math.max(
                1, Math.min(Math.min(threads, d + 1), Runtime.getRuntime().maxMemory() / 2 / colourBytes));
        this.colours = colours;
    }

    /** As .npy if the name ends so, otherwise as CSV. The file appears whole or not at all. */
    public void write(Path file) throws IOException {
        boolean npy = file.toString().toLowerCase(Locale.ROOT).endsWith(".npy");
        long needed = (d + 1L) * (d + 1) * d * (npy ? Double.BYTES : TEXT_BYTES);
        long free = Files.getFileStore(AtomicFile.folder(file)).getUsableSpace();
        // A file system that cannot tell says 0.
        if (free > 0 && needed > free) {
            throw new IOException(
                    file + ": would take about " + (needed >> 20) + " MiB, and " + (free >> 20) + " MiB are free");
        }
        AtomicFile.write(file, out -> write(npy, out::write));
    }

    /** As CSV; stops if the reader at the other end of a pipe has gone. */
    public void print(PrintWriter out) throws IOException {
        write(false, bytes -> {
            out.write(new String(bytes, StandardCharsets.US_ASCII));
            if (out.checkError()) {
                throw new IOException("standard output is closed or full");
            }
        });
    }

    private void write(boolean npy, IOConsumer<byte[]> sink) throws IOException {
        sink.accept(npy ? NpyHeader.ofDoubles(d + 1, d + 1, d) : csvHeader());
        for (int done = 0; done <= d; done += threads) {
            int first = done;
            byte[][][] batch = new byte[Math.min(threads, d + 1 - first)][][];
            Parallel.forEach(batch.length, threads, i -> {
                batch[i] = Arrays.stream(colours.apply(first + i))
                        .map(point -> npy ? npyRow(point) : csvRow(first + i, point))
                        .toArray(byte[][]::new);
            });
            for (byte[][] rows : batch) {
                for (byte[] row : rows) {
                    sink.accept(row);
                }
            }
        }
    }

    private byte[] csvHeader() {
        return IntStream.rangeClosed(1, d)
                .mapToObj(k -> ",x" + k)
                .collect(Collectors.joining("", "colour", "\n"))
                .getBytes(StandardCharsets.US_ASCII);
    }

    private static byte[] csvRow(int colour, double[] point) {
        StringBuilder row = new StringBuilder().append(colour + 1);
        for (double coordinate : point) {
            // The shortest text that reads back the same. Double.toString's differs between JDKs.
            row.append(',').append(NumberOutput.toString(coordinate, true));
        }
        return row.append('\n').toString().getBytes(StandardCharsets.US_ASCII);
    }

    private static byte[] npyRow(double[] point) {
        byte[] row = new byte[Double.BYTES * point.length];
        ByteBuffer.wrap(row).order(ByteOrder.LITTLE_ENDIAN).asDoubleBuffer().put(point);
        return row;
    }
}
