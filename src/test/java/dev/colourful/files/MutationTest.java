package dev.colourful.files;

import static dev.colourful.files.Samples.instanceIn;
import static dev.colourful.files.Samples.pointsIn;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.management.ThreadMXBean;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A damaged file is read as a well-formed instance or refused in one line, and never costs much memory. */
class MutationTest {
    private static final int ROUNDS = Integer.getInteger("mutations", 1000);
    private static final long MOST_BYTES = 32 << 20;
    private static final List<String> SPLINTERS =
            List.of(",", ";", "\t", " ", "\"", "\n", "\r", "#", "-", ".", "e", "9", "999999", "colour", "(", ")", "'");

    static Stream<byte[]> samples() throws IOException {
        String plane = Files.readString(Path.of("examples/plane-d2.csv"));
        return Stream.of(
                plane.getBytes(StandardCharsets.UTF_8),
                plane.replace(',', ';').replace('.', ',').getBytes(StandardCharsets.UTF_16),
                "1 0.5\n\"2\" -1\n".getBytes(StandardCharsets.UTF_8),
                Files.readAllBytes(Path.of("examples/tverberg-d2.csv")),
                Samples.resource("numpy-float64.npy"),
                Samples.resource("numpy-big-endian-fortran-int16.npy"));
    }

    @ParameterizedTest(name = "sample {index}")
    @MethodSource("samples")
    @Timeout(value = 300, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
    void damageIsSurvived(byte[] sample) throws IOException {
        ThreadMXBean memory = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        Random random = new Random(Arrays.hashCode(sample));
        int refused = 0;
        for (int round = 0; round < ROUNDS; round++) {
            byte[] bytes = sample;
            for (int edits = random.nextInt(4); edits >= 0; edits--) {
                bytes = mutate(bytes, random);
            }
            long before = memory.getCurrentThreadAllocatedBytes();
            Source source = random.nextBoolean() ? Samples.file(bytes) : Samples.pipe(bytes);
            try {
                assertWellFormed(
                        round % 4 == 0
                                ? new double[][][] {pointsIn(source)}
                                : instanceIn(source).points());
            } catch (IOException | IllegalArgumentException e) {
                assertThat(e.getMessage()).startsWith("sample").doesNotContainPattern("\\p{Cc}");
                refused++;
            }
            assertThat(memory.getCurrentThreadAllocatedBytes() - before).isLessThan(MOST_BYTES);
        }
        assertThat(refused).isBetween(1, ROUNDS - 1);
    }

    private static void assertWellFormed(double[][][] points) {
        int d = points[0][0].length;
        assertThat(d).isPositive();
        assertThat(Arrays.stream(points).flatMap(Arrays::stream))
                .allMatch(point -> point.length == d && Arrays.stream(point).allMatch(Double::isFinite));
    }

    private static byte[] mutate(byte[] bytes, Random random) {
        int at = random.nextInt(bytes.length + 1);
        int removed = random.nextInt(20) == 0 ? bytes.length - at : Math.min(random.nextInt(3), bytes.length - at);
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        out.write(bytes, 0, at);
        switch (random.nextInt(4)) {
            case 0 -> out.write(random.nextInt(256));
            case 1 -> out.write(bytes, at, random.nextInt(bytes.length - at + 1));
            default ->
                out.writeBytes(SPLINTERS.get(random.nextInt(SPLINTERS.size())).getBytes(StandardCharsets.UTF_8));
        }
        out.write(bytes, at + removed, bytes.length - at - removed);
        return out.toByteArray();
    }
}
