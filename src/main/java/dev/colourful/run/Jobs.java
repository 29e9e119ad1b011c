package dev.colourful.run;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.colourful.run.jmh.Job;
import dev.colourful.run.store.BackendName;
import dev.colourful.run.store.Cell;
import dev.colourful.run.store.Entry;
import dev.colourful.run.store.RunFolder;
import dev.colourful.run.store.RunRecord;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;

/** Makes the jobs of one fork. How many iterations a cell gets depends on how long its operations were found to take. */
final class Jobs {
    /** The fork's side; an empty reply says that the job ran out of time. */
    interface Worker {
        Optional<Job.Reply> measure(Job job) throws IOException, InterruptedException;
    }

    private static final Job.Iterations ONE_OPERATION = new Job.Iterations(1, 1);
    private static final Job.Iterations NONE = new Job.Iterations(0, 1);

    private final RunFolder folder;
    private final RunRecord run;
    private final WarmupPolicy policy;

    private final List<String> jvmArgs;

    Jobs(RunFolder folder, WarmupPolicy policy, List<String> jvmArgs) {
        this.folder = folder;
        this.policy = policy;

        this.jvmArgs = jvmArgs;
        run = folder.record();
    }

    /** Where nothing of the cell's series has been measured yet, a trial of one operation comes first. */
    Optional<Job.Reply> measure(Entry entry, Worker worker) throws IOException, InterruptedException {
        NavigableMap<Integer, Double> known = operationSeconds(entry.cell().series());
        if (known.isEmpty() && policy.needsOperationTime(entry)) {
            Optional<Job.Reply> trial = worker.measure(job(entry, NONE, ONE_OPERATION, 0));
            ObjectNode result = trial.map(Job.Reply::result).orElse(null);
            if (result == null) {
                return trial;
            }
            known.put(entry.cell().dimension(), RunFolder.operationSeconds(result));
        }
        double least = known.isEmpty()
                ? 0
                : entry.operations() * Forecast.along(known, entry.cell().dimension());
        return worker.measure(job(
                entry, policy.warmup(entry, least), policy.measurement(entry, least), policy.jitRetryMillis(entry)));
    }

    private NavigableMap<Integer, Double> operationSeconds(Cell.SeriesKey series) {
        NavigableMap<Integer, Double> known = new TreeMap<>();
        folder.entries().stream()
                .map(Entry::cell)
                .filter(cell -> cell.series().equals(series))
                .forEach(cell ->
                        folder.operationSeconds(cell).ifPresent(seconds -> known.put(cell.dimension(), seconds)));
        return known;
    }

    private Job job(Entry entry, Job.Iterations warmup, Job.Iterations measurement, int jitRetryMillis) {
        Cell cell = entry.cell();
        Map<String, String> params = new TreeMap<>(entry.params());
        params.put("seed", Long.toString(run.plan().seed()));
        if (cell.benchmark().takes("kernel") && run.jvms().size() > 1 && BackendName.threads(cell.backend()) == 1) {
            ForkBatch.nativeLibrary(cell, run)
                    .filter(run::isSameOnEveryJvm)
                    .ifPresent(library -> params.put("kernel", BackendName.id(library)));
        }
        params.computeIfPresent("backend", (name, backend) -> BackendName.id(backend));
        int counted = cell.isCounted() ? entry.operations() : 0;
        return new Job(
                cell.benchmark().jmhName(),
                params,
                folder.forksDone(cell),
                warmup,
                measurement,
                counted,
                run.usesWallClock(cell.benchmark()),
                jitRetryMillis,
                jvmArgs);
    }
}
