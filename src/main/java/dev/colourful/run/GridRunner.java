package dev.colourful.run;

import dev.colourful.run.claims.ClaimFindings;
import dev.colourful.run.jmh.Fork;
import dev.colourful.run.jmh.JmhLock;
import dev.colourful.run.jmh.Job;
import dev.colourful.run.store.Cell;
import dev.colourful.run.store.Entry;
import dev.colourful.run.store.Entry.Status;
import dev.colourful.run.store.OwnResults;
import dev.colourful.run.store.Privacy;
import dev.colourful.run.store.RunFolder;
import dev.colourful.run.store.RunRecord;
import dev.colourful.run.store.StatedClaims;
import dev.colourful.support.Progress;
import dev.colourful.support.SafeText;
import java.io.IOException;
import java.io.PrintWriter;
import java.math.BigDecimal;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Set;

/** Runs what is pending in a run folder, and saves after every fork. */
public final class GridRunner {

    private final RunFolder folder;
    private final RunRecord run;
    private final Setups setups;

    private final Progress progress;
    private final Forecast forecast;
    private Set<Cell> unfitted = Set.of();
    private double forecastDone;

    private GridRunner(RunFolder folder, Setups setups, Progress progress) {

        this.folder = folder;
        this.setups = setups;
        this.progress = progress;
        run = folder.record();
        forecast = new Forecast(run.plan());
    }

    /** Runs the pending cells, and returns the record as it is at the end. Cells that failed before are tried again. */
    public static RunRecord run(Path path, Setups setups, StatedClaims claims, PrintWriter err)
            throws IOException, InterruptedException {
        Path lock = path.resolve(".lock");
        try (FileChannel channel = FileChannel.open(lock, StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
            if (isTaken(channel)) {
                throw new IOException(path + " is in use by another run");
            }
            RunFolder folder = RunFolder.open(path);
            folder.judge(claims);
            folder.record().cells(Status.FAILED).forEach(entry -> folder.set(entry.as(Status.PENDING, "")));
            folder.save();
            try (Progress progress = Progress.ofForecast(err)) {
                new GridRunner(folder, setups, progress).runAll(path);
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

    /** Every cell has one fork before any has its next, so that a machine's drift shows as noise between forks. */
    private void runAll(Path path) throws IOException, InterruptedException {
        progress.note("Cells to measure: " + pending().size() + ". A rough estimate is "
                + Progress.duration(forecastLeft()) + "; a busy machine or an open claim takes longer.");
        progress.note("Each fork is saved to " + path + " as it ends; --resume goes on from there.");
        try (JmhLock lock = new JmhLock(progress::note)) {
            while (true) {
                if (run.plan().further() != null && folder.hasResults()) {
                    FurtherForks.grant(folder, ClaimFindings.of(OwnResults.read(List.of(path)), folder.record()));
                    folder.save();
                }
                List<Entry> pending = pending();
                if (pending.isEmpty()) {
                    return;
                }
                int round = pending.stream().mapToInt(this::forksDone).min().orElseThrow();
                List<Entry> due = pending.stream()
                        .filter(entry -> forksDone(entry) == round)
                        .toList();
                for (ForkBatch batch : ForkBatch.ofRound(due, run, round)) {
                    lock.take();
                    runFork(batch);
                }
            }
        }
    }

    private List<Entry> pending() {
        return folder.record().cells(Status.PENDING);
    }

    private int forksDone(Entry entry) {
        return folder.forksDone(entry.cell());
    }

    /** A cell that spoils its fork leaves the rest to a new one. */
    private void runFork(ForkBatch batch) throws IOException, InterruptedException {
        Deque<Cell> waiting =
                new ArrayDeque<>(batch.entries().stream().map(Entry::cell).toList());
        while (anyLeft(waiting)) {
            unfitted = WarmupPolicy.unfitted(folder.record());
            try (Fork fork = new Fork(setups.launch(batch, run))) {
                Jobs jobs = new Jobs(
                        folder, new WarmupPolicy(run.plan().timing(), unfitted), setups.recordedOptions(batch, run));
                boolean sound = true;
                while (sound && anyLeft(waiting)) {
                    Cell cell = waiting.remove();
                    sound = measure(fork, folder.entry(cell), jobs);
                    if (cell.isCounted()) {
                        // A count does not depend on the JVM's state, and instrumenting a JVM takes seconds. So its
                        // next fork follows here.
                        waiting.add(cell);
                    }
                }
            }
            folder.save();
        }
    }

    private boolean anyLeft(Deque<Cell> waiting) {
        waiting.removeIf(cell -> folder.entry(cell).status() != Status.PENDING);
        return !waiting.isEmpty();
    }

    private double forecastLeft() {
        return forecast.remaining(pending(), this::forksDone);
    }

    private double forecastLeft(Entry entry) {
        return forecast.remaining(entry, forksDone(entry));
    }

    /** Returns whether the fork can go on. */
    private boolean measure(Fork fork, Entry before, Jobs jobs) throws IOException, InterruptedException {
        int done = forksDone(before);
        String activity = run.name(before.cell()) + ", fork " + (done + 1) + "/" + before.forks();
        double left = forecastLeft();
        double own = forecastLeft(before) / (before.forks() - done);
        // The first fork shows whether all will fit. A later one is cut only if it hangs, not for a little noise.
        // Nor is a count cut short, which must not depend on how busy the machine is.
        double limit = run.plan().budgetSeconds() / (done == 0 && !before.cell().isCounted() ? before.forks() : 1);
        long start = System.nanoTime();
        Runnable tick = () -> {
            double part = Math.min(own, secondsSince(start));
            progress.update(forecastDone + part, left - part, activity);
        };
        Job.Reply reply =
                jobs.measure(before, job -> fork.measure(job, limit, tick)).orElse(null);
        forecastDone += own;
        Entry entry = before.after(secondsSince(start));
        if (reply == null) {
            endSeries(entry);
            return false;
        }
        if (reply.result() != null) {
            folder.addFork(
                    reply.jitBusy() && !unfitted.contains(entry.cell()) ? entry.withBusyJit() : entry, reply.result());
            return true;
        }
        fork.log().forEach(line -> progress.note("  | " + SafeText.printable(line)));
        end(entry, reply.status(), reply.reason());
        folder.set(folder.entry(entry.cell()).with(reply.unsolved()));
        return reply.status() != Status.FAILED;
    }

    private static double secondsSince(long start) {
        return (System.nanoTime() - start) / 1e9;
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
                    && cell.instance().isEmpty()
                    && other.cell().series().equals(cell.series())
                    && other.cell().dimension() > cell.dimension()) {
                end(other, Status.DROPPED, "d=" + cell.dimension() + " was over " + budget);
            }
        }
        if (cell.benchmark().isYardstick()) {
            Request.affordableOrders(folder.entries(), cell).forEach(folder::set);
        }
    }

    private void end(Entry entry, Status status, String reason) {
        progress.note(status + ": " + run.name(entry.cell()) + ": " + reason);
        folder.set(entry.as(status, Privacy.withoutPaths(reason)));
    }
}
