package dev.colourful.linalg;

import static java.lang.invoke.MethodType.methodType;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;

/**
 * A matrix product on a tile that stays in eight vector registers. netlib has no such kernel: its dgemm is scalar
 * below a million products, and allocates above. The Vector API is reached through constant method handles, which C2
 * inlines, so that the build does not need the incubator module.
 */
final class VectorTile {
    static final int COLUMNS = 4;
    static final int LANES;
    static final int ROWS;

    private static final MethodHandle LOAD;
    private static final MethodHandle STORE;
    private static final MethodHandle BROADCAST;
    private static final MethodHandle FMA;
    private static final MethodHandle SUBTRACT;

    static {
        try {
            Class<?> doubles = Class.forName(VectorBackend.MODULE + ".DoubleVector");
            Class<?> vector = Class.forName(VectorBackend.MODULE + ".Vector");
            Class<?> kind = Class.forName(VectorBackend.MODULE + ".VectorSpecies");
            Object species = doubles.getField("SPECIES_PREFERRED").get(null);
            MethodHandles.Lookup lookup = MethodHandles.publicLookup();
            LANES = (int) kind.getMethod("length").invoke(species);
            ROWS = 2 * LANES;
            LOAD = lookup.findStatic(doubles, "fromArray", methodType(doubles, kind, double[].class, int.class))
                    .bindTo(species)
                    .asType(methodType(Object.class, double[].class, int.class));
            STORE = lookup.findVirtual(doubles, "intoArray", methodType(void.class, double[].class, int.class))
                    .asType(methodType(void.class, Object.class, double[].class, int.class));
            BROADCAST = lookup.findStatic(doubles, "broadcast", methodType(doubles, kind, double.class))
                    .bindTo(species)
                    .asType(methodType(Object.class, double.class));
            FMA = lookup.findVirtual(doubles, "fma", methodType(doubles, vector, vector))
                    .asType(methodType(Object.class, Object.class, Object.class, Object.class));
            SUBTRACT = lookup.findVirtual(doubles, "sub", methodType(doubles, vector))
                    .asType(methodType(Object.class, Object.class, Object.class));
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException("this JDK's Vector API has changed: " + e, e);
        }
    }

    private VectorTile() {}

    /**
     * From the {@link #ROWS} entries of four columns that start at {@code row}, subtracts {@code strip} times their
     * entries in [first, end). The strip holds its columns one after another. The two ranges may overlap.
     */
    static void subtractProduct(
            double[] strip, int row, int first, int end, double[] a, double[] b, double[] c, double[] d) {
        try {
            Object zero = BROADCAST.invokeExact(0.0);
            Object a0 = zero;
            Object a1 = zero;
            Object b0 = zero;
            Object b1 = zero;
            Object c0 = zero;
            Object c1 = zero;
            Object d0 = zero;
            Object d1 = zero;
            for (int k = first; k < end; k++) {
                Object upper = LOAD.invokeExact(strip, (k - first) * ROWS);
                Object lower = LOAD.invokeExact(strip, (k - first) * ROWS + LANES);
                Object factor = BROADCAST.invokeExact(a[k]);
                a0 = FMA.invokeExact(upper, factor, a0);
                a1 = FMA.invokeExact(lower, factor, a1);
                factor = BROADCAST.invokeExact(b[k]);
                b0 = FMA.invokeExact(upper, factor, b0);
                b1 = FMA.invokeExact(lower, factor, b1);
                factor = BROADCAST.invokeExact(c[k]);
                c0 = FMA.invokeExact(upper, factor, c0);
                c1 = FMA.invokeExact(lower, factor, c1);
                factor = BROADCAST.invokeExact(d[k]);
                d0 = FMA.invokeExact(upper, factor, d0);
                d1 = FMA.invokeExact(lower, factor, d1);
            }
            subtract(a0, a1, a, row);
            subtract(b0, b1, b, row);
            // Written out: this late in the graph C2 may stop inlining, and a call would box its vectors for good.
            STORE.invokeExact(SUBTRACT.invokeExact(LOAD.invokeExact(c, row), c0), c, row);
            STORE.invokeExact(SUBTRACT.invokeExact(LOAD.invokeExact(c, row + LANES), c1), c, row + LANES);
            STORE.invokeExact(SUBTRACT.invokeExact(LOAD.invokeExact(d, row), d0), d, row);
            STORE.invokeExact(SUBTRACT.invokeExact(LOAD.invokeExact(d, row + LANES), d1), d, row + LANES);
        } catch (RuntimeException | Error e) {
            throw e;
        } catch (Throwable checked) {
            throw new AssertionError(checked);
        }
    }

    /** Apart, since C1 gives up on a method of forty vector operations, which on JDK 17 keeps it from C2. */
    private static void subtract(Object upper, Object lower, double[] x, int row) throws Throwable {
        STORE.invokeExact(SUBTRACT.invokeExact(LOAD.invokeExact(x, row), upper), x, row);
        STORE.invokeExact(SUBTRACT.invokeExact(LOAD.invokeExact(x, row + LANES), lower), x, row + LANES);
    }
}
