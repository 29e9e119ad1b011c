package dev.colourful.benchmark.report;

import dev.colourful.analysis.Fit;
import dev.colourful.analysis.Verdict;
import dev.colourful.benchmark.findings.OwnSeries;
import dev.colourful.benchmark.store.Workload;
import dev.colourful.solver.Algorithm;
import java.util.Optional;

/** The verdicts in fits.csv, which are of raw times, and so only of steps that were timed with no yardstick. */
public final class Claims {
    private Claims() {}

    /** Empty for a series about which nothing is claimed. */
    public static Optional<Verdict> verdict(Fit fit) {
        return Algorithm.withId(fit.series().subject().param("algorithm"))
                .flatMap(Algorithm::claim)
                .filter(claim -> fit.series().subject().shortName().equals(Workload.ITERATION.shortName())
                        && fit.series().sizeParam().equals(OwnSeries.DIMENSION))
                .map(claim -> Verdict.of(fit, claim.exponent(), claim.atLeast()));
    }
}
