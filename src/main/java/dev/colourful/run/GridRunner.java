package dev.colourful.run;

import dev.colourful.run.jmh.Fork;
import dev.colourful.run.jmh.Jmh;
import dev.colourful.run.store.Cell;
import dev.colourful.run.store.Entry;
import dev.colourful.run.store.Entry.Status;
import dev.colourful.run.store.RunFolder;
import dev.colourful.run.store.RunRecord;
import dev.colourful.support.Progress;
import java.io.IOException;
import java.io.PrintWriter;
import java.math.BigDecimal;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;

/** Runs what is pending in a run folder, and saves after every fork. */
public final class GridRunner {
    /** From the first absolute path on; it may hold spaces, so its end cannot be told. */
    private static final Pattern PATH_ONWARDS = Pattern.compile("(?<![\\w)])(/|~/|[A-Za-z]:\\\\|\\\\\\\\)\\S.*");

    private static final int LOG_LINES_SHOWN = 12;

    /** Ctrl-C reaches the fork too, which may die of it before this JVM hears of it. */
    private static final long SIGNAL_DELAY_MILLIS = 300;

    /** The fork of a cell that has had {@code round} before it. */
    record Turn(Cell cell, int round) {}

    private final RunFolder folder;
    private final RunRecord run;
    private final List<Path> launchers;
    private final Progress progress;
    private double forecastDone;
    private boolean warnedOfSharing;

    private GridRunner(RunFolder folder, List<Path> launchers, Progress progress) {
        this.folder = folder;
        this.launchers = launchers;
        this.progress = progress;
        run = folder.record();
    }

    /** Cells that failed before are tried again. Returns the record as it is at the end. */
    public static RunRecord run(Path path, Planner planner, PrintWriter err) throws IOException, InterruptedException {
        Path lock = path.resolve(".lock");
        try (FileChannel channel = FileChannel.open(lock, StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
            if (isTaken(channel)) {
                throw new IOException(path + " is in use by another run");
            }
            RunFolder folder = RunFolder.open(path);
            folder.record().cells(Status.FAILED).forEach(entry -> folder.set(entry.as(Status.PENDING, "")));
            try (Progress progress = Progress.ofForecast(err)) {
                new GridRunner(folder, planner.launchers(), progress).runAll(path);
            }
            folder.save();
            Files.delete(lock);
            return folder.record();
        }
    }

    private static boolean isTaken(FileChannel channel) {
        try {
            return channel.tryLock() == null;
        } catch (IOException unsupported) {
            // Some cluster file systems have no locks.
            return false;
        }
    }

    /**
     * Every cell has one fork before any has its next, so a machine that drifts favours no cell and no dimension, and
     * the drift shows as noise between forks. Within a dimension the order reverses from round to round.
     */
    static List<Turn> schedule(List<Entry> entries) {
        List<Turn> turns = new ArrayList<>();
        List<Entry> order = new ArrayList<>(entries);
        int rounds = entries.stream().mapToInt(Entry::forks).max().orElse(0);
        for (int round = 0; round < rounds; round++) {
            order.sort(Comparator.comparingInt(entry -> entry.cell().dimension()));
            for (Entry entry : order) {
                if (round < entry.forks()) {
                    turns.add(new Turn(entry.cell(), round));
                }
            }
            Collections.reverse(order);
        }
        return turns;
    }

    private void runAll(Path path) throws IOException, InterruptedException {
        List<Turn> turns = schedule(folder.entries());
        progress.note("Forks to run: " + turns.stream().filter(this::isDue).count() + ", in about "
                + Progress.duration(forecastLeft()) + ". Each is saved to " + path
                + " as it ends; --resume goes on from there.");
        for (Turn turn : turns) {
            if (isDue(turn)) {
                take(turn);
                folder.save();
            }
        }
    }

    private boolean isDue(Turn turn) {
        return folder.entry(turn.cell).status() == Status.PENDING && folder.forksDone(turn.cell) <= turn.round;
    }

    private double forecastLeft() {
        return folder.entries().stream().mapToDouble(this::forecastLeft).sum();
    }

    private double forecastLeft(Entry entry) {
        return Forecast.remaining(entry, run.plan(), folder.forksDone(entry.cell()));
    }

    private void take(Turn turn) throws IOException, InterruptedException {
        Entry before = folder.entry(turn.cell);
        String activity = run.name(turn.cell) + ", fork " + (turn.round + 1) + "/" + before.forks();
        double left = forecastLeft();
        double own = forecastLeft(before) / (before.forks() - turn.round);
        // The first fork shows whether all will fit. A later one is cut only if it hangs, not for a little noise.
        double limit = run.plan().budgetSeconds() / (turn.round == 0 ? before.forks() : 1);
        long start = System.nanoTime();
        Fork.Ending ending = Fork.run(before, run.plan(), launchers.get(turn.cell.jvm() - 1), limit, () -> {
            double part = Math.min(own, secondsSince(start));
            progress.update(forecastDone + part, left - part, activity);
        });
        forecastDone += own;
        record(before.after(secondsSince(start)), ending);
    }

    private static double secondsSince(long start) {
        return (System.nanoTime() - start) / 1e9;
    }

    private void record(Entry entry, Fork.Ending ending) throws InterruptedException {
        if (ending instanceof Fork.Measured measured) {
            folder.addFork(entry, measured.result());
            if (measured.shared() && !warnedOfSharing) {
                warnedOfSharing = true;
                progress.note("warning: another JMH is running on this machine, which disturbs the timings");
            }
        } else if (ending instanceof Fork.Unmeasured unmeasured) {
            if (unmeasured.status() == Status.FAILED) {
                awaitExitIfSignalled();
                List<String> log = unmeasured.log().lines().toList();
                log.stream()
                        .dropWhile(line -> !line.startsWith("# Fork:"))
                        .filter(line -> !line.isBlank())
                        .limit(LOG_LINES_SHOWN)
                        .forEach(line -> progress.note("  | " + line));
            }
            end(entry, unmeasured.status(), unmeasured.reason());
        } else {
            endSeries(entry);
        }
    }

    /** A fork that died with this JVM has not failed, and nothing more may start. */
    private static void awaitExitIfSignalled() throws InterruptedException {
        do {
            Thread.sleep(SIGNAL_DELAY_MILLIS);
        } while (Jmh.isExiting());
    }

    private void endSeries(Entry entry) {
        Cell cell = entry.cell();
        String budget = "the budget of "
                + BigDecimal.valueOf(run.plan().budgetSeconds())
                        .stripTrailingZeros()
                        .toPlainString() + " s";
        end(entry, Status.STOPPED, "over " + budget);
        for (Entry other : folder.entries()) {
            if (other.status() == Status.PENDING
                    && other.cell().series().equals(cell.series())
                    && other.cell().dimension() > cell.dimension()) {
                end(other, Status.DROPPED, "d=" + cell.dimension() + " was over " + budget);
            }
        }
    }

    private void end(Entry entry, Status status, String reason) {
        progress.note(status + ": " + run.name(entry.cell()) + ": " + reason);
        folder.set(entry.as(status, withoutPaths(reason)));
    }

    static String withoutPaths(String reason) {
        return PATH_ONWARDS.matcher(reason).replaceFirst("[path]");
    }
}
