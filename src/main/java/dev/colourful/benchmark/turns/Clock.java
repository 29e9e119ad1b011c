package dev.colourful.benchmark.turns;

import dev.colourful.linalg.Backend;
import java.lang.management.GarbageCollectorMXBean;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.LongSupplier;

/**
 * A clock for work that takes turns.
 *
 * @param collectorNanos the garbage collector's time, as far as {@code nanos} leaves it out
 */
public record Clock(LongSupplier nanos, LongSupplier collectorNanos) {
    /** It sees every thread, the collector's too, and also any wait for the core. */
    public static final Clock WALL = new Clock(System::nanoTime, () -> 0);

    /** A hundredth of a burst. Windows counts CPU time in ticks of 15.6 ms, and so gets the wall clock. */
    private static final long COARSEST_TICK_NANOS = 50_000;

    /** Several of the coarsest ticks. A virtual thread's CPU time never advances. */
    private static final long LONGEST_WAIT_NANOS = 100_000_000;

    /** Set by {@code run} for a cell that shares its tables with one on the wall clock. */
    private static volatile boolean wallRequired;

    public static void requireWall(boolean required) {
        wallRequired = required;
    }

    /** The thread's own clock would make the work of other threads free, so it serves only backends that have none. */
    public static Clock of(Backend... backends) {
        boolean oneThread = Arrays.stream(backends).allMatch(Backend::isSingleThreaded);
        return oneThread && !wallRequired ? ofThisThread() : WALL;
    }

    /** The calling thread's CPU time, which stands still while another process has the core; else the wall clock. */
    private static Clock ofThisThread() {
        ThreadMXBean threads = ManagementFactory.getThreadMXBean();
        boolean usable = threads.isCurrentThreadCpuTimeSupported() && threads.isThreadCpuTimeEnabled();
        return usable && isFine(threads::getCurrentThreadCpuTime)
                ? new Clock(threads::getCurrentThreadCpuTime, collectors())
                : WALL;
    }

    public static boolean isFine(LongSupplier clock) {
        long deadline = System.nanoTime() + LONGEST_WAIT_NANOS;
        long last = clock.getAsLong();
        while (System.nanoTime() - deadline < 0) {
            long now = clock.getAsLong();
            if (now != last && now - last <= COARSEST_TICK_NANOS) {
                return true;
            }
            last = now;
        }
        return false;
    }

    /** The time that the JVM has spent collecting garbage, in whole milliseconds. */
    private static LongSupplier collectors() {
        // ZGC and Shenandoah report their pauses twice: by themselves, and within their cycles.
        List<GarbageCollectorMXBean> collectors = ManagementFactory.getGarbageCollectorMXBeans().stream()
                .filter(collector -> !collector.getName().endsWith("Pauses"))
                .toList();
        return () -> {
            long millis = 0;
            for (GarbageCollectorMXBean collector : collectors) {
                millis += Math.max(0, collector.getCollectionTime());
            }
            return TimeUnit.MILLISECONDS.toNanos(millis);
        };
    }
}
