package dev.colourful.profiler;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.colourful.profiler.runtime.Counters;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.FutureTask;
import java.util.concurrent.atomic.AtomicReference;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.openjdk.jmh.profile.ProfilerException;

/** Instruments one class at a time, in a loader that verifies it. The JDK stays as it is. */
class InstrumenterTest {
    private static final Class<?> SAMPLES = instrumented(Samples.class);

    /** Each public method takes a size. */
    public static final class Samples {
        static final double[] TABLE = {add(1000)};

        private Samples() {}

        public static double add(int n) {
            double sum = 0;
            for (int i = 0; i < n; i++) {
                sum += i;
            }
            return sum;
        }

        public static double arithmetic(int n) {
            float x = n;
            return Math.fma(x * x - x / 3, 2.0, 1.0) % 7;
        }

        public static Object allocate(int n) {
            return new long[n];
        }

        public static Object nested(int n) {
            return new int[n][10];
        }

        public static Object cloned(int n) {
            return new String[n].clone();
        }

        public static Object copied(int n) {
            return Arrays.copyOf(TABLE, n);
        }

        public static void shifted(int n) {
            int[] values = new int[1001];
            System.arraycopy(values, 1, values, 0, n);
        }

        /** Its frames hold an unconstructed object, a monitor and wide locals. */
        public static Object awkward(int n) {
            long wide = n;
            synchronized (TABLE) {
                try {
                    return n > 0 ? new AtomicReference<>(wide > 1 ? "many" : "one") : TABLE[n - 1];
                } catch (ArrayIndexOutOfBoundsException e) {
                    return switch (n) {
                        case 0 -> "none";
                        default -> "negative";
                    };
                }
            }
        }

        public static void maybeNative(int n) {
            if (n > 0) {
                try {
                    missing();
                } catch (UnsatisfiedLinkError expected) {
                    // The call is what matters.
                }
            }
        }

        public static double afterWaiting(CountDownLatch waiting, CountDownLatch go) throws InterruptedException {
            waiting.countDown();
            go.await();
            double sum = 0;
            for (int i = 0; i < 100; i++) {
                sum += i;
            }
            return sum;
        }

        private static native void missing();

        /** Most calls of {@code add} come from one caller, and most of its work from the other. */
        public static void twoCallers(int n) {
            for (int round = 0; round < 50; round++) {
                often();
                costly(n);
            }
        }

        private static void often() {
            for (int i = 0; i < 100; i++) {
                add(1);
            }
        }

        private static void costly(int n) {
            add(n);
        }

        /** Each caller reaches only its own line of {@code either}, and one calls it ten times as often. */
        public static void twoBranches(int n) {
            for (int i = 0; i < n; i++) {
                if (i % 11 == 0) {
                    seldom();
                } else {
                    either(false, i);
                }
            }
        }

        private static void seldom() {
            either(true, 1);
        }

        private static double either(boolean rare, double x) {
            if (rare) {
                return x * x * x * x;
            }
            return x;
        }

        public static double recurse(int n) {
            return n == 0 ? add(100_000) : recurse(n - 1);
        }
    }

    @Test
    void aLoopIsCountedExactlyAndSplitBetweenItsLines() throws Exception {
        Work work = workOf(SAMPLES, "add", 100);
        assertThat(work.bytecodes()).isEqualTo(4 + 10 * 100 + 3 + 2);
        assertThat(work.flops()).isEqualTo(100);
        assertThat(work.lines().values()).containsExactlyInAnyOrder(2L, 2 + 5 * 100 + 3L, 5 * 100L, 2L);
    }

    @Test
    void aStaticInitialiserIsNotCounted() throws Exception {
        assertThat(workOf(instrumented(Samples.class), "add", 1).flops()).isEqualTo(1);
    }

    @Test
    void aFusedMultiplyAddIsTwoFlopsAndARemainderNone() throws Exception {
        assertThat(workOf(SAMPLES, "arithmetic", 1).flops()).isEqualTo(5);
    }

    @ParameterizedTest
    @CsvSource({"allocate, 1", "nested, 11", "cloned, 2", "copied, 1", "shifted, 1"})
    void aBulkOperationIsChargedByLength(String method, int each) throws Exception {
        assertThat(workOf(SAMPLES, method, 1000).bytecodes()
                        - workOf(SAMPLES, method, 0).bytecodes())
                .isEqualTo(1000L * each);
    }

    @ParameterizedTest
    @CsvSource({"2, many", "1, one", "0, none", "-1, negative"})
    void instrumentedCodeGivesTheSameAnswers(int n, String answer) throws Exception {
        assertThat(SAMPLES.getMethod("awkward", int.class).invoke(null, n)).hasToString(answer);
    }

    @Test
    void aNativeMethodIsNamedOnlyIfItWasCalled() throws Exception {
        assertThat(workOf(SAMPLES, "maybeNative", 0).uncounted()).isEmpty();
        assertThat(workOf(SAMPLES, "maybeNative", 1).uncounted())
                .isEqualTo(Map.of(Samples.class.getName() + ".missing", 1L));
    }

    @Test
    void aMethodWithNoRoomForItsCountersIsNamed() throws Exception {
        ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
        writer.visit(Opcodes.V17, Opcodes.ACC_PUBLIC, "Huge", null, "java/lang/Object", null);
        MethodVisitor code = writer.visitMethod(Opcodes.ACC_PUBLIC | Opcodes.ACC_STATIC, "run", "(I)V", null, null);
        for (int i = 0; i < 65_510; i++) {
            code.visitInsn(Opcodes.NOP);
        }
        code.visitInsn(Opcodes.RETURN);
        code.visitMaxs(0, 0);
        Work work = workOf(load(writer.toByteArray()), "run", 0);
        assertThat(work.uncounted()).isEqualTo(Map.of("Huge.run", 1L));
        assertThat(work.bytecodes()).isZero();
    }

    @Test
    void noThreadLosesAnUpdateThoughItHasEnded() throws Exception {
        Method add = SAMPLES.getMethod("add", int.class);
        Work work = workOf(() -> {
            for (int round = 0; round < 25; round++) {
                List<FutureTask<Object>> tasks = new ArrayList<>();
                for (int i = 0; i < 4; i++) {
                    tasks.add(onNewThread(() -> add.invoke(null, 100_000)));
                }
                for (FutureTask<Object> task : tasks) {
                    task.get();
                }
            }
            return null;
        });
        assertThat(work.flops()).isEqualTo(100 * 100_000);
    }

    @Test
    void aWorkerIsCountedInAMethodThatItEnteredBeforeTheOperation() throws Exception {
        CountDownLatch waiting = new CountDownLatch(1);
        CountDownLatch go = new CountDownLatch(1);
        Method method = SAMPLES.getMethod("afterWaiting", CountDownLatch.class, CountDownLatch.class);
        FutureTask<Object> worker = onNewThread(() -> method.invoke(null, waiting, go));
        waiting.await();
        Work work = workOf(() -> {
            go.countDown();
            return worker.get();
        });
        assertThat(work.flops()).isEqualTo(100);
    }

    @Test
    void workOutsideAnOperationIsNotCounted() throws Exception {
        long[][] before = Counters.totals();
        onNewThread(() -> SAMPLES.getMethod("add", int.class).invoke(null, 100)).get();
        assertThat(Work.between(before, Counters.totals()).bytecodes()).isZero();
    }

    @Test
    void aPathLeadsThroughTheCallerWithMostWorkAndNotMostCalls() throws Exception {
        assertThat(paths("twoCallers", 1000))
                .first()
                .asString()
                .matches(".*twoCallers:\\d+>[^>]*costly:\\d+>[^>]*add:\\d+");
    }

    @Test
    void aPathIsOneThatRunsItsLine() throws Exception {
        assertThat(paths("twoBranches", 100_000))
                .filteredOn(path -> path.matches(".*seldom:\\d+>[^>]*either:\\d+"))
                .hasSize(1);
    }

    @ParameterizedTest
    @ValueSource(ints = {30, 2000})
    void aPathNamesARecursionOnceAndKeepsBothEnds(int depth) throws Exception {
        assertThat(paths("recurse", depth).get(0).split(">"))
                .hasSizeLessThanOrEqualTo(20)
                .startsWith("a.B.run:0", "...")
                .satisfies(frames -> assertThat(frames[frames.length - 1]).contains(".add:"))
                .filteredOn(frame -> frame.contains(".recurse:"))
                .hasSize(1);
    }

    @Test
    void samplingChangesNoCount() throws Exception {
        Method method = SAMPLES.getMethod("twoCallers", int.class);
        Work plain = workOf(() -> method.invoke(null, 1000), false);
        assertThat(Counters.lastSample()).isNull();
        assertThat(workOf(() -> method.invoke(null, 1000), true)).isEqualTo(plain);
        assertThat(Counters.lastSample()).isNotNull();
    }

    @Test
    void aWarmUpDropsItsFirstCallOnceASecondFollows() throws Exception {
        Counters.startIteration(true, true);
        long[][] before = Counters.totals();
        Counters.joinIteration();
        for (int n : new int[] {1000, 1}) {
            assertThat(Counters.holdsFirstCall()).isTrue();
            Counters.enterBenchmark();
            SAMPLES.getMethod("add", int.class).invoke(null, n);
            Counters.leaveBenchmark();
        }
        assertThat(Counters.holdsFirstCall()).isFalse();
        assertThat(Counters.invocations()).isEqualTo(1);
        assertThat(Work.between(before, Counters.totals()).flops()).isEqualTo(1);
    }

    @ParameterizedTest
    @CsvSource({
        "a/generated/B_run_jmhTest, true",
        "a/jmh_generated/B_run_jmhTest, true",
        "a/generated/B_jmhType_B2, true",
        "a/generated/Lexer, false"
    })
    void theCodeThatJmhGeneratesIsKnownInOldAndNewVersions(String owner, boolean generated) {
        assertThat(BenchmarkCalls.isGenerated(owner)).isEqualTo(generated);
    }

    @Test
    void linesAreCappedAndTinyOnesLeftOut() {
        Work work = new Work(100_000, 0, Map.of("a", 9L, "b", 10L, "c", 99_981L), Map.of());
        assertThat(work.largestLines(100)).containsExactly("c", "b");
        assertThat(work.largestLines(1)).containsExactly("c");
    }

    @Test
    void aMissingAgentAndAWrongOptionAreExplained() {
        assertThatThrownBy(WorkAgent::instrumentAll).hasMessageContainingAll("agent is not in this JVM", "-f 1");
        assertThatThrownBy(() -> new WorkProfiler("line=3"))
                .isInstanceOf(ProfilerException.class)
                .hasMessageContainingAll("lines=N", "'line=3'");
    }

    private static Work workOf(Class<?> type, String name, int n) throws Exception {
        Method method = type.getMethod(name, int.class);
        return workOf(() -> method.invoke(null, n));
    }

    /** That of the largest line comes first. */
    private static List<String> paths(String name, int n) throws Exception {
        Work work = workOf(SAMPLES, name, n);
        CallPaths paths = new CallPaths("a.B.run", Counters.lastSample());
        return work.largestLines(100).stream()
                .flatMap(line -> paths.to(line).stream())
                .toList();
    }

    private static Work workOf(Callable<Object> operation) throws Exception {
        return workOf(operation, true);
    }

    private static Work workOf(Callable<Object> operation, boolean sampling) throws Exception {
        Counters.startIteration(sampling, false);
        long[][] before = Counters.totals();
        Counters.joinIteration();
        Counters.enterBenchmark();
        try {
            operation.call();
        } finally {
            Counters.leaveBenchmark();
        }
        return Work.between(before, Counters.totals());
    }

    private static FutureTask<Object> onNewThread(Callable<Object> job) {
        FutureTask<Object> task = new FutureTask<>(job);
        new Thread(task).start();
        return task;
    }

    private static Class<?> instrumented(Class<?> type) {
        return load(AgentJar.classFile(type.getName().replace('.', '/')));
    }

    private static Class<?> load(byte[] classFile) {
        byte[] instrumented = Instrumenter.instrument(classFile);
        return new ClassLoader(InstrumenterTest.class.getClassLoader()) {
            Class<?> define() {
                return defineClass(null, instrumented, 0, instrumented.length);
            }
        }.define();
    }
}
