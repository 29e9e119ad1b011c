package dev.colourful.linalg;

import dev.colourful.linalg.system.BackendThreads;
import java.io.IOException;
import java.io.InputStream;
import java.util.Properties;
import org.ojalgo.OjAlgoUtils;
import org.ojalgo.matrix.decomposition.LU;
import org.ojalgo.matrix.store.MatrixStore;
import org.ojalgo.matrix.store.R064Store;

/** The faster of ojAlgo's two dense LUs in pure Java. */
final class OjAlgoBackend implements Backend {
    /**
     * On one thread its LU by columns (DenseLU) is the faster at order 97, and its LU by rows (RawLU) at 193. The change
     * is put above the orders that the presets count, since an exponent cannot be read across it.
     */
    static final int BY_ROWS_FROM = 176;

    /** Above this order ojAlgo's factory gives the LU by columns, which is the one that can use threads. */
    private static final int FACTORY_CHANGES_AT = 512;

    OjAlgoBackend() {
        // For the whole process: ojAlgo has no narrower setting.
        OjAlgoUtils.limitThreadsTo(BackendThreads.asked());
    }

    @Override
    public String id() {
        return "ojalgo";
    }

    @Override
    public boolean isSingleThreaded() {
        return OjAlgoUtils.ENVIRONMENT.threads == 1;
    }

    @Override
    public String description() {
        return "ojAlgo " + version() + ", " + BackendThreads.inWords(OjAlgoUtils.ENVIRONMENT.threads);
    }

    /** ojAlgo itself asks the manifest, which in benchmarks.jar is ours. */
    private static String version() {
        Properties pom = new Properties();
        try (InputStream in = LU.class.getResourceAsStream("/META-INF/maven/org.ojalgo/ojalgo/pom.properties")) {
            if (in != null) {
                pom.load(in);
            }
        } catch (IOException unreadable) {
            // The manifest will have to do.
        }
        return pom.getProperty("version", OjAlgoUtils.getVersion());
    }

    @Override
    public Matrix matrix(int n) {
        return new OjAlgoMatrix(n);
    }

    /** The classes are not public, so each is had by naming an order for which the factory makes it. */
    static LU<Double> fastestLu(int n) {
        boolean byColumns = n < BY_ROWS_FROM || (n > FACTORY_CHANGES_AT && OjAlgoUtils.ENVIRONMENT.threads > 1);
        int typical = byColumns ? FACTORY_CHANGES_AT + 1 : FACTORY_CHANGES_AT;
        return LU.R064.make(typical, typical);
    }

    private static final class OjAlgoMatrix extends ColumnMatrix {
        private final R064Store entries;
        private final LU<Double> lu;
        private MatrixStore<Double> upper;

        OjAlgoMatrix(int n) {
            super(n);
            entries = R064Store.FACTORY.make(n, n);
            lu = fastestLu(n);
            upper = entries;
        }

        @Override
        public void setColumn(int column, double[] values) {
            System.arraycopy(values, 0, entries.data, column * n, n);
        }

        @Override
        void decompose() {
            lu.decompose(entries);
            upper = lu.getU();
        }

        @Override
        double pivot(int i) {
            return upper.doubleValue(i, i);
        }

        @Override
        public void solve(double[] rhs) {
            lu.ftran(rhs);
        }

        @Override
        public void solveTransposed(double[] rhs) {
            lu.btran(rhs);
        }

        /** The factors are a copy, so the entries can make room for the inverse. */
        @Override
        void solveIdentity(double[][] identity) {
            entries.fillAll(0.0);
            // ojAlgo writes the ones itself only if it has swapped rows.
            entries.fillDiagonal(lu.isPivoted() ? 0.0 : 1.0);
            lu.getInverse(entries);
            for (int j = 0; j < n; j++) {
                System.arraycopy(entries.data, j * n, identity[j], 0, n);
            }
        }
    }
}
