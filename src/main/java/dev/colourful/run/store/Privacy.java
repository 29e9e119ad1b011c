package dev.colourful.run.store;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.UUID;
import java.util.regex.Pattern;

/** Keeps paths, hosts and secrets out of a run folder, which is made to be published. */
public final class Privacy {
    /** From the first absolute path on; it may hold spaces, so its end cannot be told. */
    private static final Pattern PATH_ONWARDS = Pattern.compile("(?<![\\w).])(/|~/|[A-Za-z]:\\\\|\\\\\\\\)\\S.*");

    private static final Pattern SECRET =
            Pattern.compile("(?i)^(-D[^=]*(?:pass|pwd|secret|token|key|credential|user|host)[^=]*=).*");

    private static final int DIGEST_LENGTH = 8;

    private Privacy() {}

    public static String withoutPaths(String reason) {
        return PATH_ONWARDS.matcher(reason).replaceFirst("[path]");
    }

    /** A path leaves a digest, so that a change is still seen. A secret leaves nothing, as a digest could be guessed. */
    public static List<String> options(List<String> options) {
        return options.stream()
                .map(option -> SECRET.matcher(option).replaceFirst("$1[hidden]"))
                .map(option -> PATH_ONWARDS.matcher(option).replaceFirst(path -> "[path:" + digest(path.group()) + "]"))
                .toList();
    }

    private static String digest(String text) {
        return UUID.nameUUIDFromBytes(text.getBytes(StandardCharsets.UTF_8))
                .toString()
                .substring(0, DIGEST_LENGTH);
    }
}
