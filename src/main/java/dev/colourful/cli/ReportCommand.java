package dev.colourful.cli;

import dev.colourful.benchmark.report.Reports;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "report", description = "Write one self-contained HTML page, with its figures and fits as files.")
final class ReportCommand implements Callable<Integer> {
    @Parameters(
            arity = "1..*",
            paramLabel = "DIR",
            description = "A folder from run, merge or reproduce, or any JMH results. Several share one page.")
    List<Path> inputs;

    @Option(
            names = "--out",
            paramLabel = "DIR",
            description = "Where to write. Default: the first DIR, or FILE-report beside a file.")
    @Nullable
    Path out;

    @Option(names = "--param", paramLabel = "NAME", description = "The size parameter. Default: found in the results.")
    @Nullable
    String param;

    @Spec
    CommandSpec spec;

    @Override
    public Integer call() throws IOException {
        Reports.Written written = Reports.write(inputs, param, out == null ? Reports.folderFor(inputs.get(0)) : out);
        Output.notes(spec, written.notes());
        spec.commandLine().getOut().println(written.page());
        return ExitCode.DONE;
    }
}
