package dev.colourful.benchmark;

import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** The settings that every benchmark has under plain JMH. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
// Long enough for the JIT to finish with JOptimizer.
@Warmup(iterations = 6, time = 500, timeUnit = TimeUnit.MILLISECONDS)
@Measurement(iterations = 4, time = 300, timeUnit = TimeUnit.MILLISECONDS)
// Prepended, so that a user's -jvmArgs and -jvmArgsAppend add to it.
@Fork(
        value = 2,
        jvmArgsPrepend = {Defaults.ALLOW_NATIVE, Defaults.ALLOW_UNSAFE})
public abstract class Defaults {
    public static final String ALLOW_NATIVE = "--enable-native-access=ALL-UNNAMED";

    /** Quiets JMH on JDK 25. The property, unlike the option of that name, is harmless before JDK 23. */
    public static final String ALLOW_UNSAFE = "-Dsun.misc.unsafe.memory.access=allow";

    @Param("1")
    public long seed;
}
