package dev.colourful.linalg;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.util.function.BooleanSupplier;

/**
 * A call that C2 cannot inline. After many tiny solves it would inline a whole solve, with all its loops, into a few
 * methods that each take a second to compile. The first large instance has them compiled anew, and the kernels that it
 * needs would wait behind them.
 *
 * <p>It is used in the calls that {@code auto} makes, where {@code MixedSizesBenchmark} shows that it pays: without it, the
 * first 30 solves at d = 256 after 200,000 tiny ones took about 1.4 times as long. Around A2's LU it gained nothing.
 */
public final class NotInlined {
    /** Not final, since C2 sees through a constant handle. */
    @SuppressWarnings("FieldCanBeFinal")
    private static MethodHandle call = handle(BooleanSupplier.class, "getAsBoolean", boolean.class);

    @SuppressWarnings("FieldCanBeFinal")
    private static MethodHandle run = handle(Runnable.class, "run", void.class);

    private NotInlined() {}

    private static MethodHandle handle(Class<?> type, String method, Class<?> result) {
        try {
            return MethodHandles.publicLookup().findVirtual(type, method, MethodType.methodType(result));
        } catch (ReflectiveOperationException e) {
            throw new LinkageError(e.toString(), e);
        }
    }

    public static void run(Runnable work) {
        try {
            run.invokeExact(work);
        } catch (RuntimeException | Error e) {
            throw e;
        } catch (Throwable checked) {
            throw new AssertionError(checked);
        }
    }

    public static boolean call(BooleanSupplier work) {
        try {
            return (boolean) call.invokeExact(work);
        } catch (RuntimeException | Error e) {
            throw e;
        } catch (Throwable checked) {
            throw new AssertionError(checked);
        }
    }
}
