package dev.colourful.run.jmh;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import org.openjdk.jmh.infra.BenchmarkParams;
import org.openjdk.jmh.infra.IterationParams;
import org.openjdk.jmh.profile.InternalProfiler;
import org.openjdk.jmh.results.IterationResult;
import org.openjdk.jmh.results.Result;

/**
 * Ends a fork whose parent was killed outright, which would otherwise hold its gigabytes to the end of a long
 * operation. It is a profiler only because that is how JMH runs code in a fork; it measures nothing.
 */
public final class OrphanGuard implements InternalProfiler {
    private static final long PERIOD_MILLIS = 500;

    private boolean watching;

    /** JMH calls this by reflection. */
    public OrphanGuard() {}

    @Override
    public String getDescription() {
        return "Ends the fork when its parent is gone";
    }

    @Override
    public void beforeIteration(BenchmarkParams benchmark, IterationParams iteration) {
        if (!watching) {
            watching = true;
            Optional<ProcessHandle> parent = ProcessHandle.current().parent();
            Thread watch = new Thread(() -> haltWithout(parent), "orphan guard");
            watch.setDaemon(true);
            watch.start();
        }
    }

    // Polls, since a thread blocked in native code, as onExit's is, delays every fork's exit by 0.3 s.
    private static void haltWithout(Optional<ProcessHandle> parent) {
        try {
            while (pid(ProcessHandle.current().parent()) == pid(parent)) {
                Thread.sleep(PERIOD_MILLIS);
            }
            Runtime.getRuntime().halt(1);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private static long pid(Optional<ProcessHandle> process) {
        return process.map(ProcessHandle::pid).orElse(-1L);
    }

    @Override
    public Collection<? extends Result<?>> afterIteration(
            BenchmarkParams benchmark, IterationParams iteration, IterationResult result) {
        return List.of();
    }
}
