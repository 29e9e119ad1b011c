package dev.colourful.benchmark;

import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.AuxCounters;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.infra.IterationParams;

/** Has a fixture that outlasts its iteration, as the turns of {@link RatioBenchmark} do. */
public class SlowFixtureBenchmark extends Defaults {
    @State(Scope.Thread)
    @AuxCounters(AuxCounters.Type.EVENTS)
    public static class Totals {
        public long operations;
    }

    @Setup(Level.Iteration)
    public void outlastTheIteration(IterationParams iteration) throws InterruptedException {
        Thread.sleep(2 * iteration.getTime().convertTo(TimeUnit.MILLISECONDS));
    }

    @Benchmark
    public void count(Totals totals) {
        totals.operations++;
    }
}
