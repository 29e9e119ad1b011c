package dev.colourful.linalg.system;

import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatNoException;

import org.junit.jupiter.api.Test;

class ForcedKernelTest {
    private static final String FLAGS = "flags\t: fpu sse2 avx fma avx2";

    @Test
    void onlyAKernelThatTheProcessorLacksIsRefused() {
        assertThatNoException().isThrownBy(() -> ForcedKernel.check("Haswell", FLAGS));
        assertThatNoException().isThrownBy(() -> ForcedKernel.check("Prescott", FLAGS));
        assertThatIllegalStateException()
                .isThrownBy(() -> ForcedKernel.check("SkylakeX", FLAGS))
                .withMessageContainingAll("OPENBLAS_CORETYPE=SkylakeX", "avx512vl", "unset");
    }
}
