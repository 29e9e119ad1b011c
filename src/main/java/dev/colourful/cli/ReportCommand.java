package dev.colourful.cli;

import dev.colourful.report.Reports;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "report", description = "Write one self-contained HTML page, with its figures and fits as files.")
final class ReportCommand extends ResultsCommand {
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

    @Override
    public Integer call() throws IOException {
        Reports.Written written =
                Reports.write(inputs, param, metric, out == null ? Reports.folderFor(inputs.get(0)) : out);
        written.notes().forEach(this::note);
        out().println(written.page());
        return ExitCode.DONE;
    }
}
