package dev.colourful.study;

import dev.colourful.input.BadInputException;
import dev.colourful.problem.Configuration;
import dev.colourful.problem.Heap;
import dev.colourful.problem.Outcome;
import dev.colourful.solver.Engine;
import dev.colourful.solver.Solver;
import dev.colourful.study.Tally.Trial;
import dev.colourful.support.Progress;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletionService;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorCompletionService;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import org.apache.commons.io.function.IORunnable;

/** Solves a study's remaining instances: one thread an instance, and as many at once as the heap holds. */
public final class Sampler {
    /** The solves are by the position of their cell in the plan. */
    private record Finished(Batch batch, Map<Integer, List<Trial>> solves) {}

    private static final long SAVE_EVERY_NANOS = TimeUnit.SECONDS.toNanos(10);

    private final Study study;
    private final Path folder;
    private final IORunnable afterSave;

    /** Three quarters of the heap, which leaves the collector room for the instances that are done with. */
    private final int mebibytes =
            (int) Math.min(Integer.MAX_VALUE, (Runtime.getRuntime().maxMemory() >> 20) * 3 / 4);

    private final Semaphore heap = new Semaphore(mebibytes, true);

    /** {@code afterSave} keeps other files in step with the study. */
    public Sampler(Study study, Path folder, IORunnable afterSave) {
        this.study = study;
        this.folder = folder;
        this.afterSave = afterSave;
    }

    public void run(int threads, PrintWriter err) throws IOException, InterruptedException, ExecutionException {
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
                    Finished result = next.get();
                    result.solves().forEach((cell, trials) -> study.add(cell, Tally.of(trials)));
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

    private Finished solveWithinHeap(Batch batch) throws InterruptedException {
        int d = study.firstCell(batch).dimension();
        int share = (int) Math.min(mebibytes, (Heap.instanceBytes(d) >> 20) + 1);
        heap.acquire(share);
        try {
            return new Finished(batch, solve(batch));
        } finally {
            heap.release(share);
        }
    }

    private Map<Integer, List<Trial>> solve(Batch batch) throws InterruptedException {
        StudyPlan plan = study.plan();
        Map<Integer, Solver> solvers = new HashMap<>();
        Map<Integer, List<Trial>> solves = new HashMap<>();
        for (int number = batch.from(); number < batch.to(); number++) {
            if (Thread.interrupted()) {
                throw new InterruptedException();
            }
            long seed = plan.instanceSeed(study.firstCell(batch), number);
            Configuration instance = plan.instance(study.firstCell(batch), seed);
            for (int position : batch.cells()) {
                StudyCell cell = plan.cells().get(position);
                if (cell.takes(number, batch.instances())) {
                    Solver solver = solvers.computeIfAbsent(position, key -> plan.solver(cell));
                    solves.computeIfAbsent(position, key -> new ArrayList<>()).add(solve(instance, solver, cell, seed));
                }
            }
        }
        return solves;
    }

    private static Trial solve(Configuration instance, Solver solver, StudyCell cell, long seed) {
        try {
            // A7 draws from the instance's seed, so that one number repeats the whole solve.
            Outcome outcome = new Engine(instance, solver.withSeed(seed)).solve();
            return new Trial(seed, outcome.status(), outcome.iterations(), outcome.steps());
        } catch (BadInputException e) {
            // A user's rule may break on one instance in thousands, which the error must let them draw again.
            throw new BadInputException(e.getMessage() + ", in the cell " + cell + " with the seed " + seed, e);
        }
    }
}
