package dev.colourful.profiler;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;

class ForkOptionsTest {
    private static final String JAVA = Jdk.CURRENT.home().resolve("bin/java").toString();

    @Test
    void theHeapAndTheStackGrowFromTheSizesThatTheJvmWouldTake() {
        assertThat(ForkOptions.of("17.0.1", List.of("-Xmx4g", "-Xss256k", "-XX:MaxHeapSize=16M")))
                .contains("-Xmx" + (272 << 20), "-Xss" + (2 << 20));
        assertThat(ForkOptions.of("26-ea", List.of())).noneMatch(option -> option.startsWith("-Xmx"));
    }

    @Test
    void aJdkThatAsmCannotReadIsRefusedWithTheRemedy() {
        assertThatThrownBy(() -> ForkOptions.requireUsable(JAVA, "99-ea"))
                .hasMessageContainingAll("cannot read the class files of JDK 99", "earlier JDK");
    }

    @Test
    void aJvmThatLacksAnIntrinsicIsRefusedBeforeAnyFork() {
        String otherVersion = Jdk.CURRENT.version() < 22 ? "25" : "17";
        assertThatThrownBy(() -> ForkOptions.requireUsable(JAVA, otherVersion))
                .hasMessageContainingAll("refuses its options", "DisableIntrinsic");
    }
}
