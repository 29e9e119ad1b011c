package dev.colourful.linalg;

import com.sun.management.HotSpotDiagnosticMXBean;
import dev.ludovic.netlib.blas.BLAS;
import java.lang.management.ManagementFactory;

/** Our own blocked LU on the Vector API, with netlib's BLAS for inner products. */
final class VectorBackend implements Backend {
    static final String MODULE = "jdk.incubator.vector";
    static final String OPTION = "--add-modules=" + MODULE;

    private final BLAS blas;

    VectorBackend() {
        if (ModuleLayer.boot().findModule(MODULE).isEmpty()) {
            throw new IllegalStateException("it needs the Vector API; start java with " + OPTION);
        }
        if (lacksFusedMultiplyAdd()) {
            throw new IllegalStateException("it needs fused multiply-add, which this processor or the JVM's options"
                    + " rule out; use the backend java");
        }
        blas = NetlibClasses.instance(BLAS.class, "dev.ludovic.netlib.blas.VectorBLAS");
        VectorWarmUp.run(blas);
    }

    /** Without the instruction the Vector API computes each product with BigDecimal. */
    private static boolean lacksFusedMultiplyAdd() {
        try {
            HotSpotDiagnosticMXBean vm = ManagementFactory.getPlatformMXBean(HotSpotDiagnosticMXBean.class);
            return vm != null && vm.getVMOption("UseFMA").getValue().equals("false");
        } catch (IllegalArgumentException notHotSpot) {
            return false;
        }
    }

    @Override
    public String id() {
        return "vector";
    }

    @Override
    public String description() {
        return "blocked LU on the Vector API and netlib's VectorBLAS, " + VectorTile.LANES * Double.SIZE
                + "-bit vectors, 1 thread";
    }

    @Override
    public boolean isCompiled() {
        return VectorWarmUp.allocatesNothing(blas);
    }

    @Override
    public Matrix matrix(int n) {
        return new VectorMatrix(blas, n);
    }
}
