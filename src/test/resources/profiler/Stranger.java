package stranger;

import java.security.MessageDigest;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.zip.CRC32C;
import java.util.zip.Checksum;
import java.util.zip.Deflater;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;

/** Benchmarks of a project that knows nothing of Colourful, for WorkProfilerIT. */
public class Stranger {
    static final int N = 10_000;

    static double add(int times) {
        double sum = 0;
        for (int i = 0; i < times; i++) {
            sum += i;
        }
        return sum;
    }

    @State(Scope.Thread)
    public abstract static class Base {
        @Benchmark
        @OperationsPerInvocation(4)
        public double inherited() {
            return add(4 * N);
        }
    }

    /** Its fixtures cost ten times as much as its benchmark, and even call it. */
    public static class Fixtures extends Base {
        double sink;

        @Setup(Level.Invocation)
        public void before() {
            sink += add(40 * N) + inherited();
        }

        @TearDown(Level.Invocation)
        public void after() {
            sink += add(N);
        }
    }

    /** One operation with several kinds of work, each on a line of its own, since every fork takes a second or two. */
    @State(Scope.Thread)
    public static class Mixed {
        private final ExecutorService pool = Executors.newFixedThreadPool(2);
        private final Deflater deflater = new Deflater();
        private final byte[] left = new byte[N];
        private final byte[] right = new byte[N];
        private int calls;

        @TearDown
        public void stop() {
            pool.shutdown();
        }

        @Benchmark
        public Object everything() throws Exception {
            Future<Double> one = pool.submit(() -> add(100 * N));
            Future<Double> other = pool.submit(() -> add(100 * N));
            List<Integer> queue = new ArrayList<>(Collections.nCopies(1000, 1));
            while (!queue.isEmpty()) {
                queue.remove(0);
            }
            String text = "";
            for (int i = 0; i < 1000; i++) {
                text += "x";
            }
            deflater.reset();
            if (++calls == 2) {
                secondCallOnly();
            }
            return List.of(one.get(), other.get(), text, Arrays.equals(left, right), Math.fma(calls, 2.0, 3.0));
        }

        private static int[] secondCallOnly() {
            return new int[N];
        }
    }

    /** The JIT has intrinsics for all of these, and would bring them in between two iterations. */
    @State(Scope.Thread)
    public static class Intrinsics {
        private final byte[] left = new byte[200];
        private final byte[] right = new byte[200];
        private final String text = "ab".repeat(50);
        private final String same = "ab".repeat(50);
        private double x = 0.5;
        private MessageDigest sha;

        @Setup
        public void load() throws Exception {
            sha = MessageDigest.getInstance("SHA-256");
            replaced();
        }

        @Benchmark
        public double replaced() {
            return Arrays.mismatch(left, right)
                    + Arrays.hashCode(left)
                    + Arrays.copyOf(new Object[20], 30).length
                    + text.indexOf("abc")
                    + text.compareTo(same)
                    + (text.equals(same) ? 1 : 0)
                    + text.toCharArray().length
                    + new StringBuilder().append(text).append(7).toString().length()
                    + Integer.valueOf(1000)
                    + Math.fma(x, x, x)
                    + Math.pow(x, x)
                    + Math.max(x, 1)
                    + checksums()
                    + caught();
        }

        private long checksums() {
            Checksum checksum = new CRC32C();
            checksum.update(left);
            return checksum.getValue() + sha.digest(Base64.getEncoder().encode(left))[0];
        }

        private int caught() {
            try {
                return left[-1];
            } catch (ArrayIndexOutOfBoundsException e) {
                return 0;
            }
        }
    }
}
