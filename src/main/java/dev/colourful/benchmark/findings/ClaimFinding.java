package dev.colourful.benchmark.findings;

import dev.colourful.analysis.Estimate;
import dev.colourful.analysis.Verdict;
import dev.colourful.solver.claim.Claim;
import java.util.Comparator;

/** The verdict on one claim from one series, and the exponent that it rests on. */
public record ClaimFinding(StepSeries step, Claim claim, Basis basis, Estimate exponent, Verdict verdict) {
    /** Exact claims by rising exponent, and then the lower bounds. */
    public static final Comparator<ClaimFinding> BY_POWER =
            Comparator.comparing((ClaimFinding one) -> one.claim.atLeast()).thenComparing(one -> one.claim.exponent());

    /** What the exponent is of. */
    public enum Basis {
        /** The whole step, timed beside its yardstick. */
        PAIRED,
        /** The step's Newton systems, timed beside their yardstick; a part is enough for a lower bound. */
        NEWTON_SYSTEMS,
        /** The raw times, where no yardstick was timed. */
        RAW
    }

    /** How far the exponent is from the claim, on a side that the claim excludes. */
    public double miss() {
        double excess = exponent.value() - claim.exponent();
        return claim.atLeast() ? -excess : Math.abs(excess);
    }
}
