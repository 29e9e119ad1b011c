package dev.colourful.run.store;

import dev.colourful.linalg.Backends;
import java.util.Comparator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A backend as a run names it: its id, then a word for one of several system libraries, as in netlib:mkl, and then its
 * threads if it has more than one, as in openblas@2.
 */
public final class BackendName {
    /** The backend that calls the system's BLAS. */
    public static final String SYSTEM = "netlib";

    /** That of the table of built-in backends, and then the alphabet's. It does not depend on the class path. */
    public static final Comparator<String> ORDER =
            Comparator.comparingInt(BackendName::place).thenComparing(Comparator.naturalOrder());

    private static final Pattern THREADS = Pattern.compile("@(\\d{1,4})$");

    private BackendName() {}

    public static String ofSystem(String library) {
        return SYSTEM + ":" + library;
    }

    /** What the solver calls it. */
    public static String id(String name) {
        return name.startsWith(SYSTEM + ":") ? SYSTEM : onOneThread(name);
    }

    public static String withThreads(String name, int threads) {
        return onOneThread(name) + (threads == 1 ? "" : "@" + threads);
    }

    public static String onOneThread(String name) {
        return THREADS.matcher(name).replaceFirst("");
    }

    public static int threads(String name) {
        Matcher threads = THREADS.matcher(name);
        return threads.find() ? Integer.parseInt(threads.group(1)) : 1;
    }

    private static int place(String name) {
        int index = Backends.builtInIds().indexOf(id(name));
        return index < 0 ? Integer.MAX_VALUE : index;
    }

    /** A run must open without its providers, so any name that one could have passes. */
    static String canonical(String name) {
        return name.equals(id(name)) ? Backends.stored(name) : name;
    }

    /**
     * Native code and the Vector API cannot be counted, and only the latter needs options of the JVM. A provider may
     * use either, and its counts would then be too low.
     */
    public static boolean isCountable(String name) {
        return Backends.builtInIds().contains(id(name))
                && !isNative(name)
                && threads(name) == 1
                && Backends.jvmOptions(id(name)).isEmpty();
    }

    public static boolean isNative(String name) {
        return Backends.isNative(id(name));
    }
}
