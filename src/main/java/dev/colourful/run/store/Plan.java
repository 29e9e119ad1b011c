package dev.colourful.run.store;

import static java.util.Objects.requireNonNull;

import dev.colourful.analysis.statistics.Estimate;
import dev.colourful.analysis.statistics.InterimAnalyses;
import dev.colourful.input.BadInputException;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What all cells of a run share, and all shards of it.
 *
 * @param grid a digest of the cells and forks of the whole run, by which its shards know each other
 * @param further absent where every cell has a fixed number of forks
 * @param angle of the tubes; like the spread of G6, it is absent for the default
 * @param instances the length and checksum of each of a user's files, by its name
 * @param rho the conditioning of those files that have one
 * @param classes a digest of the class path, where a user's rule or backend is measured
 */
public record Plan(
        String preset,
        long seed,
        Timing timing,
        double budgetSeconds,
        String grid,
        @Nullable Further further,
        @Nullable Double angle,
        @Nullable Double spread,
        @Nullable Map<String, String> instances,
        @Nullable Map<String, Double> rho,
        @Nullable String classes) {
    public static final int MOST_BUDGET_SECONDS = 86_400;

    /**
     * The rule for giving further forks to claims that are still open.
     *
     * @param untilSeconds none is planned that would take the run past this time; absent for no such limit
     */
    public record Further(InterimAnalyses looks, @Nullable Double untilSeconds) {
        public Further {
            requireNonNull(looks);
        }
    }

    public Plan {
        requireNonNull(preset);
        requireNonNull(timing);
        requireNonNull(grid);
        if (!(budgetSeconds > 0 && budgetSeconds <= MOST_BUDGET_SECONDS)) {
            throw new BadInputException(
                    "the budget must be above 0 and at most " + MOST_BUDGET_SECONDS + " seconds, not " + budgetSeconds);
        }
    }

    public Plan withClasses(@Nullable String digest) {
        return new Plan(preset, seed, timing, budgetSeconds, grid, further, angle, spread, instances, rho, digest);
    }

    /** The level of each interval of a paired exponent. */
    public double confidence() {
        return further == null ? Estimate.USUAL_LEVEL : further.looks().confidence();
    }
}
