package dev.colourful.files;

import dev.colourful.problem.Configuration;
import java.io.IOException;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * Opens a .npy array. A large file is mapped and takes no heap. Anything else is loaded, with memory taken as the bytes
 * arrive, never on the header's word alone.
 */
final class NpyReader {
    /** 64 KiB is small enough for the collector to treat as an ordinary object. */
    private static final int LOADED_CHUNK_BITS = 16;

    /** One mapping holds less than 2 GiB. */
    private static final int MAPPED_CHUNK_BITS = 30;

    /** A smaller file loads at once, and is then safe from whatever happens to it. */
    private static final long MAPPED_FROM_BYTES = 1 << 22;

    private final Source source;
    private final NpyHeader header;

    private NpyReader(Source source, int rank, String wanted) throws IOException {
        this.source = source;
        header = NpyHeader.read(source);
        if (header.shape().size() != rank) {
            throw source.error("the .npy array has " + header.shape().size() + " axes; its shape must be " + wanted);
        }
    }

    static Instance instance(Source source) throws IOException {
        return new NpyReader(source, 3, "(colours, points, d)").read();
    }

    static double[][] points(Source source) throws IOException {
        return new NpyReader(source, 2, "(points, d)").read().points()[0];
    }

    private Instance read() throws IOException {
        int d = header.dimension();
        if (d > Configuration.MAX_DIMENSION) {
            throw source.error(Source.dimensionFault(d));
        }
        long points = (long) header.colours() * header.points();
        BigInteger bytes = BigInteger.valueOf(points).multiply(BigInteger.valueOf((long) d * header.itemSize()));
        long present = source.size - header.length();
        if (source.size != Source.UNKNOWN_SIZE && !bytes.equals(BigInteger.valueOf(present))) {
            throw wrongLength(bytes, Long.toString(present));
        }
        source.requireHeap(header.colours(), d, 0);
        List<ByteBuffer> mapped = source.file != null && present >= MAPPED_FROM_BYTES ? map(source.file) : List.of();
        if (source.file != null && !mapped.isEmpty()) {
            Path file = source.file;
            return Instance.numbered(
                    new NpyPoints(source, header, mapped, MAPPED_CHUNK_BITS), () -> requireWhole(file));
        }
        source.requireHeap(header.colours(), d, bytes.doubleValue());
        Instance loaded =
                Instance.numbered(new NpyPoints(source, header, load(bytes.longValueExact()), LOADED_CHUNK_BITS));
        loaded.checkValues();
        return loaded;
    }

    /** Empty where the file system cannot map. */
    private List<ByteBuffer> map(Path file) {
        List<ByteBuffer> chunks = new ArrayList<>();
        try (FileChannel channel = FileChannel.open(file)) {
            for (long at = header.length(); at < source.size; at += 1L << MAPPED_CHUNK_BITS) {
                long length = Math.min(1L << MAPPED_CHUNK_BITS, source.size - at);
                chunks.add(channel.map(FileChannel.MapMode.READ_ONLY, at, length));
            }
            return chunks;
        } catch (IOException | UnsupportedOperationException e) {
            return List.of();
        }
    }

    /** A mapping outlives its file's name, so only a file that is there and shorter is a fault. */
    private void requireWhole(Path file) throws IOException {
        if (Files.exists(file) && Files.size(file) < source.size) {
            throw source.error("was cut short while it was being read");
        }
    }

    private List<ByteBuffer> load(long bytes) throws IOException {
        List<ByteBuffer> chunks = new ArrayList<>();
        for (long done = 0; done < bytes; done += 1 << LOADED_CHUNK_BITS) {
            byte[] chunk = new byte[(int) Math.min(1 << LOADED_CHUNK_BITS, bytes - done)];
            int read = source.bytes.readNBytes(chunk, 0, chunk.length);
            if (read < chunk.length) {
                throw wrongLength(bytes, Long.toString(done + read));
            }
            chunks.add(ByteBuffer.wrap(chunk));
        }
        if (source.bytes.read() >= 0) {
            throw wrongLength(bytes, "more");
        }
        return chunks;
    }

    private IOException wrongLength(Number needed, String present) {
        return source.error(
                "the .npy shape " + header.shape() + " takes " + needed + " bytes of data, but there are " + present);
    }
}
