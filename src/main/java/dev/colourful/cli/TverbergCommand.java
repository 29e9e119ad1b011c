package dev.colourful.cli;

import dev.colourful.cli.answers.AnswerJson;
import dev.colourful.cli.answers.AnswerText;
import dev.colourful.problem.Status;
import dev.colourful.problem.io.PointFiles;
import dev.colourful.solver.applications.Partition;
import dev.colourful.solver.applications.Tverberg;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "tverberg", sortOptions = false, description = "Split points into parts whose hulls share a point.")
final class TverbergCommand implements Callable<Integer> {
    @Parameters(paramLabel = "FILE", description = "Rows of coordinates, as CSV or .npy; - is standard input.")
    Path file;

    @Option(
            names = "--parts",
            required = true,
            paramLabel = "R",
            description = "2 or more; there must be at least (R-1)(d+1)+1 points.")
    int parts;

    @Option(names = "--json", description = "Print the answer as JSON, with each part's weights.")
    boolean json;

    @Mixin
    TableOptions table;

    @Spec
    CommandSpec spec;

    @Override
    public Integer call() throws IOException {
        double[][] points = PointFiles.readPoints(
                file,
                table.layout(null),
                TableOptions.warningsTo(spec.commandLine().getErr()));
        Partition partition = Tverberg.partition(points, parts);
        PrintWriter out = spec.commandLine().getOut();
        if (json) {
            AnswerJson.write(out, partition);
        } else {
            out.print(AnswerText.of(partition));
        }
        return partition.status() == Status.SOLVED ? ExitCode.DONE : ExitCode.NO;
    }
}
