package dev.colourful.cli;

import dev.colourful.analysis.Fits;
import dev.colourful.analysis.Results;
import dev.colourful.report.foreign.FitReport;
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

@Command(name = "fit", description = "Fit exponents, with intervals, to any JMH results.")
final class FitCommand implements Callable<Integer> {
    @Parameters(arity = "1..*", paramLabel = "FILE_OR_DIR", description = "JMH's JSON, CSV or SCSV, or a folder.")
    List<Path> paths;

    @Option(names = "--param", paramLabel = "NAME", description = "The size parameter. Default: found in the results.")
    @Nullable
    String param;

    @Option(
            names = "--expect",
            paramLabel = "K",
            description = "Judge each series against exponent K; exit 1 if one is above or below.")
    @Nullable
    Double expect;

    @Option(names = "--json", description = "Print JSON.")
    boolean json;

    @Spec
    CommandSpec spec;

    @Override
    public Integer call() throws IOException {
        if (expect != null && !Double.isFinite(expect)) {
            throw new IllegalArgumentException("--expect needs a finite exponent, not " + expect);
        }
        Results results = Results.read(paths);
        Fits fits = Fits.required(results, param);
        if (expect != null && !fits.doubts().isEmpty()) {
            throw new IllegalArgumentException(fits.doubts().get(0) + "; --expect needs --param to choose");
        }
        Output.notes(spec, results.notes());
        Output.notes(spec, fits.notes());
        Output.notes(
                spec,
                fits.doubts().stream()
                        .map(doubt -> doubt + "; fitted over each, --param chooses one")
                        .toList());
        FitReport report = FitReport.expecting(fits.all(), expect);
        spec.commandLine().getOut().print(json ? report.json() : report.text());
        return report.anyContradicts() ? ExitCode.NO : ExitCode.DONE;
    }
}
