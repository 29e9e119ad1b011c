package dev.colourful.benchmark;

import dev.colourful.generator.Generator;
import dev.colourful.problem.Heap;
import dev.colourful.solver.Algorithm;
import java.util.Set;

/** How many instances each benchmark holds, and the -Xmx that they need. */
public final class Footprint {
    private static final long MEBIBYTE = 1 << 20;

    /** Recorded states, workspaces, JMH itself and room for garbage. */
    private static final long OTHER_BYTES = 256 * MEBIBYTE;

    private static final long STEP_POOL_BYTES = 96 * MEBIBYTE;
    private static final long COUNT_POOL_BYTES = 400 * MEBIBYTE;
    private static final int SMALLEST_FITTED = 48;

    /** It takes 0.7 GB, and one of twice the dimension would take 5.5. */
    private static final int LARGEST_WHOLE_INSTANCE = 384;

    private static final Set<Generator> ALIKE_COLOURS = Set.of(Generator.G1, Generator.G2, Generator.G3);

    /** A step's workspaces and its yardstick's, with room for a library's copies. */
    private static final long MATRICES_HELD = 16;

    /** A yardstick's entries, its workspace and a library's copy. */
    private static final long YARDSTICK_MATRICES = 4;

    private Footprint() {}

    /** For the steps that are counted. Counts vary only with the instances, and small ones cost little to make. */
    static int countPool(int d) {
        return clamp(COUNT_POOL_BYTES / Heap.instanceBytes(d), 1, d <= 96 ? 32 : 12);
    }

    /**
     * For the steps that are timed: enough to lie outside the caches at every dimension that a preset fits. A
     * scan from a cache that other machines share changes its speed threefold between forks.
     */
    static int stepPool(int d) {
        return clamp(STEP_POOL_BYTES / Heap.instanceBytes(d), 1, d < SMALLEST_FITTED ? 32 : Integer.MAX_VALUE);
    }

    /** How many of those a paired solve takes, given their number at d = 96. A small solve varies more, and costs less. */
    static int pairedSolves(int d, int at96) {
        return clamp((long) at96 * clamp(96 * 96 / ((long) d * d), 1, 6), 1, stepPool(d));
    }

    /** As many colours of d+1 points as fill the same. */
    static int storedColours(int d) {
        return clamp(STEP_POOL_BYTES / colourBytes(d), 4, d + 1);
    }

    private static long colourBytes(int d) {
        return Heap.instanceBytes(d) / (d + 1);
    }

    /**
     * Whether the steps are timed on an instance whose colours repeat, which takes O(d²) memory. That needs steps that
     * cost the same from every state, and colours that are all drawn alike.
     */
    public static boolean repeatsColours(Algorithm algorithm, Generator generator, int d) {
        return d > LARGEST_WHOLE_INSTANCE && algorithm.hasUniformSteps() && ALIKE_COLOURS.contains(generator);
    }

    static long ofSteps(Declaration.Params params) {
        return ofSteps(params, stepPool(params.dimension()));
    }

    static long ofSteps(Declaration.Params params, int instances) {
        int d = params.dimension();
        return repeatsColours(params.algorithm(), params.generator(), d)
                ? Heap.needed(storedColours(d) * colourBytes(d) + MATRICES_HELD * matrixBytes(d)) + OTHER_BYTES
                : ofInstances(instances, d);
    }

    /** Three replays each have workspaces of their own. */
    static long ofComparedSteps(Declaration.Params params) {
        return ofSteps(params) + Heap.needed(MATRICES_HELD * matrixBytes(params.dimension()));
    }

    static long ofSolves(Declaration.Params params) {
        return ofInstances(solvePool(params.dimension()), params.dimension());
    }

    /** Only a scan holds colours. */
    static long ofYardstick(int d, boolean scans) {
        return Heap.needed((scans ? storedColours(d) * colourBytes(d) : 0)
                        + STEP_POOL_BYTES
                        + YARDSTICK_MATRICES * matrixBytes(d))
                + OTHER_BYTES;
    }

    private static long matrixBytes(int d) {
        return Double.BYTES * (d + 1L) * (d + 1);
    }

    /** At least four instances while they fit in 3 GiB, and from d = 48 enough to push each other out of the cache. */
    static int solvePool(int d) {
        long bytes = Heap.instanceBytes(d);
        return clamp(128 * MEBIBYTE / bytes, clamp(3072 * MEBIBYTE / bytes, 1, 4), 64);
    }

    /** The same cache regime as the solves, without holding gigabytes for it. */
    static int floorPool(int d) {
        return clamp(256 * MEBIBYTE / Heap.instanceBytes(d), 1, solvePool(d));
    }

    private static int clamp(long value, int least, int most) {
        return (int) Math.max(least, Math.min(most, value));
    }

    static long ofInstances(int instances, int dimension) {
        return Heap.needed(instances * Heap.instanceBytes(dimension)) + OTHER_BYTES;
    }
}
