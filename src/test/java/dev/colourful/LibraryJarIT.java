package dev.colourful;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.util.List;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import org.junit.jupiter.api.Test;

/** The library's jar holds the solver and what that needs. ManualExamplesIT runs it with EJML alone. */
class LibraryJarIT {
    private static final String JAR = System.getProperty("library.jar");
    private static final String PACKAGES = "dev/colourful/(input|linalg|problem|solver|spi)/.*";
    private static final String MAVENS_OWN = "META-INF/(MANIFEST\\.MF|maven/.*)";

    @Test
    void holdsNoHarnessAndNothingThatJmhReads() throws IOException {
        assertThat(filesOf(JAR))
                .contains("dev/colourful/solver/Solver.class")
                .allMatch(name -> name.matches(PACKAGES + "\\.class") || name.matches(MAVENS_OWN));
    }

    @Test
    void isUnder500Kilobytes() {
        assertThat(new File(JAR).length()).isBetween(1L, 500_000L);
    }

    @Test
    void keepsItsModuleName() throws IOException {
        try (JarFile jar = new JarFile(JAR)) {
            assertThat(jar.getManifest().getMainAttributes().getValue("Automatic-Module-Name"))
                    .isEqualTo("dev.colourful");
        }
    }

    @Test
    void itsSourcesAreOfTheSamePackages() throws IOException {
        String sources = JAR.replaceFirst("\\.jar$", "-sources.jar");
        assumeTrue(System.getProperty("quick") == null, "a quick build makes no jar of sources");
        assertThat(filesOf(sources))
                .contains("dev/colourful/solver/Solver.java")
                .allMatch(name -> name.matches(PACKAGES + "\\.java") || name.matches(MAVENS_OWN));
    }

    private static List<String> filesOf(String path) throws IOException {
        try (JarFile jar = new JarFile(path)) {
            return jar.stream()
                    .filter(entry -> !entry.isDirectory())
                    .map(JarEntry::getName)
                    .toList();
        }
    }
}
