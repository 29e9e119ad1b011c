package dev.colourful.linalg;

/** Our own blocked LU, which needs no flag and no library and gives the same bits on every machine. */
final class JavaBackend implements Backend {
    @Override
    public String id() {
        return "java";
    }

    @Override
    public String description() {
        return "blocked LU in plain Java, 1 thread";
    }

    @Override
    public Matrix matrix(int n) {
        return new JavaMatrix(n);
    }
}
