package dev.colourful.run.store;

import dev.colourful.analysis.BenchmarkKey;
import dev.colourful.analysis.Results;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Names the JVM set-ups of one run by what tells them apart: their release, their options, or else a number. */
public final class JvmNames {
    /** By the name in the results, in the order in which the user gave them. */
    private final Map<String, String> names = new LinkedHashMap<>();

    /** {@code run} is absent for results from plain JMH. */
    public JvmNames(Results results, @Nullable RunRecord run) {
        Map<String, List<String>> options = new LinkedHashMap<>();
        for (int jvm = 1; run != null && jvm <= run.jvms().size(); jvm++) {
            options.put(run.resultsName(jvm), run.jvms().get(jvm - 1).options());
        }
        results.jvms().forEach(jvm -> options.putIfAbsent(jvm, List.of()));
        boolean releasesSuffice = options.keySet().stream()
                        .map(JvmNames::release)
                        .distinct()
                        .count()
                == options.keySet().stream().map(JvmNames::version).distinct().count();
        Map<String, Long> namesakes = new HashMap<>();
        options.forEach((jvm, own) -> {
            String name = "JDK " + (releasesSuffice ? release(jvm) : version(jvm))
                    + inShort(own.stream()
                            .filter(option -> !options.values().stream().allMatch(other -> other.contains(option)))
                            .toList());
            names.put(jvm, options.size() == 1 ? "" : Results.numbered(name, namesakes.merge(name, 1L, Long::sum)));
        });
    }

    /** Such as "JDK 25" or "JDK 17 -XX:UseAVX=2"; empty where the run has only one. */
    public String of(BenchmarkKey subject) {
        return names.getOrDefault(subject.jvm(), subject.jvm());
    }

    /** The first is the one that the others are compared with. */
    public List<String> all() {
        return List.copyOf(names.values());
    }

    /** The five options that switch the Graal JIT on would fill a line. */
    private static String inShort(List<String> options) {
        boolean graal = options.contains("-XX:+UseJVMCICompiler");
        return (graal ? " Graal" : "")
                + options.stream()
                        .filter(option -> !graal || !option.matches(".*(JVMCI|UnlockExperimental|module-path).*"))
                        .map(option -> " " + option)
                        .collect(Collectors.joining());
    }

    private static String version(String jvm) {
        return jvm.replaceFirst(" #\\d+$", "");
    }

    private static String release(String jvm) {
        return version(jvm).replaceFirst("\\..*", "");
    }
}
