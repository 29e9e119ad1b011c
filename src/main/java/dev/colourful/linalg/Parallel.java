package dev.colourful.linalg;

import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;

/** Shares independent pieces of work between the caller's thread and the common pool. */
public final class Parallel {
    private Parallel() {}

    /** Runs the pieces 0 to {@code count - 1} on at most {@code threads} threads. */
    public static void forEach(int count, int threads, IntConsumer piece) {
        if (threads == 1 || count == 1) {
            for (int i = 0; i < count; i++) {
                piece.accept(i);
            }
            return;
        }
        AtomicInteger next = new AtomicInteger();
        IntStream.range(0, Math.min(threads, count)).parallel().forEach(worker -> {
            for (int i = next.getAndIncrement(); i < count; i = next.getAndIncrement()) {
                piece.accept(i);
            }
        });
    }
}
