package dev.colourful.cli;

import dev.colourful.files.Instance;
import dev.colourful.files.PointFiles;
import dev.colourful.files.Source;
import dev.colourful.files.WrittenNumbers;
import dev.colourful.input.BadInputException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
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
    private @Nullable List<String> target;

    @Option(
            names = "--colour-column",
            paramLabel = "C",
            description = "The colour's column, by heading or by position from 1.")
    @Nullable
    String colourColumn;

    @Option(
            names = "--uncoloured",
            description =
                    "The rows are coordinates alone, and each is a colour of its own: does the hull of them all hold the target?")
    boolean uncoloured;

    @Mixin
    TableOptions table;

    /** Null if none was given. It is read by the same rules as a table's numbers. */
    double @Nullable [] target(WrittenNumbers written, Consumer<String> warnings) {
        if (target == null) {
            return null;
        }
        double[] coordinates = target.stream()
                .mapToDouble(text -> coordinate(text.strip(), written))
                .toArray();
        written.report(warnings);
        return coordinates;
    }

    private static double coordinate(String text, WrittenNumbers written) {
        double value;
        try {
            value = Double.parseDouble(text);
        } catch (NumberFormatException e) {
            throw new BadInputException("--target: " + Source.quote(text) + " is not a number");
        }
        written.note(text, value, () -> "--target");
        return value;
    }

    Instance read(WrittenNumbers written, Consumer<String> warnings) throws IOException {
        if (uncoloured) {
            if (colourColumn != null) {
                throw new BadInputException("give --uncoloured or --colour-column, not both");
            }
            return Instance.uncoloured(PointFiles.readPoints(file, table.layout(null), written, warnings));
        }
        Instance instance = PointFiles.readInstance(file, table.layout(colourColumn), written, warnings);
        instance.doubt().ifPresent(warnings);
        return instance;
    }
}
