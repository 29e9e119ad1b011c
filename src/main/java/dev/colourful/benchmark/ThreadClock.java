package dev.colourful.benchmark;

import java.lang.management.GarbageCollectorMXBean;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.LongSupplier;

/** The calling thread's CPU time, which stands still while another process has the core. */
final class ThreadClock {
    /** A hundredth of a burst. Windows counts CPU time in ticks of 15.6 ms, and so gets the wall clock. */
    private static final long COARSEST_TICK_NANOS = 50_000;

    private static final int TICKS_TRIED = 3;

    static final LongSupplier NANOS = choose();

    private static final List<GarbageCollectorMXBean> COLLECTORS = collectors();

    private ThreadClock() {}

    /** ZGC and Shenandoah report their pauses twice: by themselves, and within their cycles. */
    private static List<GarbageCollectorMXBean> collectors() {
        return ManagementFactory.getGarbageCollectorMXBeans().stream()
                .filter(collector -> !collector.getName().endsWith("Pauses"))
                .toList();
    }

    /** The time that the JVM has spent collecting garbage, in whole milliseconds. */
    static long collectorNanos() {
        long millis = 0;
        for (GarbageCollectorMXBean collector : COLLECTORS) {
            millis += Math.max(0, collector.getCollectionTime());
        }
        return TimeUnit.MILLISECONDS.toNanos(millis);
    }

    private static LongSupplier choose() {
        ThreadMXBean threads = ManagementFactory.getThreadMXBean();
        boolean usable = threads.isCurrentThreadCpuTimeSupported() && threads.isThreadCpuTimeEnabled();
        return usable && isFine(threads::getCurrentThreadCpuTime) ? threads::getCurrentThreadCpuTime : System::nanoTime;
    }

    static boolean isFine(LongSupplier clock) {
        for (int tick = 0; tick < TICKS_TRIED; tick++) {
            long start = clock.getAsLong();
            long now = start;
            while (now == start) {
                now = clock.getAsLong();
            }
            if (now - start <= COARSEST_TICK_NANOS) {
                return true;
            }
        }
        return false;
    }
}
