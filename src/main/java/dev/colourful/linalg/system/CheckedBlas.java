package dev.colourful.linalg.system;

import com.sun.jna.Native;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/** A system BLAS and LAPACK that are open, and have passed the checks for what would crash the JVM in a call. */
public final class CheckedBlas {
    private final NativeBlasLibrary blas;
    private final NativeBlasLibrary lapack;

    private final int asked;

    /** Accelerate, and a library built on OpenMP, keep a count for each calling thread. It is empty if unknown. */
    @SuppressWarnings("ThreadLocalUsage") // there is one instance
    private final ThreadLocal<OptionalInt> threads = ThreadLocal.withInitial(this::setThreads);

    private CheckedBlas(NativeBlasLibrary blas, NativeBlasLibrary lapack, int asked) {
        this.asked = asked;
        this.blas = blas;
        this.lapack = lapack;
    }

    /** Throws an IllegalStateException with the cause and the way out. */
    public static CheckedBlas open(SystemBlas names) {
        int asked = BackendThreads.asked();
        ForcedKernel.check();
        requireJna();
        List<NativeBlasLibrary> opened = new ArrayList<>();
        try {
            NativeBlasLibrary blas = NativeBlasLibrary.open(names.blas());
            opened.add(blas);
            blas.require("ddot_", "dgemv_", "dger_");
            blas.require32BitBlas();
            NativeBlasLibrary lapack = NativeBlasLibrary.open(names.lapack());
            opened.add(lapack);
            lapack.require("dgetrf_", "dgetrs_", "dgetri_");
            lapack.require32BitLapack();
            return new CheckedBlas(blas, lapack, asked);
        } catch (IllegalStateException refused) {
            opened.forEach(NativeBlasLibrary::close);
            throw refused;
        }
    }

    private static void requireJna() {
        try {
            Native.getNativeSize(long.class);
        } catch (LinkageError e) {
            throw LoadFailure.unpacking("JNA, which sets the threads of the BLAS", e, "jna.tmpdir");
        }
    }

    /** Calls a routine of LAPACK, with the threads that were asked for and the stack that those need. */
    public void call(Runnable routine) {
        // The count is set on this thread too, which goes on to call the BLAS.
        int count = threads.get().orElse(asked);
        LargeStack.run(count, () -> {
            threads.get();
            routine.run();
        });
    }

    private OptionalInt setThreads() {
        return IntStream.concat(lapack.useThreads(asked).stream(), blas.useThreads(asked).stream())
                .max();
    }

    /** The make, the kernel, the files and the threads. */
    public String description() {
        String blasFile = blas.fileOf("dgemv_");
        String lapackFile = lapack.fileOf("dgetrf_");
        String make = blas.make().orElse(isReference() ? "reference BLAS" : "BLAS");
        String files = blasFile.equals(lapackFile) ? blasFile : blasFile + " and " + lapackFile;
        OptionalInt count = threadCount();
        return make + " (" + files + "), "
                + (count.isPresent() ? BackendThreads.inWords(count.getAsInt()) : "its default threads");
    }

    /** Empty if it is unknown. */
    public OptionalInt threadCount() {
        return threads.get().isEmpty() && isReference() ? OptionalInt.of(1) : threads.get();
    }

    /** The reference BLAS cannot be asked what it is; Debian keeps it in a folder of its own. */
    private boolean isReference() {
        return blas.fileOf("dgemv_").startsWith("blas/libblas.so.3");
    }

    /** Unloads both, so that their symbols cannot meet those of the bundled OpenBLAS. */
    public void close() {
        lapack.close();
        blas.close();
    }
}
