package dev.colourful.benchmark.grid;

/** What each fork does: so many iterations to warm up, and so many measured, each at least this long. */
public record Timing(int warmups, int measurements, int iterationMillis) {
    public Timing {
        if (warmups < 0 || measurements < 1 || iterationMillis < 1) {
            throw new IllegalArgumentException("a fork needs a measured iteration of at least 1 ms");
        }
    }
}
