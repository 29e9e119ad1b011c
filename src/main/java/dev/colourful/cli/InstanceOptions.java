package dev.colourful.cli;

import dev.colourful.problem.io.Instance;
import dev.colourful.problem.io.PointFiles;
import java.io.IOException;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The instance and its target, as solve, verify and depth take them. */
final class InstanceOptions {
    @Parameters(
            index = "0",
            paramLabel = "FILE",
            description =
                    "The instance: CSV with one point a row, such as red,0.5,-1 (the colour, then the coordinates),"
                            + " or .npy of shape (colours, points, d). - is standard input.")
    Path file;

    @Option(names = "--target", split = ",", paramLabel = "X", description = "The target, if it is not the origin.")
    double @Nullable [] target;

    @Option(
            names = "--colour-column",
            paramLabel = "C",
            description = "The colour's column, by heading or by position from 1.")
    @Nullable
    String colourColumn;

    @Mixin
    TableOptions table;

    Instance read(Consumer<String> warnings) throws IOException {
        Instance instance = PointFiles.readInstance(file, table.layout(colourColumn), warnings);
        instance.doubt().ifPresent(warnings);
        return instance;
    }
}
