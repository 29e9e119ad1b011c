package dev.colourful.support;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.concurrent.CountDownLatch;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(60)
class TickerTest {
    private final StringWriter err = new StringWriter();
    private final CountDownLatch asked = new CountDownLatch(1);

    @Test
    void aTerminalShowsTheActivityAndIsLeftClean() throws InterruptedException {
        Ticker ticker = new Ticker(new PrintWriter(err), () -> answer("solving"), 0, () -> true);
        asked.await();
        ticker.close();
        assertThat(err.toString()).matches("(\\d+ s  solving\r +\r)+");
    }

    @Test
    void aLogShowsNothing() throws InterruptedException {
        Ticker ticker = new Ticker(new PrintWriter(err), () -> "solving", 0, () -> answer(false));
        asked.await();
        ticker.close();
        assertThat(err.toString()).isEmpty();
    }

    private <T> T answer(T value) {
        asked.countDown();
        return value;
    }
}
