package dev.colourful.run.jmh;

import java.io.File;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.channels.OverlappingFileLockException;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The file lock by which JMH keeps two benchmarks from sharing a machine. A run holds it from its first fork to its
 * last. It goes on without it, since the shards of a run may share a node, but says so.
 */
public final class JmhLock implements AutoCloseable {
    private final File file;
    private final Consumer<String> notes;
    private @Nullable RandomAccessFile held;
    private boolean warned;

    public JmhLock(Consumer<String> notes) {
        this(new File(System.getProperty("java.io.tmpdir"), "jmh.lock"), notes);
    }

    JmhLock(File file, Consumer<String> notes) {
        this.file = file;
        this.notes = notes;
    }

    /** Takes the lock unless it has it already; whoever held it at the last try may have ended since. */
    public void take() {
        if (held != null) {
            return;
        }
        try {
            RandomAccessFile opened = new RandomAccessFile(file, "rw");
            // As JMH does, or other users' benchmarks could never start.
            file.setWritable(true, false);
            if (tryLock(opened)) {
                held = opened;
            } else {
                opened.close();
                warn("another benchmark holds JMH's lock, " + file + "; the two disturb each other's timings");
            }
        } catch (IOException e) {
            warn("cannot take JMH's lock, so another benchmark would go unnoticed: " + e.getMessage());
        }
    }

    private static boolean tryLock(RandomAccessFile opened) throws IOException {
        try {
            return opened.getChannel().tryLock() != null;
        } catch (OverlappingFileLockException inThisJvm) {
            return false;
        }
    }

    private void warn(String message) {
        if (!warned) {
            warned = true;
            notes.accept("warning: " + message);
        }
    }

    @Override
    public void close() throws IOException {
        if (held != null) {
            held.close();
        }
    }
}
