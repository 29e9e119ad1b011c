package dev.colourful.cli;

import dev.colourful.cli.answers.AnswerText;
import dev.colourful.problem.io.Instance;
import dev.colourful.solver.applications.Depth;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(name = "depth", sortOptions = false, description = "Count all the solutions of a small instance, exactly.")
final class DepthCommand implements Callable<Integer> {
    @Mixin
    InstanceOptions input;

    @Option(
            names = "--list",
            description =
                    "Print each solution's points on a line, as --start takes them; the count goes to standard error.")
    boolean list;

    @Spec
    CommandSpec spec;

    @Override
    public Integer call() throws IOException {
        Instance instance = input.read(spec.commandLine().getErr());
        PrintWriter out = spec.commandLine().getOut();
        double[][][] points = instance.points();
        double[] target = instance.target(input.target);
        if (list) {
            long count = Depth.list(points, target, chosen -> out.print(AnswerText.fromOne(chosen, ",") + "\n"));
            out.flush();
            spec.commandLine().getErr().println("solutions: " + count);
        } else {
            out.println(Depth.count(points, target));
        }
        return ExitCode.DONE;
    }
}
