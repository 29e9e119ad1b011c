package dev.colourful.linalg;

import org.junit.jupiter.api.Tag;

/** The build runs this class in a JVM with the Vector API. */
@Tag("own-jvm")
class VectorBackendTest extends RivalContract {
    @Override
    Backend backend() {
        return Backends.load("vector");
    }
}
