package dev.colourful.linalg;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.condition.OS;

/** The build gives this class a JVM of its own, since the system's BLAS cannot share one with the bundled. */
@Tag("own-jvm")
class NetlibBackendTest extends RivalContract {
    @Override
    Backend backend() {
        assumeTrue(
                (installed("libblas.so.3") && installed("liblapack.so.3")) || OS.MAC.isCurrentOs(), "no system BLAS");
        return Backends.load("netlib");
    }

    /** Looks at the files, so that a library that is there and does not load is a failure. */
    private static boolean installed(String library) {
        String multiarch = System.getProperty("os.arch").replace("amd64", "x86_64") + "-linux-gnu";
        return Stream.of("/usr/lib/" + multiarch, "/usr/lib64", "/usr/lib")
                .anyMatch(folder -> Files.exists(Path.of(folder, library)));
    }
}
