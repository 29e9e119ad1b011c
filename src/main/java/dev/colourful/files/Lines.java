package dev.colourful.files;

import dev.colourful.support.TextFiles;
import java.io.IOException;
import java.io.Reader;
import java.util.ArrayDeque;
import java.util.Deque;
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

    /** A quoted cell, such as a heading with its unit below it, may go on for so many lines. */
    private static final int MOST_CONTINUATIONS = 20;

    /** Whole quoted cells, and then one that is still open. */
    private static final Pattern OPEN_CELL = Pattern.compile("(?:[^\"]*+\"[^\"]*+\")*+[^\"]*+(?<![^,;|\\t])\"[^\"]*+");

    /** The quote that ends a cell, and not one that opens the next. */
    private static final Pattern END_OF_CELL = Pattern.compile("(?:[^\"]++|\"\")*+\"(?:[,;|\\t].*+)?");

    private final Deque<Line> ahead = new ArrayDeque<>();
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

    /** Null at the end. A row with line breaks in a quoted cell is one line, with spaces in their place. */
    @Nullable
    Line next() throws IOException {
        Line first = nextSingle();
        if (first == null || first.text.indexOf('"') < 0 || first.isComment()) {
            return first;
        }
        Deque<Line> taken = new ArrayDeque<>();
        String row = first.text;
        while (OPEN_CELL.matcher(row).matches()) {
            Line more = taken.size() < MOST_CONTINUATIONS && row.length() < LONGEST ? nextSingle() : null;
            if (more != null) {
                taken.push(more);
            }
            if (more == null
                    || (more.text.indexOf('"') >= 0
                            && !END_OF_CELL.matcher(more.text).matches())) {
                // A stray quote, which is reported on its own line.
                taken.forEach(ahead::push);
                return first;
            }
            row += " " + more.text;
        }
        return new Line(first.number, row);
    }

    private @Nullable Line nextSingle() throws IOException {
        if (!ahead.isEmpty()) {
            return ahead.pop();
        }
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
