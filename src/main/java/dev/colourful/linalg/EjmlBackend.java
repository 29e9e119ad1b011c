package dev.colourful.linalg;

import org.ejml.EjmlVersion;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.decomposition.lu.LUDecompositionAlt_DDRM;

/** EJML's dense LU in pure Java. It is the reference: its answers never change. */
final class EjmlBackend implements Backend {
    @Override
    public String id() {
        return "ejml";
    }

    @Override
    public String description() {
        return "EJML " + EjmlVersion.VERSION + ", 1 thread";
    }

    @Override
    public Matrix matrix(int n) {
        return new EjmlMatrix(n);
    }

    private static final class EjmlMatrix extends ColumnMatrix {
        private final DMatrixRMaj entries;
        private final LUDecompositionAlt_DDRM lu = new LUDecompositionAlt_DDRM();

        EjmlMatrix(int n) {
            super(n);
            entries = new DMatrixRMaj(n, n);
        }

        @Override
        public void setColumn(int column, double[] values) {
            for (int i = 0; i < n; i++) {
                entries.data[i * n + column] = values[i];
            }
        }

        @Override
        void decompose() {
            lu.decompose(entries);
        }

        @Override
        double pivot(int i) {
            return lu.getLU().data[i * n + i];
        }

        @Override
        public void solve(double[] rhs) {
            lu._solveVectorInternal(rhs);
        }

        /** EJML has no transposed solve; this one reads its factors row by row. */
        @Override
        public void solveTransposed(double[] rhs) {
            double[] factors = lu.getLU().data;
            for (int i = 0; i < n; i++) {
                double value = rhs[i] / pivot(i);
                rhs[i] = value;
                for (int j = i + 1; j < n; j++) {
                    rhs[j] -= value * factors[i * n + j];
                }
            }
            for (int i = n - 1; i > 0; i--) {
                double value = rhs[i];
                for (int j = 0; j < i; j++) {
                    rhs[j] -= value * factors[i * n + j];
                }
            }
            double[] permuted = lu._getVV();
            System.arraycopy(rhs, 0, permuted, 0, n);
            for (int i = 0; i < n; i++) {
                rhs[lu.getPivot()[i]] = permuted[i];
            }
        }

        @Override
        void solveIdentity(double[][] identity) {
            for (double[] column : identity) {
                solve(column);
            }
        }
    }
}
