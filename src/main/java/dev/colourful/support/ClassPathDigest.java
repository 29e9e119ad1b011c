package dev.colourful.support;

import dev.colourful.input.BadInputException;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.TreeMap;
import java.util.UUID;
import java.util.zip.ZipFile;
import org.apache.commons.io.FileUtils;
import org.apache.commons.io.function.Uncheck;
import org.jspecify.annotations.Nullable;

/** Tells two versions of a user's rule or backend apart. Any class may be its helper, so all count; dates and paths do not. */
public final class ClassPathDigest {
    private ClassPathDigest() {}

    public static String current() {
        return Uncheck.get(() -> of(System.getProperty("java.class.path")));
    }

    static String of(String classPath) throws IOException {
        Map<String, Long> checksums = new TreeMap<>();
        for (String entry : classPath.split(File.pathSeparator, -1)) {
            File root = new File(entry).getAbsoluteFile();
            if (root.isDirectory()) {
                for (File file : FileUtils.listFiles(root, new String[] {"class"}, true)) {
                    checksums.putIfAbsent(
                            root.toURI().relativize(file.toURI()).getPath(), FileUtils.checksumCRC32(file));
                }
            } else if (root.isFile()) {
                try (ZipFile jar = new ZipFile(root)) {
                    jar.stream()
                            .filter(member -> member.getName().endsWith(".class"))
                            .forEach(member -> checksums.putIfAbsent(member.getName(), member.getCrc()));
                }
            }
        }
        return UUID.nameUUIDFromBytes(checksums.toString().getBytes(StandardCharsets.UTF_8))
                .toString();
    }

    /** {@code stored} is null where no user's code takes part. */
    public static void requireSame(@Nullable String stored) {
        if (stored != null && !stored.equals(current())) {
            throw new BadInputException(
                    "cannot resume: the classes on the class path have changed, so the results could mix"
                            + " two versions of your rule or backend; restore them, or start again in another folder");
        }
    }
}
