package dev.colourful.cli;

import java.time.Duration;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The time limit of solve, verify, depth and tverberg. */
final class TimeLimitOption {
    @Option(names = "--time-limit", paramLabel = "SECONDS", description = "Stop after so long, reading not counted.")
    private @Nullable Double seconds;

    /** Null if none was given. */
    @Nullable
    Duration duration() {
        return seconds == null ? null : Duration.ofNanos((long) Math.ceil(seconds * 1e9));
    }
}
