package dev.colourful.cli;

import dev.colourful.cli.answers.AnswerJson;
import dev.colourful.cli.answers.AnswerText;
import dev.colourful.files.PointFiles;
import dev.colourful.files.WrittenNumbers;
import dev.colourful.problem.Status;
import dev.colourful.solver.applications.Deadline;
import dev.colourful.solver.applications.Tverberg;
import dev.colourful.solver.applications.Tverberg.Partition;
import java.io.IOException;
import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "tverberg", sortOptions = false, description = "Split points into parts whose hulls share a point.")
final class TverbergCommand extends PointsCommand {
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

    @Override
    public Integer call() throws IOException {
        double[][] points = PointFiles.readPoints(file, layout(null), new WrittenNumbers(false), this::warn);
        Partition partition = Tverberg.partition(points, parts, new Deadline(timeLimit()));
        if (json) {
            AnswerJson.write(out(), partition);
        } else {
            out().print(AnswerText.of(partition));
        }
        return partition.status() == Status.SOLVED ? ExitCode.DONE : ExitCode.NO;
    }
}
