package dev.colourful.benchmark.store;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.List;

/**
 * A JVM as JMH's results name it, without its path.
 *
 * @param options those of the user's that reach its forks, from {@code --jvm-args} and from the environment
 */
public record Jvm(
        String jdkVersion,
        String vmName,
        String vmVersion,
        @JsonInclude(JsonInclude.Include.NON_EMPTY) List<String> options) {
    public Jvm {
        requireNonNull(jdkVersion);
        requireNonNull(vmName);
        requireNonNull(vmVersion);
        options = List.copyOf(requireNonNullElse(options, List.of()));
    }

    public Jvm(String jdkVersion, String vmName, String vmVersion) {
        this(jdkVersion, vmName, vmVersion, List.of());
    }

    Jvm withoutOptions() {
        return new Jvm(jdkVersion, vmName, vmVersion);
    }

    @Override
    public String toString() {
        return (vmName + " " + vmVersion + " " + String.join(" ", options)).strip();
    }
}
