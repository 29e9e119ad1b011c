package dev.colourful.cli;

import dev.colourful.files.Instance;
import dev.colourful.files.WrittenNumbers;
import dev.colourful.generator.Generator;
import dev.colourful.generator.Shape;
import dev.colourful.input.BadInputException;
import dev.colourful.problem.Heap;
import dev.colourful.problem.Points;
import java.io.IOException;
import java.nio.file.Files;
import java.util.function.IntFunction;
import java.util.function.IntToLongFunction;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** What makes an instance of a generator. */
class GeneratorOptions {
    @Option(
            names = "--seed",
            paramLabel = "S",
            description = "Decides a generator's instance, and A7's draws. Default: 0.")
    long seed;

    @Option(names = "--angle", paramLabel = "RADIANS", description = "The tube's angle in G2 and G3. Default: pi/6.")
    @Nullable
    Double angle;

    @Option(names = "--spread", paramLabel = "RADIANS", description = "The polar angle in G6. Default: 0.03/d.")
    @Nullable
    Double spread;

    @Option(
            names = "--jitter",
            paramLabel = "J",
            description = "Points of G4 and G5 lie J/d from their vertex. Default: 0.01.")
    @Nullable
    Double jitter;

    IntFunction<double[][]> colours(String name, int dimension) {
        Generator generator = Generator.named(name);
        Generator.checkDimension(dimension);
        if (angle != null && generator != Generator.G2 && generator != Generator.G3) {
            throw new BadInputException("--angle is for G2 and G3, not " + generator.id());
        }
        if (spread != null && generator != Generator.G6) {
            throw new BadInputException("--spread is for G6, not " + generator.id());
        }
        if (jitter != null && generator != Generator.G4 && generator != Generator.G5) {
            throw new BadInputException("--jitter is for G4 and G5, not " + generator.id());
        }
        Shape shape = Shape.of(angle, spread).withJitter(jitter);
        return colour -> generator.colour(dimension, seed, shape, colour);
    }

    /** For solve and verify, which take a generator in place of a file. */
    static final class InPlaceOfFile extends GeneratorOptions {
        @Option(
                names = "--dimension",
                paramLabel = "D",
                description = "With this, FILE is a generator, G1 to G6. From 2 to 4000.")
        @Nullable
        Integer dimension;

        /**
         * The file, or with a dimension the generator that stands in its place.
         *
         * @param workspace the heap that the command needs in a dimension, beside the colours
         */
        Instance open(InstanceCommand input, int threads, IntToLongFunction workspace, WrittenNumbers written)
                throws IOException {
            boolean namesAGenerator = Generator.find(input.file.toString()).isPresent();
            if (dimension != null) {
                if (!namesAGenerator && Files.exists(input.file)) {
                    throw new BadInputException(
                            input.file + " is a file, and --dimension is only for a generator; leave it out");
                }
                if (input.uncoloured) {
                    throw new BadInputException("--uncoloured is for a file, and a generator's points have colours");
                }
                IntFunction<double[][]> colours = colours(input.file.toString(), dimension);
                // Before the first colour is made, and for all the work, so that one piece of advice is enough.
                Heap.requireOnDemand(dimension, workspace.applyAsLong(dimension));
                return Instance.numbered(Points.onDemand(dimension + 1, colours, threads));
            }
            if (angle != null || spread != null || jitter != null) {
                throw new BadInputException(
                        "--jitter, --angle and --spread are for a generator, which needs --dimension");
            }
            if (namesAGenerator && Files.notExists(input.file)) {
                throw new BadInputException(
                        input.file + ": no such file; the generator of that name needs --dimension");
            }
            return input.read(written);
        }
    }
}
