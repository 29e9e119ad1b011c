package dev.colourful.problem;

import java.util.List;
import java.util.Optional;

/** What a solve found, and what it took. Immutable. */
public final class Outcome {
    private final Termination ending;
    private final String algorithm;
    private final String backend;
    private final long iterations;
    private final long steps;
    private final long nodes;

    Outcome(Termination ending, String algorithm, String backend, long iterations, long steps, long nodes) {
        this.ending = ending;
        this.algorithm = algorithm;
        this.backend = backend;
        this.iterations = iterations;
        this.steps = steps;
        this.nodes = nodes;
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

    /** {@return a colour whose hull misses the target, present exactly when the status is {@link Status#OUTSIDE_CORE}} */
    public Optional<Separation> separation() {
        return Optional.ofNullable(ending.separation);
    }

    /**
     * {@return whether a search has shown that no solution exists} The status is then not {@link Status#SOLVED}, and
     * says why the theorem does not apply. If this is false and there is no solution, the question is open.
     */
    public boolean infeasible() {
        return ending.proof != null;
    }

    /** {@return the proof that no solution exists; empty unless {@link #infeasible}, and if it was too large to keep} */
    public List<ProofNode> proof() {
        return ending.proof != null ? ending.proof : List.of();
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

    /** {@return the nodes that the search visited; 0 if there was no search} */
    public long nodes() {
        return nodes;
    }

    @Override
    public String toString() {
        return status() + " after " + iterations + " iterations of " + algorithm + ": "
                + (ending.solution != null ? ending.solution : message());
    }
}
