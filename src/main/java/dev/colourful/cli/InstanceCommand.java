package dev.colourful.cli;

import dev.colourful.files.Instance;
import dev.colourful.files.PointFiles;
import dev.colourful.files.Source;
import dev.colourful.files.WrittenNumbers;
import dev.colourful.input.BadInputException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** A command that takes an instance and its target. */
abstract class InstanceCommand extends PointsCommand {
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
    private @Nullable String colourColumn;

    @Option(
            names = "--uncoloured",
            description =
                    "The rows are coordinates alone, and each is a colour of its own: does the hull of them all hold the target?")
    boolean uncoloured;

    /** Null if none was given. It is read by the same rules as a table's numbers. */
    double @Nullable [] target(WrittenNumbers written) {
        if (target == null) {
            return null;
        }
        double[] coordinates = target.stream()
                .mapToDouble(text -> coordinate(text.strip(), written))
                .toArray();
        written.report(this::warn);
        return coordinates;
    }

    private static double coordinate(String text, WrittenNumbers written) {
        try {
            double value = Double.parseDouble(text);
            written.note(text, value, () -> "--target");
            return value;
        } catch (NumberFormatException e) {
            throw new BadInputException("--target: " + Source.quote(text) + " is not a number");
        }
    }

    Instance read(WrittenNumbers written) throws IOException {
        if (uncoloured) {
            if (colourColumn != null) {
                throw new BadInputException("give --uncoloured or --colour-column, not both");
            }
            return Instance.uncoloured(PointFiles.readPoints(file, layout(null), written, this::warn));
        }
        Instance instance = PointFiles.readInstance(file, layout(colourColumn), written, this::warn);
        instance.doubt().ifPresent(this::warn);
        return instance;
    }
}
