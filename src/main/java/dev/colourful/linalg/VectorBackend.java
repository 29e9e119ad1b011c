package dev.colourful.linalg;

import dev.ludovic.netlib.blas.BLAS;

/** Our own blocked LU over netlib's BLAS on the Vector API. */
final class VectorBackend implements Backend {
    static final String MODULE = "jdk.incubator.vector";
    static final String OPTION = "--add-modules=" + MODULE;

    private final BLAS blas;

    VectorBackend() {
        if (ModuleLayer.boot().findModule(MODULE).isEmpty()) {
            throw new IllegalStateException("it needs the Vector API; start java with " + OPTION);
        }
        blas = NetlibClasses.instance(BLAS.class, "dev.ludovic.netlib.blas.VectorBLAS");
    }

    @Override
    public String id() {
        return "vector";
    }

    @Override
    public String description() {
        return "blocked LU on netlib's VectorBLAS, 1 thread";
    }

    @Override
    public Matrix matrix(int n) {
        return new VectorMatrix(blas, n);
    }
}
