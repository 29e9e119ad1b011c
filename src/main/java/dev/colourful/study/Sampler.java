package dev.colourful.study;

import static java.util.Objects.requireNonNull;

import dev.colourful.input.BadInputException;
import dev.colourful.problem.Configuration;
import dev.colourful.problem.Heap;
import dev.colourful.problem.Outcome;
import dev.colourful.solver.Engine;
import dev.colourful.solver.Solver;
import dev.colourful.support.Progress;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletionService;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorCompletionService;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;

/** Solves a study's remaining instances: one thread an instance, and as many at once as the heap holds. */
public final class Sampler {
    /** Called after each save, to keep other files in step with the study. */
    @FunctionalInterface
    public interface AfterSave {
        void run() throws IOException;
    }

    private record Solve(int cell, Tally.Trial trial) {}

    private record Finished(Batch batch, List<Solve> solves) {}

    private static final long SAVE_EVERY_NANOS = TimeUnit.SECONDS.toNanos(10);

    private final Study study;
    private final Path folder;
    private final AfterSave afterSave;

    /** Three quarters of the heap, which leaves the collector room for the instances that are done with. */
    private final int mebibytes =
            (int) Math.min(Integer.MAX_VALUE, (Runtime.getRuntime().maxMemory() >> 20) * 3 / 4);

    private final Semaphore heap = new Semaphore(mebibytes, true);

    public Sampler(Study study, Path folder, AfterSave afterSave) {
        this.study = study;
        this.folder = folder;
        this.afterSave = afterSave;
    }

    public void run(int threads, PrintWriter err) throws IOException, InterruptedException {
        List<Batch> batches = study.remaining();
        ExecutorService pool = Executors.newFixedThreadPool(threads);
        double total = batches.stream().mapToDouble(this::work).sum();
        double done = 0;
        try (Progress progress = new Progress(err)) {
            CompletionService<Finished> finished = new ExecutorCompletionService<>(pool);
            for (Batch batch : batches) {
                var unused = finished.submit(() -> solveWithinHeap(batch));
            }
            long saved = System.nanoTime();
            for (int left = batches.size(); left > 0; ) {
                Future<Finished> next = finished.poll(1, TimeUnit.SECONDS);
                if (next != null) {
                    Finished result = resultOf(next);
                    result.solves()
                            .forEach(solve -> study.tallies.get(solve.cell()).add(solve.trial()));
                    study.done.set(result.batch().number());
                    left--;
                    done += work(result.batch());
                    progress.update(done, total - done, "");
                }
                if (System.nanoTime() - saved > SAVE_EVERY_NANOS) {
                    save();
                    saved = System.nanoTime();
                }
            }
        } finally {
            // Nothing is recorded after this, so a solve that the interrupt cuts short never counts as a limit.
            pool.shutdownNow();
        }
        save();
    }

    /** A rough weight is enough for the time left, since all cells fill at the same pace. */
    private double work(Batch batch) {
        return (batch.to() - batch.from())
                * OperationBudget.price(study.firstCell(batch).dimension());
    }

    private void save() throws IOException {
        StudyFolder.save(study, folder);
        afterSave.run();
    }

    private static Finished resultOf(Future<Finished> future) throws InterruptedException {
        try {
            return future.get();
        } catch (ExecutionException e) {
            Throwable cause = requireNonNull(e.getCause());
            if (cause instanceof Error error) {
                throw error;
            }
            throw cause instanceof RuntimeException unchecked ? unchecked : new IllegalStateException(cause);
        }
    }

    private Finished solveWithinHeap(Batch batch) throws InterruptedException {
        int d = study.firstCell(batch).dimension();
        int share = (int) Math.min(mebibytes, (Heap.instanceBytes(d) >> 20) + 1);
        heap.acquire(share);
        try {
            List<Solver> solvers = batch.cells().stream()
                    .map(cell -> study.plan().solver(study.plan().cells().get(cell)))
                    .toList();
            List<Solve> solves = new ArrayList<>();
            for (int instance = batch.from(); instance < batch.to(); instance++) {
                if (Thread.interrupted()) {
                    throw new InterruptedException();
                }
                solveWithEveryAlgorithm(batch, instance, solvers, solves);
            }
            return new Finished(batch, solves);
        } finally {
            heap.release(share);
        }
    }

    /** A user's rule may break on one instance in thousands, which the error must let them draw again. */
    private static Outcome solve(Configuration instance, Solver solver, StudyCell cell, long seed) {
        try {
            return new Engine(instance, solver.withSeed(seed)).solve();
        } catch (BadInputException e) {
            throw new BadInputException(e.getMessage() + ", in the cell " + cell + " with the seed " + seed, e);
        }
    }

    private void solveWithEveryAlgorithm(Batch batch, int instance, List<Solver> solvers, List<Solve> solves) {
        StudyPlan plan = study.plan();
        StudyCell first = study.firstCell(batch);
        long seed = plan.instanceSeed(first, instance);
        Configuration configuration = plan.instance(first, seed);
        for (int i = 0; i < solvers.size(); i++) {
            int cell = batch.cells().get(i);
            if (plan.cells().get(cell).takes(instance, batch.instances())) {
                // A7 draws from the instance's seed, so that one number repeats the whole solve.
                Outcome outcome =
                        solve(configuration, solvers.get(i), plan.cells().get(cell), seed);
                solves.add(new Solve(
                        cell, new Tally.Trial(seed, outcome.status(), outcome.iterations(), outcome.steps())));
            }
        }
    }
}
