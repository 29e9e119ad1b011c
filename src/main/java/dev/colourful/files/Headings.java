package dev.colourful.files;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The names of a table's columns, as a user gives them in an option and reads them in a message. */
final class Headings {
    private static final Pattern POSITIONS = Pattern.compile("(\\d{1,7})(?:-(\\d{1,7}))?");
    private static final Pattern PLAIN_WORD = Pattern.compile("\\p{L}[\\w.]{0,30}");
    private static final int MOST_LISTED = 12;

    final int width;
    private final Source source;
    private final List<String> header;

    Headings(Source source, List<String> header, int width) {
        this.source = source;
        this.header = header;
        this.width = width;
    }

    /** Empty if the column, or the table, has none. */
    String of(int column) {
        return header.isEmpty() ? "" : header.get(column);
    }

    boolean matches(int column, Pattern name) {
        return name.matcher(of(column)).matches();
    }

    /** Numbers are positions, unless all that is asked for are headings, as a data frame's 0,1,2 may be. */
    int[] find(String option, List<String> wanted) throws IOException {
        boolean allHeadings = wanted.stream().allMatch(name -> headed(name).length > 0);
        List<Integer> found = new ArrayList<>();
        for (String name : wanted) {
            Matcher range = POSITIONS.matcher(name.strip());
            boolean byPosition = range.matches() && !allHeadings;
            int[] columns = byPosition ? positions(range) : headed(name);
            if (columns.length == 0 || (columns.length > 1 && !byPosition)) {
                throw source.error(option + " " + Source.quote(name) + " names "
                        + (columns.length == 0 ? "no column" : "several columns") + "; the table has "
                        + list(IntStream.range(0, width).toArray()));
            }
            IntStream.of(columns).forEach(found::add);
        }
        if (found.stream().distinct().count() < found.size()) {
            throw source.error(option + " names a column twice");
        }
        return found.stream().mapToInt(Integer::intValue).toArray();
    }

    /** As in "columns 1 ('name'), 4 ('kind')". */
    String list(int... columns) {
        return (columns.length == 1 ? "column " : "columns ") + joined(columns, this::describe, ", ");
    }

    String describe(int column) {
        return (column + 1) + (of(column).isEmpty() ? "" : " (" + Source.quote(of(column)) + ")");
    }

    /** The option that would choose these columns as the coordinates. */
    String optionFor(int[] columns) {
        if (columns.length == 0) {
            return "--columns";
        }
        int first = columns[0];
        int last = columns[columns.length - 1];
        if (columns.length > MOST_LISTED && last - first == columns.length - 1) {
            return "--columns " + (first + 1) + "-" + (last + 1);
        }
        boolean named = IntStream.of(columns).allMatch(c -> matches(c, PLAIN_WORD) && headed(of(c)).length == 1);
        boolean numbered = IntStream.of(columns).allMatch(c -> matches(c, POSITIONS));
        return "--columns " + joined(columns, c -> named || numbered ? of(c) : String.valueOf(c + 1), ",");
    }

    static String joined(int[] columns, IntFunction<String> text, String separator) {
        return IntStream.of(columns).limit(MOST_LISTED).mapToObj(text).collect(Collectors.joining(separator))
                + (columns.length > MOST_LISTED ? separator + "..." : "");
    }

    private int[] positions(Matcher range) {
        int from = Integer.parseInt(range.group(1));
        int to = range.group(2) == null ? from : Integer.parseInt(range.group(2));
        return from < 1 || to > width
                ? new int[0]
                : IntStream.range(from - 1, to).toArray();
    }

    /** Case matters only where it tells two headings apart. */
    private int[] headed(String name) {
        String wanted = Instance.canonical(name.strip());
        int[] alike = IntStream.range(0, header.size())
                .filter(c -> !wanted.isEmpty() && Instance.canonical(of(c)).equalsIgnoreCase(wanted))
                .toArray();
        int[] same = IntStream.of(alike)
                .filter(c -> Instance.canonical(of(c)).equals(wanted))
                .toArray();
        return same.length > 0 ? same : alike;
    }
}
