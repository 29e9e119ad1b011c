package dev.colourful.benchmark;

import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.util.function.LongSupplier;

/** The calling thread's CPU time, which stands still while another process has the core. */
final class ThreadClock {
    /** A hundredth of a burst. Windows counts CPU time in ticks of 15.6 ms, and so gets the wall clock. */
    private static final long COARSEST_TICK_NANOS = 50_000;

    private static final int TICKS_TRIED = 3;

    static final LongSupplier NANOS = choose();

    private ThreadClock() {}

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
