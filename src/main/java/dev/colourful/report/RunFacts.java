package dev.colourful.report;

import dev.colourful.analysis.document.Formats;
import dev.colourful.analysis.document.Section;
import dev.colourful.analysis.document.TextTable;
import dev.colourful.run.Preset;
import dev.colourful.run.store.Entry;
import dev.colourful.run.store.Entry.Status;
import dev.colourful.run.store.Jvm;
import dev.colourful.run.store.Plan;
import dev.colourful.run.store.RunRecord;
import dev.colourful.run.store.Timing;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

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

        return section.answer(run.cells(Status.DONE).size() + " of "
                        + run.cells().size() + " cells are done, on " + run.machine() + ".")
                .table(machine(run))
                .text(
                        unfinished.isEmpty()
                                ? ""
                                : "A stopped cell met a limit or a cycle, a dropped one was never started, and a failed one threw or"
                                        + " crashed. A pending one waits for the run to be resumed; its forks so far are used.")
                .folded("Cells that did not finish", unfinished)
                .text("fits.csv has the raw slope of every series.");
    }

    /** A sentence that names what the user set; empty if the run is its preset as it stands. */
    static String settings(RunFindings findings) {
        RunRecord run = findings.run();
        if (run == null) {
            return "";
        }
        Plan plan = run.plan();
        List<String> set = new ArrayList<>();
        Optional.ofNullable(plan.angle()).ifPresent(angle -> set.add("the tube angle " + Formats.exact(angle)));
        Optional.ofNullable(plan.spread()).ifPresent(spread -> set.add("G6's spread " + Formats.exact(spread)));
        boolean ownShape = !set.isEmpty();
        if (plan.seed() != 1) {
            set.add("the seed " + plan.seed());
        }
        Plan.Further further = plan.further();
        if (further == null) {
            set.add("a fixed number of forks");
        } else if (further.untilSeconds() == null) {
            set.add("a grid of its own");
        }
        if (Preset.hasOtherBudget(plan)) {
            set.add("a budget of " + Formats.exact(plan.budgetSeconds()) + " s for a cell");
        }
        run.statedClaims().algorithms().forEach(one -> set.add("your claim on " + one.id()));
        run.jvms().stream().flatMap(jvm -> jvm.options().stream()).distinct().forEach(set::add);
        run.environment().forEach((name, value) -> set.add(name + "=" + value));
        return set.isEmpty()
                ? ""
                : "Unlike the preset " + plan.preset() + ", this run has " + Formats.listed(set) + "."
                        + (ownShape ? " The paper is not judged on generators of another shape." : "");
    }

    private static TextTable machine(RunRecord run) {
        Timing timing = run.plan().timing();
        String forks = Formats.span(run.cells().stream().mapToDouble(Entry::forks), Formats::exact);
        TextTable table =
                new TextTable("what", "value").row("machine", run.machine().toString());
        run.backends().forEach(table::row);
        for (int number = 1; number <= run.jvms().size(); number++) {
            String name = "JDK " + run.resultsName(number);
            Jvm jvm = run.jvms().get(number - 1);
            table.row(name, jvm.toString());
            jvm.backends().forEach((backend, library) -> {
                if (!library.equals(run.backends().get(backend))) {
                    table.row(backend + " on " + name, library);
                }
            });
        }
        run.environment().forEach(table::row);
        return table.row("version", run.build().toString())
                .row("preset", run.plan().preset())
                .row("seed", String.valueOf(run.plan().seed()))
                .row("forks of a cell", forks + ", each shared with other cells where it can be")
                .row(
                        "each fork",
                        timing.warmups() + " warm-up and " + timing.measurements() + " measured JMH iterations of "
                                + timing.iterationMillis() + " ms, or longer where operations are slow")
                .row("warm-up of JOptimizer", timing.qpWarmupMillis() + " ms or more, once in each fork")
                .row("budget for a cell", Formats.exact(run.plan().budgetSeconds()) + " s");
    }
}
