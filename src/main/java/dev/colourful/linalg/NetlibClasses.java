package dev.colourful.linalg;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;

/**
 * Takes one implementation from netlib by name. Its public getters hide why one failed to load, fall back to another,
 * and load the system's BLAS even when asked for Java, which would clash with the bundled OpenBLAS.
 */
final class NetlibClasses {
    private NetlibClasses() {}

    static <T> T instance(Class<T> type, String className) {
        try {
            Method getter =
                    Class.forName(className, true, type.getClassLoader()).getMethod("getInstance");
            getter.setAccessible(true);
            return type.cast(getter.invoke(null));
        } catch (InvocationTargetException e) {
            throw new IllegalStateException(String.valueOf(e.getCause()), e);
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException("it needs dev.ludovic.netlib 3.2.0, which has " + className, e);
        }
    }
}
