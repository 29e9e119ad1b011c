package dev.colourful.linalg;

import com.sun.management.ThreadMXBean;
import dev.ludovic.netlib.blas.BLAS;
import java.lang.management.ManagementFactory;
import java.time.Duration;
import java.util.concurrent.locks.LockSupport;

/**
 * Has C2 compile the Vector API kernels before their first use. Until then every vector is an object and they run a
 * hundred times slower, which on a large matrix lasts for seconds. A kernel is compiled once it allocates nothing.
 */
final class VectorWarmUp {
    /** For a JVM without C2, where that never happens. */
    private static final Duration PATIENCE = Duration.ofSeconds(4);

    private static final Duration PAUSE = Duration.ofMillis(2);
    private static final int CALLS = 200;
    private static final int LENGTH = 128;

    private VectorWarmUp() {}

    static void run(BLAS blas) {
        long deadline = System.nanoTime() + PATIENCE.toNanos();
        while (!allocatesNothing(blas) && System.nanoTime() - deadline < 0) {
            // Leaves the core to the compiler.
            LockSupport.parkNanos(PAUSE.toNanos());
        }
    }

    /** Exercises the kernels once. True also where the JVM cannot tell. */
    static boolean allocatesNothing(BLAS blas) {
        if (!(ManagementFactory.getThreadMXBean() instanceof ThreadMXBean threads)) {
            return true;
        }
        double[] strip = new double[VectorTile.ROWS * LENGTH];
        double[] x = new double[Math.max(LENGTH, VectorTile.ROWS)];
        long before = threads.getCurrentThreadAllocatedBytes();
        for (int call = 0; call < CALLS; call++) {
            // Every length, so that no branch is compiled as never taken.
            int length = call % LENGTH;
            VectorTile.subtractProduct(strip, 0, 0, 1 + length / 2, x, x, x, x);
            x[0] = blas.ddot(length, strip, 0, 1, x, 0, 1);
        }
        return threads.getCurrentThreadAllocatedBytes() - before < CALLS;
    }
}
