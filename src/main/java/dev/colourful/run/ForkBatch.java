package dev.colourful.run;

import dev.colourful.benchmark.Declaration;
import dev.colourful.run.store.BackendName;
import dev.colourful.run.store.Cell;
import dev.colourful.run.store.Entry;
import dev.colourful.run.store.RunRecord;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The cells that one fork measures, in order. */
record ForkBatch(List<Entry> entries) {
    /**
     * C2 compiles a loop for the lengths that it has seen. Our own kernels keep short lengths apart, but those of EJML,
     * ojAlgo and JOptimizer cannot, so each smaller dimension has forks of its own.
     */
    private static final int SHARED_FROM_DIMENSION = 24;

    /** Paired solves come last in their fork, when the loops have met long lengths. */
    private static final int SOLVES_SHARED_FROM = 16;

    /** A cell that needs more would give all the others its heap, and every fork seconds of touching pages. */
    private static final long MOST_SHARED_HEAP = 3L << 30;

    /** What a cell needs of its fork; {@code alone} is set for a series that shares with none. */
    private record Needs(int jvm, Declaration.Kind kind, String library, int threads, Cell.@Nullable SeriesKey alone) {}

    /** The cells with equal keys share their forks. */
    private record Key(Needs needs, int dimensions) {}

    /**
     * The forks of one round. Those that differ only in their JVM are neighbours, and the order reverses from round to
     * round, so a machine that drifts favours none.
     */
    static List<ForkBatch> ofRound(List<Entry> due, RunRecord run, int round) {
        Map<Key, List<Entry>> shared = due.stream()
                .collect(Collectors.groupingBy(
                        entry -> key(entry.cell(), run), LinkedHashMap::new, Collectors.toList()));
        List<ForkBatch> batches =
                new ArrayList<>(shared.values().stream().map(ForkBatch::new).toList());
        if (round % 2 == 1) {
            Collections.reverse(batches);
        }
        return batches;
    }

    private static Key key(Cell cell, RunRecord run) {
        Needs needs = needs(cell, run);
        int sharedFrom = switch (cell.benchmark().kind()) {
            case COUNTED_STEPS -> 0;
            case SOLVES_IN_TURNS -> SOLVES_SHARED_FROM;
            default -> SHARED_FROM_DIMENSION;
        };
        boolean shares = needs.alone == null && cell.dimension() >= sharedFrom && cell.heapBytes() <= MOST_SHARED_HEAP;
        return new Key(needs, shares ? 0 : cell.dimension());
    }

    private static Needs needs(Cell cell, RunRecord run) {
        Declaration.Kind kind = cell.benchmark().kind();
        int threads = BackendName.threads(cell.backend());
        if (!kind.sharesForks()) {
            return new Needs(cell.jvm(), kind, "", threads, cell.series());
        }
        Declaration.Kind shared = kind.hasShortIterations() ? Declaration.Kind.TIMED_STEPS : kind;
        return new Needs(cell.jvm(), shared, nativeLibrary(cell, run).orElse(""), threads, null);
    }

    /** The one native backend in a shared fork: its own, or else the first that all the JVMs have alike. */
    static Optional<String> nativeLibrary(Cell cell, RunRecord run) {
        Stream<String> common = run.backends().keySet().stream()
                .sorted(BackendName.ORDER)
                .filter(name -> BackendName.threads(name) == 1)
                .filter(run::isSameOnEveryJvm);
        return Stream.concat(Stream.of(cell.backend()), common)
                .filter(BackendName::isNative)
                .findFirst();
    }

    Cell first() {
        return entries.get(0).cell();
    }

    /** The backends that the fork must be able to load. The same in every round and dimension, so that a series has one set of options. */
    List<String> backends(RunRecord run) {
        return run.cells().stream()
                .map(Entry::cell)
                .filter(cell -> !cell.backend().isEmpty())
                .filter(cell -> needs(cell, run).equals(needs(first(), run)))
                .map(Cell::backend)
                .distinct()
                .toList();
    }

    /** A fork holds one pool of instances at a time. */
    long heapBytes() {
        return entries.stream()
                .mapToLong(entry -> entry.cell().heapBytes())
                .max()
                .orElseThrow();
    }
}
