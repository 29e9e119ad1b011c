package dev.colourful.benchmark;

import dev.colourful.linalg.Backend;

/**
 * A fixed piece of work, timed around each JMH iteration. A shared machine changes its speed by half from one second
 * to the next. Times are divided by this one's, which takes that out, and which cannot change a slope: it is the same
 * work at every dimension.
 */
final class Reference implements AutoCloseable {
    private static final int ORDER = 128;

    private final YardstickCall lu;
    final Meter meter;

    Reference(Backend backend) {
        lu = YardstickCall.lu(backend, ORDER);
        meter = new Meter(lu.call(), ThreadClock.NANOS);
    }

    @Override
    public void close() {
        lu.close();
    }
}
