package dev.colourful.report.runs;

import dev.colourful.analysis.Results;
import dev.colourful.analysis.Subject;
import dev.colourful.document.Formats;
import dev.colourful.document.Section;
import dev.colourful.document.TextTable;
import dev.colourful.run.store.Cell;
import dev.colourful.run.store.Entry;
import dev.colourful.run.store.Entry.Status;
import dev.colourful.run.store.RunRecord;
import dev.colourful.run.store.Timing;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** What JMH's results do not say: where they were measured, and which cells gave no time. */
public record RunFacts(List<Gap> gaps, Section gapSection, Section machineSection) {
    static final Set<String> NEVER_STARTED = Set.of(Status.DROPPED.toString(), Status.PENDING.toString());

    /** A cell with no time, in the series that it would have joined. */
    record Gap(Subject series, int dimension, String status) {}

    /** For results from plain JMH, which records only the JVM. */
    public static RunFacts of(Results results) {
        TextTable machine = new TextTable("what", "value");
        results.jvms().stream().filter(jvm -> !jvm.isEmpty()).forEach(jvm -> machine.row("JDK", jvm));
        return new RunFacts(List.of(), new Section(""), new Section("Machine").table(machine));
    }

    public static RunFacts read(Path folder) throws IOException {
        RunRecord run = RunRecord.read(folder);
        List<Gap> gaps = new ArrayList<>();
        TextTable unfinished = new TextTable("cell", "status", "reason");
        for (Entry entry : run.cells()) {
            Cell cell = entry.cell();
            if (entry.status() != Status.DONE) {
                gaps.add(new Gap(
                        seriesOf(cell, run), cell.dimension(), entry.status().toString()));
                unfinished.row(run.name(cell), entry.status().toString(), entry.reason());
            }
        }
        Section section = new Section("Cells that did not finish")
                .text(
                        "A stopped cell met a limit or a cycle, a dropped one was never started, and a failed one threw or"
                                + " crashed. A pending one waits for the run to be resumed; its forks so far are used.")
                .table(unfinished.withoutBlankColumns());
        return new RunFacts(gaps, section, new Section("Machine").table(machine(run)));
    }

    private static Subject seriesOf(Cell cell, RunRecord run) {
        String version = run.jvmOf(cell).jdkVersion();
        long nth = run.jvms().stream()
                .limit(cell.jvm())
                .filter(jvm -> jvm.jdkVersion().equals(version))
                .count();
        return new Subject(
                "",
                Results.numbered(version, nth),
                "",
                cell.benchmark().shortName(),
                "",
                1,
                Map.of("algorithm", cell.algorithm(), "generator", cell.generator(), "backend", cell.backend()));
    }

    private static TextTable machine(RunRecord run) {
        Timing timing = run.plan().timing();
        TextTable table =
                new TextTable("what", "value").row("machine", run.machine().toString());
        run.jvms().forEach(jvm -> table.row("JDK " + jvm.jdkVersion(), jvm.toString()));
        run.backends().forEach(table::row);
        run.environment().forEach(table::row);
        return table.row("version", run.build().toString())
                .row("preset", run.plan().preset())
                .row("seed", String.valueOf(run.plan().seed()))
                .row(
                        "each fork",
                        timing.warmups() + " warm-up and " + timing.measurements() + " measured iterations of "
                                + timing.iterationMillis() + " ms, or longer where operations are slow")
                .row("least warm-up of A1, A3 and A5", timing.qpWarmupMillis() + " ms")
                .row("budget for a cell", Formats.exact(run.plan().budgetSeconds()) + " s")
                .row(
                        "cells done",
                        run.cells(Status.DONE).size() + " of " + run.cells().size());
    }
}
