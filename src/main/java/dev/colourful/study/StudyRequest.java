package dev.colourful.study;

import static java.util.Objects.requireNonNullElse;

import dev.colourful.generator.Generator;
import dev.colourful.linalg.Backends;
import dev.colourful.solver.Algorithm;
import java.util.ArrayList;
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
        boolean sweepStart,
        boolean paperVariants,
        @Nullable String backend,
        @Nullable Long iterationLimit,
        @Nullable Double budget) {
    private static final long ITERATION_LIMIT = 10_000_000;

    /** Below this a native call costs more than it saves. */
    private static final int NATIVE_FROM = 48;

    public StudyRequest {
        if (samples != null && (samples < 1 || samples > StudyCell.MAX_SAMPLES)) {
            throw new IllegalArgumentException(
                    "--samples must be from 1 to " + StudyCell.MAX_SAMPLES + ", not " + samples);
        }
        if (iterationLimit != null && iterationLimit < 1) {
            throw new IllegalArgumentException("--max-iterations must be at least 1, not " + iterationLimit);
        }
        if (budget != null && !(budget >= 0 && Double.isFinite(budget))) {
            throw new IllegalArgumentException("--budget must be a finite number, 0 or more, not " + budget);
        }
        if (dimensions != null) {
            dimensions.forEach(Generator::checkDimension);
        }
    }

    /** Plans a new study, on OpenBLAS in the larger dimensions if it loads. */
    public StudyPlan plan() {
        return plan(d -> d >= NATIVE_FROM && OpenBlas.LOADS ? "openblas" : "ejml");
    }

    /** Plans with the backends that an earlier study chose, whatever loads today. */
    StudyPlan planLike(StudyPlan earlier) {
        return plan(d -> earlier.cells().stream()
                .filter(cell -> cell.dimension() == d)
                .map(StudyCell::backend)
                .findFirst()
                .orElse("ejml"));
    }

    private StudyPlan plan(IntFunction<String> defaultBackend) {
        List<Algorithm> rules = inTableOrder(requireNonNullElse(algorithms, Paper.ALGORITHMS), Algorithm::named);
        List<StudyCell> cells = new ArrayList<>();
        for (Generator generator : inTableOrder(requireNonNullElse(generators, Paper.GENERATORS), Generator::named)) {
            for (Algorithm algorithm : rules) {
                for (int d : dimensionsOf(generator)) {
                    cells.add(cell(generator, algorithm, d, backend != null ? backend : defaultBackend.apply(d)));
                }
            }
        }
        return new StudyPlan(seed, angle, spread, sweepStart, cells);
    }

    private StudyCell cell(Generator generator, Algorithm algorithm, int d, String cellBackend) {
        int count = requireNonNullElse(samples, preset.samples(d));
        long limit = ITERATION_LIMIT;
        OptionalDouble expected = Budget.expectedIterations(generator.id(), algorithm.id(), d);
        if (expected.isPresent()) {
            long paidFor = Budget.iterations(requireNonNullElse(budget, preset.budget()), d);
            count = (int) Math.min(count, (long) (paidFor / expected.getAsDouble()));
            // A6 outgrows the forecast, so no solve may spend more than its whole cell was given.
            limit = count == 0 ? limit : paidFor;
        }
        String variant =
                (paperVariants || !Paper.ALGORITHMS.contains(algorithm.id()) ? algorithm : algorithm.fast()).id();
        return new StudyCell(
                generator.id(),
                algorithm.id(),
                d,
                variant,
                cellBackend,
                count,
                requireNonNullElse(iterationLimit, limit));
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
            } catch (IllegalArgumentException unavailable) {
                return false;
            }
        }
    }
}
