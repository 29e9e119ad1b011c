package stranger;

import io.vavr.collection.LinkedHashMap;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.security.MessageDigest;
import java.util.Base64;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.function.IntUnaryOperator;
import java.util.zip.Adler32;
import java.util.zip.CRC32;
import java.util.zip.CRC32C;
import java.util.zip.Checksum;
import java.util.zip.Deflater;
import org.apache.commons.lang3.StringUtils;
import org.jsoup.Jsoup;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** Benchmarks whose cause is far from their costliest line, or that are hard to count, for WorkProfilerIT. */
public class Cases {
    /** Quadratic work inside libraries. */
    @State(Scope.Thread)
    public static class Slow {
        @Param({"25", "50", "100", "200"})
        int n;

        private LinkedHashMap<Integer, Integer> map = LinkedHashMap.empty();

        @Setup
        public void fill() {
            for (int i = 0; i < n; i++) {
                map = map.put(i, i);
            }
        }

        @Benchmark
        public Object page() {
            return Jsoup.parse("<div>".repeat(n) + "</div>".repeat(n));
        }

        @Benchmark
        public Object drain() {
            LinkedHashMap<Integer, Integer> rest = map;
            while (!rest.isEmpty()) {
                rest = rest.tail();
            }
            return rest;
        }

        @Benchmark
        public Object parser() {
            return new Parser("word\n".repeat(n));
        }
    }

    static class Parser {
        int lineSum;

        Parser(String text) {
            for (int at = 0; at < text.length(); at += 5) {
                lineSum += lineOf(text, at);
            }
        }

        private static int lineOf(String text, int at) {
            return StringUtils.countMatches(text.substring(0, at), "\n");
        }
    }

    /** Each makes one call on n elements, which the JVM would do in native code. */
    @State(Scope.Thread)
    public static class Bulk {
        @Param({"128", "640"})
        int n;

        private final byte[] data = new byte[8192];
        private final long[] longs = new long[1024];
        private final ByteBuffer direct = ByteBuffer.allocateDirect(8192);
        private final Deflater deflater = new Deflater();
        private final String[] texts = new String[1024];

        @Setup
        public void fill() {
            texts[n] = "x".repeat(n);
        }

        @Benchmark
        public Object put() {
            return direct.clear().put(data, 0, n);
        }

        @Benchmark
        public Object putSwapped() {
            return direct.clear().order(ByteOrder.BIG_ENDIAN).asLongBuffer().put(longs, 0, n / 8);
        }

        @Benchmark
        public Object compact() {
            return direct.limit(n + 1).position(1).compact();
        }

        @Benchmark
        public Object allocateDirect() {
            return ByteBuffer.allocateDirect(n);
        }

        @Benchmark
        public long crc32() {
            return sum(new CRC32());
        }

        @Benchmark
        public long crc32c() {
            return sum(new CRC32C());
        }

        @Benchmark
        public long adler32() {
            return sum(new Adler32());
        }

        @Benchmark
        public Object digest() throws Exception {
            MessageDigest digest = MessageDigest.getInstance("SHA-256");
            digest.update(data, 0, n);
            return digest.digest();
        }

        @Benchmark
        public Object base64() {
            return Base64.getEncoder().encode(ByteBuffer.wrap(data, 0, n));
        }

        @Benchmark
        public Object intern() {
            return texts[n].intern();
        }

        @Benchmark
        public Object trace() {
            return thrownAt(n);
        }

        @Benchmark
        public int deflate() {
            deflater.reset();
            deflater.setInput(data, 0, n);
            deflater.finish();
            return deflater.deflate(new byte[64]);
        }

        private long sum(Checksum checksum) {
            checksum.update(data, 0, n);
            checksum.update(direct.limit(n).position(0));
            checksum.update(1);
            return checksum.getValue();
        }

        private static Exception thrownAt(int depth) {
            return depth == 0 ? new Exception() : thrownAt(depth - 1);
        }
    }

    /** Where head is true, each method but the last does more work, all of it in native code. */
    @State(Scope.Thread)
    public static class Change {
        @Param({"false", "true"})
        boolean head;

        private final byte[] data = new byte[1 << 16];
        private final ByteBuffer direct = ByteBuffer.allocateDirect(1 << 16);
        private final Deflater deflater = new Deflater();

        @Benchmark
        public double newDeflate() {
            if (head) {
                deflater.reset();
                deflater.setInput(data);
                deflater.finish();
                deflater.deflate(new byte[64]);
            }
            return Stranger.add(10_000);
        }

        @Benchmark
        public double extraChecksums() {
            CRC32 checksum = new CRC32();
            for (int i = 0; i < (head ? 20 : 1); i++) {
                checksum.update(data);
            }
            return Stranger.add(10_000) + checksum.getValue();
        }

        @Benchmark
        public Object copyMore() {
            return direct.clear().put(data, 0, head ? 1 << 16 : 64);
        }

        @Benchmark
        public double same() {
            deflater.reset();
            return Stranger.add(10_000);
        }
    }

    /** Each makes n calls, whose native work grows with n. */
    @State(Scope.Thread)
    public static class NativeLoop {
        @Param({"100", "200", "400", "800"})
        int n;

        private final byte[] data = new byte[1024];
        private final ByteBuffer direct = ByteBuffer.allocateDirect(1024);
        private String text;

        @Setup
        public void fill() {
            text = "x".repeat(n);
        }

        @Benchmark
        public void put() {
            repeat(() -> direct.clear().put(data, 0, n));
        }

        @Benchmark
        public void compact() {
            repeat(() -> direct.limit(n + 1).position(1).compact());
        }

        @Benchmark
        public void checksum() {
            repeat(() -> new CRC32().update(data, 0, n));
        }

        @Benchmark
        public void intern() {
            repeat(() -> text.intern());
        }

        @Benchmark
        public Object rethrow() {
            return wrapped(n);
        }

        private void repeat(Runnable call) {
            for (int i = 0; i < n; i++) {
                call.run();
            }
        }

        private static Exception wrapped(int depth) {
            return new Exception("wrapped", depth == 0 ? null : wrapped(depth - 1));
        }
    }

    /** Without the profiler it just fits its heap and its stack. */
    @State(Scope.Thread)
    @Fork(jvmArgsAppend = "-Xmx16m")
    public static class Cramped {
        private final byte[] held = new byte[8 << 20];
        private IntUnaryOperator recursion;

        @Setup
        public void load() throws Exception {
            recursion = (IntUnaryOperator)
                    new Isolating().loadClass(Recursion.class.getName()).getConstructor().newInstance();
        }

        @Benchmark
        public int recurse() {
            return recursion.applyAsInt(10_000) + held[0];
        }
    }

    public static class Recursion implements IntUnaryOperator {
        @Override
        public int applyAsInt(int depth) {
            return depth == 0 ? 0 : applyAsInt(depth - 1) + 1;
        }
    }

    /** Like a plug-in's loader, it takes only java.* from the boot class path. */
    static class Isolating extends ClassLoader {
        @Override
        public Class<?> loadClass(String name) throws ClassNotFoundException {
            if (name.startsWith("java.")) {
                return super.loadClass(name);
            }
            if (!name.startsWith("stranger.")) {
                throw new ClassNotFoundException(name);
            }
            try (InputStream in = Cases.class.getResourceAsStream("/" + name.replace('.', '/') + ".class")) {
                byte[] code = in.readAllBytes();
                return defineClass(name, code, 0, code.length);
            } catch (java.io.IOException e) {
                throw new ClassNotFoundException(name, e);
            }
        }
    }

    @Fork(jvmArgsAppend = "-Xmx256m")
    public static class Virtual {
        @Benchmark
        public boolean alive() throws Exception {
            CountDownLatch started = new CountDownLatch(50_000);
            // By reflection, so that this file compiles on JDK 17.
            ExecutorService threads = (ExecutorService)
                    Executors.class.getMethod("newVirtualThreadPerTaskExecutor").invoke(null);
            for (int i = 0; i < 50_000; i++) {
                threads.submit(() -> {
                    started.countDown();
                    started.await();
                    return Stranger.add(3);
                });
            }
            threads.shutdown();
            return threads.awaitTermination(2, TimeUnit.MINUTES);
        }
    }
}
