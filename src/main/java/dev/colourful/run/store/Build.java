package dev.colourful.run.store;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Properties;

/** The code that was measured. */
public record Build(String version, String commit) {
    public Build {
        requireNonNull(version);
        requireNonNull(commit);
    }

    public static Build current() {
        try (InputStream in = Build.class.getResourceAsStream("/dev/colourful/build.properties")) {
            Properties properties = new Properties();
            properties.load(requireNonNull(in));
            return new Build(properties.getProperty("version", ""), properties.getProperty("commit", ""));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public String toString() {
        return version + " (commit " + commit + ")";
    }
}
