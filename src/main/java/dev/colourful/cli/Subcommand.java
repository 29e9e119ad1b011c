package dev.colourful.cli;

import dev.colourful.report.Reports;
import dev.colourful.report.RunSummary;
import dev.colourful.run.store.Entry.Status;
import dev.colourful.run.store.RunRecord;
import dev.colourful.solver.Algorithm;
import dev.colourful.support.SafeText;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** A command, with the ways in which commands print. Calling it gives its {@link ExitCode}. */
abstract class Subcommand implements Callable<Integer> {
    @Spec
    CommandSpec spec;

    final PrintWriter out() {
        return spec.commandLine().getOut();
    }

    final PrintWriter err() {
        return spec.commandLine().getErr();
    }

    /** One line on standard error, which may quote the user's text. */
    final void tell(String line) {
        err().println(SafeText.printable(line));
    }

    final void note(String note) {
        tell("note: " + note);
    }

    final void warn(String warning) {
        tell("warning: " + warning);
    }

    /** Or a user's rule would be missing from the results with no word of why. */
    final void warnOfRefusedProviders() {
        Algorithm.refusedProviders().forEach(this::warn);
    }

    /** Prints what became of each run, writes one report on them all into {@code folder}, and returns the exit code. */
    final int conclude(Map<Path, RunRecord> runs, Path folder) throws IOException {
        for (Map.Entry<Path, RunRecord> run : runs.entrySet()) {
            if (runs.size() > 1) {
                out().println(run.getKey() + ": " + run.getValue().machine());
            }
            out().println(RunSummary.outcome(run.getValue()));
            out().println(RunSummary.conclusion(run.getKey()));
        }
        report(folder);
        return runs.values().stream().allMatch(run -> run.cells(Status.FAILED).isEmpty()) ? ExitCode.DONE : ExitCode.NO;
    }

    /** Writes a folder's report into it, and says where it is. */
    final void report(Path folder) throws IOException {
        Reports.Written report = Reports.write(List.of(folder), null, folder);
        report.notes().forEach(this::note);
        err().println("The report is " + report.page());
    }
}
