package dev.colourful.support;

import java.io.PrintWriter;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;

/**
 * Shows on a terminal that work goes on, once it has lasted two seconds. It asks from a thread of its own, so the work
 * pays nothing for being watched.
 */
public final class Ticker implements AutoCloseable {
    private static final long DELAY_MILLIS = 2000;
    private static final long PERIOD_MILLIS = 250;

    private final Progress line;
    private final Thread thread;
    private final Supplier<String> activity;
    private boolean closed;

    public Ticker(PrintWriter err, Supplier<String> activity) {
        this(err, activity, DELAY_MILLIS, Progress::isTerminal);
    }

    Ticker(PrintWriter err, Supplier<String> activity, long delayMillis, BooleanSupplier terminal) {
        this.activity = activity;
        line = new Progress(err, false, true, System::nanoTime);
        thread = new Thread(() -> tick(delayMillis, terminal), "progress");
        thread.setDaemon(true);
        thread.start();
    }

    private void tick(long delayMillis, BooleanSupplier terminal) {
        long start = System.nanoTime();
        try {
            Thread.sleep(delayMillis);
            boolean shown = terminal.getAsBoolean();
            while (shown && show((System.nanoTime() - start) / 1e9)) {
                Thread.sleep(PERIOD_MILLIS);
            }
        } catch (InterruptedException done) {
            // Closing ends the sleep.
        }
    }

    private synchronized boolean show(double seconds) {
        if (!closed) {
            line.rewrite(Progress.duration(seconds) + "  " + SafeText.printable(activity.get()));
        }
        return !closed;
    }

    @Override
    public synchronized void close() {
        closed = true;
        thread.interrupt();
        line.close();
    }
}
