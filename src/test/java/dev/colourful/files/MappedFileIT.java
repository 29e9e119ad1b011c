package dev.colourful.files;

import static org.assertj.core.api.Assertions.assertThatIOException;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Kept out of the unit tests' JVMs. JDK 17 may report a missing page to a thread of the common pool long after the read,
 * which would fail whichever test used that thread next.
 */
class MappedFileIT {
    @ParameterizedTest
    @ValueSource(ints = {8, 4_000_000})
    @DisabledOnOs(value = OS.WINDOWS, disabledReason = "a mapped file cannot be cut")
    void aFileCutShortWhileMappedIsAnError(int lost, @TempDir Path folder) throws IOException {
        Path file = NpyTest.large(folder, "<f8", false, NpyTest.largePoints());
        Instance instance = PointFiles.readInstance(file);
        try (FileChannel channel = FileChannel.open(file, StandardOpenOption.WRITE)) {
            channel.truncate(channel.size() - lost);
        }
        assertThatIOException().isThrownBy(() -> NpyTest.solve(instance)).withMessageContaining("cut short");
    }
}
