package dev.colourful.support;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.function.LongSupplier;

/** The share done and the time left: one line rewritten on a terminal, and a plain line now and then in a log. */
public final class Progress implements AutoCloseable {
    private static final double TERMINAL_PERIOD_SECONDS = 0.2;
    private static final double LOG_PERIOD_SECONDS = 15;

    /** A longer line would wrap, and could not be rewritten. */
    private static final int WIDTH = 79;

    /** The pace so far counts as much as the forecast once this share of the work is done. */
    private static final double FORECAST_WEIGHT = 0.05;

    private final PrintWriter err;
    private final boolean terminal;
    private final LongSupplier nanos;
    private final long start;
    private final boolean inSeconds;
    private double shownAt;
    private int shownWidth;

    /** For units of work of unknown duration. */
    public Progress(PrintWriter err) {
        this(err, false, isTerminal(), System::nanoTime);
    }

    Progress(PrintWriter err, boolean inSeconds, boolean terminal, LongSupplier nanos) {
        this.err = err;
        this.inSeconds = inSeconds;
        this.terminal = terminal;
        this.nanos = nanos;
        start = nanos.getAsLong();
    }

    /** For work that is measured in forecast seconds, which gives a time left from the start. */
    public static Progress ofForecast(PrintWriter err) {
        return new Progress(err, true, isTerminal(), System::nanoTime);
    }

    /** Java's console is gone as soon as the output is redirected, as an answer often is; Linux can tell better. */
    @SuppressWarnings("SystemConsoleNull") // Main makes JDK 22 to 24 tell a terminal as the others do
    static boolean isTerminal() {
        try {
            return Files.readSymbolicLink(Path.of("/proc/self/fd/2")).toString().matches("/dev/(pts/|tty).*");
        } catch (IOException | UnsupportedOperationException e) {
            return System.console() != null;
        }
    }

    /** A line that stays. */
    public void note(String message) {
        erase();
        err.println(message);
        err.flush();
    }

    /** Says how much is left, where work may also vanish without being done, and what is being done now. */
    public void update(double done, double left, String activity) {
        double total = done + left;
        double elapsed = (nanos.getAsLong() - start) / 1e9;
        double forecast = inSeconds ? FORECAST_WEIGHT * total : 0;
        if (elapsed - shownAt < (terminal ? TERMINAL_PERIOD_SECONDS : LOG_PERIOD_SECONDS) || done + forecast <= 0) {
            return;
        }
        shownAt = elapsed;
        double seconds = Math.max(0, left) * (elapsed + forecast) / (done + forecast);
        String line = String.format(
                        Locale.ROOT,
                        "%3d%%, about %s left  %s",
                        (int) (100 * done / total),
                        duration(seconds),
                        activity)
                .stripTrailing();
        if (terminal) {
            rewrite(line);
        } else {
            note(line);
        }
    }

    void rewrite(String line) {
        erase();
        shownWidth = Math.min(WIDTH, line.length());
        err.print(line.substring(0, shownWidth));
        err.flush();
    }

    private void erase() {
        if (shownWidth > 0) {
            err.print("\r" + " ".repeat(shownWidth) + "\r");
            shownWidth = 0;
        }
    }

    /** Such as "45 s", "5 min 30 s" or "2 h 5 min". */
    public static String duration(double seconds) {
        long whole = Math.round(seconds);
        if (whole < 60) {
            return whole + " s";
        }
        return whole < 3600
                ? whole / 60 + " min " + whole % 60 + " s"
                : whole / 3600 + " h " + whole / 60 % 60 + " min";
    }

    @Override
    public void close() {
        erase();
        err.flush();
    }
}
