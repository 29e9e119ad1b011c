package dev.colourful.linalg;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.ForkJoinTask;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.IntConsumer;

/** Shares independent pieces of work between the caller's thread and the common pool. */
public final class Parallel {
    private Parallel() {}

    /** Runs the pieces 0 to {@code count - 1} on at most {@code threads} threads, and throws what a piece threw. */
    public static void forEach(int count, int threads, IntConsumer piece) {
        if (threads == 1 || count == 1) {
            for (int i = 0; i < count; i++) {
                piece.accept(i);
            }
        } else {
            during(() -> {}, count, Math.min(threads, count), piece);
        }
    }

    /** The same, but the caller's thread does its own work first. No piece is still running when this returns. */
    public static void during(Runnable own, int count, int threads, IntConsumer piece) {
        AtomicInteger next = new AtomicInteger();
        // Kept here, since a task would throw a copy with another message.
        AtomicReference<RuntimeException> failure = new AtomicReference<>();
        Runnable drain = () -> {
            try {
                for (int i = next.getAndIncrement(); i < count; i = next.getAndIncrement()) {
                    piece.accept(i);
                }
            } catch (RuntimeException e) {
                failure.compareAndSet(null, e);
                next.set(count);
            }
        };
        Deque<ForkJoinTask<?>> helpers = new ArrayDeque<>();
        while (helpers.size() < Math.min(threads - 1, count)) {
            helpers.push(ForkJoinTask.adapt(drain).fork());
        }
        try {
            own.run();
            drain.run();
        } finally {
            next.set(count);
            helpers.forEach(ForkJoinTask::join);
        }
        if (failure.get() != null) {
            throw failure.get();
        }
    }
}
