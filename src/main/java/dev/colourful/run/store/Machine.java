package dev.colourful.run.store;

import static java.util.Objects.requireNonNull;

import com.sun.management.OperatingSystemMXBean;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.openjdk.jmh.util.Utils;

/** The hardware and system that timings belong to, with nothing that names the host or its user. */
public record Machine(String cpu, int cores, long memoryGiB, String os) {
    public Machine {
        requireNonNull(cpu);
        requireNonNull(os);
    }

    public static Machine current() {
        String os = System.getProperty("os.name");
        return new Machine(
                cpuModel(os).orElse("unknown CPU"),
                Runtime.getRuntime().availableProcessors(),
                Math.round(memoryBytes() / (double) (1 << 30)),
                os + " " + System.getProperty("os.arch"));
    }

    /** In a container or a cluster's job, its limit. */
    public static long memoryBytes() {
        long total =
                ManagementFactory.getPlatformMXBean(OperatingSystemMXBean.class).getTotalMemorySize();
        return Math.min(total, Cgroups.memoryLimit(Path.of("/")));
    }

    private static Optional<String> cpuModel(String os) {
        if (os.startsWith("Mac")) {
            return Utils.runWith(List.of("sysctl", "-n", "machdep.cpu.brand_string")).stream()
                    .map(String::strip)
                    .findFirst();
        }
        try (Stream<String> lines = Files.lines(Path.of("/proc/cpuinfo"), StandardCharsets.ISO_8859_1)) {
            // ARM has no model name, only a part number.
            return lines.filter(line -> line.startsWith("model name") || line.startsWith("CPU part"))
                    .map(line -> line.replaceFirst("^model name\\s*:", "").replaceAll("\\s+", " "))
                    .map(String::strip)
                    .findFirst();
        } catch (IOException notLinux) {
            return Optional.ofNullable(System.getenv("PROCESSOR_IDENTIFIER"));
        }
    }

    @Override
    public String toString() {
        return cpu + ", " + cores + (cores == 1 ? " core, " : " cores, ") + memoryGiB + " GiB, " + os;
    }
}
