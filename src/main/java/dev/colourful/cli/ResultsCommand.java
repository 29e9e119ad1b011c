package dev.colourful.cli;

import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** A command that reads anyone's JMH results, with the options that say how. */
abstract class ResultsCommand extends Subcommand {
    @Option(
            names = "--param",
            paramLabel = "NAME",
            description = "The size parameter, threads, or 2^NAME for a logarithm. Default: found in the results.")
    @Nullable
    String param;

    @Option(
            names = "--metric",
            paramLabel = "NAME",
            description =
                    "Take a secondary result, such as gc.alloc.rate.norm, and not the time. Default for a counted run: work.bytecodes.")
    @Nullable
    String metric;
}
