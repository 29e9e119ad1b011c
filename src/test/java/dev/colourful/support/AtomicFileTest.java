package dev.colourful.support;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@DisabledOnOs(OS.WINDOWS)
class AtomicFileTest {
    @TempDir
    Path folder;

    @Test
    void aPrivateFileStaysPrivate() throws IOException {
        Path file = fileWith("rw-------");
        AtomicFile.writeText(file, "new");
        assertThat(file).hasContent("new");
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
                .isEqualTo("rw-------");
    }

    @Test
    void forceDoesNotReplaceAReadOnlyFile() throws IOException {
        Path file = fileWith("r--r--r--");
        assumeFalse(Files.isWritable(file), "root may write anything");
        assertThatIOException()
                .isThrownBy(() -> AtomicFile.checkWritable(file, true))
                .withMessageEndingWith("is read-only");
    }

    private Path fileWith(String permissions) throws IOException {
        Path file = Files.writeString(folder.resolve("old.csv"), "old");
        return Files.setPosixFilePermissions(file, PosixFilePermissions.fromString(permissions));
    }
}
