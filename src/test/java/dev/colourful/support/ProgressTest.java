package dev.colourful.support;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;

class ProgressTest {
    private final StringWriter text = new StringWriter();
    private long seconds;

    private Progress progress(boolean terminal) {
        return new Progress(new PrintWriter(text), false, terminal, () -> TimeUnit.SECONDS.toNanos(seconds));
    }

    @Test
    void aLogGetsAPlainLineNowAndThen() {
        try (Progress progress = progress(false)) {
            for (seconds = 1; seconds <= 40; seconds++) {
                progress.update((double) seconds, 100.0 - seconds, "");
            }
        }
        assertThat(text.toString().lines())
                .containsExactly(" 15%, about 1 min 25 s left", " 30%, about 1 min 10 s left");
    }

    @Test
    void aTerminalIsLeftWithABlankLine() {
        try (Progress progress = progress(true)) {
            seconds = 3600;
            progress.update(25, 75, "");
        }
        String line = " 25%, about 3 h 0 min left";
        assertThat(text).hasToString(line + "\r" + " ".repeat(line.length()) + "\r");
    }
}
