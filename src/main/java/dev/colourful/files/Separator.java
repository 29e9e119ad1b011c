package dev.colourful.files;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** What stands between the cells of a line. Where two fit a file equally well, the earlier one wins. */
enum Separator {
    TAB('\t'),
    SEMICOLON(';'),
    BAR('|'),
    COMMA(','),
    SPACES(' ');

    private static final char BYTE_ORDER_MARK = 0xFEFF;
    private static final char ZERO_WIDTH_SPACE = 0x200B;

    private final char character;

    /** A form that String.split takes without compiling a pattern. */
    private final String escaped;

    Separator(char character) {
        this.character = character;
        escaped = "\\" + character;
    }

    /** The trimmed cells without the empty ones at the end; none at all if the quotes are broken. */
    List<String> split(String line) {
        List<String> cells = splitKeepingEnd(line);
        while (!cells.isEmpty() && cells.get(cells.size() - 1).isEmpty()) {
            cells.remove(cells.size() - 1);
        }
        return cells;
    }

    List<String> splitKeepingEnd(String line) {
        String text = this == SPACES ? line.replace('\t', ' ') : line;
        List<String> cells = new ArrayList<>();
        for (String raw : text.indexOf('"') < 0 ? Arrays.asList(text.split(escaped, -1)) : quoted(text)) {
            String cell = trim(raw);
            if (this != SPACES || !cell.isEmpty()) {
                cells.add(cell);
            }
        }
        return cells;
    }

    private List<String> quoted(String text) {
        try {
            return CsvReader.builder()
                    .fieldSeparator(character)
                    .trimWhitespacesAroundQuotes(this != SPACES && this != TAB)
                    .allowUnclosedQuote(false)
                    .ofSingleCsvRecord(text)
                    .getFields();
        } catch (CsvParseException e) {
            return List.of();
        }
    }

    private static String trim(String cell) {
        int start = 0;
        int end = cell.length();
        while (start < end && isSpace(cell.charAt(start))) {
            start++;
        }
        while (start < end && isSpace(cell.charAt(end - 1))) {
            end--;
        }
        return cell.substring(start, end);
    }

    /** Includes the no-break and invisible spaces that come with pasted text. */
    static boolean isSpace(char c) {
        return c == '\t' || Character.isSpaceChar(c) || c == BYTE_ORDER_MARK || c == ZERO_WIDTH_SPACE;
    }
}
