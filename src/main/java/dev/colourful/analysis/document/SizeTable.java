package dev.colourful.analysis.document;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Stream;

/** Builds a table with some columns of labels, and then one column for each size that any row has. */
public final class SizeTable {
    private final String sizeName;
    private final List<String> headings;
    private final Map<List<String>, Map<Double, String>> rows = new LinkedHashMap<>();

    public SizeTable(String sizeName, String... headings) {
        this.sizeName = sizeName;
        this.headings = List.of(headings);
    }

    /** Rows come in the order of their first cells. An empty text adds nothing. */
    public void put(List<String> labels, double size, String text) {
        if (!text.isEmpty()) {
            rows.computeIfAbsent(labels, key -> new HashMap<>()).put(size, text);
        }
    }

    public TextTable table() {
        SortedSet<Double> sizes = new TreeSet<>();
        rows.values().forEach(row -> sizes.addAll(row.keySet()));
        List<String> header = new ArrayList<>(headings);
        sizes.forEach(size -> header.add(sizeName + " = " + Formats.exact(size)));
        TextTable table = new TextTable(header);
        rows.forEach((labels, cells) ->
                table.row(Stream.concat(labels.stream(), sizes.stream().map(size -> cells.getOrDefault(size, "")))
                        .toList()));
        return table.withoutBlankColumns();
    }
}
