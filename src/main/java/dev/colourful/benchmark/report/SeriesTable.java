package dev.colourful.benchmark.report;

import dev.colourful.analysis.BenchmarkKey;
import dev.colourful.analysis.Measurement;
import dev.colourful.analysis.document.TextTable;
import dev.colourful.analysis.report.Labels;
import dev.colourful.benchmark.claims.StepSeries;
import dev.colourful.benchmark.findings.OwnSeries;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Builds a table with a row for each series of this project's benchmarks, and a column for each dimension. */
final class SeriesTable {
    private record Row(List<String> labels, BenchmarkKey subject, Map<Double, String> cells) {}

    private final String noteHeading;
    private final List<Row> rows = new ArrayList<>();

    SeriesTable() {
        this("");
    }

    /** With one more column of labels. */
    SeriesTable(String noteHeading) {
        this.noteHeading = noteHeading;
    }

    void row(StepSeries step, String note, Function<Measurement, String> format) {
        Map<Double, String> cells = new TreeMap<>();
        step.cells().forEach((d, cell) -> cells.put(d, format.apply(cell)));
        row(step.times().series().subject(), step.jvm(), note, cells);
    }

    /** A cell that has no time shows its status. */
    void row(OwnSeries series, String note, BiFunction<Double, Measurement, String> format) {
        Map<Double, String> cells = new TreeMap<>();
        series.gaps().forEach((d, status) -> cells.put(d, status.toString()));
        series.cells().forEach((d, cell) -> cells.put(d, format.apply(d, cell)));
        row(series.subject(), series.jvm(), note, cells);
    }

    void row(BenchmarkKey subject, String jvm, String note, Map<Double, String> cells) {
        rows.add(new Row(
                List.of(subject.param("algorithm"), subject.param("generator"), subject.param("backend"), jvm, note),
                subject,
                cells));
    }

    /** Rows with the same labels are told apart by what else differs, such as threads or a seed. */
    TextTable table() {
        DimensionTable table =
                new DimensionTable(List.of("algorithm", "generator", "backend", "JVM", noteHeading, "variant"), "d");
        Map<List<String>, List<BenchmarkKey>> namesakes = rows.stream()
                .collect(Collectors.groupingBy(Row::labels, Collectors.mapping(Row::subject, Collectors.toList())));
        for (Row row : rows) {
            List<String> labels = new ArrayList<>(row.labels);
            labels.add(new Labels(namesakes.getOrDefault(row.labels, List.of())).of(row.subject));
            table.row(labels, row.cells);
        }
        return table.table();
    }
}
