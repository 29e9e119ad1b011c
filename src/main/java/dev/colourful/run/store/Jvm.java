package dev.colourful.run.store;

import static java.util.Objects.requireNonNull;

/** A JVM as JMH's results name it, without its path. */
public record Jvm(String jdkVersion, String vmName, String vmVersion) {
    public Jvm {
        requireNonNull(jdkVersion);
        requireNonNull(vmName);
        requireNonNull(vmVersion);
    }

    @Override
    public String toString() {
        return vmName + " " + vmVersion;
    }
}
