package dev.colourful.report.runs;

import dev.colourful.analysis.Fit;
import dev.colourful.analysis.Verdict;
import dev.colourful.solver.Algorithm;
import dev.colourful.solver.Claim;
import java.util.Optional;

/** Finds the claim that a series of results bears on, and judges it. */
public final class Claims {
    private Claims() {}

    static Optional<Claim> of(String algorithm) {
        return Algorithm.withId(algorithm).flatMap(Algorithm::claim);
    }

    /** Empty for a series about which nothing is claimed. */
    public static Optional<Verdict> verdict(Fit fit) {
        return of(fit.series().subject().param("algorithm"))
                .filter(claim -> fit.series().subject().shortName().equals(OwnRun.STEP)
                        && fit.series().sizeParam().equals(OwnRun.DIMENSION))
                .map(claim -> Verdict.of(fit, claim.exponent(), claim.atLeast()));
    }
}
