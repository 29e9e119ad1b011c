package dev.colourful.linalg;

import static org.junit.jupiter.api.Assumptions.abort;

import org.junit.jupiter.api.Tag;

/** The build gives this class a JVM of its own, since the system's BLAS cannot share one with the bundled. */
@Tag("own-jvm")
class NetlibBackendTest extends RivalContract {
    @Override
    Backend backend() {
        try {
            return Backends.load("netlib");
        } catch (IllegalArgumentException absent) {
            return abort(absent.getMessage());
        }
    }
}
