package dev.colourful.analysis.document;

import dev.colourful.support.SafeText;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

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

    record Cell(String text, Optional<Mark> mark) {
        static Cell of(String text) {
            return new Cell(SafeText.printable(text), Optional.empty());
        }
    }

    private final List<String> header;
    final List<List<Cell>> rows = new ArrayList<>();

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
        rows.add(new ArrayList<>(cells.stream().map(Cell::of).toList()));
        return this;
    }

    /** Marks a cell of the row that was added last; columns count from 0. */
    public TextTable mark(int column, Mark mark) {
        List<Cell> row = rows.get(rows.size() - 1);
        row.set(column, new Cell(row.get(column).text, Optional.of(mark)));
        return this;
    }

    public boolean isEmpty() {
        return rows.isEmpty();
    }

    /** The same table without the columns that are blank in every row. */
    public TextTable withoutBlankColumns() {
        List<Integer> kept = IntStream.range(0, header.size())
                .filter(c -> rows.stream().anyMatch(row -> !row.get(c).text.isEmpty()))
                .boxed()
                .toList();
        TextTable table = new TextTable(kept.stream().map(header::get).toList());
        rows.forEach(row ->
                table.rows.add(new ArrayList<>(kept.stream().map(row::get).toList())));
        return table;
    }

    public List<String> header() {
        return header.stream().map(SafeText::printable).toList();
    }

    boolean isNumeric(int column) {
        long numbers = rows.stream()
                .filter(row -> NUMERIC.matcher(row.get(column).text).matches())
                .count();
        return 2 * numbers > rows.size()
                && rows.stream().allMatch(row -> row.get(column).text.length() < 24);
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
        rows.forEach(row -> lines.add(row.stream().map(Cell::text).toList()));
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
        Stream<String> rule = IntStream.range(0, header.size()).mapToObj(c -> isNumeric(c) ? "--:" : "---");
        StringBuilder text = new StringBuilder(markdownRow(header().stream()) + markdownRow(rule));
        rows.forEach(row -> text.append(markdownRow(row.stream().map(Cell::text))));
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

    private static String markdownRow(Stream<String> cells) {
        return cells.map(TextTable::escapeMarkdown).collect(Collectors.joining(" | ", "| ", " |\n"));
    }
}
