package dev.colourful.linalg;

import dev.colourful.linalg.system.SystemBlas;
import dev.colourful.linalg.system.NativeBlasLibrary;
import dev.ludovic.netlib.blas.BLAS;
import dev.ludovic.netlib.blas.NativeBLAS;
import dev.ludovic.netlib.lapack.LAPACK;
import dev.ludovic.netlib.lapack.NativeLAPACK;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.netlib.util.intW;

/** The system's BLAS and LAPACK. The Native getters throw where netlib's usual ones would fall back to Java. */
final class NetlibBackend implements Backend {
    private static final String LIBRARY = SystemBlas.configured().blas();

    /** Held so that its level lasts: netlib logs every implementation that it tries. */
    private static final Logger NETLIB_LOG = Logger.getLogger("dev.ludovic.netlib");

    private final BLAS blas;
    private final LAPACK lapack;
    private final boolean oneThread;

    NetlibBackend() {
        NETLIB_LOG.setLevel(Level.OFF);
        try {
            blas = NativeBLAS.getInstance();
            lapack = NativeLAPACK.getInstance();
        } catch (RuntimeException e) {
            throw new IllegalStateException(
                    "it needs the system's " + LIBRARY + " and liblapack.so.3 (on Debian: libopenblas0)", e);
        }
        // Threads would skew the timings, and a threaded dgetrf overflows the JVM's native stack.
        oneThread = NativeBlasLibrary.useOneThread(LIBRARY);
    }

    @Override
    public String id() {
        return "netlib";
    }

    @Override
    public String description() {
        return "system " + NativeBlasLibrary.describe(LIBRARY) + (oneThread ? ", 1 thread" : ", its default threads");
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
            lapack.dgetrf(n, n, a, n, pivots, info);
        }

        @Override
        void getrs(boolean transposed, double[] rhs) {
            lapack.dgetrs(transposed ? "T" : "N", n, 1, a, n, pivots, rhs, n, info);
        }

        @Override
        public void invert() {
            lapack.dgetri(n, a, n, pivots, work, work.length, info);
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
