package dev.colourful.support;

import java.io.Console;
import java.io.PrintWriter;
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
    private double total;
    private double done;
    private double shownAt;
    private int shownWidth;

    /** For {@code total} units of work of unknown duration. */
    public Progress(PrintWriter err, double total) {
        this(err, total, false, isTerminal(), System::nanoTime);
    }

    Progress(PrintWriter err, double total, boolean inSeconds, boolean terminal, LongSupplier nanos) {
        this.err = err;
        this.total = total;
        this.inSeconds = inSeconds;
        this.terminal = terminal;
        this.nanos = nanos;
        start = nanos.getAsLong();
    }

    /** For work that is measured in forecast seconds, which gives a time left from the start. */
    public static Progress ofForecast(PrintWriter err) {
        return new Progress(err, 0, true, isTerminal(), System::nanoTime);
    }

    /** JDK 22 to 24 have a console even when piped, and tell by a method that 17 lacks. */
    @SuppressWarnings("SystemConsoleNull")
    static boolean isTerminal() {
        Console console = System.console();
        try {
            return console != null
                    && (Boolean) Console.class.getMethod("isTerminal").invoke(console);
        } catch (ReflectiveOperationException e) {
            return true;
        }
    }

    public void advance(double work) {
        done += work;
        show("");
    }

    /** Says how much is left, where work may also vanish without being done, and what is being done now. */
    public void update(double finished, double left, String activity) {
        done = finished;
        total = finished + left;
        show(activity);
    }

    /** A line that stays. */
    public void note(String message) {
        erase();
        err.println(message);
        err.flush();
    }

    private void show(String activity) {
        double elapsed = (nanos.getAsLong() - start) / 1e9;
        double forecast = inSeconds ? FORECAST_WEIGHT * total : 0;
        if (elapsed - shownAt < (terminal ? TERMINAL_PERIOD_SECONDS : LOG_PERIOD_SECONDS) || done + forecast <= 0) {
            return;
        }
        shownAt = elapsed;
        double left = Math.max(0, total - done) * (elapsed + forecast) / (done + forecast);
        String line = String.format(
                        Locale.ROOT, "%3d%%, about %s left  %s", (int) (100 * done / total), duration(left), activity)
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
