package dev.colourful.linalg;

class EjmlBackendTest extends BackendContract {
    @Override
    Backend backend() {
        return Backends.load("ejml");
    }
}
