package dev.colourful.linalg.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SystemBlasTest {
    @TempDir
    Path folder;

    @Test
    void eachBlasGetsTheLapackThatBelongsToIt() throws IOException {
        SystemBlas reference = new SystemBlas(file("blas/libblas.so.3"), file("lapack/liblapack.so.3"));
        SystemBlas openBlas =
                new SystemBlas(file("openblas-pthread/libblas.so.3"), file("openblas-pthread/liblapack.so.3"));
        file("blis-serial/libblas.so.3");
        SystemBlas blis = new SystemBlas(file("blis-serial/libblis.so.4"), reference.lapack());
        String mkl = file("libmkl_rt.so.2");
        BlasFinder finder = new BlasFinder("Linux", List.of(folder));

        assertThat(finder.find("reference")).isEqualTo(reference);
        assertThat(finder.find("OpenBLAS")).isEqualTo(openBlas);
        assertThat(finder.find(folder.resolve("openblas-pthread").toString())).isEqualTo(openBlas);
        assertThat(finder.find("blis"))
                .as("the library that can set its threads")
                .isEqualTo(blis);
        assertThat(Stream.of(reference, openBlas, blis).map(BlasFinder::makeOf))
                .containsExactly("reference", "openblas", "blis");
        assertThat(finder.find("mkl")).isEqualTo(new SystemBlas(mkl, mkl));
    }

    @Test
    void saysWhatIsMissing() throws IOException {
        file("blas/libblas.so.3");
        BlasFinder finder = new BlasFinder("Linux", List.of(folder));
        Map.of("mkl", "install it", "reference", "no LAPACK", "accelerate", "part of macOS", "acml", "or one of")
                .forEach((name, cause) -> assertThatIllegalArgumentException()
                        .isThrownBy(() -> finder.find(name))
                        .withMessageContaining(cause));
    }

    @Test
    void followsNetlibsOrderOfPathNameAndPlatform() {
        Map<String, String> set = Map.of(
                "dev.ludovic.netlib.blas.nativeLibPath", "/path",
                "dev.ludovic.netlib.blas.nativeLib", "loses",
                "dev.ludovic.netlib.lapack.nativeLib", "name");
        assertThat(SystemBlas.configured("Linux", set::get)).isEqualTo(new SystemBlas("/path", "name"));
        assertThat(SystemBlas.configured("Mac OS X", key -> null).blas()).contains("Accelerate");
        assertThat(SystemBlas.configured("Windows 11", key -> null).lapack()).isEqualTo("libopenblas.dll");
    }

    @Test
    void aFailureToLoadGivesItsInnermostCauseAndTheWayOut() {
        assertThat(explained("libjni.so: failed to map segment from shared object"))
                .contains("failed to map segment", "allow execution", "-Dcache=FOLDER")
                .doesNotContain("java.library.path");
        assertThat(explained("libc.so.6: version `GLIBC_2.34' not found"))
                .contains("needs glibc 2.34")
                .doesNotContain("-Dcache");
    }

    private static String explained(String cause) {
        Throwable failure =
                new UnsatisfiedLinkError("no jni in java.library.path").initCause(new UnsatisfiedLinkError(cause));
        return LoadFailure.unpacking("it", failure, "cache").getMessage();
    }

    private String file(String name) throws IOException {
        Path file = folder.resolve(name);
        Files.createDirectories(file.getParent());
        return Files.createFile(file).toRealPath().toString();
    }
}
