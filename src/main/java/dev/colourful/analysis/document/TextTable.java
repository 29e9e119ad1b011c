package dev.colourful.analysis.document;

import dev.colourful.support.SafeText;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Rows of text under a header, for a terminal, Markdown or the page. Columns of numbers align to the right. */
public final class TextTable {
    private static final Pattern NUMERIC = Pattern.compile("-?|(>=|[-+<>?!~*\\[])?\\d.*");

    /** A word that a code span can hold as it is, in a table too. */
    private static final Pattern WORD = Pattern.compile("[^\\s|`\\\\]++");

    /** What GitHub makes a mention, a reference, a formula, an emoji or a link of. Only a code span stops it. */
    private static final Pattern GITHUB =
            Pattern.compile("@\\w|#\\d|(?i:\\bGH-\\d)|\\$|:[a-z0-9_+-]{1,40}:|://|\\bwww\\.");

    /** The colour that the page gives a cell. The cell's text must say the same in words. */
    public enum Mark {
        GOOD,
        BAD,
        OPEN
    }

    private final List<String> header;
    private final List<Map<Integer, Mark>> marks = new ArrayList<>();
    private final List<List<String>> rows = new ArrayList<>();

    /** A line break in a heading splits it over two lines of a terminal, to keep the column narrow. */
    public TextTable(String... header) {
        this(List.of(header));
    }

    public TextTable(List<String> header) {
        this.header = List.copyOf(header);
    }

    public TextTable row(String... cells) {
        return row(List.of(cells));
    }

    public TextTable row(List<String> cells) {
        if (cells.size() != header.size()) {
            throw new IllegalStateException(cells.size() + " cells under " + header.size() + " headings");
        }
        rows.add(cells.stream().map(SafeText::printable).toList());
        marks.add(new HashMap<>());
        return this;
    }

    /** Marks a cell of the row that was added last; columns count from 0. */
    public TextTable mark(int column, Mark mark) {
        marks.get(rows.size() - 1).put(Objects.checkIndex(column, header.size()), mark);
        return this;
    }

    Map<Integer, Mark> marksOf(int row) {
        return marks.get(row);
    }

    public boolean isEmpty() {
        return rows.isEmpty();
    }

    /** The same table without the columns that are blank in every row. */
    public TextTable withoutBlankColumns() {
        List<Integer> kept = IntStream.range(0, header.size())
                .filter(c -> rows.stream().anyMatch(row -> !row.get(c).isEmpty()))
                .boxed()
                .toList();
        TextTable table = new TextTable(kept.stream().map(header::get).toList());
        for (int r = 0; r < rows.size(); r++) {
            table.row(kept.stream().map(rows.get(r)::get).toList());
            marks.get(r).forEach((column, mark) -> {
                if (kept.contains(column)) {
                    table.mark(kept.indexOf(column), mark);
                }
            });
        }
        return table;
    }

    public List<String> header() {
        return header.stream().map(SafeText::printable).toList();
    }

    public List<List<String>> rows() {
        return rows;
    }

    boolean isNumeric(int column) {
        long numbers = rows.stream()
                .filter(row -> NUMERIC.matcher(row.get(column)).matches())
                .count();
        return 2 * numbers > rows.size()
                && rows.stream().allMatch(row -> row.get(column).length() < 24);
    }

    /** Aligned columns, set closer if they would overflow a wide terminal; every line ends with a newline. */
    public String text() {
        return text(Formats.LINE);
    }

    public String text(int width) {
        String roomy = text("  ");
        return roomy.lines().allMatch(line -> line.length() <= width) ? roomy : text(" ");
    }

    private String text(String gap) {
        List<List<String>> headings =
                header.stream().map(heading -> heading.lines().toList()).toList();
        int height = headings.stream().mapToInt(List::size).max().orElse(0);
        List<List<String>> lines = new ArrayList<>();
        IntStream.range(0, height)
                .forEach(line -> lines.add(headings.stream()
                        .map(h -> line < height - h.size() ? "" : SafeText.printable(h.get(line - height + h.size())))
                        .toList()));
        lines.addAll(rows);
        List<StringBuilder> text =
                lines.stream().map(line -> new StringBuilder()).toList();
        for (int c = 0; c < header.size(); c++) {
            int column = c;
            int width =
                    lines.stream().mapToInt(l -> l.get(column).length()).max().orElse(0);
            boolean right = isNumeric(c);
            for (int i = 0; i < lines.size(); i++) {
                String cell = lines.get(i).get(c);
                String padding = " ".repeat(width - cell.length());
                text.get(i).append(right ? padding + cell : cell + padding).append(gap);
            }
        }
        return text.stream().map(line -> line.toString().stripTrailing() + "\n").collect(Collectors.joining());
    }

    public String markdown() {
        List<String> rule = IntStream.range(0, header.size())
                .mapToObj(c -> isNumeric(c) ? "--:" : "---")
                .toList();
        StringBuilder text = new StringBuilder(markdownRow(header(), TextTable::escapeMarkdown));
        text.append(markdownRow(rule, cell -> cell));
        rows.forEach(row -> text.append(markdownRow(row, TextTable::escapeMarkdown)));
        return text.toString();
    }

    /** Text that Markdown, and GitHub's additions to it, leave as it is. */
    static String escapeMarkdown(String text) {
        StringBuilder escaped = new StringBuilder();
        Matcher word = WORD.matcher(text);
        int done = 0;
        while (word.find()) {
            if (GITHUB.matcher(word.group()).find()) {
                escaped.append(withBackslashes(text.substring(done, word.start())))
                        .append('`')
                        .append(word.group())
                        .append('`');
                done = word.end();
            }
        }
        return escaped.append(withBackslashes(text.substring(done))).toString();
    }

    /** Brackets stay readable: without the parenthesis after them they make no link. */
    private static String withBackslashes(String text) {
        return text.replaceAll("[\\\\|*_`<&~]|(?<=\\])\\(", "\\\\$0");
    }

    private static String markdownRow(List<String> cells, UnaryOperator<String> escape) {
        return cells.stream().map(escape).collect(Collectors.joining(" | ", "| ", " |\n"));
    }
}
