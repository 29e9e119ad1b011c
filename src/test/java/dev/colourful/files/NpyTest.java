package dev.colourful.files;

import static dev.colourful.files.Samples.file;
import static dev.colourful.files.Samples.instanceIn;
import static dev.colourful.files.Samples.npy;
import static dev.colourful.files.Samples.pipe;
import static dev.colourful.files.Samples.pointsIn;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.colourful.generator.Generator;
import dev.colourful.generator.Shape;
import dev.colourful.problem.Outcome;
import dev.colourful.solver.Engine;
import dev.colourful.solver.Solver;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class NpyTest {
    private static final int N = 103;

    /** Both samples are NumPy's own arange(24).reshape(2, 3, 4) - 5. */
    @ParameterizedTest
    @ValueSource(strings = {"numpy-float64.npy", "numpy-big-endian-fortran-int16.npy"})
    void filesSavedByNumpyAreRead(String name) throws IOException {
        double[][][] points = instanceIn(file(Samples.resource(name))).points();
        assertThat(points).isEqualTo(new double[][][] {
            {{-5, -4, -3, -2}, {-1, 0, 1, 2}, {3, 4, 5, 6}}, {{7, 8, 9, 10}, {11, 12, 13, 14}, {15, 16, 17, 18}}
        });
    }

    @Test
    void theHeaderIsWrittenAsNumpyWritesIt() throws IOException {
        assertThat(NpyHeader.ofDoubles(2, 3, 4)).isEqualTo(Arrays.copyOf(Samples.resource("numpy-float64.npy"), 128));
    }

    @ParameterizedTest
    @CsvSource({
        "f4,-1.5",
        "f8,0.1",
        "i1,-100",
        "i2,-30000",
        "i4,-2e9",
        "i8,-9e18",
        "u1,200",
        "u2,60000",
        "u4,4e9",
        "u8,9e18"
    })
    void everyTypeIsReadInEitherByteOrderAndLayout(String type, double value) throws IOException {
        for (ByteOrder order : new ByteOrder[] {ByteOrder.LITTLE_ENDIAN, ByteOrder.BIG_ENDIAN}) {
            ByteBuffer data = ByteBuffer.allocate(4 * (type.charAt(1) - '0')).order(order);
            for (double item : new double[] {1, value, 3, 4}) {
                switch (type) {
                    case "f4" -> data.putFloat((float) item);
                    case "f8" -> data.putDouble(item);
                    case "i1", "u1" -> data.put((byte) item);
                    case "i2", "u2" -> data.putShort((short) item);
                    case "i4", "u4" -> data.putInt((int) (long) item);
                    default -> data.putLong((long) item);
                }
            }
            String full = (order == ByteOrder.BIG_ENDIAN ? ">" : "<") + type;
            assertThat(pointsIn(file(npy(full, false, "2, 2", data.array()))))
                    .isEqualTo(new double[][] {{1, value}, {3, 4}});
            assertThat(pointsIn(pipe(npy(full, true, "2, 2", data.array()))))
                    .isEqualTo(new double[][] {{1, 3}, {value, 4}});
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                ">f8; 999999999, 999999999, 10000; takes 79999999840000000080000 bytes",
                ">f8; 99999999999999999999, 1, 1; extent",
                ">f8; -1, 1, 1; extent",
                ">f8; 0, 1, 1; extent",
                ">f8; 1, 1; (colours, points, d)",
                ">f4; 1, 1, 1; but there are 8",
                ">f8; 1, 1, 1; [0, 0, 0] (counting from 0) is NaN",
                ">i8; 1, 1, 1; cannot hold exactly",
                "<c8; 1, 1, 1; save float32",
                "|O; 1, 1, 1; save float32"
            })
    void aWrongFileIsRefusedWithItsCause(String type, String shape, String message) {
        byte[] bytes = npy(
                type,
                false,
                shape,
                ByteBuffer.allocate(8).putLong(Long.MAX_VALUE).array());
        assertThatIOException().isThrownBy(() -> instanceIn(file(bytes))).withMessageContaining(message);
    }

    /** Just large enough to be mapped, at four bytes a value. */
    static Path large(Path folder, String type, boolean fortran, double[][][] points) throws IOException {
        ByteBuffer data = ByteBuffer.allocate(N * N * (N - 1) * (type.charAt(2) - '0'))
                .order(type.charAt(0) == '>' ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
        for (int at = 0; data.hasRemaining(); at++) {
            double value = fortran
                    ? points[at % N][at / N % N][at / N / N]
                    : points[at / (N - 1) / N][at / (N - 1) % N][at % (N - 1)];
            if (type.endsWith("8")) {
                data.putDouble(value);
            } else {
                data.putFloat((float) value);
            }
        }
        return Files.write(
                folder.resolve("large.npy"), npy(type, fortran, N + ", " + N + ", " + (N - 1), data.array()));
    }

    static double[][][] largePoints() {
        double[][][] points = new double[N][][];
        Arrays.setAll(points, c -> Generator.G1.colour(N - 1, 1, Shape.DEFAULT, c));
        Arrays.stream(points).flatMap(Arrays::stream).forEach(x -> Arrays.setAll(x, k -> (float) x[k]));
        return points;
    }

    static Outcome solve(Instance instance) throws IOException {
        return instance.read(() -> new Engine(instance.source(), Solver.create()).solve());
    }

    @ParameterizedTest
    @CsvSource({"<f8, false", ">f8, true", "<f4, false"})
    void aMappedFileIsSolvedAsItsArraysAre(String type, boolean fortran, @TempDir Path folder) throws IOException {
        double[][][] points = largePoints();
        Instance instance = PointFiles.readInstance(large(folder, type, fortran, points));
        assertThat(solve(instance).solution())
                .isPresent()
                .isEqualTo(Solver.create().solve(points).solution());
        assertThat(Arrays.deepEquals(instance.points(), points)).isTrue();
    }

    @Test
    void aBadValueInAMappedFileIsFoundWhereverItIs(@TempDir Path folder) throws IOException {
        double[][][] points = largePoints();
        points[0][N - 1][7] = Double.NaN;
        Instance instance = PointFiles.readInstance(large(folder, "<f8", false, points));
        String fault = "large.npy: the element [0, 102, 7] (counting from 0) is NaN";
        assertThatIOException().isThrownBy(() -> solve(instance)).withMessageContaining(fault);
        assertThatIOException().isThrownBy(instance::checkValues).withMessageContaining(fault);
    }

    @Test
    void aHugeShapeInAPipeIsRefusedWithTheHeapItNeeds() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> instanceIn(pipe(npy("<f8", true, "99999, 99999, 9999", new byte[8]))))
                .withMessageContaining("-Xmx");
    }

    @ParameterizedTest
    @ValueSource(strings = {"points.csv", "points.npy"})
    void writingLosesNothing(String name, @TempDir Path folder) throws IOException {
        double[][] colour = {{Double.MIN_VALUE, -Double.MAX_VALUE}, {-0.0, 0.1 + 0.2}, {1e22, Math.PI}};
        new InstanceWriter(2, 2, c -> colour).write(folder.resolve(name));
        Instance read = PointFiles.readInstance(folder.resolve(name));
        assertThat(read.names()).containsExactly("1", "2", "3");
        assertThat(read.points()).isEqualTo(new double[][][] {colour, colour, colour});
    }
}
