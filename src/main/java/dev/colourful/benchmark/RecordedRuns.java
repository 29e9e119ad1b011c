package dev.colourful.benchmark;

import dev.colourful.benchmark.check.CellStopped;
import dev.colourful.benchmark.steps.Recording;
import dev.colourful.benchmark.steps.Replay;
import dev.colourful.generator.Generator;
import dev.colourful.linalg.Backends;
import dev.colourful.solver.Algorithm;
import java.util.List;

/** Runs for the paired benchmarks. The cells that share a fork share its instances, and the runs recorded on them. */
final class RecordedRuns {
    /** Any backend makes the same pivots; this one is quick and always there. */
    private static final String RECORDING_BACKEND = "java";

    private RecordedRuns() {}

    static List<Recording> of(Algorithm algorithm, String generator, int d, long seed) {
        return of(algorithm, generator, d, seed, Footprint.stepPool(d), Footprint.stepPool(d));
    }

    /** The runs on the first {@code instances} of a pool of {@code poolSize}. */
    static List<Recording> of(Algorithm algorithm, String generator, int d, long seed, int poolSize, int instances) {
        Pool pool = Footprint.repeatsColours(algorithm, Generator.named(generator), d)
                ? Pool.ofRepeatingColours(generator, d, seed)
                : Pool.ofFork(generator, d, seed, poolSize);
        return pool.recordings(algorithm, instances, Backends.load(RECORDING_BACKEND));
    }

    static Replay requireSteps(Replay replay, String algorithm, String generator) {
        if (replay.isEmpty()) {
            throw new CellStopped(algorithm + " solves " + generator + " with too few general steps to time");
        }
        return replay;
    }
}
