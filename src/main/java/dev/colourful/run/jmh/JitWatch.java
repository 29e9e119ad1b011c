package dev.colourful.run.jmh;

import com.sun.management.OperatingSystemMXBean;
import dev.colourful.linalg.system.BackendThreads;
import java.lang.management.CompilationMXBean;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.infra.BenchmarkParams;
import org.openjdk.jmh.infra.IterationParams;
import org.openjdk.jmh.profile.InternalProfiler;
import org.openjdk.jmh.results.IterationResult;
import org.openjdk.jmh.results.Result;
import org.openjdk.jmh.runner.IterationType;

/**
 * Tells whether the JIT was still at work while a cell was measured. It also watches the CPU time of the JVM's own
 * threads, since the JVM reports a compilation only when it ends, and one of JOptimizer's holds up all others for seconds.
 */
public final class JitWatch implements InternalProfiler {
    /** A compiler thread with work to do takes as much as the benchmark's; a collector takes far less than this. */
    private static final double BUSY_SHARE = 0.4;

    /** Compilations that end during a cell, and took this share of its time, have probably changed its code. */
    private static final double COMPILED_SHARE = 0.15;

    /** Two ticks of the process's clock. */
    private static final long NOISE_NANOS = 20_000_000;

    private static volatile boolean busy;

    /** A native library's own threads are hidden from Java, as the compiler's are, and would pass for them. */
    private static final boolean LIBRARY_HAS_THREADS = Integer.getInteger(BackendThreads.PROPERTY, 1) > 1;

    private boolean started;
    private long processStart;
    private long programStart;
    private long compiledStart;

    /** JMH calls this by reflection. */
    public JitWatch() {}

    /** During the measured iterations of the last cell. */
    static boolean wasBusy() {
        return busy;
    }

    @Override
    public String getDescription() {
        return "Watches for compilation during the measured iterations";
    }

    @Override
    public void beforeIteration(BenchmarkParams benchmark, IterationParams iteration) {
        if (iteration.getType() == IterationType.MEASUREMENT && !started) {
            started = true;
            processStart = processNanos();
            programStart = programNanos();
            compiledStart = compiledNanos();
        }
    }

    @Override
    public Collection<? extends Result<?>> afterIteration(
            BenchmarkParams benchmark, IterationParams iteration, IterationResult result) {
        if (started) {
            long program = programNanos() - programStart;
            boolean compiling = !LIBRARY_HAS_THREADS
                    && processNanos() - processStart - program > BUSY_SHARE * program + NOISE_NANOS;
            busy = program > 0 && (compiling || compiledNanos() - compiledStart > COMPILED_SHARE * program);
        }
        return List.of();
    }

    /** A JVM that only interprets has no compiler to ask. */
    private static long compiledNanos() {
        CompilationMXBean jit = ManagementFactory.getCompilationMXBean();
        return jit != null && jit.isCompilationTimeMonitoringSupported()
                ? TimeUnit.MILLISECONDS.toNanos(jit.getTotalCompilationTime())
                : 0;
    }

    private static long processNanos() {
        return ManagementFactory.getPlatformMXBean(OperatingSystemMXBean.class).getProcessCpuTime();
    }

    /** Of the program's own threads. The JVM hides its compilers and collectors, except Graal's, which are in Java. */
    private static long programNanos() {
        ThreadMXBean threads = ManagementFactory.getThreadMXBean();
        return threads.isThreadCpuTimeSupported()
                ? Arrays.stream(threads.getThreadInfo(threads.getAllThreadIds()))
                        .filter(thread ->
                                thread != null && !thread.getThreadName().startsWith("JVMCI"))
                        .mapToLong(thread -> threads.getThreadCpuTime(thread.getThreadId()))
                        .filter(nanos -> nanos > 0)
                        .sum()
                : 0;
    }
}
