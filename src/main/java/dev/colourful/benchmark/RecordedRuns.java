package dev.colourful.benchmark;

import dev.colourful.linalg.Backend;
import dev.colourful.linalg.Backends;
import dev.colourful.solver.Algorithm;
import dev.colourful.solver.Recording;
import dev.colourful.solver.Replay;
import java.util.List;

/** Replays for the paired benchmarks. The cells that share a fork share its instances, and the runs recorded on them. */
final class RecordedRuns {
    /** Any backend makes the same pivots; this one is quick and always there. */
    private static final String RECORDING_BACKEND = "java";

    private RecordedRuns() {}

    static Replay replay(Algorithm algorithm, String generator, int d, long seed, Backend backend) {
        List<Recording> runs = Pool.ofFork(generator, d, seed, Footprint.iterationPool(d))
                .recordings(algorithm, Backends.load(RECORDING_BACKEND));
        return requireSteps(new Replay(algorithm, runs, backend), algorithm.id(), generator);
    }

    static Replay requireSteps(Replay replay, String algorithm, String generator) {
        if (replay.isEmpty()) {
            throw new CellStopped(algorithm + " solves " + generator + " with too few general steps to time");
        }
        return replay;
    }
}
