package dev.colourful.run.store;

import static java.util.Objects.requireNonNull;

/**
 * What all cells of a run share, and all shards of it.
 *
 * @param grid a digest of the cells and forks of the whole run, by which its shards know each other
 */
public record Plan(String preset, long seed, Timing timing, double budgetSeconds, String grid) {
    public static final int MOST_BUDGET_SECONDS = 86_400;

    public Plan {
        requireNonNull(preset);
        requireNonNull(timing);
        requireNonNull(grid);
        if (!(budgetSeconds > 0 && budgetSeconds <= MOST_BUDGET_SECONDS)) {
            throw new IllegalArgumentException(
                    "the budget must be above 0 and at most " + MOST_BUDGET_SECONDS + " seconds, not " + budgetSeconds);
        }
    }
}
