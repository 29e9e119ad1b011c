package dev.colourful.cli;

import dev.colourful.files.TableLayout;
import dev.colourful.input.BadInputException;
import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** A command that works on points: how to read their table, where the file does not show it, and for how long to work. */
abstract class PointsCommand extends Subcommand {
    @Option(
            names = "--columns",
            split = ",",
            paramLabel = "C",
            description =
                    "The coordinates' columns, by heading or by position from 1, as in x,y or 2-5. Default: all but the colour and row names.")
    private @Nullable List<String> columns;

    @Option(names = "--header", description = "The table's first row is a header, even if it holds numbers.")
    private boolean header;

    @Option(names = "--no-header", description = "The table's first row is a point.")
    private boolean noHeader;

    @Option(names = "--skip-missing", description = "Leave out the rows that lack a value.")
    private boolean skipMissing;

    @Option(names = "--time-limit", paramLabel = "SECONDS", description = "Stop after so long, reading not counted.")
    private @Nullable Double seconds;

    /** Null if none was given. */
    final @Nullable Duration timeLimit() {
        return seconds == null ? null : Duration.ofNanos((long) Math.ceil(seconds * 1e9));
    }

    final TableLayout layout(@Nullable String colourColumn) {
        if (header && noHeader) {
            throw new BadInputException("give --header or --no-header, not both");
        }
        return new TableLayout(
                columns == null ? List.of() : columns, colourColumn, (header || noHeader) ? header : null, skipMissing);
    }
}
