package dev.colourful.benchmark.report;

import dev.colourful.analysis.document.Formats;
import dev.colourful.analysis.document.TextTable;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeSet;

/** Builds a table with some columns of labels, and then one column for each size that any row has. */
public final class DimensionTable {
    private record Row(List<String> labels, Map<Double, String> cells) {}

    private final List<String> headings;
    private final String sizeName;
    private final List<Row> rows = new ArrayList<>();

    public DimensionTable(List<String> headings, String sizeName) {
        this.headings = headings;
        this.sizeName = sizeName;
    }

    /** A row with no text in any cell is left out. */
    public void row(List<String> labels, Map<Double, String> cells) {
        if (!cells.values().stream().allMatch(String::isEmpty)) {
            rows.add(new Row(labels, cells));
        }
    }

    public TextTable table() {
        SortedSet<Double> sizes = new TreeSet<>();
        rows.forEach(row -> sizes.addAll(row.cells().keySet()));
        List<String> header = new ArrayList<>(headings);
        sizes.forEach(size -> header.add(size > 0 ? sizeName + " = " + Formats.exact(size) : "value"));
        TextTable table = new TextTable(header);
        for (Row row : rows) {
            List<String> cells = new ArrayList<>(row.labels());
            sizes.forEach(size -> cells.add(row.cells().getOrDefault(size, "")));
            table.row(cells);
        }
        return table.withoutBlankColumns();
    }
}
