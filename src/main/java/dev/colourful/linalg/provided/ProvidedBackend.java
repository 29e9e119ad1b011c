package dev.colourful.linalg.provided;

import static java.util.Objects.requireNonNull;

import dev.colourful.linalg.Backend;
import dev.colourful.linalg.Matrix;
import dev.colourful.linalg.system.BackendThreads;
import dev.colourful.linalg.system.LoadFailure;
import dev.colourful.spi.BackendProvider;
import dev.colourful.spi.LuWorkspace;
import java.util.EnumSet;
import java.util.Set;
import java.util.stream.Collectors;

/** A provider that has loaded, and what it leaves to us. */
final class ProvidedBackend implements Backend {
    /** The optional methods of a workspace. */
    enum Operation {
        SOLVE_TRANSPOSED("solveTransposed"),
        DETERMINANT("logAbsDeterminant"),
        INVERT("invert"),
        MULTIPLY("multiply"),
        SUBTRACT_OUTER("subtractOuter");

        private final String method;

        Operation(String method) {
            this.method = method;
        }
    }

    private final String name;
    private final BackendProvider provider;
    private final Set<Operation> lacking = EnumSet.noneOf(Operation.class);
    private final String description;

    ProvidedBackend(String name, BackendProvider provider, boolean hasThreads) {
        this.name = name;
        this.provider = provider;
        int threads = hasThreads ? provider.useThreads(BackendThreads.asked()) : 1;
        tryEachMethod();
        String defaults = lacking.stream().map(operation -> operation.method).collect(Collectors.joining(", "));
        description = LoadFailure.oneLine(requireNonNull(provider.description(), "description() returned null"))
                + (lacking.isEmpty() ? "" : " (without " + defaults + ")") + ", " + BackendThreads.inWords(threads);
    }

    /** This also links the library, so that a missing jar shows on loading and not in the middle of a solve. */
    private void tryEachMethod() {
        try (LuWorkspace lu = workspace(2)) {
            if (!lu.factor(new double[][] {{2, 1}, {1, 3}})) {
                throw new IllegalStateException("factor returned false for a 2 by 2 matrix that is not singular");
            }
            double[][] columns = {{1, 0}, {0, 1}};
            lu.solve(new double[] {1, 2});
            attempt(Operation.SOLVE_TRANSPOSED, () -> lu.solveTransposed(new double[] {1, 2}));
            attempt(Operation.DETERMINANT, lu::logAbsDeterminant);
            attempt(Operation.INVERT, () -> lu.invert(columns));
            attempt(Operation.MULTIPLY, () -> lu.multiply(columns, new double[] {1, 2}, new double[2]));
            attempt(Operation.SUBTRACT_OUTER, () -> lu.subtractOuter(columns, new double[] {1, 2}, new double[2]));
        }
    }

    private void attempt(Operation operation, Runnable call) {
        try {
            call.run();
        } catch (UnsupportedOperationException absent) {
            lacking.add(operation);
        }
    }

    boolean has(Operation operation) {
        return !lacking.contains(operation);
    }

    LuWorkspace workspace(int n) {
        return requireNonNull(provider.workspace(n), "workspace(" + n + ") returned null");
    }

    @Override
    public String id() {
        return name;
    }

    /** A provider may start threads without saying so. */
    @Override
    public boolean isSingleThreaded() {
        return false;
    }

    @Override
    public String description() {
        return description;
    }

    @Override
    public Matrix matrix(int n) {
        return new ProvidedMatrix(this, n);
    }
}
