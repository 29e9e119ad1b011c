package dev.colourful.files;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a user says outright about a table. Whatever is left out is judged from the file.
 *
 * @param columns the coordinates, each as a heading, a position from 1 or a range of positions
 * @param skipMissing whether a row that lacks a value is left out, and not refused
 */
public record TableLayout(
        List<String> columns,
        @Nullable String colourColumn,
        @Nullable Boolean header,
        boolean skipMissing) {
    public static final TableLayout UNSTATED = new TableLayout(List.of(), null, null, false);
}
