package dev.colourful.cli;

import dev.colourful.generator.Generator;
import dev.colourful.generator.Shape;
import dev.colourful.io.InstanceWriter;
import dev.colourful.support.AtomicFile;
import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "generate", sortOptions = false, description = "Write an instance from one of the six generators.")
final class GenerateCommand implements Callable<Integer> {
    @Parameters(paramLabel = "G", description = "G1 to G6, or a generator's word, such as tube.")
    String name;

    @Option(names = "--dimension", required = true, paramLabel = "D", description = "From 2 to 4000.")
    int dimension;

    @Option(names = "--seed", paramLabel = "S", description = "Decides the instance. Default: 0.")
    long seed;

    @Option(names = "--angle", paramLabel = "RADIANS", description = "The tube's angle in G2 and G3. Default: pi/6.")
    @Nullable
    Double angle;

    @Option(names = "--spread", paramLabel = "RADIANS", description = "The polar angle in G6. Default: 0.03/d.")
    @Nullable
    Double spread;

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

    @Spec
    CommandSpec spec;

    @Override
    public Integer call() throws IOException {
        Generator generator = Generator.named(name);
        Generator.checkDimension(dimension);
        Shape shape = shape(generator);
        InstanceWriter writer =
                new InstanceWriter(dimension, threads, colour -> generator.colour(dimension, seed, shape, colour));
        if (file.toString().equals("-")) {
            writer.print(spec.commandLine().getOut());
        } else {
            AtomicFile.checkWritable(file, force);
            writer.write(file);
        }
        return ExitCode.DONE;
    }

    private Shape shape(Generator generator) {
        if (angle != null && generator != Generator.G2 && generator != Generator.G3) {
            throw new IllegalArgumentException("--angle is for G2 and G3, not " + generator.id());
        }
        if (spread != null && generator != Generator.G6) {
            throw new IllegalArgumentException("--spread is for G6, not " + generator.id());
        }
        return Shape.of(angle, spread);
    }
}
