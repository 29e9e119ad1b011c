package dev.colourful.run.store;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Linux's limits on memory. JDK 17 may read only the process's own group, and Slurm limits a parent (JDK-8322420). */
final class Cgroups {
    private Cgroups() {}

    /** The least limit on this process's group and its ancestors, under {@code root}; Long.MAX_VALUE if none. */
    static long memoryLimit(Path root) {
        long least = Long.MAX_VALUE;
        for (String line : lines(root.resolve("proc/self/cgroup"))) {
            String[] fields = line.split(":", 3);
            boolean unified = fields.length == 3 && fields[1].isEmpty();
            if (unified
                    || (fields.length == 3 && List.of(fields[1].split(",", -1)).contains("memory"))) {
                Path top = root.resolve(unified ? "sys/fs/cgroup" : "sys/fs/cgroup/memory");
                Path group = top.resolve("./" + fields[2]).normalize();
                for (; group != null && group.startsWith(top); group = group.getParent()) {
                    least = Math.min(least, limit(group.resolve(unified ? "memory.max" : "memory.limit_in_bytes")));
                }
            }
        }
        return least;
    }

    /** No limit is written as "max", or as a number of 19 digits. */
    private static long limit(Path file) {
        return lines(file).stream()
                .filter(line -> line.matches("\\d{1,18}"))
                .mapToLong(Long::parseLong)
                .findFirst()
                .orElse(Long.MAX_VALUE);
    }

    private static List<String> lines(Path file) {
        try {
            return Files.readAllLines(file, StandardCharsets.ISO_8859_1);
        } catch (IOException absent) {
            return List.of();
        }
    }
}
