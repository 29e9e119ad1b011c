package dev.colourful.linalg.system;

import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** A BLAS and its LAPACK, each a path or a name for the system's loader. They may be one file. */
public record SystemBlas(String blas, String lapack) {
    static final String ACCELERATE = "/System/Library/Frameworks/Accelerate.framework/Accelerate";

    private static final String BLAS = "dev.ludovic.netlib.blas.nativeLib";
    private static final String LAPACK = "dev.ludovic.netlib.lapack.nativeLib";
    private static final String PATH = "Path";

    /** What netlib will load in this JVM. */
    public static SystemBlas configured() {
        return configured(System.getProperty("os.name"), System::getProperty);
    }

    /** Follows netlib's own order: the path, the name, then the platform's usual library. */
    static SystemBlas configured(String os, UnaryOperator<@Nullable String> properties) {
        SystemBlas usual = usualOn(os);
        return new SystemBlas(setting(properties, BLAS, usual.blas), setting(properties, LAPACK, usual.lapack));
    }

    private static String setting(UnaryOperator<@Nullable String> properties, String key, String usual) {
        String path = properties.apply(key + PATH);
        String name = properties.apply(key);
        return path != null ? path : name != null ? name : usual;
    }

    private static SystemBlas usualOn(String os) {
        if (os.startsWith("Mac")) {
            return new SystemBlas(ACCELERATE, ACCELERATE);
        }
        return os.startsWith("Windows")
                ? new SystemBlas("libopenblas.dll", "libopenblas.dll")
                : new SystemBlas("libblas.so.3", "liblapack.so.3");
    }

    public List<String> jvmOptions() {
        return List.of("-D" + BLAS + PATH + "=" + blas, "-D" + LAPACK + PATH + "=" + lapack);
    }
}
