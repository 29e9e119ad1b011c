package dev.colourful.cli;

import dev.colourful.analysis.Fits;
import dev.colourful.analysis.Results;
import dev.colourful.analysis.report.FitReport;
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
    @Parameters(arity = "1..*", paramLabel = "FILE_OR_DIR", description = "JMH's JSON, CSV or text, or a folder.")
    List<Path> paths;

    @Option(
            names = "--param",
            paramLabel = "NAME",
            description = "The size parameter, or threads. Default: found in the results.")
    @Nullable
    String param;

    @Option(
            names = "--metric",
            paramLabel = "NAME",
            description = "Fit a secondary result, such as gc.alloc.rate.norm, and not the time.")
    @Nullable
    String metric;

    @Option(
            names = "--expect",
            paramLabel = "K",
            description =
                    "Judge each series against exponent K; exit 1 if one is above or below, and 2 if no slope can be trusted.")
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
        Results results =
                metric == null ? Results.read(paths) : Results.read(paths).ofMetric(metric);
        Fits fits = Fits.required(results, param);
        if (expect != null) {
            requireSomethingToJudge(fits);
        }
        Output.notes(spec, results.notes());
        Output.notes(spec, fits.notes());
        Output.notes(
                spec,
                fits.doubts().stream()
                        .map(doubt -> doubt + "; fitted over each, --param chooses one")
                        .toList());
        FitReport report = FitReport.expecting(fits.all(), expect, metric);
        spec.commandLine().getOut().print(json ? report.json() : report.text());
        if (expect != null && !report.anyConcludes()) {
            spec.commandLine()
                    .getErr()
                    .println("warning: every series is inconclusive, so exit code 0 confirms nothing");
        }
        return report.anyContradicts() ? ExitCode.NO : ExitCode.DONE;
    }

    private static void requireSomethingToJudge(Fits fits) {
        if (!fits.flaws().isEmpty()) {
            throw new IllegalArgumentException(
                    "--expect cannot judge these results: " + fits.flaws().get(0));
        }
        if (fits.all().stream().allMatch(fit -> fit.points() < 2)) {
            throw new IllegalArgumentException("--expect has no slope to judge, as no series has two sizes");
        }
    }
}
