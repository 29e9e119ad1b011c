package dev.colourful.io;

import dev.colourful.problem.Configuration;
import java.io.IOException;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Reads a .npy array. Memory is taken as the bytes arrive, never on the header's word alone. */
final class NpyReader {
    /** Small enough for the collector to treat as an ordinary object, and a multiple of every item size. */
    private static final int CHUNK = 1 << 16;

    private final Source source;
    private final NpyHeader header;
    private final int colours;
    private final int points;
    private final int d;
    private final List<ByteBuffer> chunks = new ArrayList<>();

    private NpyReader(Source source, int rank, String wanted) throws IOException {
        this.source = source;
        header = NpyHeader.read(source);
        List<Integer> shape = header.shape();
        if (shape.size() != rank) {
            throw source.error("the .npy array has " + shape.size() + " axes; its shape must be " + wanted);
        }
        colours = rank == 3 ? shape.get(0) : 1;
        points = shape.get(rank - 2);
        d = shape.get(rank - 1);
    }

    static Instance instance(Source source) throws IOException {
        double[][][] points = new NpyReader(source, 3, "(colours, points, d)").read();
        return new Instance(
                IntStream.rangeClosed(1, points.length)
                        .mapToObj(Integer::toString)
                        .toList(),
                points);
    }

    static double[][] points(Source source) throws IOException {
        return new NpyReader(source, 2, "(points, d)").read()[0];
    }

    private double[][][] read() throws IOException {
        if (d > Configuration.MAX_DIMENSION) {
            throw source.error(Source.dimensionFault(d));
        }
        BigInteger bytes = BigInteger.valueOf((long) colours * points).multiply(BigInteger.valueOf(rowBytes()));
        long present = source.size - header.length();
        if (source.size != Source.UNKNOWN_SIZE && !bytes.equals(BigInteger.valueOf(present))) {
            throw wrongLength(bytes, Long.toString(present));
        }
        source.requireHeap(colours, (double) colours * points, d);
        load(bytes.longValueExact());
        double[][][] values = new double[colours][points][d];
        for (int c = 0; c < colours; c++) {
            for (int i = 0; i < points; i++) {
                for (int k = 0; k < d; k++) {
                    values[c][i][k] = value(c, i, k);
                }
            }
        }
        return values;
    }

    private long rowBytes() {
        return (long) d * header.itemSize();
    }

    private void load(long bytes) throws IOException {
        for (long done = 0; done < bytes; done += CHUNK) {
            byte[] chunk = new byte[(int) Math.min(CHUNK, bytes - done)];
            int read = source.bytes.readNBytes(chunk, 0, chunk.length);
            if (read < chunk.length) {
                throw wrongLength(bytes, Long.toString(done + read));
            }
            chunks.add(ByteBuffer.wrap(chunk).order(header.order()));
        }
        if (source.bytes.read() >= 0) {
            throw wrongLength(bytes, "more");
        }
    }

    private IOException wrongLength(Number needed, String present) {
        return source.error(
                "the .npy shape " + header.shape() + " takes " + needed + " bytes of data, but there are " + present);
    }

    private double value(int c, int i, int k) throws IOException {
        long index = header.fortranOrder() ? ((long) k * points + i) * colours + c : ((long) c * points + i) * d + k;
        long offset = index * header.itemSize();
        ByteBuffer chunk = chunks.get((int) (offset / CHUNK));
        int at = (int) (offset % CHUNK);
        if (header.kind() == 'f') {
            double value = header.itemSize() == Double.BYTES ? chunk.getDouble(at) : chunk.getFloat(at);
            if (!Double.isFinite(value)) {
                throw badValue(c, i, k, value + ", not a finite number");
            }
            return value;
        }
        long whole = integer(chunk, at);
        boolean wrapped = header.kind() == 'u' && whole < 0;
        long magnitude = wrapped ? whole : Math.abs(whole);
        if (Long.SIZE - Long.numberOfLeadingZeros(magnitude) - Long.numberOfTrailingZeros(magnitude) > 53) {
            throw badValue(c, i, k, "an integer that a double cannot hold exactly");
        }
        return wrapped ? 2.0 * (whole >>> 1) : (double) whole;
    }

    private long integer(ByteBuffer chunk, int at) {
        long signed = switch (header.itemSize()) {
            case Byte.BYTES -> chunk.get(at);
            case Short.BYTES -> chunk.getShort(at);
            case Integer.BYTES -> chunk.getInt(at);
            default -> chunk.getLong(at);
        };
        return header.kind() == 'u' ? signed & (-1L >>> (Long.SIZE - Byte.SIZE * header.itemSize())) : signed;
    }

    private IOException badValue(int c, int i, int k, String what) {
        List<Integer> index = header.shape().size() == 3 ? List.of(c, i, k) : List.of(i, k);
        return source.error("the element " + index + " (counting from 0) is " + what);
    }
}
