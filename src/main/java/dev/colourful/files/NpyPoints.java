package dev.colourful.files;

import dev.colourful.problem.Points;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.DoubleBuffer;
import java.util.List;

/** The values of a .npy array, decoded as they are asked for from chunks that are mapped or on the heap. */
final class NpyPoints implements Points {
    private static final int SIGNIFICANT_BITS = 53;

    private final Source source;
    private final NpyHeader header;
    private final ByteBuffer[] chunks;
    private final int chunkBits;

    /** Views of the chunks where a point can be copied whole; otherwise none. */
    private final DoubleBuffer[] doubles;

    private final int colours;
    private final int size;
    private final int d;

    /** Each chunk but the last has 2 to the {@code chunkBits} bytes. */
    NpyPoints(Source source, NpyHeader header, List<ByteBuffer> chunks, int chunkBits) {
        this.source = source;
        this.header = header;
        this.chunks = chunks.stream().map(chunk -> chunk.order(header.order())).toArray(ByteBuffer[]::new);
        this.chunkBits = chunkBits;
        boolean plain = header.kind() == 'f'
                && header.itemSize() == Double.BYTES
                && !header.fortranOrder()
                && header.order() == ByteOrder.nativeOrder();
        doubles = chunks.stream()
                .filter(chunk -> plain)
                .map(ByteBuffer::asDoubleBuffer)
                .toArray(DoubleBuffer[]::new);
        colours = header.colours();
        size = header.points();
        d = header.dimension();
    }

    @Override
    public int colours() {
        return colours;
    }

    @Override
    public int dimension() {
        return d;
    }

    @Override
    public int size(int colour) {
        return size;
    }

    /** A value that is not finite is left for the reader's own check to find. */
    @Override
    public double[] point(int colour, int index, double[] scratch) {
        if (doubles.length == 0) {
            for (int k = 0; k < d; k++) {
                scratch[k] = value(colour, index, k);
            }
            return scratch;
        }
        for (int k = 0; k < d; ) {
            long offset = offset(colour, index, k);
            DoubleBuffer chunk = doubles[(int) (offset >> chunkBits)];
            int at = within(offset) / Double.BYTES;
            int count = Math.min(d - k, chunk.limit() - at);
            chunk.get(at, scratch, k, count);
            k += count;
        }
        return scratch;
    }

    @Override
    public void explainFault(int colour, int index) {
        for (int k = 0; k < d; k++) {
            double value = value(colour, index, k);
            if (!Double.isFinite(value)) {
                throw badValue(colour, index, k, value + ", not a finite number");
            }
        }
    }

    private long offset(int c, int i, int k) {
        long index = header.fortranOrder() ? ((long) k * size + i) * colours + c : ((long) c * size + i) * d + k;
        return index * header.itemSize();
    }

    private int within(long offset) {
        return (int) offset & ((1 << chunkBits) - 1);
    }

    private double value(int c, int i, int k) {
        long offset = offset(c, i, k);
        ByteBuffer chunk = chunks[(int) (offset >> chunkBits)];
        int at = within(offset);
        if (header.kind() == 'f') {
            return header.itemSize() == Double.BYTES ? chunk.getDouble(at) : chunk.getFloat(at);
        }
        long whole = integer(chunk, at);
        boolean wrapped = header.kind() == 'u' && whole < 0;
        long magnitude = wrapped ? whole : Math.abs(whole);
        if (Long.SIZE - Long.numberOfLeadingZeros(magnitude) - Long.numberOfTrailingZeros(magnitude)
                > SIGNIFICANT_BITS) {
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

    private UncheckedIOException badValue(int c, int i, int k, String what) {
        List<Integer> index = header.shape().size() == 3 ? List.of(c, i, k) : List.of(i, k);
        return new UncheckedIOException(source.error("the element " + index + " (counting from 0) is " + what));
    }
}
