package dev.colourful.benchmark.report;

import dev.colourful.analysis.document.Formats;
import dev.colourful.analysis.document.Section;
import dev.colourful.analysis.document.TextTable;
import dev.colourful.benchmark.findings.RunFindings;
import dev.colourful.benchmark.store.Entry.Status;
import dev.colourful.benchmark.store.RunRecord;
import dev.colourful.benchmark.store.Timing;
import java.util.List;

/** What JMH's results do not say: where they were measured, and which cells gave no time. */
final class RunFacts {
    private RunFacts() {}

    static Section section(RunFindings findings) {
        Section section = new Section("What was measured, and where?");
        RunRecord run = findings.run();
        if (run == null) {
            List<String> jvms = findings.results().jvms().stream()
                    .filter(jvm -> !jvm.isEmpty())
                    .toList();
            return section.answer(
                    jvms.isEmpty() ? "" : "The results name JDK " + Formats.listed(jvms) + ", and no machine.");
        }
        TextTable unfinished = new TextTable("cell", "status", "reason");
        run.cells().stream()
                .filter(entry -> entry.status() != Status.DONE)
                .forEach(entry ->
                        unfinished.row(run.name(entry.cell()), entry.status().toString(), entry.reason()));
        TextTable busy = new TextTable("cell", "in forks", "of");
        run.cells().stream()
                .filter(entry -> entry.jitBusyForks() > 0)
                .forEach(entry -> busy.row(run.name(entry.cell()), "" + entry.jitBusyForks(), "" + entry.forks()));
        return section.answer(run.cells(Status.DONE).size() + " of "
                        + run.cells().size() + " cells are done, on " + run.machine() + ".")
                .folded("Machine, JVMs, backends and timing", machine(run))
                .text(
                        busy.isEmpty()
                                ? ""
                                : "The JIT was still at work in " + busy.rows().size() + " of the cells.")
                .folded("Cells in which the JIT was still at work", busy)
                .folded(new Section("Cells that did not finish")
                        .text(
                                "A stopped cell met a limit or a cycle, a dropped one was never started, and a failed one threw or"
                                        + " crashed. A pending one waits for the run to be resumed; its forks so far are used.")
                        .table(unfinished.withoutBlankColumns()));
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
                        timing.warmups() + " warm-up and " + timing.measurements() + " measured JMH iterations of "
                                + timing.iterationMillis() + " ms, or longer where operations are slow")
                .row("least warm-up of A1, A3 and A5", timing.qpWarmupMillis() + " ms")
                .row("budget for a cell", Formats.exact(run.plan().budgetSeconds()) + " s");
    }
}
