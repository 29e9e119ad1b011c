package dev.colourful.linalg;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.colourful.run.store.BackendName;
import dev.colourful.run.store.Cell;
import dev.colourful.run.store.Workload;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class BackendsTest {
    @Test
    void onlyBackendsWithThreadsGetOptionsForThem() {
        assertThat(Backends.ids().stream().filter(Backends::hasThreads))
                .containsExactly("openblas", "netlib", "ojalgo");
        assertThat(Backends.jvmOptions("openblas", 2)).containsExactly("-Dcolourful.backendThreads=2", "-Xss16m");
        assertThat(Backends.jvmOptions("openblas", 1)).isEmpty();
        assertThat(Backends.jvmOptions("vector", 2)).containsExactly("--add-modules=jdk.incubator.vector");
        assertThatIllegalArgumentException().isThrownBy(() -> Backends.jvmOptions("openblas", 0));
    }

    @Test
    void aStoredNameNeedsNoProviderButATypedOneDoes() {
        assertThat(cell("absent").backend()).isEqualTo("absent");
        assertThat(BackendName.isCountable("absent")).isFalse();
        assertThat(BackendName.isNative("absent")).isFalse();
        assertThat(Stream.of("b", "absent", "ojalgo", "ejml").sorted(BackendName.ORDER))
                .containsExactly("ejml", "ojalgo", "absent", "b");
        assertThatIllegalArgumentException().isThrownBy(() -> cell("<b>")).withMessageContaining("cannot be a backend");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Backends.canonical("absent"))
                .withMessageStartingWith("unknown backend 'absent'");
    }

    private static Cell cell(String backend) {
        return new Cell(Workload.ITERATION, "A2", "G1", 6, backend, 1);
    }
}
