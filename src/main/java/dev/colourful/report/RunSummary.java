package dev.colourful.report;

import dev.colourful.analysis.document.Formats;
import dev.colourful.analysis.document.TextTable;
import dev.colourful.run.Forecast;
import dev.colourful.run.store.Cell;
import dev.colourful.run.store.Entry;
import dev.colourful.run.store.Entry.Status;
import dev.colourful.run.store.RunRecord;
import dev.colourful.support.Progress;
import dev.colourful.support.SafeText;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The cells of a run for the terminal: before it, and after. */
public final class RunSummary {
    private static final int WIDTH = 100;

    private RunSummary() {}

    /** What a run ends with: each question that it can answer, with a sentence and a table. */
    public static String conclusion(Path runFolder) throws IOException {
        RunFindings run = RunFindings.read(runFolder);
        String settings = Formats.paragraphs(List.of(RunFacts.settings(run)), WIDTH);
        return Names.inAscii(Stream.concat(
                        Stream.of(settings), ReportPages.questions(run).stream().map(section -> section.text(WIDTH)))
                .filter(text -> !text.isBlank())
                .map(text -> text.stripTrailing() + "\n")
                .collect(Collectors.joining("\n")));
    }

    /** Every cell with the forks that it has still to make and their estimated time, and the total. */
    public static String forecast(RunRecord run, ToIntFunction<Cell> forksDone) {
        TextTable table = new TextTable(
                "benchmark", "algorithm", "generator", "d", "backend", "JDK", "forks", "estimate", "note");
        Forecast forecast = new Forecast(run.plan());
        ToIntFunction<Entry> done = entry -> forksDone.applyAsInt(entry.cell());
        for (Entry entry : run.cells()) {
            Cell cell = entry.cell();
            boolean pending = entry.status() == Status.PENDING;
            table.row(
                    cell.benchmark().toString(),
                    cell.algorithm(),
                    cell.generator() + cell.instance(),
                    Integer.toString(cell.dimension()),
                    cell.backend(),
                    run.jvmOf(cell).jdkVersion(),
                    Integer.toString(entry.forks() - (pending ? done.applyAsInt(entry) : 0)),
                    pending ? Progress.duration(forecast.remaining(entry, done.applyAsInt(entry))) : "-",
                    pending ? "" : entry.status() + (entry.reason().isEmpty() ? "" : ": " + entry.reason()));
        }
        List<Entry> pending = run.cells(Status.PENDING);
        return table.withoutBlankColumns().text() + "\nCells: " + pending.size() + ". Forks: "
                + pending.stream()
                        .mapToInt(entry -> entry.forks() - done.applyAsInt(entry))
                        .sum() + ". Estimated time: "
                + Progress.duration(forecast.remaining(pending, done)) + "\n";
    }

    /** A line for each reason why cells have no time, and the count of each status. */
    public static String outcome(RunRecord run) {
        String reasons = run.cells().stream()
                .filter(entry -> !entry.reason().isEmpty())
                .collect(Collectors.groupingBy(
                        entry -> Map.entry(entry.status(), entry.reason()), LinkedHashMap::new, Collectors.toList()))
                .values()
                .stream()
                .map(alike ->
                        alike.get(0).status() + ": " + run.name(alike.get(0).cell())
                                + (alike.size() == 1 ? "" : " and " + (alike.size() - 1) + " more") + ": "
                                + alike.get(0).reason())
                .map(line -> SafeText.printable(line) + "\n")
                .collect(Collectors.joining());
        return reasons + "Cells: "
                + Arrays.stream(Status.values())
                        .filter(status ->
                                status == Status.DONE || !run.cells(status).isEmpty())
                        .map(status -> run.cells(status).size() + " " + status)
                        .collect(Collectors.joining(", "))
                + ".\n";
    }
}
