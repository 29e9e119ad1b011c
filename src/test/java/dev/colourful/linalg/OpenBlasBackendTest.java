package dev.colourful.linalg;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import org.junit.jupiter.api.Test;

class OpenBlasBackendTest extends RivalContract {
    @Override
    Backend backend() {
        return Backends.load("OpenBLAS");
    }

    @Test
    void isPickedForLargeProblemsOnly() {
        assertThat(Backends.pick(512)).isSameAs(backend());
        assertThat(Backends.pick(384).id()).isEqualTo("java");
        assertThat(Backends.pickForFewFactorisations(2048)).isSameAs(backend());
        assertThat(Backends.pickForFewFactorisations(512).id()).isEqualTo("java");
        assertThat(Backends.pick(24).id()).isEqualTo("ejml");
    }

    @Test
    void keepsASecondNativeLibraryOut() {
        assertThat(backend().description()).contains("OpenBLAS", " kernel", "1 thread");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Backends.load("netlib"))
                .withMessageContaining("cannot share a process");
    }
}
