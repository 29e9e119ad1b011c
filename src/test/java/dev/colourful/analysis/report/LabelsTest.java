package dev.colourful.analysis.report;

import static org.assertj.core.api.Assertions.assertThat;

import dev.colourful.analysis.BenchmarkKey;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class LabelsTest {
    @Test
    void optionsThatAllShareAreLeftOut() {
        assertThat(labels("-Da=1 -Db=2", "-Da=1 --add-opens x/y -Db=2")).containsExactly("", "--add-opens x/y");
    }

    @Test
    void optionsThatDifferOnlyInOrderAreAllShown() {
        assertThat(labels("-Da=1 -Da=2", "-Da=2 -Da=1")).containsExactly("-Da=1 -Da=2", "-Da=2 -Da=1");
    }

    private static List<String> labels(String... jvmArgs) {
        List<BenchmarkKey> subjects = Stream.of(jvmArgs)
                .map(options -> new BenchmarkKey("", "17", options, "a.B.c", "avgt", 1, Map.of()))
                .toList();
        return subjects.stream().map(new Labels(subjects)::of).toList();
    }
}
