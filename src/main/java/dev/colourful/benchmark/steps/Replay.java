package dev.colourful.benchmark.steps;

import dev.colourful.linalg.Backend;
import dev.colourful.solver.Algorithm;
import dev.colourful.solver.Parts;
import dev.colourful.solver.auto.Auto;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Makes the {@linkplain GeneralStep general steps} of real runs again and again, through the very code that solves.
 * Internal.
 *
 * <p>Steps are taken in <em>segments</em> of consecutive states, and any few segments in a row are spread evenly
 * over whole runs. What a segment is depends on what the algorithm keeps from step to step:
 *
 * <ul>
 *   <li>nothing: a single state;
 *   <li>an inverse: up to 32 states, walked forward and backward in turn. Either way neighbouring states differ by
 *       one vertex, so each step makes its one update and the inverse never has to be restored;
 *   <li>a warm start, or whatever a user's rule keeps: a whole run, from its beginning.
 * </ul>
 *
 * <p>{@link #typical} takes those of A6 differently, for measuring exponents.
 */
public final class Replay implements AutoCloseable {
    private static final int SEGMENT_LENGTH = 32;
    private static final int MOST_SEGMENTS = 32;

    /** The steps in which an updated inverse is first factored and then inverted. */
    private static final int STARTING_STEPS = 2;

    /** The limit on segments of one or two states: enough for their data to lie outside the caches. */
    private static final int MOST_SHORT_SEGMENTS = 1024;

    /** Short segments that each keep an inverse get this much for them, or a long run of A6 would fill the heap. */
    private static final long INVERSES_BYTES = 32 << 20;

    private static final double GOLDEN_RATIO = (1 + Math.sqrt(5)) / 2;

    /** Where steps weigh candidates, a typical replay keeps one segment in this many: those nearest the mean. */
    private static final int TYPICAL_ONE_IN = 10;

    private record Segment(int instance, List<Snapshot> states) {
        double distanceFrom(double candidates) {
            return states.stream()
                    .mapToDouble(state -> Math.abs(state.candidates - candidates))
                    .max()
                    .orElseThrow();
        }
    }

    private final List<ReplayedSolve> solves = new ArrayList<>();
    private final Cursor[] cursors;
    private final double meanCandidates;
    private int current;
    private int scannedCursor;
    private int scannedColour;

    /** Steps with their data as warm in the cache as a real run has it. */
    public Replay(Algorithm algorithm, List<Recording> runs, Backend backend) {
        this(algorithm, runs, backend, false);
    }

    /**
     * Steps of which any few cost what the mean step of a whole run does. Where steps weigh candidates, those are the
     * states whose number of candidates is nearest the mean, and a segment with an inverse has two of them. A rule from
     * the class path is taken up in the middle of its runs, past the factorisation and the inversion that start them.
     */
    public static Replay typical(Algorithm algorithm, List<Recording> runs, Backend backend) {
        Replay replay = new Replay(algorithm, runs, backend, algorithm.original() == Algorithm.A6);
        if (algorithm.isFromClassPath()) {
            Arrays.stream(replay.cursors).forEach(Cursor::skipToTheMiddle);
        }
        return replay;
    }

    private Replay(Algorithm algorithm, List<Recording> runs, Backend backend, boolean typical) {
        Parts parts = algorithm.parts();
        GeneralStep step = GeneralStep.of(algorithm);
        boolean walksBackAndForth = parts.keepsOnlyAnInverse();
        boolean keepsState = parts.keepsState();
        List<Segment> segments = new ArrayList<>();
        for (int instance = 0; instance < runs.size(); instance++) {
            List<Snapshot> states = runs.get(instance).states(step);
            int length =
                    walksBackAndForth ? (typical ? 2 : SEGMENT_LENGTH) : keepsState ? Math.max(1, states.size()) : 1;
            cut(instance, states, length, segments);
            if (!keepsState) {
                solves.add(new ReplayedSolve(runs.get(instance).configuration, backend, algorithm));
            }
        }
        segments.removeIf(segment -> walksBackAndForth && segment.states.size() < 2);
        meanCandidates = runs.stream()
                .flatMap(run -> run.states(step).stream())
                .mapToLong(state -> state.candidates)
                .average()
                .orElse(0);
        if (typical && meanCandidates > 0) {
            segments.sort(Comparator.comparingDouble(segment -> segment.distanceFrom(meanCandidates)));
            segments.subList((segments.size() + TYPICAL_ONE_IN - 1) / TYPICAL_ONE_IN, segments.size())
                    .clear();
        }
        long order = runs.isEmpty() ? 1 : runs.get(0).configuration.colours();
        long affordable =
                Math.max(MOST_SEGMENTS, Math.min(MOST_SHORT_SEGMENTS, INVERSES_BYTES / (Double.BYTES * order * order)));
        List<Segment> kept =
                spread(segments, !keepsState ? MOST_SHORT_SEGMENTS : typical ? (int) affordable : MOST_SEGMENTS);
        cursors = new Cursor[kept.size()];
        for (int k = 0; k < cursors.length; k++) {
            Segment segment = kept.get(k);
            if (keepsState) {
                solves.add(new ReplayedSolve(runs.get(segment.instance).configuration, backend, algorithm));
            }
            ReplayedSolve solve = solves.get(keepsState ? k : segment.instance);
            cursors[k] = new Cursor(
                    solve, segment.states.toArray(Snapshot[]::new), walksBackAndForth, untimedSteps(parts, solve.n));
        }
    }

    /** At most so many of the segments, in an order in which any few in a row are spread evenly. */
    private static List<Segment> spread(List<Segment> segments, int most) {
        return IntStream.range(0, segments.size())
                .boxed()
                .sorted(Comparator.comparingDouble(index -> ((index + 1) * GOLDEN_RATIO) % 1))
                .limit(most)
                .map(segments::get)
                .toList();
    }

    /** The first factorisation, and the inversion that follows it, belong to the start of a run. */
    private static int untimedSteps(Parts parts, int order) {
        int inProductForm = parts == Parts.PRODUCT_FORM ? Auto.productFormUpdates(order) : 0;
        return parts.keepsOnlyAnInverse() ? STARTING_STEPS + inProductForm : 0;
    }

    private static void cut(int instance, List<Snapshot> states, int length, List<Segment> segments) {
        int pieces = (states.size() + length - 1) / length;
        for (int piece = 0; piece < pieces; piece++) {
            int from = states.size() * piece / pieces;
            segments.add(new Segment(instance, states.subList(from, states.size() * (piece + 1) / pieces)));
        }
    }

    /** True where the runs ended before making general steps, as most do on G4 and G5. */
    public boolean isEmpty() {
        return cursors.length == 0;
    }

    /**
     * The number of calls of {@link #step} after which the replay has gone once round all its states, and is where it
     * began. A segment with an inverse is walked there and back in that time.
     */
    public int steps() {
        return Arrays.stream(cursors)
                .mapToInt(cursor -> cursor.walksBackAndForth ? 2 * (cursor.states.length - 1) : cursor.states.length)
                .sum();
    }

    /** Makes one step, and returns the number of candidate colours that it weighed. Of our algorithms only A6 does. */
    public long step() {
        Cursor cursor = cursors[current];
        if (!cursor.step()) {
            current = current + 1 == cursors.length ? 0 : current + 1;
        }
        return cursor.solve.candidates;
    }

    /** The candidate colours that a step weighs, over the whole of the recorded runs. */
    public double meanCandidates() {
        return meanCandidates;
    }

    /** Prices the next candidate colour of the segments in turn, and so finds it in the cache as a step does. */
    public void scanACandidate() {
        int colours = cursors[0].solve.n;
        for (int tried = 0; tried < colours; tried++) {
            if (++scannedColour == colours) {
                scannedColour = 0;
                scannedCursor = (scannedCursor + 1) % cursors.length;
            }
            if (cursors[scannedCursor].solve.lastOrigin()[scannedColour] < 0) {
                break;
            }
        }
        ReplayedSolve solve = cursors[scannedCursor].solve;
        solve.leastPoint(scannedColour, solve.point);
    }

    Snapshot nextState() {
        return cursors[current].states[cursors[current].at];
    }

    ReplayedSolve nextSolve() {
        return cursors[current].solve;
    }

    @Override
    public void close() {
        solves.forEach(ReplayedSolve::close);
    }

    private static final class Cursor {
        private final ReplayedSolve solve;
        private final Snapshot[] states;
        private final boolean walksBackAndForth;
        private int at;
        private int direction = 1;

        Cursor(ReplayedSolve solve, Snapshot[] states, boolean walksBackAndForth, int untimedSteps) {
            this.solve = solve;
            this.states = states;
            this.walksBackAndForth = walksBackAndForth;
            // Going on to an end of the segment makes every round the same.
            boolean midway = false;
            for (int i = 0; i < untimedSteps || midway; i++) {
                midway = step();
            }
        }

        /** Leaves as many steps before the next {@code SEGMENT_LENGTH} as after them, if the run is long enough. */
        void skipToTheMiddle() {
            int start = Math.max(STARTING_STEPS, (states.length - SEGMENT_LENGTH) / 2);
            while (at < Math.min(start, states.length - 1)) {
                step();
            }
        }

        /** Returns false at the end of the segment. */
        boolean step() {
            if (at == 0) {
                solve.restart();
            }
            solve.stepFrom(states[at]);
            boolean more = at + direction >= 0 && at + direction < states.length;
            if (!more && walksBackAndForth) {
                direction = -direction;
            }
            at = more || walksBackAndForth ? at + direction : 0;
            return more;
        }
    }
}
