package dev.colourful.support;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;

/**
 * Decodes UTF-8, and each byte that is not UTF-8 as Windows-1252, in one pass. Different bytes stay different
 * characters, so names in any other code page are misspelt but never merged. The input must end in
 * ASCII, since a decoder is not told of the end and would wait for the rest of a sequence.
 */
final class Utf8OrCodePage extends CharsetDecoder {
    private static final Charset CODE_PAGE = Charset.forName("windows-1252");
    private static final char UNASSIGNED = 0xFFFD;

    private final CharsetDecoder utf8 = StandardCharsets.UTF_8.newDecoder();

    Utf8OrCodePage() {
        super(StandardCharsets.UTF_8, 1, 1);
    }

    @Override
    protected CoderResult decodeLoop(ByteBuffer in, CharBuffer out) {
        while (true) {
            CoderResult result = utf8.decode(in, out, false);
            if (!result.isError()) {
                return result;
            }
            if (!out.hasRemaining()) {
                return CoderResult.OVERFLOW;
            }
            byte stray = in.get();
            char decoded = new String(new byte[] {stray}, CODE_PAGE).charAt(0);
            out.put(decoded == UNASSIGNED ? (char) Byte.toUnsignedInt(stray) : decoded);
        }
    }
}
