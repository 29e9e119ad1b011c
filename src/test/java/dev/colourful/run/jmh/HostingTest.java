package dev.colourful.run.jmh;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class HostingTest {
    private static final Path JDK = Path.of(System.getProperty("java.home"));

    @Test
    void optionsAreSplitAsAShellWould() {
        assertThat(Launch.of(JDK, " -Xint  -Da='b c' \"-Dd=it's\" -De=$f\\g").options())
                .containsExactly("-Xint", "-Da=b c", "-Dd=it's", "-De=$f\\g");
        assertThat(Launch.of(JDK, "").options()).isEmpty();
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Launch.of(JDK, "-Da='b"))
                .withMessageContaining("not closed");
    }

    @Test
    void aWrongOptionIsRefusedInTheJvmsOwnWords() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Probe.ask(Launch.of(JDK, "-XX:+NoSuchFlag"), "ejml"))
                .withMessageContaining("Unrecognized VM option 'NoSuchFlag'");
    }

    @Test
    void optionsFromAFileAreRecorded(@TempDir Path temp) throws Exception {
        Path file = Files.writeString(temp.resolve("options"), "-Xss3m");
        assertThat(Probe.ask(Launch.of(JDK, "'@" + file + "'"), "ejml").jvm().options())
                .contains("-Xss3m");
    }

    @Test
    void aHeldLockIsReportedOnceAndTakenWhenItIsFree(@TempDir Path temp) throws IOException {
        File file = temp.resolve("jmh.lock").toFile();
        List<String> notes = new ArrayList<>();
        try (JmhLock second = new JmhLock(file, notes::add)) {
            try (JmhLock first = new JmhLock(file, notes::add)) {
                first.take();
                assertThat(notes).isEmpty();
                second.take();
                second.take();
                assertThat(notes).singleElement().asString().contains("another benchmark holds JMH's lock");
            }
            second.take();
            try (JmhLock third = new JmhLock(file, notes::add)) {
                third.take();
                assertThat(notes).hasSize(2);
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"-p dimenson=3", "-pdimenson=3", "-p=dimenson=3", "--p dimenson=3"})
    void anUnknownParameterIsRefusedHoweverItIsSpelt(String option) {
        assertThatIllegalArgumentException()
                .isThrownBy(
                        () -> Passthrough.run(("Floor " + option).split(" "), new PrintWriter(Writer.nullWriter()), ""))
                .withMessageContaining("unknown parameter 'dimenson'");
    }
}
