package dev.colourful.linalg;

import dev.colourful.input.BadInputException;
import dev.colourful.linalg.provided.Providers;
import dev.colourful.linalg.system.BackendThreads;
import dev.colourful.linalg.system.LargeStack;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The table of backends: ours, and then those on the class path. Each is loaded on first use, so that the optional ones
 * may be absent.
 */
public final class Backends {
    /** From here a solve that factors in every iteration repays the half second that OpenBLAS takes to load. */
    private static final int NATIVE_FROM_DIMENSION = 512;

    /** From here one factorisation and inverse repay it. */
    private static final int NATIVE_ONCE_FROM_DIMENSION = 2048;

    /** Below this the columns are too short for the vectorised loops of the blocked LU. */
    private static final int BLOCKED_FROM_DIMENSION = 32;

    private enum Code {
        JVM,
        NATIVE
    }

    // Lambdas, since a constructor reference would link the optional classes at once.
    @SuppressWarnings("ImmutableEnumChecker") // an entry caches its backend
    private enum Entry {
        EJML(Code.JVM, () -> new EjmlBackend()),
        OPENBLAS(Code.NATIVE, () -> new OpenBlasBackend()),
        NETLIB(Code.NATIVE, () -> new NetlibBackend()),
        JAVA(Code.JVM, () -> new JavaBackend()),
        VECTOR(Code.JVM, () -> new VectorBackend(), VectorBackend.OPTION),
        OJALGO(Code.JVM, () -> new OjAlgoBackend());

        private final Code code;
        private final List<String> jvmOptions;
        private final Supplier<Backend> loader;
        private volatile @Nullable Backend loaded;
        private @Nullable BadInputException failure;

        Entry(Code code, Supplier<Backend> loader, String... jvmOptions) {
            this.code = code;
            this.jvmOptions = List.of(jvmOptions);
            this.loader = loader;
        }

        String id() {
            return name().toLowerCase(Locale.ROOT);
        }

        boolean hasThreads() {
            return code == Code.NATIVE || this == OJALGO;
        }

        Backend get() {
            Backend backend = loaded;
            if (backend != null) {
                return backend;
            }
            synchronized (Entry.class) {
                return loaded != null ? loaded : load();
            }
        }

        private Backend load() {
            // Two BLAS libraries export the same symbols; calls would cross between them and crash the JVM.
            for (Entry rival : values()) {
                if (code == Code.NATIVE && rival.code == Code.NATIVE && rival.loaded != null) {
                    throw new BadInputException("the backend " + id() + " cannot load: this JVM has loaded "
                            + rival.id() + ", and two native BLAS libraries cannot share a process");
                }
            }
            if (failure != null) {
                throw new BadInputException(failure.getMessage(), failure);
            }
            try {
                Backend backend = loader.get();
                loaded = backend;
                return backend;
            } catch (LinkageError | RuntimeException e) {
                failure = new BadInputException("the backend " + id() + " cannot load: " + cause(e), e);
                throw failure;
            }
        }

        private static String cause(Throwable e) {
            if (e.getCause() instanceof ClassNotFoundException absent && e instanceof LinkageError) {
                return absent.getMessage() + " is not on the class path; add the optional dependency";
            }
            return e instanceof IllegalStateException ? String.valueOf(e.getMessage()) : e.toString();
        }
    }

    /** Searched only when a name is not ours, or all names are asked for. */
    private static final class ClassPath {
        static final Providers PROVIDERS = new Providers(Backends.class.getClassLoader(), builtInIds());
    }

    private Backends() {}

    public static List<String> builtInIds() {
        return Arrays.stream(Entry.values()).map(Entry::id).toList();
    }

    /** The providers are made only once the list is read, so a run that names its backends is safe from them. */
    public static List<String> ids() {
        return new AbstractList<>() {
            @Override
            public String get(int index) {
                int own = Entry.values().length;
                return index < own
                        ? builtInIds().get(index)
                        : ClassPath.PROVIDERS.names().get(index - own);
            }

            @Override
            public int size() {
                return Entry.values().length + ClassPath.PROVIDERS.names().size();
            }
        };
    }

    /** Why each provider that {@link #ids} does not list was left out. */
    public static List<String> refusedProviders() {
        return ClassPath.PROVIDERS.refusals();
    }

    /** Validates a name without loading anything. */
    public static String canonical(String name) {
        String id = name.toLowerCase(Locale.ROOT);
        if (builtIn(id) != null || ClassPath.PROVIDERS.mayHave(id)) {
            return id;
        }
        throw new BadInputException("unknown backend '" + name + "'; choose from " + String.join(", ", ids())
                + refusedProviders().stream().map(refusal -> "; " + refusal).collect(Collectors.joining()));
    }

    /** The same for a name in a stored file, whose provider need not be on the class path. */
    public static String stored(String name) {
        String id = name.toLowerCase(Locale.ROOT);
        if (!Providers.isUsable(id)) {
            throw new BadInputException("'" + name + "' cannot be a backend; " + Providers.NAME_RULE);
        }
        return id;
    }

    /** Whether it is one of ours that runs native code. Two such backends cannot share a process. */
    public static boolean isNative(String name) {
        Entry entry = builtIn(name);
        return entry != null && entry.code == Code.NATIVE;
    }

    /** Whether {@link BackendThreads#PROPERTY} sets its threads. Loads no library; false for an absent provider. */
    public static boolean hasThreads(String name) {
        Entry entry = builtIn(name);
        return entry != null
                ? entry.hasThreads()
                : !name.isEmpty() && ClassPath.PROVIDERS.hasThreads(name.toLowerCase(Locale.ROOT));
    }

    /** What a JVM must be started with to load it. */
    public static List<String> jvmOptions(String name) {
        Entry entry = builtIn(name);
        return entry != null ? entry.jvmOptions : List.of();
    }

    /** The same for this many threads. It adds nothing for one thread, or for a backend that has no threads. */
    public static List<String> jvmOptions(String name, int threads) {
        if (threads < 1 || threads > BackendThreads.MOST) {
            throw new BadInputException(
                    "a backend takes from 1 to " + BackendThreads.MOST + " threads, not " + threads);
        }
        List<String> options = new ArrayList<>(jvmOptions(name));
        if (threads > 1 && hasThreads(name)) {
            // A provider gets the stack too, since it may well call OpenBLAS.
            options.addAll(List.of("-D" + BackendThreads.PROPERTY + "=" + threads, LargeStack.OPTION));
        }
        return List.copyOf(options);
    }

    /** Never falls back: a backend that cannot load is an error that gives the cause. */
    public static Backend load(String name) {
        Entry entry = builtIn(name);
        return entry != null ? entry.get() : ClassPath.PROVIDERS.load(canonical(name));
    }

    /** The choice where the user names none: the fastest that is worth loading. */
    public static Backend pick(int dimension) {
        return pick(dimension, NATIVE_FROM_DIMENSION);
    }

    /** The same for a solve that factors about once. */
    public static Backend pickForFewFactorisations(int dimension) {
        return pick(dimension, NATIVE_ONCE_FROM_DIMENSION);
    }

    private static Backend pick(int dimension, int worthLoadingFrom) {
        if (dimension >= worthLoadingFrom) {
            for (Entry entry : List.of(Entry.OPENBLAS, Entry.VECTOR)) {
                try {
                    return entry.get();
                } catch (BadInputException absent) {
                    // The next fastest will do.
                }
            }
        }
        return (dimension >= BLOCKED_FROM_DIMENSION ? Entry.JAVA : Entry.EJML).get();
    }

    private static @Nullable Entry builtIn(String name) {
        for (Entry entry : Entry.values()) {
            if (entry.name().equalsIgnoreCase(name)) {
                return entry;
            }
        }
        return null;
    }
}
