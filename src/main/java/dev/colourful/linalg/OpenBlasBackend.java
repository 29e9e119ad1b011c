package dev.colourful.linalg;

import static org.bytedeco.openblas.global.openblas.LAPACKE_dgetrf_work;
import static org.bytedeco.openblas.global.openblas.LAPACKE_dgetri_work;
import static org.bytedeco.openblas.global.openblas.LAPACKE_dgetrs_work;
import static org.bytedeco.openblas.global.openblas.LAPACK_COL_MAJOR;
import static org.bytedeco.openblas.global.openblas_nolapack.CblasColMajor;
import static org.bytedeco.openblas.global.openblas_nolapack.CblasNoTrans;
import static org.bytedeco.openblas.global.openblas_nolapack.cblas_dgemv;
import static org.bytedeco.openblas.global.openblas_nolapack.cblas_dger;

import dev.colourful.linalg.system.BackendThreads;
import dev.colourful.linalg.system.ForcedKernel;
import dev.colourful.linalg.system.LargeStack;
import dev.colourful.linalg.system.LoadFailure;
import dev.colourful.linalg.system.NativeBlasLibrary;
import java.nio.DoubleBuffer;
import org.bytedeco.javacpp.DoublePointer;
import org.bytedeco.javacpp.IntPointer;
import org.bytedeco.javacpp.Loader;
import org.bytedeco.openblas.global.openblas;
import org.bytedeco.openblas.presets.openblas_nolapack;

/** The bundled OpenBLAS. Matrices live off the heap, since JavaCPP copies a Java array on every call. */
final class OpenBlasBackend implements Backend {
    private final String library;
    private final int threads;

    OpenBlasBackend() {
        int asked = BackendThreads.asked();
        ForcedKernel.check();
        library = load();
        openblas_nolapack.blas_set_num_threads(asked);
        if (openblas_nolapack.blas_get_num_threads() != asked) {
            throw new IllegalStateException("JavaCPP has loaded a BLAS whose threads it cannot set; leave"
                    + " org.bytedeco.openblas.load unset, and use the backend netlib for a system BLAS");
        }
        // JavaCPP only repeats what it was told, whereas the library has a limit.
        threads = asked == 1 ? 1 : NativeBlasLibrary.threadsOf(library).orElse(asked);
    }

    private static String load() {
        try {
            return Loader.load(openblas.class);
        } catch (LinkageError | RuntimeException e) {
            String platform = Loader.getPlatform();
            String binding = System.mapLibraryName("jniopenblas");
            if (openblas.class.getResource("/org/bytedeco/openblas/" + platform + "/" + binding) == null) {
                throw new IllegalStateException(
                        "there is no OpenBLAS for " + platform + " on the class path; build the jar on this platform,"
                                + " or use the backend java",
                        e);
            }
            throw LoadFailure.unpacking("the bundled OpenBLAS", e, "org.bytedeco.javacpp.cachedir");
        }
    }

    @Override
    public String id() {
        return "openblas";
    }

    @Override
    public boolean isSingleThreaded() {
        return threads == 1;
    }

    @Override
    public String description() {
        return "bundled " + NativeBlasLibrary.makeOf(library).orElse("OpenBLAS") + ", "
                + BackendThreads.inWords(threads);
    }

    @Override
    public Matrix matrix(int n) {
        return new OffHeapMatrix(n);
    }

    private final class OffHeapMatrix extends LapackMatrix {
        private static final int CACHE_LINE_DOUBLES = 8;

        // One allocation with views into it: JavaCPP's bookkeeping costs more than a small solve.
        private final DoublePointer memory;
        private final DoubleBuffer doubles;
        private final DoublePointer a;
        private final DoublePointer x;
        private final DoublePointer y;
        private final DoublePointer work;
        private final IntPointer pivots;
        private final int atX;
        private final int atY;

        OffHeapMatrix(int n) {
            super(n);
            atX = n * n;
            atY = atX + n;
            int atPivots = atY + n;
            int atWork = atPivots + n;
            memory = new DoublePointer((long) atWork + (long) WORK_COLUMNS * n + CACHE_LINE_DOUBLES);
            // A fixed alignment makes the kernels' rounding, and so the answer, the same in every run.
            long start = (-memory.address() / Double.BYTES) & (CACHE_LINE_DOUBLES - 1);
            a = memory.getPointer(start);
            doubles = a.asBuffer().slice();
            x = memory.getPointer(start + atX);
            y = memory.getPointer(start + atY);
            pivots = new IntPointer(memory).position(2 * (start + atPivots));
            work = memory.getPointer(start + atWork);
        }

        @Override
        double entry(int index) {
            return doubles.get(index);
        }

        @Override
        public void setColumn(int column, double[] values) {
            doubles.put(column * n, values, 0, n);
        }

        @Override
        void decompose() {
            LargeStack.run(threads, () -> LAPACKE_dgetrf_work(LAPACK_COL_MAJOR, n, n, a, n, pivots));
        }

        @Override
        void getrs(boolean transposed, double[] rhs) {
            doubles.put(atX, rhs, 0, n);
            LAPACKE_dgetrs_work(LAPACK_COL_MAJOR, (byte) (transposed ? 'T' : 'N'), n, 1, a, n, pivots, x, n);
            doubles.get(atX, rhs, 0, n);
        }

        @Override
        public void invert() {
            LargeStack.run(
                    threads, () -> LAPACKE_dgetri_work(LAPACK_COL_MAJOR, n, a, n, pivots, work, WORK_COLUMNS * n));
        }

        @Override
        public void multiply(double[] vector, double[] out) {
            doubles.put(atX, vector, 0, n);
            cblas_dgemv(CblasColMajor, CblasNoTrans, n, n, 1, a, n, x, 1, 0, y, 1);
            doubles.get(atY, out, 0, n);
        }

        @Override
        public void subtractOuter(double[] column, double[] row) {
            doubles.put(atX, column, 0, n).put(atY, row, 0, n);
            cblas_dger(CblasColMajor, n, n, -1, x, 1, y, 1, a, n);
        }

        @Override
        public void close() {
            memory.deallocate();
        }
    }
}
