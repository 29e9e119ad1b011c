package dev.colourful.run;

import dev.colourful.benchmark.RatioBenchmark;
import dev.colourful.generator.Shape;
import dev.colourful.input.BadInputException;
import dev.colourful.linalg.Backends;
import dev.colourful.run.store.BackendName;
import dev.colourful.run.store.Cell;
import dev.colourful.run.store.Entry;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The options of a run that are no columns of a preset. A null leaves the default.
 *
 * @param threads the counts to compare, for the backends that have threads; empty for the preset's
 */
public record Inputs(
        List<Integer> threads,
        @Nullable InstanceFolder instances,
        @Nullable Double angle,
        @Nullable Double spread) {
    public Inputs {
        threads.forEach(count -> Backends.jvmOptions(RatioBenchmark.BASELINE, count));
        Shape.of(angle, spread);
    }

    /** The backend once for each count of threads. */
    Stream<String> onEachCount(String backend) {
        return threads.isEmpty() || !Backends.hasThreads(BackendName.id(backend))
                ? Stream.of(backend)
                : threads.stream().map(count -> BackendName.withThreads(backend, count));
    }

    /** An option that changes no cell is a mistake, and the run would seem to have tested it. */
    void requireUse(List<Entry> grid) {
        List<Cell> cells = grid.stream().map(Entry::cell).toList();
        require(
                threads.isEmpty()
                        || cells.stream().anyMatch(cell -> Backends.hasThreads(BackendName.id(cell.backend()))),
                "--backend-threads is for a backend that has threads, such as openblas");
        require(
                angle == null
                        || cells.stream().anyMatch(cell -> List.of("G2", "G3").contains(cell.generator())),
                "--angle is for G2 and G3");
        require(
                spread == null
                        || cells.stream().anyMatch(cell -> cell.generator().equals("G6")),
                "--spread is for G6");
    }

    private static void require(boolean used, String purpose) {
        if (!used) {
            throw new BadInputException(purpose + ", which this run does not measure");
        }
    }
}
