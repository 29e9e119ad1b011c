package dev.colourful.files;

import dev.colourful.support.TextFiles;
import java.io.BufferedReader;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.regex.Pattern;
import org.apache.commons.io.input.ProxyReader;
import org.jspecify.annotations.Nullable;

/** The numbered lines of a table, without the blank ones and the comments. A line's length is bounded. */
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

    /** The last comment that was passed over. */
    @Nullable
    Line comment;

    private final Deque<Line> ahead = new ArrayDeque<>();
    private final Source source;
    private final BufferedReader reader;
    private long number;

    /** The characters taken from the file since the present line was asked for. */
    private long pending;

    Lines(Source source) throws IOException {
        this.source = source;
        reader = new BufferedReader(new ProxyReader(TextFiles.reader(source.bytes)) {
            @Override
            protected void afterRead(int count) throws IOException {
                // A line without an end must not fill the heap. Half of these at least are its own.
                pending += count;
                requireShort(pending / 2);
            }
        });
    }

    /** Null at the end. A row with line breaks in a quoted cell is one line, with spaces in their place. */
    @Nullable
    Line next() throws IOException {
        Line first = nextSingle();
        while (first != null && first.isComment()) {
            comment = first;
            first = nextSingle();
        }
        if (first == null || first.text.indexOf('"') < 0) {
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
        for (String text = read(); text != null; text = read()) {
            for (int i = 0; i < text.length(); i++) {
                if (!Separator.isSpace(text.charAt(i)) && FILLER.indexOf(text.charAt(i)) < 0) {
                    return new Line(number, text);
                }
            }
        }
        return null;
    }

    private @Nullable String read() throws IOException {
        number++;
        pending = 0;
        String text = reader.readLine();
        if (text != null && text.indexOf(0) >= 0) {
            throw source.error(number, "holds a zero byte, so the file is neither text nor .npy");
        }
        requireShort(text == null ? 0 : text.length());
        return text;
    }

    private void requireShort(long length) throws IOException {
        if (length > LONGEST) {
            throw source.error(number, "is longer than the limit of " + LONGEST + " characters");
        }
    }
}
