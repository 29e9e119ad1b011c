package dev.colourful.linalg.system;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;

/** OpenBLAS obeys OPENBLAS_CORETYPE without asking the processor, and an instruction that it lacks ends the JVM. */
public final class ForcedKernel {
    private static final String VARIABLE = "OPENBLAS_CORETYPE";

    /** For each x86 kernel that goes beyond SSE, the feature that it needs, by Linux's name. */
    private static final Map<String, String> NEEDS = Map.of(
            "sandybridge", "avx",
            "haswell", "avx2",
            "zen", "avx2",
            "skylakex", "avx512vl",
            "cooperlake", "avx512vl",
            "sapphirerapids", "avx512vl",
            "bulldozer", "fma4",
            "piledriver", "fma4",
            "steamroller", "fma4",
            "excavator", "fma4");

    private ForcedKernel() {}

    /** Refuses a kernel that this processor is known to lack. Only Linux on x86 tells. */
    public static void check() {
        String kernel = System.getenv(VARIABLE);
        if (kernel == null) {
            return;
        }
        try (Stream<String> lines = Files.lines(Path.of("/proc/cpuinfo"))) {
            lines.filter(line -> line.startsWith("flags")).findFirst().ifPresent(flags -> check(kernel, flags));
        } catch (IOException unreadable) {
            // Then nothing is known against the kernel.
        }
    }

    static void check(String kernel, String flags) {
        String needed = NEEDS.get(kernel.toLowerCase(Locale.ROOT));
        if (needed != null && !List.of(flags.split("\\s+", -1)).contains(needed)) {
            throw new IllegalStateException(
                    VARIABLE + "=" + kernel + " needs " + needed + ", which this processor lacks; unset the variable");
        }
    }
}
