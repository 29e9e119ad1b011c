package dev.colourful.benchmark;

import dev.colourful.linalg.Backend;
import dev.colourful.linalg.Backends;
import dev.colourful.solver.Algorithm;
import dev.colourful.solver.Recording;
import dev.colourful.solver.Replay;
import java.util.List;

/** Replays for the paired benchmarks. The cells that share a fork share its instances, and the runs recorded on them. */
public final class RecordedRuns {
    /** The number of the fork, from 0. Each has instances of its own, so intervals cover the choice of instances too. */
    public static final String FORK_PROPERTY = "colourful.fork";

    /** Any backend makes the same pivots; this one is quick and always there. */
    private static final String RECORDING_BACKEND = "java";

    private RecordedRuns() {}

    static Replay replay(Algorithm algorithm, String generator, int d, long seed, Backend backend) {
        int size = Footprint.iterationPool(d);
        long first = (long) Integer.getInteger(FORK_PROPERTY, 0) * size;
        List<Recording> runs = Pool.of(new Pool.Recipe(generator, d, seed, first, size))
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
