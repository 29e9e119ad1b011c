package dev.colourful.support;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFilePermission;
import java.util.Set;
import java.util.UUID;
import org.apache.commons.io.function.IOConsumer;
import org.jspecify.annotations.Nullable;

/** Writes a file whole or not at all, so that a kill never leaves half of one. */
public final class AtomicFile {
    private AtomicFile() {}

    /** Replaces {@code file}; a caller that must not overwrite checks first. */
    public static void write(Path file, IOConsumer<OutputStream> content) throws IOException {
        GarbledNames.checkPath(file);
        Path partial = file.resolveSibling("." + UUID.randomUUID() + ".partial");
        // Ctrl-C does not run the finally block.
        partial.toFile().deleteOnExit();
        try {
            try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(partial))) {
                keepPermissions(file, partial);
                content.accept(out);
            }
            Files.move(partial, file, StandardCopyOption.ATOMIC_MOVE);
        } catch (IOException e) {
            // The system's own message names no file, or only the temporary one.
            IOException failure = new FileSystemException(file.toString(), null, "cannot be written: " + reason(e));
            failure.initCause(e);
            throw failure;
        } finally {
            Files.deleteIfExists(partial);
        }
    }

    /** Why a file could not be used, without its name. For the commonest causes the JDK gives a type and no words. */
    public static @Nullable String reason(IOException failure) {
        if (failure instanceof NoSuchFileException) {
            return "no such file or folder";
        }
        if (failure instanceof FileAlreadyExistsException) {
            return "already exists";
        }
        if (failure instanceof AccessDeniedException) {
            return "permission denied";
        }
        return failure instanceof FileSystemException system && system.getReason() != null
                ? system.getReason()
                : failure.getMessage();
    }

    /** Or a private file would be readable by all once it is replaced. */
    private static void keepPermissions(Path old, Path replacement) throws IOException {
        if (Files.isRegularFile(old) && Files.getFileAttributeView(old, PosixFileAttributeView.class) != null) {
            Set<PosixFilePermission> permissions = Files.getPosixFilePermissions(old);
            // File systems that fix the permissions refuse any change, but there the two are already equal.
            if (!permissions.equals(Files.getPosixFilePermissions(replacement))) {
                Files.setPosixFilePermissions(replacement, permissions);
            }
        }
    }

    /** Fails now, before any work is done, if the file could not be written or must not be replaced. */
    public static void checkWritable(Path file, boolean replace) throws IOException {
        GarbledNames.checkPath(file);
        if (Files.exists(file, LinkOption.NOFOLLOW_LINKS)) {
            if (!Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS)) {
                throw new IOException(file + ": is a folder, link or device; name a plain file");
            }
            if (!replace) {
                throw new IOException(file + ": already exists; --force replaces it");
            }
            if (!Files.isWritable(file)) {
                throw new IOException(file + ": is read-only");
            }
        }
        if (!Files.isDirectory(folder(file))) {
            throw new IOException(file + ": its folder does not exist");
        }
        if (!Files.isWritable(folder(file))) {
            throw new IOException(file + ": its folder is read-only");
        }
    }

    public static Path folder(Path file) {
        return file.toAbsolutePath().resolveSibling(".");
    }

    public static void writeText(Path file, String text) throws IOException {
        write(file, out -> out.write(text.getBytes(StandardCharsets.UTF_8)));
    }
}
