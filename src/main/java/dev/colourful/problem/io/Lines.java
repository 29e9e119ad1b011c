package dev.colourful.problem.io;

import dev.colourful.support.TextFiles;
import java.io.IOException;
import java.io.Reader;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The numbered lines of a table, without the blank ones. Unlike a BufferedReader, it bounds a line's length. */
final class Lines {
    static final int LONGEST = 1 << 20;

    private static final Pattern HEX_COLOUR =
            Pattern.compile("#(\\p{XDigit}{3}|\\p{XDigit}{6}|\\p{XDigit}{8})[,;|\\s]++[-+.\\d\"]");

    private static final Pattern SPREADSHEET_ERROR = Pattern.compile("#(N/A|[A-Z][A-Z/0]++[!?])([,;|\\s]|$)");

    /** Separators, and the end-of-file character of DOS. */
    private static final String FILLER = ",;|\"\032";

    record Line(long number, String text) {
        boolean isComment() {
            String start = text.stripLeading();
            return start.startsWith("#")
                    && !HEX_COLOUR.matcher(start).lookingAt()
                    && !SPREADSHEET_ERROR.matcher(start).lookingAt();
        }
    }

    private final Source source;
    private final Reader reader;
    private final char[] buffer = new char[1 << 14];
    private final StringBuilder text = new StringBuilder();
    private int position;
    private int end;
    private long number;
    private boolean afterReturn;

    Lines(Source source) throws IOException {
        this.source = source;
        reader = TextFiles.reader(source.bytes);
    }

    /** Null at the end. */
    @Nullable
    Line next() throws IOException {
        while (read()) {
            for (int i = 0; i < text.length(); i++) {
                if (!Separator.isSpace(text.charAt(i)) && FILLER.indexOf(text.charAt(i)) < 0) {
                    return new Line(number, text.toString());
                }
            }
        }
        return null;
    }

    private boolean read() throws IOException {
        text.setLength(0);
        number++;
        while (fill()) {
            if (afterReturn && buffer[position] == '\n') {
                position++;
            }
            afterReturn = false;
            int start = position;
            while (position < end && buffer[position] != '\n' && buffer[position] != '\r') {
                if (buffer[position++] == 0) {
                    throw source.error(number, "holds a zero byte, so the file is neither text nor .npy");
                }
            }
            text.append(buffer, start, position - start);
            if (text.length() > LONGEST) {
                throw source.error(number, "is longer than the limit of " + LONGEST + " characters");
            }
            if (position < end) {
                afterReturn = buffer[position++] == '\r';
                return true;
            }
        }
        return !text.isEmpty();
    }

    private boolean fill() throws IOException {
        if (position == end) {
            position = 0;
            end = reader.read(buffer);
        }
        return end > 0;
    }
}
