package dev.colourful.run.store;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * A JVM as JMH's results name it, without its path.
 *
 * @param options those of the user's that reach its forks, from {@code --jvm-args} and from the environment
 * @param backends what each backend that loads says that it is, in this JVM with these options
 */
public record Jvm(
        String jdkVersion,
        String vmName,
        String vmVersion,
        @JsonInclude(JsonInclude.Include.NON_EMPTY) List<String> options,
        @JsonInclude(JsonInclude.Include.NON_EMPTY) Map<String, String> backends) {
    public Jvm {
        requireNonNull(jdkVersion);
        requireNonNull(vmName);
        requireNonNull(vmVersion);
        options = List.copyOf(requireNonNullElse(options, List.of()));
        backends = Collections.unmodifiableMap(new TreeMap<>(Map.copyOf(requireNonNullElse(backends, Map.of()))));
    }

    public Jvm(String jdkVersion, String vmName, String vmVersion) {
        this(jdkVersion, vmName, vmVersion, List.of(), Map.of());
    }

    public Jvm with(Map<String, String> loaded) {
        return new Jvm(jdkVersion, vmName, vmVersion, options, loaded);
    }

    Jvm withoutOptions() {
        return new Jvm(jdkVersion, vmName, vmVersion);
    }

    @Override
    public String toString() {
        return (vmName + " " + vmVersion + " " + String.join(" ", options)).strip();
    }
}
