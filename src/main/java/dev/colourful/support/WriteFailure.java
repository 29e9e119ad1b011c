package dev.colourful.support;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;

/** A file could not be written. The system's own message names no file, or only a temporary one. */
public final class WriteFailure extends IOException {
    private static final long serialVersionUID = 1;

    private final String file;

    public WriteFailure(Path file, IOException cause) {
        super("cannot write " + file + ": " + reason(cause), cause);
        this.file = file.toString();
    }

    public Path file() {
        return Path.of(file);
    }

    private static String reason(IOException cause) {
        if (cause instanceof AccessDeniedException) {
            return "permission denied";
        }
        if (cause instanceof NoSuchFileException) {
            return "its folder does not exist";
        }
        return String.valueOf(
                cause instanceof FileSystemException system && system.getReason() != null
                        ? system.getReason()
                        : cause.getMessage());
    }
}
