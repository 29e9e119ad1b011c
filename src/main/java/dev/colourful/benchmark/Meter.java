package dev.colourful.benchmark;

import java.util.concurrent.TimeUnit;
import java.util.function.LongSupplier;
import org.openjdk.jmh.infra.IterationParams;

/** Times the work that a step is paired with, in short bursts just before and after each JMH iteration. */
final class Meter {
    /** Longer bursts would lie further from the steps that they are compared with. */
    private static final long LONGEST_BURST_NANOS = 25_000_000;

    /** A burst lasts at least this share of a step that outlasts its iteration, to average over the same noise. */
    private static final int STEP_SHARE = 8;

    private final Runnable work;
    private final LongSupplier clock;
    private long calls;
    private long nanos;
    private long collectorNanos;

    Meter(Runnable work, LongSupplier clock) {
        this.work = work;
        this.clock = clock;
    }

    /** Two bursts together last as long as the iteration between them, given what the last iteration really took. */
    static long burstNanos(IterationParams iteration, long lastNanos) {
        long half = iteration.getTime().convertTo(TimeUnit.NANOSECONDS) / 2;
        return Math.min(LONGEST_BURST_NANOS, Math.max(half, lastNanos / STEP_SHARE));
    }

    /** Starts the totals again with one burst. */
    void open(long burstNanos) {
        reset();
        add(burstNanos);
    }

    void reset() {
        calls = 0;
        nanos = 0;
        collectorNanos = 0;
    }

    void add(long burstNanos) {
        long collectorStart = ThreadClock.collectorNanos();
        long start = clock.getAsLong();
        long wallStart = System.nanoTime();
        long wallNanos;
        long made = 0;
        do {
            // The calls between two looks at the time grow, so that looking costs nothing beside a short call.
            for (long end = made + 1 + made / 8; made < end; made++) {
                work.run();
            }
            wallNanos = System.nanoTime() - wallStart;
        } while (wallNanos < burstNanos);
        // Each overstates: the wall clock by any wait for the core, the CPU clock by the microseconds of reading it.
        nanos += Math.min(wallNanos, clock.getAsLong() - start);
        calls += made;
        collectorNanos += ThreadClock.collectorNanos() - collectorStart;
    }

    long calls() {
        return calls;
    }

    long nanos() {
        return nanos;
    }

    /** What the garbage collector took during the bursts, which the thread's own clock leaves out. */
    long collectorNanos() {
        return collectorNanos;
    }
}
