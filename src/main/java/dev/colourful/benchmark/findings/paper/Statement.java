package dev.colourful.benchmark.findings.paper;

import static dev.colourful.solver.Algorithm.A1;
import static dev.colourful.solver.Algorithm.A2;
import static dev.colourful.solver.Algorithm.A3;
import static dev.colourful.solver.Algorithm.A4;

import dev.colourful.solver.Algorithm;
import org.jspecify.annotations.Nullable;

/** The paper's conclusions, cut into statements that one interval can decide. */
public enum Statement {
    A3_SAVES_TIME(Kind.SAVES_TIME, A3, A1),
    A4_SAVES_TIME(Kind.SAVES_TIME, A4, A2),
    // A4 has no such statement: its iterations only group the pivots that A2 counts one by one.
    A3_SAVES_ITERATIONS(Kind.SAVES_ITERATIONS, A3, A1),
    A4_IS_FASTEST(Kind.IS_FASTEST, A4, null),
    A1_WITHSTANDS(Kind.WITHSTANDS_TUBES, A1, null),
    A3_WITHSTANDS(Kind.WITHSTANDS_TUBES, A3, null),
    A2_SUFFERS(Kind.SUFFERS_IN_TUBES, A2, null),
    A4_SUFFERS(Kind.SUFFERS_IN_TUBES, A4, null);

    /** The three conclusions. */
    public enum Conclusion {
        MULTI_UPDATES_GAIN,
        A4_IS_FASTEST,
        NARROW_TUBES
    }

    /** What is said of an algorithm. */
    public enum Kind {
        SAVES_TIME(Conclusion.MULTI_UPDATES_GAIN),
        SAVES_ITERATIONS(Conclusion.MULTI_UPDATES_GAIN),
        IS_FASTEST(Conclusion.A4_IS_FASTEST),
        WITHSTANDS_TUBES(Conclusion.NARROW_TUBES),
        SUFFERS_IN_TUBES(Conclusion.NARROW_TUBES);

        public final Conclusion conclusion;

        Kind(Conclusion conclusion) {
            this.conclusion = conclusion;
        }
    }

    public final Kind kind;
    public final Algorithm algorithm;

    /** The algorithm that it is said to improve on, if any. */
    public final @Nullable Algorithm original;

    Statement(Kind kind, Algorithm algorithm, @Nullable Algorithm original) {
        this.kind = kind;
        this.algorithm = algorithm;
        this.original = original;
    }
}
