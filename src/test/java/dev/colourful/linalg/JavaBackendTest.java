package dev.colourful.linalg;

class JavaBackendTest extends RivalContract {
    @Override
    Backend backend() {
        return Backends.load("java");
    }
}
