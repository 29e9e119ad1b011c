package dev.colourful.support;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Optional;
import org.apache.commons.io.output.ProxyOutputStream;
import org.jspecify.annotations.Nullable;

/** Remembers why a write failed, which a PrintStream or a PrintWriter above it would swallow. */
public final class WatchedStream extends ProxyOutputStream {
    private volatile @Nullable IOException failure;

    public WatchedStream(OutputStream out) {
        super(out);
    }

    public Optional<IOException> failure() {
        return Optional.ofNullable(failure);
    }

    @Override
    protected void handleIOException(IOException e) throws IOException {
        failure = e;
        throw e;
    }
}
