package dev.colourful.benchmark;

import cern.colt.matrix.DoubleFactory1D;
import cern.colt.matrix.DoubleFactory2D;
import com.joptimizer.solvers.BasicKKTSolver;
import com.joptimizer.solvers.KKTSolver;
import dev.colourful.benchmark.steps.Replay;
import dev.colourful.benchmark.steps.Yardstick;
import dev.colourful.generator.Generator;
import dev.colourful.generator.Shape;
import dev.colourful.linalg.Backend;
import dev.colourful.linalg.Kernels;
import dev.colourful.linalg.Matrix;
import dev.colourful.problem.Configuration;
import dev.colourful.solver.simplex.Pricing;
import java.util.Arrays;
import java.util.Random;
import java.util.function.IntConsumer;

/** A {@link Yardstick} made ready to be called again and again, with the workspace that it holds. */
record YardstickCall(Runnable call, Runnable release) implements AutoCloseable {
    /** Alone, the updates go round inverses that fill this much at every order, so that none sits in a nearer cache. */
    private static final long INVERSE_BYTES = 24 << 20;

    private static final int MOST_INVERSES = 256;

    private static final int REFERENCE_DIMENSION = 192;

    /**
     * Work that is the same at every dimension. A time divided by its time is freed of the machine's changes of speed, and
     * keeps its slope.
     */
    static YardstickCall reference(Yardstick yardstick, Backend backend) {
        return alone(yardstick, backend, REFERENCE_DIMENSION);
    }

    /** With its data equally far from the processor at every dimension. */
    static YardstickCall alone(Yardstick yardstick, Backend backend, int d) {
        long inverses = INVERSE_BYTES / (Double.BYTES * (d + 1L) * (d + 1));
        return switch (yardstick) {
            case LU -> lu(backend, d + 1);
            case CHOLESKY -> newtonSystem(d + 1);
            case UPDATE -> update(backend, d + 1, (int) Math.max(2, Math.min(MOST_INVERSES, inverses)));
            case SCAN -> scan(backend, d);
        };
    }

    /** With its data as near as the replayed steps have theirs. */
    static YardstickCall of(Yardstick yardstick, Backend backend, int order, Replay replay) {
        return switch (yardstick) {
            case LU -> lu(backend, order);
            case UPDATE -> update(backend, order, 1);
            case CHOLESKY -> newtonSystem(order);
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

    private static YardstickCall update(Backend backend, int order, int count) {
        double[][] columns = randomMatrix(order);
        Matrix[] inverses = new Matrix[count];
        for (int i = 0; i < inverses.length; i++) {
            inverses[i] = backend.matrix(order);
            factor(columns, inverses[i]);
            inverses[i].invert();
        }
        double[] product = new double[order];
        Runnable call = inTurn(inverses.length, i -> {
            inverses[i].multiply(columns[0], product);
            inverses[i].subtractOuter(columns[1], columns[2]);
            if (i == 0) {
                // The next round undoes this one, so the entries stay of ordinary size.
                Kernels.scale(-1, columns[2]);
            }
        });
        return new YardstickCall(call, () -> Arrays.stream(inverses).forEach(Matrix::close));
    }

    /** Goes round enough colours to lie outside the caches. */
    static YardstickCall scan(Backend backend, int d) {
        double[][][] colours = new double[Footprint.storedColours(d)][][];
        Arrays.setAll(colours, c -> Generator.G1.colour(d, d, Shape.DEFAULT, c));
        // A young collection scatters the layout's rows, and a scan then takes three times as long. So the heap is
        // emptied just before, and a full collection just after moves the rows out of the young generation in order.
        System.gc();
        Pricing pricing = new Pricing(Configuration.of(colours, new double[d], 1), backend, 1);
        System.gc();
        return new YardstickCall(inTurn(colours.length, c -> pricing.best(c, colours[0][0])), () -> {});
    }

    private static Runnable inTurn(int count, IntConsumer call) {
        int[] next = {0};
        return () -> {
            call.accept(next[0]);
            next[0] = next[0] + 1 == count ? 0 : next[0] + 1;
        };
    }

    /** Of the shape that the nearest-point problem gives: a dense definite matrix, and weights that sum to 1. */
    static YardstickCall newtonSystem(int order) {
        double[][] hessian = randomMatrix(order);
        for (int i = 0; i < order; i++) {
            for (int j = 0; j < i; j++) {
                hessian[i][j] = hessian[j][i];
            }
            // By Wigner's semicircle law, the rest has no eigenvalue much below -2.
            hessian[i][i] = 4;
        }
        KKTSolver system = new BasicKKTSolver();
        system.setHMatrix(DoubleFactory2D.dense.make(hessian));
        system.setGVector(DoubleFactory1D.dense.make(hessian[0]));
        system.setAMatrix(DoubleFactory2D.dense.make(1, order, 1));
        system.setHVector(DoubleFactory1D.dense.make(1));
        Runnable call = () -> {
            try {
                system.solve();
            } catch (Exception e) { // JOptimizer throws nothing narrower
                throw new IllegalStateException("the yardstick's Newton system has no solution", e);
            }
        };
        return new YardstickCall(call, () -> {});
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
