package dev.colourful.cli;

import dev.colourful.cli.answers.AnswerText;
import dev.colourful.files.Instance;
import dev.colourful.files.WrittenNumbers;
import dev.colourful.solver.applications.Deadline;
import dev.colourful.solver.applications.Depth;
import java.io.IOException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "depth", sortOptions = false, description = "Count all the solutions of a small instance, exactly.")
final class DepthCommand extends InstanceCommand {
    @Option(
            names = "--list",
            description =
                    "Print each solution's points on a line, as --start takes them; the count goes to standard error.")
    boolean list;

    @Override
    public Integer call() throws IOException {
        WrittenNumbers written = new WrittenNumbers(false);
        double[] given = target(written);
        Instance instance = read(written);
        double[][][] points = instance.points();
        double[] target = instance.target(given);
        if (uncoloured) {
            note("with --uncoloured there is one choice, so this is a yes or no: 1 if the hull of all the points"
                    + " holds the target, and else 0. It is not the simplicial depth");
        }
        Deadline deadline = new Deadline(timeLimit());
        if (list) {
            long count =
                    Depth.list(points, target, deadline, chosen -> out().print(AnswerText.fromOne(chosen, ",") + "\n"));
            out().flush();
            err().println("solutions: " + count);
        } else {
            out().println(Depth.count(points, target, deadline));
        }
        return ExitCode.DONE;
    }
}
