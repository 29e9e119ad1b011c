package dev.colourful.linalg.system;

import com.sun.jna.Function;
import com.sun.jna.NativeLibrary;
import java.util.List;
import java.util.Optional;

/** The vendor calls that the BLAS standard, and so our bindings, leave out. */
public final class NativeBlasLibrary {
    private static final List<String> THREAD_SETTERS =
            List.of("openblas_set_num_threads", "MKL_Set_Num_Threads", "flexiblas_set_num_threads");

    private NativeBlasLibrary() {}

    /** Returns whether the library has a known way to do so. */
    public static boolean useOneThread(String library) {
        Optional<Function> setter = THREAD_SETTERS.stream()
                .flatMap(name -> function(library, name).stream())
                .findFirst();
        setter.ifPresent(function -> function.invokeVoid(new Object[] {1}));
        return setter.isPresent();
    }

    public static String describe(String library) {
        return function(library, "openblas_get_config")
                .map(function -> function.invokeString(new Object[0], false).trim())
                .orElse("BLAS of unknown make");
    }

    private static Optional<Function> function(String library, String name) {
        try {
            return Optional.of(NativeLibrary.getInstance(library).getFunction(name));
        } catch (UnsatisfiedLinkError | NoClassDefFoundError absent) {
            return Optional.empty();
        }
    }
}
