package dev.colourful.benchmark.findings.paper;

import dev.colourful.analysis.Estimate;
import dev.colourful.solver.Algorithm;
import org.jspecify.annotations.Nullable;

/**
 * What one generator and dimension say of a statement.
 *
 * @param rival the algorithm that it was compared with, if any
 * @param estimate the rival's time or iterations over its own; in tubes, the exponent of 1/angle in its iterations
 */
public record Evidence(
        Statement statement,
        String generator,
        int dimension,
        @Nullable Algorithm rival,
        Estimate estimate,
        Standing standing) {
    public boolean isDecided() {
        return standing == Standing.HOLDS || standing == Standing.FAILS;
    }

    /** Whether the interval lies on the statement's side of its threshold, on the other side, or across it. */
    public enum Standing {
        HOLDS,
        FAILS,
        /** It fails on input for which the paper makes an exception. */
        EXCEPTED,
        OPEN;

        static Standing of(boolean shown, boolean refuted) {
            return shown ? HOLDS : refuted ? FAILS : OPEN;
        }
    }
}
