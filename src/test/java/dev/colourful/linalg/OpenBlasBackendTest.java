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
        assertThat(Backends.pick(384)).isSameAs(backend());
        assertThat(Backends.pick(24).id()).isEqualTo("ejml");
    }

    @Test
    void keepsASecondNativeLibraryOut() {
        assertThat(backend().description()).contains("OpenBLAS", "1 thread");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Backends.load("netlib"))
                .withMessageContaining("cannot share a process");
    }
}
