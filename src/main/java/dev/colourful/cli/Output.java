package dev.colourful.cli;

import dev.colourful.benchmark.report.Reports;
import dev.colourful.benchmark.report.RunSummary;
import dev.colourful.benchmark.store.Entry.Status;
import dev.colourful.benchmark.store.RunRecord;
import dev.colourful.support.SafeText;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import picocli.CommandLine.Model.CommandSpec;

/** What several commands print. */
final class Output {
    private Output() {}

    static void notes(CommandSpec spec, List<String> notes) {
        notes.forEach(note -> spec.commandLine().getErr().println("note: " + SafeText.printable(note)));
    }

    /** Prints what became of each run, writes one report on them all into {@code out}, and returns the exit code. */
    static int conclude(CommandSpec spec, Map<Path, RunRecord> runs, Path out) throws IOException {
        PrintWriter text = spec.commandLine().getOut();
        for (Map.Entry<Path, RunRecord> run : runs.entrySet()) {
            if (runs.size() > 1) {
                text.println(run.getKey() + ": " + run.getValue().machine());
            }
            text.println(RunSummary.outcome(run.getValue()));
            text.println(RunSummary.conclusion(run.getKey()));
        }
        report(spec, out);
        return runs.values().stream().allMatch(run -> run.cells(Status.FAILED).isEmpty()) ? ExitCode.DONE : ExitCode.NO;
    }

    /** Writes a folder's report into it, and says where it is. */
    static void report(CommandSpec spec, Path folder) throws IOException {
        Reports.Written report = Reports.write(List.of(folder), null, folder);
        notes(spec, report.notes());
        spec.commandLine().getErr().println("The report is " + report.page());
    }
}
