package dev.colourful.files;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The header of NumPy's .npy format, versions 1 to 3.
 *
 * @param kind f for floats, i for signed and u for unsigned integers
 * @param length the bytes before the first value
 */
record NpyHeader(ByteOrder order, char kind, int itemSize, boolean fortranOrder, List<Integer> shape, int length) {
    /** NumPy's own limit. */
    private static final int LONGEST = 10_000;

    private static final int ALIGNMENT = 64;
    private static final Pattern TYPE = Pattern.compile("[<>](f[48]|[iu][1248])|\\|[iu]1");
    private static final Pattern EXTENT = Pattern.compile("(\\d{1,9})L?");

    /** An array of two axes is one colour. */
    int colours() {
        return shape.size() == 3 ? shape.get(0) : 1;
    }

    int points() {
        return shape.get(shape.size() - 2);
    }

    int dimension() {
        return shape.get(shape.size() - 1);
    }

    static byte[] magic() {
        return new byte[] {(byte) 0x93, 'N', 'U', 'M', 'P', 'Y'};
    }

    /** The header of little-endian doubles in C order, byte for byte as NumPy writes it. */
    static byte[] ofDoubles(int colours, int points, int d) {
        String fields =
                "{'descr': '<f8', 'fortran_order': False, 'shape': (" + colours + ", " + points + ", " + d + "), }";
        int preamble = magic().length + 2 + Short.BYTES;
        String text = fields + " ".repeat(Math.floorMod(-(preamble + fields.length() + 1), ALIGNMENT)) + "\n";
        return ByteBuffer.allocate(preamble + text.length())
                .order(ByteOrder.LITTLE_ENDIAN)
                .put(magic())
                .put(new byte[] {1, 0})
                .putShort((short) text.length())
                .put(text.getBytes(StandardCharsets.US_ASCII))
                .array();
    }

    static NpyHeader read(Source source) throws IOException {
        int signature = magic().length + 2;
        int version = Byte.toUnsignedInt(take(source, signature)[magic().length]);
        if (version < 1 || version > 3) {
            throw source.error("is .npy version " + version + "; versions 1 to 3 can be read");
        }
        byte[] lengthBytes = take(source, version == 1 ? Short.BYTES : Integer.BYTES);
        long length = ByteBuffer.allocate(Long.BYTES)
                .order(ByteOrder.LITTLE_ENDIAN)
                .put(lengthBytes)
                .getLong(0);
        if (length > LONGEST) {
            throw source.error("the .npy header claims " + length + " bytes; the limit is " + LONGEST);
        }
        String text = new String(take(source, (int) length), StandardCharsets.ISO_8859_1).replace('"', '\'');
        String type = field(source, text, "descr", "'?([^',]*+)");
        if (!TYPE.matcher(type).matches()) {
            throw source.error("the .npy type is " + Source.quote(type) + "; save float32, float64 or integers");
        }
        return new NpyHeader(
                type.charAt(0) == '>' ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN,
                type.charAt(1),
                type.charAt(2) - '0',
                field(source, text, "fortran_order", "(True|False)").equals("True"),
                shape(source, field(source, text, "shape", "\\(([^)]*+)\\)")),
                signature + lengthBytes.length + (int) length);
    }

    private static byte[] take(Source source, int count) throws IOException {
        byte[] bytes = source.bytes.readNBytes(count);
        if (bytes.length < count) {
            throw source.error("ends inside the .npy header");
        }
        return bytes;
    }

    private static String field(Source source, String text, String key, String value) throws IOException {
        Matcher matcher = Pattern.compile("'" + key + "'\\s*+:\\s*+" + value).matcher(text);
        if (!matcher.find()) {
            throw source.error("the .npy header has no valid '" + key + "'");
        }
        return matcher.group(1);
    }

    private static List<Integer> shape(Source source, String tuple) throws IOException {
        List<Integer> shape = new ArrayList<>();
        for (String extent : Separator.COMMA.split(tuple)) {
            Matcher matcher = EXTENT.matcher(extent);
            if (!matcher.matches() || Integer.parseInt(matcher.group(1)) == 0) {
                throw source.error(
                        "the .npy shape has the extent " + Source.quote(extent) + "; each must be from 1 to 999999999");
            }
            shape.add(Integer.parseInt(matcher.group(1)));
        }
        return shape;
    }
}
