package dev.colourful.benchmark;

import dev.colourful.linalg.Backends;
import dev.colourful.solver.Algorithm;
import dev.colourful.solver.Replay;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.annotations.AuxCounters;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.infra.IterationParams;

/**
 * One general step on a backend, in turns of a few milliseconds with the same steps on a baseline, so that both meet
 * the same noise. JVMs cannot take turns, and are compared through a third party: an LU in a native kernel, which is
 * the same code under each. The score is the step's time on {@code backend}; the others run in the fixtures.
 */
@Measurement(iterations = 20, time = 10, timeUnit = TimeUnit.MILLISECONDS)
public class RatioBenchmark extends Defaults {
    public static final String BASELINE = "java";
    public static final String NO_KERNEL = "none";

    /** Large enough for the Java around the native call to vanish, and small enough for several calls in a burst. */
    private static final int KERNEL_ORDER = 256;

    @Param("A2")
    public String algorithm;

    @Param("G1")
    public String generator;

    @Param({"24", "96", "384"})
    public int dimension;

    @Param("ejml")
    public String backend;

    @Param(BASELINE)
    public String baseline;

    @Param(NO_KERNEL)
    public String kernel;

    private Replay replay;
    private Replay baselineReplay;
    private Meter baselineSteps;
    private @Nullable YardstickCall kernelCall;
    private @Nullable Meter kernelCalls;
    private long workDone;
    private long baselineCandidates;
    private long startNanos;
    private Totals totals = new Totals();

    /** The totals of one iteration, by the same clock as in {@link PairedBenchmark}. A step of A6 counts once more for each candidate. */
    @State(Scope.Thread)
    @AuxCounters(AuxCounters.Type.EVENTS)
    public static class Totals {
        public long steps;
        public long stepNanos;
        public long baselineSteps;
        public long baselineNanos;
        public long kernels;
        public long kernelNanos;
    }

    @Setup
    public void recordRuns() {
        Algorithm rule = Algorithm.named(algorithm);
        replay = RecordedRuns.replay(rule, generator, dimension, seed, Backends.load(backend));
        baselineReplay = RecordedRuns.replay(rule, generator, dimension, seed, Backends.load(baseline));
        baselineSteps = new Meter(() -> baselineCandidates += baselineReplay.step(), ThreadClock.NANOS);
        if (!kernel.equals(NO_KERNEL)) {
            kernelCall = YardstickCall.lu(Backends.load(kernel), KERNEL_ORDER);
            kernelCalls = new Meter(kernelCall.call(), ThreadClock.NANOS);
        }
    }

    @Setup(Level.Iteration)
    public void othersBefore(IterationParams iteration) {
        long burst = Meter.burstNanos(iteration, 0);
        baselineCandidates = 0;
        if (kernelCalls != null) {
            kernelCalls.open(burst);
        }
        baselineSteps.open(burst);
        workDone = 0;
        startNanos = ThreadClock.NANOS.getAsLong();
    }

    /** JMH hands its counters to this method alone; {@link #othersAfter} fills them. */
    @Benchmark
    public void step(Totals reported) {
        totals = reported;
        workDone += 1 + replay.step();
    }

    @TearDown(Level.Iteration)
    public void othersAfter(IterationParams iteration) {
        totals.stepNanos = ThreadClock.NANOS.getAsLong() - startNanos;
        totals.steps = workDone;
        long burst = Meter.burstNanos(iteration, 0);
        baselineSteps.add(burst);
        totals.baselineSteps = baselineSteps.calls() + baselineCandidates;
        totals.baselineNanos = baselineSteps.nanos();
        if (kernelCalls != null) {
            kernelCalls.add(burst);
            totals.kernels = kernelCalls.calls();
            totals.kernelNanos = kernelCalls.nanos();
        }
    }

    @TearDown
    public void release() {
        replay.close();
        baselineReplay.close();
        if (kernelCall != null) {
            kernelCall.close();
        }
    }
}
