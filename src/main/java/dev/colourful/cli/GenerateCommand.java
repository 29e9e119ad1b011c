package dev.colourful.cli;

import dev.colourful.files.InstanceWriter;
import dev.colourful.support.AtomicFile;
import java.io.IOException;
import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "generate", sortOptions = false, description = "Write an instance from one of the six generators.")
final class GenerateCommand extends Subcommand {
    @Parameters(paramLabel = "G", description = "G1 to G6, or a generator's word, such as tube.")
    String name;

    @Option(names = "--dimension", required = true, paramLabel = "D", description = "From 2 to 4000.")
    int dimension;

    @Mixin
    GeneratorOptions generated;

    @Option(
            names = {"-o", "--out"},
            paramLabel = "FILE",
            description = "Written as .npy if named so, otherwise as CSV. Default: standard output.")
    Path file = Path.of("-");

    @Option(names = "--force", description = "Replace the file if it exists.")
    boolean force;

    @Option(
            names = "--threads",
            paramLabel = "N",
            description = "The output is the same for any number. Default: all cores.")
    int threads = Runtime.getRuntime().availableProcessors();

    @Override
    public Integer call() throws IOException {
        InstanceWriter writer = new InstanceWriter(dimension, threads, generated.colours(name, dimension));
        if (file.toString().equals("-")) {
            writer.print(out());
        } else {
            AtomicFile.checkWritable(file, force);
            writer.write(file);
        }
        return ExitCode.DONE;
    }
}
