package dev.colourful.linalg;

import dev.colourful.linalg.system.CheckedBlas;
import dev.colourful.linalg.system.LoadFailure;
import dev.colourful.linalg.system.SystemBlas;
import dev.ludovic.netlib.blas.BLAS;
import dev.ludovic.netlib.lapack.LAPACK;
import org.netlib.util.intW;

/** The system's BLAS and LAPACK, through netlib's JNI bindings. */
final class NetlibBackend implements Backend {
    private final CheckedBlas libraries;
    private final BLAS blas;
    private final LAPACK lapack;

    NetlibBackend() {
        libraries = CheckedBlas.open(SystemBlas.configured());
        try {
            blas = NetlibClasses.instance(BLAS.class, "dev.ludovic.netlib.blas.JNIBLAS");
            lapack = NetlibClasses.instance(LAPACK.class, "dev.ludovic.netlib.lapack.JNILAPACK");
        } catch (LinkageError | RuntimeException e) {
            libraries.close();
            throw LoadFailure.unpacking("netlib's bindings", e, "java.io.tmpdir");
        }
    }

    @Override
    public String id() {
        return "netlib";
    }

    @Override
    public boolean isSingleThreaded() {
        return libraries.threadCount().orElse(0) == 1;
    }

    @Override
    public String description() {
        return "system " + libraries.description();
    }

    @Override
    public Matrix matrix(int n) {
        return new HeapMatrix(n);
    }

    private final class HeapMatrix extends LapackMatrix {
        private final double[] a;
        private final double[] work;
        private final int[] pivots;
        private final intW info = new intW(0);

        HeapMatrix(int n) {
            super(n);
            a = new double[n * n];
            work = new double[Math.min(WORK_COLUMNS, n) * n];
            pivots = new int[n];
        }

        @Override
        double entry(int index) {
            return a[index];
        }

        @Override
        public void setColumn(int column, double[] values) {
            System.arraycopy(values, 0, a, column * n, n);
        }

        @Override
        void decompose() {
            libraries.call(() -> lapack.dgetrf(n, n, a, n, pivots, info));
        }

        @Override
        void getrs(boolean transposed, double[] rhs) {
            lapack.dgetrs(transposed ? "T" : "N", n, 1, a, n, pivots, rhs, n, info);
        }

        @Override
        public void invert() {
            libraries.call(() -> lapack.dgetri(n, a, n, pivots, work, work.length, info));
        }

        @Override
        public void multiply(double[] x, double[] out) {
            blas.dgemv("N", n, n, 1, a, n, x, 1, 0, out, 1);
        }

        @Override
        public void subtractOuter(double[] column, double[] row) {
            blas.dger(n, n, -1, column, 1, row, 1, a, n);
        }
    }
}
