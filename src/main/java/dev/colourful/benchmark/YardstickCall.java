package dev.colourful.benchmark;

import cern.colt.matrix.DoubleFactory1D;
import cern.colt.matrix.DoubleFactory2D;
import com.joptimizer.solvers.BasicKKTSolver;
import com.joptimizer.solvers.KKTSolver;
import dev.colourful.linalg.Backend;
import dev.colourful.linalg.Kernels;
import dev.colourful.linalg.Matrix;
import dev.colourful.solver.Replay;
import dev.colourful.solver.claim.Yardstick;
import java.util.Arrays;
import java.util.Random;

/** A {@link Yardstick} made ready to be called again and again, with the workspace that it holds. */
record YardstickCall(Runnable call, Runnable release) implements AutoCloseable {
    static YardstickCall of(Yardstick yardstick, Backend backend, int order, Replay replay) {
        return switch (yardstick) {
            case LU -> lu(backend, order);
            case UPDATE -> update(backend, order);
            case CHOLESKY -> new YardstickCall(newtonSystem(order), () -> {});
            case SCAN -> new YardstickCall(replay::scanACandidate, () -> {});
        };
    }

    static YardstickCall lu(Backend backend, int order) {
        double[][] columns = randomMatrix(order);
        Matrix matrix = backend.matrix(order);
        return new YardstickCall(() -> factor(columns, matrix), matrix::close);
    }

    private static void factor(double[][] columns, Matrix matrix) {
        for (int j = 0; j < columns.length; j++) {
            matrix.setColumn(j, columns[j]);
        }
        if (!matrix.factor()) {
            throw new IllegalStateException("the yardstick's matrix is singular");
        }
    }

    private static YardstickCall update(Backend backend, int order) {
        double[][] columns = randomMatrix(order);
        Matrix matrix = backend.matrix(order);
        factor(columns, matrix);
        matrix.invert();
        double[] product = new double[order];
        Runnable call = () -> {
            matrix.multiply(columns[0], product);
            matrix.subtractOuter(columns[1], columns[2]);
            // The next update undoes this one, so the entries stay of ordinary size.
            Kernels.scale(-1, columns[2]);
        };
        return new YardstickCall(call, matrix::close);
    }

    /** Of the shape that the nearest-point problem gives: a Gram matrix plus a diagonal, and weights that sum to 1. */
    private static Runnable newtonSystem(int order) {
        double[][] vertices = randomMatrix(order);
        double[][] hessian = new double[order][order];
        for (int i = 0; i < order; i++) {
            Kernels.dots(vertices, order, vertices[i], hessian[i]);
            hessian[i][i] += 1;
        }
        KKTSolver system = new BasicKKTSolver();
        system.setHMatrix(DoubleFactory2D.dense.make(hessian));
        system.setGVector(DoubleFactory1D.dense.make(vertices[0]));
        system.setAMatrix(DoubleFactory2D.dense.make(1, order, 1));
        system.setHVector(DoubleFactory1D.dense.make(1));
        return () -> {
            try {
                system.solve();
            } catch (Exception e) { // JOptimizer throws nothing narrower
                throw new IllegalStateException("the yardstick's Newton system has no solution", e);
            }
        };
    }

    /** Dense, with columns of about unit length like a simplex's, and the same in every run. */
    private static double[][] randomMatrix(int order) {
        Random random = new Random(order);
        double[][] columns = new double[order][order];
        for (double[] column : columns) {
            Arrays.setAll(column, i -> random.nextGaussian() / Math.sqrt(order));
        }
        return columns;
    }

    @Override
    public void close() {
        release.run();
    }
}
