package dev.colourful.study;

import static java.util.Objects.requireNonNullElse;

import dev.colourful.generator.Generator;
import dev.colourful.input.BadInputException;
import dev.colourful.linalg.Backends;
import dev.colourful.solver.Algorithm;
import dev.colourful.support.ClassPathDigest;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** What the user asked for; the preset fills in whatever is null. */
public record StudyRequest(
        StudyPreset preset,
        @Nullable List<String> generators,
        @Nullable List<String> algorithms,
        @Nullable List<Integer> dimensions,
        @Nullable Integer samples,
        long seed,
        @Nullable Double angle,
        @Nullable Double spread,
        @Nullable Double jitter,
        boolean sweepStart,
        boolean paperVariants,
        @Nullable String backend,
        @Nullable Long iterationLimit,
        @Nullable Double budget,
        @Nullable List<Double> tubeAngles) {
    private static final long ITERATION_LIMIT = 10_000_000;

    /** Below this a native call costs more than it saves. */
    private static final int NATIVE_FROM = 48;

    /** From about the default, halving. A2's iterations grow fourfold with each, so one more would treble the cost. */
    private static final List<Double> TUBE_ANGLES = List.of(0.48, 0.24, 0.12, 0.06, 0.03);

    private static final List<String> TUBE_ALGORITHMS = List.of("A1", "A2", "A3", "A4", "A5");
    private static final int TUBE_DIMENSION = 6;

    /** A narrow tube costs hundreds of ordinary instances, so its cells take this share of the preset's samples. */
    private static final int TUBE_SAMPLES_DIVISOR = 4;

    public StudyRequest {
        if (samples != null && (samples < 1 || samples > StudyCell.MAX_SAMPLES)) {
            throw new BadInputException("--samples must be from 1 to " + StudyCell.MAX_SAMPLES + ", not " + samples);
        }
        if (iterationLimit != null && iterationLimit < 1) {
            throw new BadInputException("--max-iterations must be at least 1, not " + iterationLimit);
        }
        if (budget != null && !(budget >= 0 && Double.isFinite(budget))) {
            throw new BadInputException("--budget must be a finite number, 0 or more, not " + budget);
        }
        if (dimensions != null) {
            dimensions.forEach(Generator::checkDimension);
        }
    }

    /** Plans a new study, on OpenBLAS in the larger dimensions if it loads. */
    public StudyPlan plan() {
        return plan(d -> d >= NATIVE_FROM && OpenBlas.LOADS ? "openblas" : "ejml", isWholePreset());
    }

    /** Plans with the backends that an earlier study chose, whatever loads today, and without tubes if it had none. */
    StudyPlan planLike(StudyPlan earlier) {
        return plan(
                d -> earlier.cells().stream()
                        .filter(cell -> cell.dimension() == d)
                        .map(StudyCell::backend)
                        .findFirst()
                        .orElse("ejml"),
                isWholePreset() && earlier.narrowsTubes());
    }

    private boolean isWholePreset() {
        return generators == null
                && algorithms == null
                && dimensions == null
                && angle == null
                && spread == null
                && jitter == null
                && !sweepStart;
    }

    private StudyPlan plan(IntFunction<String> defaultBackend, boolean presetTubes) {
        IntFunction<String> backends = backend == null ? defaultBackend : d -> Backends.canonical(backend);
        List<Algorithm> rules = algorithmsOr(Paper.ALGORITHMS);
        List<StudyCell> cells = new ArrayList<>();
        for (Generator generator : inTableOrder(requireNonNullElse(generators, Paper.GENERATORS), Generator::named)) {
            for (Algorithm algorithm : rules) {
                for (int d : dimensionsOf(generator)) {
                    cells.add(cell(generator, algorithm, d, backends.apply(d), null));
                }
            }
        }
        if (tubeAngles != null || presetTubes) {
            cells.addAll(tubeCells(backends));
        }
        return new StudyPlan(
                seed,
                angle,
                spread,
                jitter,
                sweepStart,
                cells,
                cells.stream().anyMatch(StudyCell::hasUsersCode) ? ClassPathDigest.current() : null);
    }

    /** Those that were asked for, or else these and every rule on the class path. */
    private List<Algorithm> algorithmsOr(List<String> usual) {
        return algorithms != null
                ? inTableOrder(algorithms, Algorithm::named)
                : Arrays.stream(Algorithm.values())
                        .filter(one -> usual.contains(one.id()) || one.isFromClassPath())
                        .toList();
    }

    private List<StudyCell> tubeCells(IntFunction<String> backends) {
        List<StudyCell> cells = new ArrayList<>();
        List<Generator> tubes = inTableOrder(requireNonNullElse(generators, Paper.TUBES), Generator::named).stream()
                .filter(generator -> Paper.TUBES.contains(generator.id()))
                .toList();
        if (tubes.isEmpty()) {
            throw new BadInputException(
                    "--tube-angles needs a tube among the --generators: " + String.join(" or ", Paper.TUBES));
        }
        for (Generator tube : tubes) {
            for (Algorithm algorithm : algorithmsOr(TUBE_ALGORITHMS)) {
                for (int d : inTableOrder(requireNonNullElse(dimensions, List.of(TUBE_DIMENSION)), d -> d)) {

                    for (double own : inTableOrder(requireNonNullElse(tubeAngles, TUBE_ANGLES), a -> a)) {
                        cells.add(cell(tube, algorithm, d, backends.apply(d), own));
                    }
                }
            }
        }
        return cells;
    }

    private StudyCell cell(
            Generator generator, Algorithm algorithm, int d, String cellBackend, @Nullable Double ownAngle) {
        int count = requireNonNullElse(samples, preset.samples(d) / (ownAngle == null ? 1 : TUBE_SAMPLES_DIVISOR));
        long limit = ITERATION_LIMIT;
        OptionalDouble expected = OperationBudget.expectedIterations(generator.id(), algorithm.id(), d);
        if (expected.isPresent()) {
            long paidFor = OperationBudget.iterations(requireNonNullElse(budget, preset.budget()), d);
            count = (int) Math.min(count, (long) (paidFor / expected.getAsDouble()));
            // A6 outgrows the forecast, so no solve may spend more than its whole cell was given.
            limit = count == 0 ? limit : paidFor;
        }
        String variant = (paperVariants || !algorithm.isInPaper() ? algorithm : algorithm.fast()).id();
        limit = requireNonNullElse(iterationLimit, limit);
        return new StudyCell(generator.id(), algorithm.id(), d, variant, cellBackend, count, limit, ownAngle);
    }

    private List<Integer> dimensionsOf(Generator generator) {
        return dimensions != null
                ? inTableOrder(dimensions, d -> d)
                : Paper.column(generator.id(), "A1").stream()
                        .map(Paper.Count::dimension)
                        .filter(d -> d <= preset.largestDimension())
                        .toList();
    }

    /** The order and spelling of a list must not change the plan, or shards typed differently would not merge. */
    private static <N, T extends Comparable<T>> List<T> inTableOrder(List<N> names, Function<N, T> lookUp) {
        return names.stream().map(lookUp).distinct().sorted().toList();
    }

    /** A holder, so that a study of small dimensions never loads the library. */
    private static final class OpenBlas {
        static final boolean LOADS = loads();

        private static boolean loads() {
            try {
                Backends.load("openblas");
                return true;
            } catch (BadInputException unavailable) {
                return false;
            }
        }
    }
}
