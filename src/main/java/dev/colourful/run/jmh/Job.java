package dev.colourful.run.jmh;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.colourful.benchmark.check.CellStopped;
import dev.colourful.run.store.Entry.Status;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * One cell for a fork to measure.
 *
 * @param fork how many forks the cell has had before
 * @param countedOperations the length of the fixed list that the work profiler counts; 0 for a cell that is timed
 * @param wallClock whether its turns must be timed on the wall clock, whatever its own backend
 * @param jitRetryMillis for how long the cell is measured anew while the JIT is at work; only the last try counts
 * @param jvmArgs the fork's options as the result is to state them
 */
public record Job(
        String benchmark,
        Map<String, String> params,
        int fork,
        Iterations warmup,
        Iterations measurement,
        int countedOperations,
        boolean wallClock,
        int jitRetryMillis,
        List<String> jvmArgs) {
    /** So many of JMH's iterations, each at least this long. */
    public record Iterations(int count, int millis) {}

    /** What came of a job: JMH's JSON if it is done, and otherwise the reason. */
    public record Reply(
            Status status,
            @Nullable ObjectNode result,
            boolean jitBusy,
            String reason,
            CellStopped.@Nullable Unsolved unsolved) {
        static Reply without(Status status, String reason) {
            return new Reply(status, null, false, reason, null);
        }
    }
}
