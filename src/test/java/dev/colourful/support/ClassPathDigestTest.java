package dev.colourful.support;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ClassPathDigestTest {
    @TempDir
    Path temp;

    private String jar(String name, int content) throws IOException {
        try (ZipOutputStream jar = new ZipOutputStream(Files.newOutputStream(temp.resolve(name)))) {
            jar.putNextEntry(new ZipEntry("a/Helper.class"));
            jar.write(content);
        }
        return temp.resolve(name).toString();
    }

    @Test
    void onlyTheClassesThatWouldLoadCount() throws IOException {
        String first = jar("first.jar", 1);
        String changed = jar("changed.jar", 2);
        Path folder = Files.createDirectories(temp.resolve("my classes/a")).getParent();
        Files.write(folder.resolve("a/Helper.class"), new byte[] {1});
        Files.writeString(folder.resolve("notes.txt"), "no class");

        assertThat(ClassPathDigest.of(first))
                .isEqualTo(ClassPathDigest.of(jar("rebuilt.jar", 1)))
                .isEqualTo(ClassPathDigest.of(folder.toString()))
                .isEqualTo(ClassPathDigest.of(first + File.pathSeparator + changed))
                .isNotEqualTo(ClassPathDigest.of(changed + File.pathSeparator + first))
                .isNotEqualTo(ClassPathDigest.of(changed));
    }
}
