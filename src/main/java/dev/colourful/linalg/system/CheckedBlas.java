package dev.colourful.linalg.system;

import com.sun.jna.Native;
import java.util.ArrayList;
import java.util.List;

/** A system BLAS and LAPACK that are open, and have passed the checks for what would crash the JVM in a call. */
public final class CheckedBlas {
    private final NativeBlasLibrary blas;
    private final NativeBlasLibrary lapack;

    /** A library built on OpenMP keeps its thread count for each calling thread. */
    @SuppressWarnings("ThreadLocalUsage") // there is one instance
    private final ThreadLocal<Boolean> oneThread = ThreadLocal.withInitial(this::setOneThread);

    private CheckedBlas(NativeBlasLibrary blas, NativeBlasLibrary lapack) {
        this.blas = blas;
        this.lapack = lapack;
    }

    /** Throws an IllegalStateException with the cause and the way out. */
    public static CheckedBlas open(SystemBlas names) {
        ForcedKernel.check();
        requireJna();
        List<NativeBlasLibrary> opened = new ArrayList<>();
        try {
            NativeBlasLibrary blas = open(names.blas(), opened);
            blas.require("ddot_", "dgemv_", "dger_");
            blas.require32BitBlas();
            NativeBlasLibrary lapack = open(names.lapack(), opened);
            lapack.require("dgetrf_", "dgetrs_", "dgetri_");
            lapack.require32BitLapack();
            return new CheckedBlas(blas, lapack);
        } catch (IllegalStateException refused) {
            opened.forEach(NativeBlasLibrary::close);
            throw refused;
        }
    }

    private static void requireJna() {
        try {
            Native.getNativeSize(long.class);
        } catch (LinkageError e) {
            throw LoadFailure.unpacking("JNA, which keeps the BLAS to one thread", e, "jna.tmpdir");
        }
    }

    private static NativeBlasLibrary open(String name, List<NativeBlasLibrary> opened) {
        try {
            NativeBlasLibrary library = NativeBlasLibrary.open(name);
            opened.add(library);
            return library;
        } catch (UnsatisfiedLinkError e) {
            // JNA lists every name that it tried; the first is the one asked for.
            String cause =
                    String.valueOf(e.getMessage()).lines().skip(1).findFirst().orElse(name);
            throw new IllegalStateException(
                    cause + "; install a BLAS and LAPACK (on Debian: libopenblas0-pthread), or choose another", e);
        }
    }

    /** Call before a factorisation: threads would skew the timings, and a threaded dgetrf overflows the stack. */
    public boolean useOneThread() {
        return oneThread.get();
    }

    private boolean setOneThread() {
        boolean inLapack = lapack.useOneThread();
        return blas.useOneThread() || inLapack;
    }

    /** The make, the kernel, the files and the threads. */
    public String description() {
        String blasFile = blas.fileOf("dgemv_");
        String lapackFile = lapack.fileOf("dgetrf_");
        // The reference BLAS cannot be asked what it is; Debian keeps it in a folder of its own.
        boolean reference = blasFile.startsWith("blas/libblas.so.3");
        String make = blas.make().orElse(reference ? "reference BLAS" : "BLAS");
        String files = blasFile.equals(lapackFile) ? blasFile : blasFile + " and " + lapackFile;
        return make + " (" + files + "), " + (useOneThread() || reference ? "1 thread" : "its default threads");
    }

    /** Unloads both, so that their symbols cannot meet those of the bundled OpenBLAS. */
    public void close() {
        lapack.close();
        blas.close();
    }
}
