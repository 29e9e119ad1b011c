package dev.colourful.cli;

import dev.colourful.cli.answers.AnswerText;
import dev.colourful.files.Instance;
import dev.colourful.solver.applications.Depth;
import java.io.IOException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "depth", sortOptions = false, description = "Count all the solutions of a small instance, exactly.")
final class DepthCommand extends Subcommand {
    @Mixin
    InstanceOptions input;

    @Option(
            names = "--list",
            description =
                    "Print each solution's points on a line, as --start takes them; the count goes to standard error.")
    boolean list;

    @Override
    public Integer call() throws IOException {
        double[] given = input.target(this::warn);
        Instance instance = input.read(this::warn);
        double[][][] points = instance.points();
        double[] target = instance.target(given);
        if (list) {
            long count = Depth.list(points, target, chosen -> out().print(AnswerText.fromOne(chosen, ",") + "\n"));
            out().flush();
            err().println("solutions: " + count);
        } else {
            out().println(Depth.count(points, target));
        }
        return ExitCode.DONE;
    }
}
