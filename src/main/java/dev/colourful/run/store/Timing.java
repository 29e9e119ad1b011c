package dev.colourful.run.store;

import dev.colourful.input.BadInputException;

/**
 * What each fork does: so many iterations to warm up, and so many measured, each at least this long.
 *
 * @param qpWarmupMillis the least warm-up of A1, A3 and A5. The JIT takes seconds over JOptimizer, and until then a
 *     small step is several times too slow, which flattens the slope.
 */
public record Timing(int warmups, int measurements, int iterationMillis, int qpWarmupMillis) {
    public static final Timing BRIEF =
            new Timing(/* warmups= */ 3, /* measurements= */ 3, /* iterationMillis= */ 25, /* qpWarmupMillis= */ 1500);
    public static final Timing SHORT =
            new Timing(/* warmups= */ 3, /* measurements= */ 3, /* iterationMillis= */ 40, /* qpWarmupMillis= */ 1500);
    public static final Timing LONG =
            new Timing(/* warmups= */ 5, /* measurements= */ 5, /* iterationMillis= */ 200, /* qpWarmupMillis= */ 4000);

    public Timing {
        if (warmups < 0 || measurements < 1 || iterationMillis < 1) {
            throw new BadInputException("a fork needs a measured iteration of at least 1 ms");
        }
    }
}
