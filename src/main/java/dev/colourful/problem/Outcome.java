package dev.colourful.problem;

import java.util.Optional;

/** What a solve found, and what it took. Immutable. */
public final class Outcome {
    private final Ending ending;
    private final String algorithm;
    private final String backend;
    private final long iterations;
    private final long steps;

    Outcome(Ending ending, String algorithm, String backend, long iterations, long steps) {
        this.ending = ending;
        this.algorithm = algorithm;
        this.backend = backend;
        this.iterations = iterations;
        this.steps = steps;
    }

    /** {@return how the solve ended} */
    public Status status() {
        return ending.status;
    }

    /** {@return the reason for the status, for people; its wording may change} */
    public String message() {
        return ending.message;
    }

    /** {@return the answer, present exactly when the status is {@link Status#SOLVED}} */
    public Optional<Solution> solution() {
        return Optional.ofNullable(ending.solution);
    }

    /** {@return the proof, present exactly when the status is {@link Status#OUTSIDE_CORE}} */
    public Optional<Separation> separation() {
        return Optional.ofNullable(ending.separation);
    }

    /** {@return the id of the algorithm that ran} */
    public String algorithm() {
        return algorithm;
    }

    /** {@return the id of the backend that was named or picked} */
    public String backend() {
        return backend;
    }

    /** {@return the iterations as the paper counts them; for auto, its sweep and each pivot after it} */
    public long iterations() {
        return iterations;
    }

    /** {@return the pivots made; one iteration of A3, A4, A5 or auto may make many} */
    public long steps() {
        return steps;
    }

    @Override
    public String toString() {
        return status() + " after " + iterations + " iterations of " + algorithm + ": "
                + (ending.solution != null ? ending.solution : message());
    }
}
