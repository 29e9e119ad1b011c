package dev.colourful.cli;

import dev.colourful.analysis.Results;
import dev.colourful.report.foreign.CompareReport;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "compare", description = "Compare two runs cell by cell, as ratios with intervals.")
final class CompareCommand implements Callable<Integer> {
    @Parameters(index = "0", paramLabel = "A", description = "The baseline: JMH's JSON, CSV or SCSV, or a folder.")
    Path baseline;

    @Parameters(index = "1", paramLabel = "B", description = "The run whose times are divided by A's.")
    Path other;

    @Option(names = "--json", description = "Print JSON.")
    boolean json;

    @Spec
    CommandSpec spec;

    @Override
    public Integer call() throws IOException {
        Results a = Results.read(List.of(baseline));
        Results b = Results.read(List.of(other));
        CompareReport report = new CompareReport(a, b);
        Output.notes(spec, a.notes());
        Output.notes(spec, b.notes());
        spec.commandLine().getOut().print(json ? report.json() : report.text());
        return ExitCode.DONE;
    }
}
