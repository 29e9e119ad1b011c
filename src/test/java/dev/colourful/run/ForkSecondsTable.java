package dev.colourful.run;

import dev.colourful.run.store.Cell;
import dev.colourful.run.store.Entry;
import dev.colourful.run.store.RunRecord;
import dev.colourful.support.Json;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.StringJoiner;
import java.util.TreeMap;

/** Writes the table that Forecast reads. analysis/rebuild runs this file as a script, so it uses only public classes. */
final class ForkSecondsTable {
    static final Path FILE = Path.of("src/main/resources/dev/colourful/run/fork-seconds.json");
    static final Path RUN = Path.of("jmh-results/reference");

    private static final MathContext THREE_DIGITS = new MathContext(3);

    private record Row(
            String benchmark, String algorithm, String generator, String backend, Map<Integer, Double> seconds) {}

    private ForkSecondsTable() {}

    public static void main(String[] args) throws IOException {
        Files.writeString(FILE, text());
    }

    /** One series a line. A forecast does not tell JVMs apart, so only the first is kept. */
    static String text() throws IOException {
        RunRecord run = RunRecord.read(RUN);
        Map<Cell.SeriesKey, Row> rows = new LinkedHashMap<>();
        for (Entry entry : run.cells(Entry.Status.DONE)) {
            Cell cell = entry.cell();
            if (cell.jvm() == 1) {
                BigDecimal seconds = BigDecimal.valueOf(entry.seconds() / entry.forks());
                rows.computeIfAbsent(cell.series(), series -> emptyRow(cell))
                        .seconds()
                        .put(cell.dimension(), seconds.round(THREE_DIGITS).doubleValue());
            }
        }
        String timing = Json.MAPPER.writeValueAsString(run.plan().timing());
        StringJoiner text = new StringJoiner(",\n", "{\"timing\":" + timing + ",\"series\":[\n", "\n]}\n");
        for (Row row : rows.values()) {
            text.add(Json.MAPPER.writeValueAsString(row));
        }
        return text.toString();
    }

    private static Row emptyRow(Cell cell) {
        return new Row(
                cell.benchmark().toString(), cell.algorithm(), cell.generator(), cell.backend(), new TreeMap<>());
    }
}
