package dev.colourful.cli;

import dev.colourful.applications.Depth;
import dev.colourful.io.Instance;
import java.io.IOException;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

@Command(name = "depth", sortOptions = false, description = "Count all the solutions of a small instance, exactly.")
final class DepthCommand implements Callable<Integer> {
    @Mixin
    InstanceOptions input;

    @Spec
    CommandSpec spec;

    @Override
    public Integer call() throws IOException {
        Instance instance = input.read(spec.commandLine().getErr());
        spec.commandLine().getOut().println(Depth.count(instance.points(), instance.target(input.target)));
        return ExitCode.DONE;
    }
}
