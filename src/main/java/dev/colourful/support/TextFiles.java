package dev.colourful.support;

import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.SequenceInputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.io.ByteOrderMark;

/** Opens text however it was saved: UTF-8, UTF-16 or UTF-32, marked or not, or a Windows code page. */
public final class TextFiles {
    /** UTF-32LE's mark starts with UTF-16LE's, so it comes first. */
    private static final List<ByteOrderMark> MARKS = List.of(
            ByteOrderMark.UTF_32LE,
            ByteOrderMark.UTF_32BE,
            ByteOrderMark.UTF_16LE,
            ByteOrderMark.UTF_16BE,
            ByteOrderMark.UTF_8);

    private static final int SAMPLE = 256;

    private TextFiles() {}

    public static InputStream bytes(Path file) throws IOException {
        if (Files.isDirectory(file)) {
            throw new IOException(file + ": is a folder, not a file");
        }
        return Files.newInputStream(file);
    }

    /**
     * The text without its byte-order mark. Bytes that are not UTF-8 are read as Windows-1252. A line break may be added
     * at the end. Closing the reader closes the stream.
     */
    public static Reader reader(InputStream bytes) throws IOException {
        InputStream in = buffered(bytes);
        byte[] start = peek(in, SAMPLE);
        Charset charset = unmarked(start);
        for (ByteOrderMark mark : MARKS) {
            if (startsWith(start, mark.getBytes())) {
                in.skipNBytes(mark.length());
                charset = Charset.forName(mark.getCharsetName());
                break;
            }
        }
        return charset.equals(StandardCharsets.UTF_8)
                ? new InputStreamReader(
                        new SequenceInputStream(in, new ByteArrayInputStream(new byte[] {'\n'})), new Utf8OrCodePage())
                : new InputStreamReader(in, charset);
    }

    public static InputStream buffered(InputStream bytes) {
        InputStream unseekable = new FilterInputStream(bytes) {
            // A file's own answer needs a seek, which fails on a named pipe.
            @Override
            public int available() {
                return 0;
            }
        };
        return new BufferedInputStream(unseekable, 1 << 16);
    }

    public static byte[] peek(InputStream buffered, int count) throws IOException {
        buffered.mark(count);
        byte[] start = buffered.readNBytes(count);
        buffered.reset();
        return start;
    }

    public static boolean startsWith(byte[] bytes, byte[] prefix) {
        return bytes.length >= prefix.length && Arrays.equals(bytes, 0, prefix.length, prefix, 0, prefix.length);
    }

    /** In UTF-16, every other byte of digits and punctuation is zero. */
    private static Charset unmarked(byte[] start) {
        int[] zeros = new int[2];
        for (int i = 0; i < start.length; i++) {
            zeros[i % 2] += start[i] == 0 ? 1 : 0;
        }
        if (8 * Math.abs(zeros[0] - zeros[1]) <= start.length) {
            return StandardCharsets.UTF_8;
        }
        return zeros[0] > zeros[1] ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE;
    }
}
