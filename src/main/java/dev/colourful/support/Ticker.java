package dev.colourful.support;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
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
        this(err, activity, DELAY_MILLIS, Ticker::errorGoesToTerminal);
    }

    Ticker(PrintWriter err, Supplier<String> activity, long delayMillis, BooleanSupplier terminal) {
        this.activity = activity;
        line = new Progress(err, 0, false, true, System::nanoTime);
        thread = new Thread(() -> tick(delayMillis, terminal), "progress");
        thread.setDaemon(true);
        thread.start();
    }

    /** Java's console is gone as soon as the output is redirected, as an answer often is; Linux can tell better. */
    private static boolean errorGoesToTerminal() {
        try {
            return Files.readSymbolicLink(Path.of("/proc/self/fd/2")).toString().matches("/dev/(pts/|tty).*");
        } catch (IOException | UnsupportedOperationException e) {
            return Progress.isTerminal();
        }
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
