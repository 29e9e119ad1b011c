package dev.colourful.linalg.system;

import com.sun.jna.Function;
import com.sun.jna.Library;
import com.sun.jna.Memory;
import com.sun.jna.Native;
import com.sun.jna.NativeLibrary;
import com.sun.jna.Platform;
import com.sun.jna.Pointer;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Pattern;

/** One native library, for the vendor calls that the BLAS standard, and so our bindings, leave out. */
public final class NativeBlasLibrary {
    private record ThreadCalls(String setter, String getter) {}

    private static final List<ThreadCalls> THREAD_CALLS = List.of(
            new ThreadCalls("openblas_set_num_threads", "openblas_get_num_threads"),
            new ThreadCalls("MKL_Set_Num_Threads", "MKL_Get_Max_Threads"),
            new ThreadCalls("flexiblas_set_num_threads", "flexiblas_get_num_threads"),
            new ThreadCalls("bli_thread_set_num_threads", "bli_thread_get_num_threads"));

    /** BLAS_THREADING_SINGLE_THREADED in Accelerate's thread_api.h. */
    private static final int ACCELERATE_SINGLE_THREADED = 1;

    /** Any other folder's name says nothing about the make, and may be a user's. */
    private static final Pattern TELLING_FOLDER = Pattern.compile("(?i).*(blas|lapack|blis|atlas|mkl).*");

    private final String name;
    private final NativeLibrary library;

    private NativeBlasLibrary(String name, NativeLibrary library) {
        this.name = name;
        this.library = library;
    }

    /** The make of a library that is loaded already, unless JNA is absent or cannot load. */
    public static Optional<String> makeOf(String file) {
        try {
            return new NativeBlasLibrary(file, NativeLibrary.getInstance(file)).make();
        } catch (LinkageError noJna) {
            return Optional.empty();
        }
    }

    /** The same for its threads. */
    public static OptionalInt threadsOf(String file) {
        try {
            return new NativeBlasLibrary(file, NativeLibrary.getInstance(file)).threads();
        } catch (LinkageError noJna) {
            return OptionalInt.empty();
        }
    }

    /** Its symbols become global, so that a LAPACK opened after a BLAS calls that BLAS. */
    static NativeBlasLibrary open(String name) {
        // RTLD_NOW and RTLD_GLOBAL. Bound lazily, a missing symbol would end the process at its first call.
        int flags = Platform.isMac() ? 0xa : 0x102;
        Map<String, ?> options = Platform.isWindows() ? Map.of() : Map.of(Library.OPTION_OPEN_FLAGS, flags);
        try {
            return new NativeBlasLibrary(name, NativeLibrary.getInstance(name, options));
        } catch (UnsatisfiedLinkError e) {
            // JNA lists every name that it tried; the first is the one asked for.
            String cause =
                    String.valueOf(e.getMessage()).lines().skip(1).findFirst().orElse(name);
            throw new IllegalStateException(
                    cause + "; install a BLAS and LAPACK (on Debian: libopenblas0-pthread), or choose another", e);
        }
    }

    void close() {
        library.close();
    }

    void require(String... routines) {
        for (String routine : routines) {
            if (function(routine).isEmpty()) {
                throw new IllegalStateException(name + " has no routine " + routine + "; choose another library");
            }
        }
    }

    /** The length passed is 1 in its low half and negative as a whole, so only a 32-bit BLAS adds the one term. */
    void require32BitBlas() {
        long[] length = {0xffff_ffff_0000_0001L};
        long[] step = {1};
        double[] one = {1};
        require32Bits(library.getFunction("ddot_").invokeDouble(new Object[] {length, one, step, one, step}) == 1);
    }

    /** A 64-bit LAPACK overwrites both halves of the version's first number. */
    void require32BitLapack() {
        int[] major = {-1, -1};
        function("ilaver_").ifPresent(version -> version.invokeVoid(new Object[] {major, new int[2], new int[2]}));
        require32Bits(major[1] == -1);
    }

    private void require32Bits(boolean holds) {
        if (!holds) {
            throw new IllegalStateException(name + " takes 64-bit integers (ILP64); choose its 32-bit (LP64) build");
        }
    }

    /** Returns how many threads it then has, or nothing if there is no known way to set them. */
    OptionalInt useThreads(int threads) {
        List<Function> setters = THREAD_CALLS.stream()
                .flatMap(calls -> function(calls.setter).stream())
                .toList();
        if (setters.isEmpty()) {
            return name.contains("Accelerate.framework") ? useAccelerateThreads(threads) : OptionalInt.empty();
        }
        // A long, since BLIS takes one; the others read the low half of the same register.
        setters.forEach(setter -> setter.invokeVoid(new Object[] {(long) threads}));
        return OptionalInt.of(threads().orElse(threads));
    }

    /** A build without threads accepts any count, so the library is asked. BLIS answers -1 for no count. */
    private OptionalInt threads() {
        return THREAD_CALLS.stream()
                .flatMap(calls -> function(calls.getter).stream())
                .mapToInt(getter -> Math.max(1, getter.invokeInt(new Object[0])))
                .max();
    }

    /** Untested. From macOS 15 a call holds it to one thread; any other count is up to the environment. */
    private OptionalInt useAccelerateThreads(int threads) {
        Optional<Function> setter = function("BLASSetThreading");
        if (threads == 1
                && setter.isPresent()
                && setter.get().invokeInt(new Object[] {ACCELERATE_SINGLE_THREADED}) == 0) {
            return OptionalInt.of(1);
        }
        String most = System.getenv("VECLIB_MAXIMUM_THREADS");
        return most != null && most.matches("[1-9]\\d{0,3}")
                ? OptionalInt.of(Integer.parseInt(most))
                : OptionalInt.empty();
    }

    /** What the library says that it is. */
    Optional<String> make() {
        return text("openblas_get_config")
                .map(config -> config
                        + text("openblas_get_corename")
                                .map(kernel -> ", " + kernel + " kernel")
                                .orElse(""))
                .or(this::mklVersion)
                .or(() -> text("bli_info_get_version_str").map(version -> "BLIS " + version + blisKernel()))
                .or(() -> function("flexiblas_get_version").map(found -> "FlexiBLAS"));
    }

    private String blisKernel() {
        return function("bli_arch_query_id")
                .flatMap(id -> function("bli_arch_string")
                        .map(name -> name.invokeString(new Object[] {id.invokeInt(new Object[0])}, false)))
                .map(kernel -> ", " + kernel + " kernel")
                .orElse("");
    }

    /** MKLVersion is three or four ints, and then pointers to the status, the build and the processor. */
    private Optional<String> mklVersion() {
        return function("MKL_Get_Version").map(getter -> {
            try (Memory version = new Memory(128)) {
                version.clear();
                getter.invokeVoid(new Object[] {version});
                Pointer processor = version.getPointer(4L * Integer.BYTES + 2L * Native.POINTER_SIZE);
                return "MKL " + version.getInt(0) + "." + version.getInt(2L * Integer.BYTES)
                        + (processor == null
                                ? ""
                                : ", kernel for " + processor.getString(0).trim());
            }
        });
    }

    /** The file that holds a routine, with links followed, as in {@code blas/libblas.so.3.11.0}. */
    String fileOf(String routine) {
        Path file = Path.of(loadedFrom(routine).orElse(name));
        try {
            file = file.toRealPath();
        } catch (IOException notOnDisk) {
            // A bare name, or macOS's shared cache: it stands as given.
        }
        Path folder = file.getNameCount() > 1 ? file.getName(file.getNameCount() - 2) : Path.of("");
        return (TELLING_FOLDER.matcher(folder.toString()).matches() ? folder + "/" : "") + file.getFileName();
    }

    private Optional<String> loadedFrom(String routine) {
        try {
            Pointer[] info = new Pointer[4];
            Object[] arguments = {library.getFunction(routine), info};
            return NativeLibrary.getProcess().getFunction("dladdr").invokeInt(arguments) == 0
                    ? Optional.empty()
                    : Optional.of(info[0].getString(0));
        } catch (UnsatisfiedLinkError windows) {
            return Optional.empty();
        }
    }

    private Optional<String> text(String getter) {
        return function(getter)
                .map(function -> function.invokeString(new Object[0], false).trim());
    }

    private Optional<Function> function(String symbol) {
        try {
            return Optional.of(library.getFunction(symbol));
        } catch (UnsatisfiedLinkError absent) {
            return Optional.empty();
        }
    }
}
